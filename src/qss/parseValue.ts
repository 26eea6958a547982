import { clamp } from '../core/clamp';
import { Qt } from '../core/Qt';
import { quote, unknownName } from './diagnostics';
import { parseBrush, type BrushValue, type Warn } from './parseBrush';
import { isString, numberOf, unquote, urlOf } from './terms';
import { TILINGS, type BorderImage, type IconFile, type Length } from './values';

/** Reads a whole value from its terms. */
export type ValueParser<Value = unknown> = (terms: readonly string[], warn: Warn) => Value;
/** Reads one term. */
export type TermParser<Value = unknown> = (text: string, warn: Warn) => Value;

const ICON_MODES = ['normal', 'disabled', 'active', 'selected'];
const ALIGNMENTS = /* @__PURE__ */ (() =>
  new Map([
    ['left', Qt.AlignLeft],
    ['right', Qt.AlignRight],
    ['top', Qt.AlignTop],
    ['bottom', Qt.AlignBottom],
    ['center', 0],
  ]))();

export const isAlignment = (text: string): boolean => ALIGNMENTS.has(text.toLowerCase());

/** The member of `words` that a term spells, in any letter case. */
export const wordIn = <Word extends string>(words: readonly Word[], text = ''): Word | undefined =>
  words[words.indexOf(text.toLowerCase() as Word)];

export const keyword =
  <Word extends string>(words: readonly Word[]): TermParser<Word | undefined> =>
  (text, warn) =>
    wordIn(words, text) ?? warn(() => unknownName('value', text.toLowerCase(), words));

/** Top, right, bottom and left from one to four values. */
export function fourSides<Value>(values: readonly Value[]): Value[] {
  return [0, 1, 2, 3].map(
    (at) => values[at < values.length ? at : at === 3 && values.length > 1 ? 1 : 0]!,
  );
}

export function parseLength(text: string, warn: Warn): Length {
  const [value, unit] = numberOf(text) ?? [0];
  if (unit === 'em' || unit === 'ex') return [value, unit];
  if (unit === '' || unit === 'px' || unit === '%') return Math.round(value);
  if (!/^none$/i.test(text) && (value || !unit))
    warn(`${quote(text)} is not a length in px, em or ex, and counts as 0.`);
  return 0;
}

export function parseNumber(text: string, warn: Warn): number | undefined {
  const truth = ['false', 'true'].indexOf(text.toLowerCase());
  return truth >= 0 ? truth : (numberOf(text)?.[0] ?? warn(`${quote(text)} is not a number.`));
}

export function parseUrl(text: string, warn: Warn): string | undefined {
  return /^none$/i.test(text) ? undefined : (urlOf(text) ?? warn(`${quote(text)} is not a url().`));
}

export function parseSoleBrush(terms: readonly string[], warn: Warn): BrushValue | undefined {
  return terms.length > 1 ? warn('Expected one colour.') : parseBrush(terms[0]!, warn);
}

/** An axis that is not named is centred. */
export function parseAlignment(terms: readonly string[], warn: Warn): Qt.Alignment | undefined {
  if (!isAlignment(terms[0]!))
    return warn(() => unknownName('alignment', terms[0]!, ALIGNMENTS.keys()));
  let flags = 0;
  for (const text of terms.slice(0, 2)) flags |= ALIGNMENTS.get(text.toLowerCase()) ?? 0;
  if (!(flags & Qt.AlignHorizontal_Mask)) flags |= Qt.AlignHCenter;
  return flags & Qt.AlignVertical_Mask ? flags : flags | Qt.AlignVCenter;
}

export function parseIcon(terms: readonly string[], warn: Warn): IconFile[] {
  const files: { url: string; mode: number; isOn: boolean }[] = [];
  for (const text of terms) {
    const file = files.at(-1);
    const word = wordIn([...ICON_MODES, 'on', 'off', ','], text);
    if (file && word) {
      if (ICON_MODES.includes(word)) file.mode = ICON_MODES.indexOf(word);
      file.isOn ||= word === 'on';
    } else {
      const url = parseUrl(text, warn);
      if (url) files.push({ url, mode: 0, isOn: false });
    }
  }
  return files;
}

export function parseBorderImage(terms: readonly string[], warn: Warn): BorderImage | undefined {
  const url = parseUrl(terms[0]!, warn);
  const cuts = terms.flatMap((text) => numberOf(text)?.[0] ?? []).map(Math.trunc);
  const [horizontal = 'stretch', vertical = horizontal] = terms.flatMap(
    (text) => wordIn(TILINGS, text) ?? [],
  );
  if (url)
    return { url, cuts: cuts.length ? fourSides(cuts) : undefined, tiling: [horizontal, vertical] };
}

export function parseFontSize(text: string, warn: Warn): number | undefined {
  const [size, unit] = numberOf(text) ?? [0];
  if (size > 0 && unit === 'pt') return size;
  if (size > 0 && unit === 'px' && !text.includes('.')) return -size;
  warn(`Qt ignores the font size ${quote(text)}: give points or whole pixels.`);
}

export function parseFontWeight(text: string): number | undefined {
  const [weight, unit] = numberOf(text) ?? [];
  if (weight && !unit) return clamp(weight, 1, 1000);
  return /^bold$/i.test(text) ? 700 : /^normal$/i.test(text) ? 400 : undefined;
}

export function parseFamilies(terms: readonly string[]): string[] | undefined {
  const families = [''];
  for (const text of terms) {
    if (text === ',') families.push('');
    else if (isString(text) || !numberOf(text)?.[1])
      families.push(`${families.pop()} ${unquote(text)}`);
  }
  const names = families.map((family) => family.trim()).filter(Boolean);
  return names.length ? names : undefined;
}
