// `var()` and `rem`, which Qt lacks. They are replaced within a value that has already been cut out of its sheet,
// so whatever a token holds is only ever read as that one value.
import { callOf, numberOf, splitTerms } from './terms';

/**
 * The text of a custom property such as `--brand`, or for `rem` the root font size. It is empty if there is no such
 * property, and undefined where that cannot be known, as on a server.
 */
export type TokenReader = (name: string) => string | undefined;

/** Far more than tokens that refer to others need. It ends a cycle. */
const DEEPEST = 9;

export const mayHaveTokens = (text = ''): boolean => /var\(|\drem/i.test(text);

/** The terms of a value with its tokens replaced, or nothing if one has no value. `onMissing` gets its name. */
export function expandTokens(
  value: string,
  read: TokenReader,
  onMissing?: (name: string) => void,
  depth = 0,
): string[] | undefined {
  const terms: string[] = [];
  const inner = (text: string): string[] | undefined =>
    expandTokens(text, read, onMissing, depth + 1);
  for (const { text } of splitTerms(value)) {
    const [call, args = ''] = callOf(text) ?? [];
    const [number = 0, unit] = numberOf(text) ?? [];
    let replacement: string[] | undefined = [text];
    if (unit === 'rem') replacement = [`${Math.round(number * parseFloat(read(unit) || '16'))}px`];
    else if (call === 'var') {
      const [, name, fallback] = /^\s*(--[-\w]+)\s*(?:,([^]*))?$/.exec(args) ?? [];
      const found = name && depth < DEEPEST ? read(name) : '';
      const given = found || (depth < DEEPEST && fallback?.trim());
      if (!given && found === '') onMissing?.(name ?? args);
      replacement = given ? inner(given) : undefined;
    } else if (call && call !== 'url' && depth < DEEPEST) {
      const parts = inner(args);
      replacement = parts && [`${call}(${parts.join(' ')})`];
    }
    if (!replacement) return undefined;
    terms.push(...replacement);
  }
  return terms.length ? terms : undefined;
}
