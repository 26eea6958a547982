// Widgets pass a locale around as a language tag, so that one which shows no number or date bundles no QLocale.
// What a tag cannot say goes into its private part: `x-c` for Qt's C locale, and `x-o1` for number options.

/** A `QLocale`, or its name: `'de_DE'`, `'de-DE'`, `'de'` or `'C'`. */
export type LocaleLike = string | { toJSON(): string; bcp47Name(): string };

/** For a widget that was given no locale. It is fixed, so that a server and a browser agree. */
export const USUAL_LOCALE = 'en-US';

export const OMIT_GROUP_SEPARATOR = 1;
export const REJECT_GROUP_SEPARATOR = 2;

export interface LocaleName {
  /** What `Intl` takes. */
  readonly tag: string;
  readonly isC: boolean;
  readonly numberOptions: number;
}

export const nameOf = (locale: LocaleLike | undefined): string | undefined =>
  typeof locale === 'object' ? locale?.toJSON() : locale;

/** Remembers the result for each key. Making a formatter of `Intl` costs as much as using it a hundred times. */
export function remembered<Result>(make: (key: string) => Result): (key: string) => Result {
  const known = new Map<string, Result>();
  return (key) => {
    // A server may get its names from requests.
    if (known.size > 200) known.clear();
    if (!known.has(key)) known.set(key, make(key));
    return known.get(key)!;
  };
}

function supportedTag(name: string): string | undefined {
  try {
    return Intl.NumberFormat.supportedLocalesOf(name.replaceAll('_', '-'))[0];
  } catch {
    throw new RangeError(`The locale "${name}" is not a name such as "de_DE", "de" or "C".`);
  }
}

/** As in Qt, a language that is not known gives the C locale. */
export const readLocaleName = /* @__PURE__ */ remembered((name): LocaleName => {
  const [, given, c, options] = /^(.*?)(?:-x(-c)?(?:-o(\d+))?|[.@].*)?$/s.exec(name)!;
  const tag = c || /^(C|POSIX|)$/.test(given!) ? undefined : supportedTag(given!);
  const numberOptions = Number(options ?? (tag ? 0 : OMIT_GROUP_SEPARATOR));
  return { tag: tag ?? USUAL_LOCALE, isC: !tag, numberOptions };
});

/** A valid language tag that `readLocaleName` reads back whole. */
export const writeLocaleName = ({ tag, isC, numberOptions }: LocaleName): string =>
  isC || numberOptions ? `${tag}-x${isC ? '-c' : ''}-o${numberOptions}` : tag;

/** The same for any name. */
export const languageTag = (name: string): string => writeLocaleName(readLocaleName(name));
