// How a spin box writes and reads its number.
import { clamp } from '../../../core/clamp';
import { judgeNumber } from '../validators/judgeNumber';
import { QValidator } from '../validators/QValidator';

export interface NumberFormat {
  readonly decimals: number;
  readonly base: number;
  readonly showGroupSeparator: boolean;
}

export function roundTo(value: number, decimals: number): number {
  // `+ 0` turns -0 into 0.
  return Number(value.toFixed(clamp(decimals, 0, 100))) + 0;
}

export function formatNumber(
  value: number,
  { decimals, base, showGroupSeparator }: NumberFormat,
): string {
  if (base !== 10) return value.toString(base);
  const places = clamp(decimals, 0, 100);
  // From 1e21 on, toFixed() uses an exponent.
  const isHuge = Number.isFinite(value) && Math.abs(value) >= 1e21;
  const text = isHuge ? `${BigInt(value)}${(0).toFixed(places).slice(1)}` : value.toFixed(places);
  return showGroupSeparator
    ? text.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','))
    : text;
}

/** The number; NaN for what may yet become one, such as a lone sign; undefined for anything else. */
function parseNumber(
  text: string,
  { decimals, base, showGroupSeparator }: NumberFormat,
): number | undefined {
  const plain = showGroupSeparator ? text.replaceAll(',', '') : text;
  const [, sign, digits, fraction] = /^([-+]?)([\da-z]*)(?:\.(\d*))?$/i.exec(plain) ?? [];
  if (digits === undefined || [...digits].some((digit) => Number.isNaN(parseInt(digit, base))))
    return undefined;
  if (fraction !== undefined && (!decimals || fraction.length > decimals)) return undefined;
  return (base === 10 ? parseFloat(plain) : parseInt(sign + digits, base)) + 0;
}

/** As `parseNumber`, but also undefined beyond the range, where more digits could not help. */
export function readTyped(
  text: string,
  format: NumberFormat,
  minimum: number,
  maximum: number,
): number | undefined {
  const number = parseNumber(text, format);
  const state = judgeNumber(text, number ?? NaN, [minimum, maximum], [-minimum, maximum]);
  return state === QValidator.Invalid ? undefined : number;
}

/** A step of one unit in the second digit of `value`. Towards zero, a power of ten counts as the number below it. */
export function adaptiveStep(value: number, steps: number, decimals: number): number {
  const least = 10 ** -decimals;
  const size = Math.abs(value) - (value * steps < 0 ? least / 2 : 0);
  return Math.max(least, size > 0 ? 10 ** (Math.floor(Math.log10(size)) - 1) : 0);
}
