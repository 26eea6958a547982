const CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other'];

/** Returns what tells which of a message's plural forms is for `n`, in the order that Linguist lists them. */
export function pluralFormFor(tag: string): (n: number) => number {
  const rules = new Intl.PluralRules(tag);
  // Linguist has no forms for fractions or millions.
  const reached = new Set<string>(Array.from({ length: 200 }, (_, n) => rules.select(n)));
  const order = /^lv\b/.test(tag)
    ? ['one', 'other', 'zero']
    : CATEGORIES.filter((each) => reached.has(each));
  return (n) => {
    const at = order.indexOf(rules.select(n));
    return at < 0 ? order.length - 1 : at;
  };
}
