import { quote } from '../core/quote';
import type { XmlElement } from '../core/xml';

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

// Qt's names that are not today's English ones.
// prettier-ignore
const OTHER_NAMES: Readonly<Record<string, string>> = {
  Bengali: 'bn', Filipino: 'fil', Cantonese: 'yue', SwissGerman: 'gsw', CzechRepublic: 'CZ', RussianFederation: 'RU',
  RepublicOfKorea: 'KR', Turkey: 'TR', HongKong: 'HK', Macau: 'MO', Macao: 'MO', LatinAmerica: '419', World: '001',
};

const lettersOf = (name = ''): string =>
  name
    .replace('&', 'and')
    .normalize('NFD')
    .replace(/[^a-z]/gi, '')
    .toLowerCase();

/** The code of a language or a territory that Qt names in English, as in `UnitedStates`. */
function codeOf(type: 'language' | 'region', name: string): string {
  const names = new Intl.DisplayNames('en', { type, fallback: 'none' });
  const codes = [...LETTERS].flatMap((first) => [...LETTERS].map((second) => first + second));
  const code = Object.hasOwn(OTHER_NAMES, name)
    ? OTHER_NAMES[name]
    : codes.find(
        (each) =>
          lettersOf(names.of(type === 'region' ? each.toUpperCase() : each)) === name.toLowerCase(),
      );
  if (code) return code;
  throw new RangeError(`the ${type} ${quote(name)} is not known`);
}

/** The name for `<locale language="German" country="Germany"/>`. Throws a RangeError. */
export function readLocale({ attributes }: XmlElement): string {
  const [language = '', country = ''] = ['language', 'country'].map((name) =>
    attributes.get(name)?.split('::').at(-1),
  );
  if (/^(C|AnyLanguage|)$/.test(language)) return 'C';
  const region = /^(Any\w+|)$/.test(country) ? undefined : codeOf('region', country);
  return new Intl.Locale(codeOf('language', language), { region }).baseName;
}
