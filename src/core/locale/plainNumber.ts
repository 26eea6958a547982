// C's formats of numbers, in JavaScript's notation.
import { clamp } from '../clamp';

export function fixedNumber(value: number, decimals: number): string {
  const places = clamp(decimals, 0, 100);
  // From 1e21 on, toFixed() uses an exponent.
  const isHuge = Number.isFinite(value) && Math.abs(value) >= 1e21;
  return isHuge ? `${BigInt(value)}${(0).toFixed(places).slice(1)}` : value.toFixed(places);
}

/** Without `decimals`, it has as many as tell the value from its neighbours. */
export const scientificNumber = (value: number, decimals?: number): string =>
  value.toExponential(decimals && Math.min(decimals, 100)).replace(/(?<=[-+])\d$/, '0$&');

/** The `g` format: at most `digits` significant ones, with an exponent if the number is very large or small. */
export function generalNumber(value: number, digits: number): string {
  const rounded = Number(value.toPrecision(clamp(digits, 1, 100)));
  const exponent = Number(rounded.toExponential().split('e')[1]);
  return exponent < -4 || exponent >= Math.max(digits, 1)
    ? scientificNumber(rounded)
    : String(rounded);
}
