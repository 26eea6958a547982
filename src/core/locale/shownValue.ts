import { OMIT_GROUP_SEPARATOR, readLocaleName, remembered } from './localeName';

const formatsOf = /* @__PURE__ */ remembered((locale) => {
  const { tag, numberOptions } = readLocaleName(locale);
  const useGrouping = numberOptions & OMIT_GROUP_SEPARATOR ? false : undefined;
  let date: Intl.DateTimeFormat | undefined;
  return {
    whole: new Intl.NumberFormat(tag, { useGrouping, maximumFractionDigits: 0 }),
    fraction: new Intl.NumberFormat(tag, { useGrouping, maximumSignificantDigits: 6 }),
    date: () => (date ??= new Intl.DateTimeFormat(tag, { dateStyle: 'short', timeStyle: 'short' })),
  };
});

/** A value as an item view shows it: numbers to six digits with separators, dates in the short form. */
export function shownValue(value: unknown, locale: string): string {
  // Servers and browsers disagree on which kind of space comes before AM and PM.
  if (value instanceof Date && !Number.isNaN(+value))
    return formatsOf(locale).date().format(value).replace(/\s/g, ' ');
  if (typeof value !== 'number' && typeof value !== 'bigint') return String(value);
  const isWhole = typeof value === 'bigint' || Math.abs(value) >= 1e6 || Number.isInteger(value);
  return formatsOf(locale)[isWhole ? 'whole' : 'fraction'].format(value);
}
