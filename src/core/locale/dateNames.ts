// A locale's words and formats for dates, as Intl has them.
import { readLocaleName, remembered } from './localeName';

export type NameWidth = 'long' | 'short' | 'narrow';
type Options = Intl.DateTimeFormatOptions;

const formatter = /* @__PURE__ */ remembered((key) => {
  const [locale, options] = JSON.parse(key) as [string, Options];
  return new Intl.DateTimeFormat(readLocaleName(locale).tag, { ...options, calendar: 'gregory' });
});

const partsOf = (locale: string, options: Options, date: Date): Intl.DateTimeFormatPart[] =>
  formatter(JSON.stringify([locale, options])).formatToParts(date);

const partOf = (type: string, ...args: Parameters<typeof partsOf>): string =>
  partsOf(...args).find((part) => part.type === type)?.value ?? '';

/** From January on. Within a date, some languages put the name in another case. */
export function monthNames(locale: string, month: NameWidth, isStandalone = false): string[] {
  return Array.from({ length: 12 }, (_, at) => {
    const date = new Date(2023, at);
    const inDate = isStandalone ? '' : partOf('month', locale, { month, day: 'numeric' }, date);
    return /\p{L}/u.test(inDate)
      ? inDate
      : partsOf(locale, { month }, date)
          .map(({ value }) => value)
          .join('');
  });
}

/** From Sunday on, with which the year 2023 began. */
export function dayNames(locale: string, weekday: NameWidth, isStandalone = false): string[] {
  const options: Options = isStandalone ? { weekday } : { weekday, day: 'numeric', month: 'long' };
  return Array.from({ length: 7 }, (_, at) =>
    partOf('weekday', locale, options, new Date(2023, 0, at + 1)),
  );
}

/** AM and PM. */
export const halfDayNames = (locale: string): string[] =>
  [9, 15].map((hour) =>
    partOf('dayPeriod', locale, { hour: 'numeric', hour12: true }, new Date(2023, 0, 1, hour)),
  );

/** 1 for Monday, to 7 for Sunday. */
export function firstDayOfWeek(locale: string): number {
  type Week = { firstDay: number };
  const { tag, isC } = readLocaleName(locale);
  const known = new Intl.Locale(tag) as { getWeekInfo?(): Week; weekInfo?: Week };
  const week = known.getWeekInfo?.() ?? known.weekInfo;
  return isC ? 1 : (week?.firstDay ?? (tag === 'en-US' ? 7 : 1));
}

/** The locale's format of a date, a time or both, in Qt's notation. */
export function dateFormatOf(
  locale: string,
  shown: 'date' | 'time' | 'both',
  isLong = false,
): string {
  if (shown === 'both')
    return `${dateFormatOf(locale, 'date', isLong)} ${dateFormatOf(locale, 'time', isLong)}`;
  if (readLocaleName(locale).isC)
    return shown === 'date'
      ? isLong
        ? 'dddd, d MMMM yyyy'
        : 'd MMM yyyy'
      : `HH:mm:ss${isLong ? ' t' : ''}`;
  const style: Options =
    shown === 'date'
      ? { dateStyle: isLong ? 'full' : 'short' }
      : { timeStyle: isLong ? 'long' : 'short' };
  // Each field has one digit, so its length tells whether the locale pads it.
  const parts = partsOf(
    locale,
    { ...style, numberingSystem: 'latn' },
    new Date(2009, 0, 2, 3, 4, 5),
  );
  const hour = parts.some(({ type }) => type === 'dayPeriod') ? 'h' : 'H';
  const letters: Record<string, string> = {
    year: 'y',
    month: 'M',
    day: 'd',
    hour,
    minute: 'm',
    second: 's',
  };
  const words: Record<string, string> = { weekday: 'dddd', dayPeriod: 'AP', timeZoneName: 't' };
  return parts
    .map(({ type, value }) => {
      if (type === 'month' && /\D/.test(value)) return isLong ? 'MMMM' : 'MMM';
      // Servers and browsers disagree on which kind of space comes before AM and PM.
      const literal = value
        .replace(/\s/g, ' ')
        .replace(/[\p{sc=Latn}\p{sc=Cyrl}']+/giu, (word) => `'${word.replaceAll("'", "''")}'`);
      return letters[type]?.repeat(value.length) ?? words[type] ?? literal;
    })
    .join('');
}
