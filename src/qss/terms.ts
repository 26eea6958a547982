/** The source of a pattern for a quoted string, up to its closing quote. The bound guards the stack. */
const openString = (mark: string): string =>
  `${mark}[^${mark}\\\\\\r\\n]*(?:\\\\(?:\\r\\n|[^])[^${mark}\\\\\\r\\n]*){0,9999}`;

/** The source of a pattern for a quoted string, which ends with its line if it is not closed. */
export const STRING = /* @__PURE__ */ (() => `${openString('"')}"?|${openString("'")}'?`)();

// A word takes simple arguments with it, which spares most calls the count of parentheses.
const TOKEN = /* @__PURE__ */ new RegExp(
  `${STRING}|[^\\s"'(),:/!]+(?:\\((?:[^"'()]*\\))?)?|\\S`,
  'y',
);

/** Far more than any value needs. */
export const MOST_TERMS = 4096;

/** One piece of a value: a word, number, string, separator or whole function call. */
export interface Term {
  readonly text: string;
  /** Where it starts in the value. */
  readonly offset: number;
}

/** The terms of a value, up to `MOST_TERMS`; a call that is never closed takes the rest. */
export function splitTerms(value: string): Term[] {
  const terms: Term[] = [];
  let depth = 0;
  let offset = 0;
  for (let at = 0; at < value.length && terms.length < MOST_TERMS;) {
    TOKEN.lastIndex = at;
    if (value[at] === ' ' || !TOKEN.test(value)) {
      at++;
      continue;
    }
    if (!depth) offset = at;
    if (value[at] === ')') depth &&= depth - 1;
    at = TOKEN.lastIndex;
    if (value[at - 1] === '(') depth++;
    if (!depth) terms.push({ text: value.slice(offset, at), offset });
  }
  if (depth) terms.push({ text: value.slice(offset), offset });
  return terms;
}

export const isString = (text: string): boolean => text[0] === '"' || text[0] === "'";

/** A word as it is, or the content of a string with its escapes undone. */
export function unquote(text: string): string {
  if (!isString(text)) return text;
  return text
    .slice(1, -1)
    .replace(/\\(?:([\da-f]{1,6})|\r?\n|([^]))/gi, (_, hex?: string, literal: string = '') =>
      hex ? String.fromCharCode(parseInt(hex, 16)) : literal,
    );
}

/** The lower-case name of a function and the text of its arguments. */
export function callOf(text: string): [name: string, args: string] | undefined {
  const open = text.indexOf('(');
  if (open > 0 && text.endsWith(')') && !isString(text))
    return [text.slice(0, open).toLowerCase(), text.slice(open + 1, -1)];
}

/** The text inside `url(...)`. */
export function urlOf(text = ''): string | undefined {
  const call = callOf(text);
  return call?.[0] === 'url' ? unquote(call[1].trim()) : undefined;
}

// Keeps absurd numbers from turning into Infinity or NaN in later sums.
const LARGEST_NUMBER = 0xffffff;

/** A number and its lower-case unit. */
export function numberOf(text = ''): [value: number, unit: string] | undefined {
  const match = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)([a-z]*|%)$/i.exec(text);
  if (!match) return undefined;
  const value = Math.max(-LARGEST_NUMBER, Math.min(LARGEST_NUMBER, Number(match[1])));
  return [value, match[2]!.toLowerCase()];
}
