/** Rounds halves away from zero, as Qt's integer geometry does. */
export const roundAway = (value: number): number =>
  Math.sign(value) * Math.round(Math.abs(value)) || 0;
