// test/probes/services/translator.py records which form Qt takes in each language.
type FormFor = (n: number) => number;

const CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other'];

/** The first test that holds gives the form; if none does, it is the one after them. */
const firstOf = (...tests: boolean[]): number => [...tests, true].indexOf(true);

// The languages whose forms in Linguist are not those of Unicode.
const OTHER_FORMS: Readonly<Record<string, FormFor>> = {
  cy: (n) => firstOf(n === 0, n === 1, n <= 5, n === 6),
  fil: (n) => firstOf(n <= 1),
  hi: (n) => firstOf(n === 1),
  lv: (n) => firstOf(n % 10 === 1 && n % 100 !== 11, n > 0),
  mk: (n) => firstOf(n % 10 === 1, n % 10 === 2),
  mt: (n) => firstOf(n === 1, !n || (n % 100 >= 1 && n % 100 <= 10), n % 100 > 10 && n % 100 < 20),
};

/** Returns what tells which of a message's plural forms is for `n`, in the order that Linguist lists them. */
export function pluralFormFor(tag: string): FormFor {
  const other = OTHER_FORMS[tag.split('-')[0]!];
  if (other) return other;
  const rules = new Intl.PluralRules(tag);
  // Linguist has no forms for fractions or millions.
  const reached = new Set<string>(Array.from({ length: 200 }, (_, n) => rules.select(n)));
  const order = CATEGORIES.filter((each) => reached.has(each));
  return (n) => firstOf(...order.slice(0, -1).map((each) => each === rules.select(n)));
}
