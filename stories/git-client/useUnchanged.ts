import { useMemo } from 'react';

/** Plain data that keeps its identity while it is equal, so that what depends on it is left alone. */
export function useUnchanged<Value>(value: Value): Value {
  const text = useMemo(() => JSON.stringify({ value }), [value]);
  return useMemo(() => (JSON.parse(text) as { value: Value }).value, [text]);
}
