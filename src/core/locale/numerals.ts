// Numbers are written and judged in JavaScript's notation. These functions translate to and from a locale's.
import { readLocaleName, remembered } from './localeName';

interface Numerals {
  readonly digits: readonly string[];
  readonly point: string;
  readonly group: string;
  readonly minus: string;
  readonly plus: string;
  readonly percent: string;
  readonly exponent: string;
  /** Writes a whole number with group separators. */
  grouped(whole: bigint): string;
}

const DIRECTION_MARKS = /[\u061c\u200e\u200f]/g;

export const numeralsOf = /* @__PURE__ */ remembered((locale): Numerals => {
  const { tag, isC } = readLocaleName(locale);
  const usual = new Intl.NumberFormat(tag);
  const part = (type: string, value: number, options?: Intl.NumberFormatOptions): string =>
    new Intl.NumberFormat(tag, options).formatToParts(value).find((each) => each.type === type)!
      .value;
  const digits = Array.from({ length: 10 }, (_, digit) => usual.format(digit));
  // With the marks that keep a sign on its side in right-to-left text.
  const sign = (value: number): string =>
    new Intl.NumberFormat(tag, { signDisplay: 'always' }).format(value).replace(digits[1]!, '');
  return {
    digits,
    point: part('decimal', 0.5),
    group: part('group', 1e9, { useGrouping: true }),
    minus: sign(-1),
    plus: sign(1),
    percent: part('percentSign', 1, { style: 'percent' }),
    exponent: isC ? 'e' : part('exponentSeparator', 1, { notation: 'scientific' }),
    grouped: usual.format,
  };
});

export const withLocalDigits = (text: string, locale: string): string =>
  text.replace(/\d/g, (digit) => numeralsOf(locale).digits[+digit]!);

export function withPlainDigits(text: string, locale: string): string {
  const { digits } = numeralsOf(locale);
  return text.replace(/[^\0-~]/gu, (sign) =>
    digits.includes(sign) ? String(digits.indexOf(sign)) : sign,
  );
}

/** A number such as `-1234.5e+06`, as the locale writes it. */
export function toLocalNumber(plain: string, locale: string, isGrouped: boolean): string {
  const { point, minus, plus, exponent, grouped } = numeralsOf(locale);
  const signs: Record<string, string> = { '.': point, '-': minus, '+': plus, e: exponent };
  return plain.replace(
    /(?<=^[-+]?)(\d+)|\d+|[-+.e]/g,
    (part, whole?: string) =>
      signs[part] ?? (whole && isGrouped ? grouped(BigInt(whole)) : withLocalDigits(part, locale)),
  );
}

/**
 * What was typed, in JavaScript's notation, with commas for the group separators. A point or a comma that the locale
 * does not use becomes `?`, so that no number has it. Signs that keyboards lack can be typed as their plain twins.
 */
export function toPlainNumber(text: string, locale: string): string {
  const { point, group, exponent } = numeralsOf(locale);
  const plain = withPlainDigits(text, locale).replace(DIRECTION_MARKS, '');
  return (/^e$/i.test(exponent) ? plain : plain.replace(exponent, 'e')).replace(/\D/gu, (sign) => {
    if (sign === point || (sign === '.' && point === '\u066b')) return '.';
    if (sign === group || (sign === "'" && group === '’') || !(sign + group).trim()) return ',';
    return sign === '\u2212' ? '-' : /[.,]/.test(sign) ? '?' : sign;
  });
}

/** Whether the commas of a plain number stand between groups of the locale's sizes, if it has any. */
export function isWellGrouped(plain: string, locale: string): boolean {
  const isInPairs = /\D\d\d\D/.test(withPlainDigits(numeralsOf(locale).grouped(10n ** 8n), locale));
  const groups = isInPairs
    ? /^[-+]?\d\d?(,\d\d)*,\d{3}(?!\d)[^,]*$/
    : /^[-+]?\d{1,3}(,\d{3})+(?!\d)[^,]*$/;
  return !plain.includes(',') || groups.test(plain);
}
