import { useInsertionEffect, useRef, type RefObject } from 'react';

/** The value of the last committed render, for callbacks that outlive it. */
export function useLatest<Value>(value: Value): RefObject<Value> {
  const latest = useRef(value);
  useInsertionEffect(() => void (latest.current = value));
  return latest;
}
