import { useInsertionEffect, useRef, useState, type RefObject } from 'react';

/** A ref to the value of the last committed render, current before any layout effect runs. */
export function useLatest<Value>(value: Value): RefObject<Value> {
  const latest = useRef(value);
  useInsertionEffect(() => {
    latest.current = value;
  });
  return latest;
}

class Controlled<Value> {
  /** As of the last commit, or of a `set` since. */
  value: Value;
  isControlled = false;
  onChange: ((value: Value) => void) | undefined;
  publish!: (state: { own: Value; access: Controlled<Value> }) => void;

  constructor(value: Value) {
    this.value = value;
  }

  readonly read = (): Value => this.value;
  readonly set = (own: Value): void => {
    if (Object.is(own, this.value)) return;
    if (!this.isControlled) this.value = own;
    this.publish({ own, access: this });
    this.onChange?.(own);
  };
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
  const isControlled = controlled !== undefined;
  const [{ own, access }, publish] = useState(() => ({
    own: initial,
    access: new Controlled(isControlled ? controlled : initial),
  }));
  const value = isControlled ? controlled : own;
  useInsertionEffect(() => void Object.assign(access, { value, isControlled, onChange, publish }));
  return [value, access.set, access.read];
}
