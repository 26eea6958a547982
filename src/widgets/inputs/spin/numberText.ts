// How a spin box writes and reads its number.
import { clamp } from '../../../core/clamp';
import {
  OMIT_GROUP_SEPARATOR,
  readLocaleName,
  REJECT_GROUP_SEPARATOR,
  USUAL_LOCALE,
} from '../../../core/locale/localeName';
import { toLocalNumber, toPlainNumber } from '../../../core/locale/numerals';
import { fixedNumber } from '../../../core/locale/plainNumber';
import { judgeNumber } from '../validators/judgeNumber';
import { QValidator } from '../validators/QValidator';

export interface NumberFormat {
  readonly decimals: number;
  readonly base: number;
  readonly showGroupSeparator: boolean;
  /** Undefined if the widget was given none. */
  readonly locale?: string | undefined;
}

export function roundTo(value: number, decimals: number): number {
  // `+ 0` turns -0 into 0.
  return Number(value.toFixed(clamp(decimals, 0, 100))) + 0;
}

export function formatNumber(
  value: number,
  { decimals, base, showGroupSeparator, locale = USUAL_LOCALE }: NumberFormat,
): string {
  if (base !== 10) return value.toString(base);
  const isGrouped =
    showGroupSeparator && !(readLocaleName(locale).numberOptions & OMIT_GROUP_SEPARATOR);
  return toLocalNumber(fixedNumber(value, decimals), locale, isGrouped);
}

/** In JavaScript's notation. With a locale, as in Qt, groups may be typed even if they are not shown. */
function plainText(text: string, { base, showGroupSeparator, locale }: NumberFormat): string {
  if (base !== 10 || locale === undefined)
    return showGroupSeparator ? text.replaceAll(',', '') : text;
  const plain = toPlainNumber(text, locale);
  const takesGroups =
    showGroupSeparator || !(readLocaleName(locale).numberOptions & REJECT_GROUP_SEPARATOR);
  return takesGroups
    ? plain.replace(/^[-+]?\d[\d,]*/, (whole) => whole.replaceAll(',', ''))
    : plain;
}

/** The number; NaN for what may yet become one, such as a lone sign; undefined for anything else. */
function parseNumber(plain: string, { decimals, base }: NumberFormat): number | undefined {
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
  const plain = plainText(text, format);
  const number = parseNumber(plain, format);
  const state = judgeNumber(plain, number ?? NaN, [minimum, maximum], [-minimum, maximum]);
  return state === QValidator.Invalid ? undefined : number;
}

/** A step of one unit in the second digit of `value`. Towards zero, a power of ten counts as the number below it. */
export function adaptiveStep(value: number, steps: number, decimals: number): number {
  const least = 10 ** -decimals;
  const size = Math.abs(value) - (value * steps < 0 ? least / 2 : 0);
  return Math.max(least, size > 0 ? 10 ** (Math.floor(Math.log10(size)) - 1) : 0);
}
