/** For `setState`: keeps the old value when the new one is equal, so that nothing renders. */
export const unlessEqual =
  <Value>(next: Value) =>
  (old: Value): Value =>
    JSON.stringify(old) === JSON.stringify(next) ? old : next;
