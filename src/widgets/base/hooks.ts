import { useInsertionEffect, useRef, useState, type RefObject } from 'react';

/** A ref to the value of the last committed render, current before any layout effect runs. */
export function useLatest<Value>(value: Value): RefObject<Value> {
  const latest = useRef(value);
  useInsertionEffect(() => {
    latest.current = value;
  });
  return latest;
}

/**
 * React's controlled or uncontrolled state. The setter calls `onChange` only for a different value,
 * and `read` gives the value at once after a set, as a slot of a Qt widget would.
 */
export function useControlled<Value>(
  controlled: Value | undefined,
  initial: Value,
  onChange?: (value: Value) => void,
): [value: Value, set: (value: Value) => void, read: () => Value] {
  const [own, setOwn] = useState(initial);
  const value = controlled === undefined ? own : controlled;
  const latest = useLatest({ value, onChange, isControlled: controlled !== undefined });
  const [access] = useState(() => ({
    read: (): Value => latest.current.value,
    set(next: Value): void {
      const current = latest.current;
      if (Object.is(next, current.value)) return;
      if (!current.isControlled) current.value = next;
      setOwn(() => next);
      current.onChange?.(next);
    },
  }));
  return [value, access.set, access.read];
}
