import { diffArrays } from 'diff';
import type { PatchLine } from '../patch/filePatch';
import type { Change } from './diffRows';

export type Span = [start: number, end: number];

/** A word, a run of blanks, or any other character. Scripts without spaces go by characters. */
const TOKEN =
  /(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}])[\p{L}\p{N}\p{M}_])+|[ \t]+|./gsu;
/** These bound the time that a change takes. */
const MOST = { edits: 200, characters: 50_000, pairs: 900, charactersToPair: 300 };
/** With less of the shorter line kept than this, the two are different lines, and marks would be noise. */
const LEAST_KEPT = 0.5;
const LEAST_LIKENESS = 0.3;

const counterparts = new WeakMap<Change, ReadonlyMap<PatchLine, PatchLine>>();
const spansByLine = new WeakMap<PatchLine, readonly Span[]>();

const tokensOf = ({ text }: PatchLine, length: number): string[] =>
  text.slice(0, length).match(TOKEN) ?? [];
const inkOf = (tokens: Iterable<string>): number => [...tokens].join('').replace(/\s+/g, '').length;

/** From 0 to 1: how much of two lines is in words that both have. */
function likeness(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  return (2 * inkOf([...a].filter((token) => b.has(token)))) / (inkOf(a) + inkOf(b) || 1);
}

/** The pairs, in order, that are most alike in sum. */
function likeliestPairs({ removed, added }: Change): [PatchLine, PatchLine][] {
  const [olds, news] = [removed, added].map((lines) =>
    lines.map((line) => new Set(tokensOf(line, MOST.charactersToPair))),
  );
  type Best = { sum: number; pairs: [PatchLine, PatchLine][] };
  // The best for the removed lines so far, with each number of added ones.
  let best = Array<Best>(added.length + 1).fill({ sum: 0, pairs: [] });
  removed.forEach((old, row) => {
    const next = [best[0]!];
    added.forEach((line, column) => {
      const [gain, before] = [likeness(olds![row]!, news![column]!), best[column]!];
      const without = next[column]!.sum > best[column + 1]!.sum ? next[column]! : best[column + 1]!;
      const isBetter = gain >= LEAST_LIKENESS && before.sum + gain > without.sum;
      next.push(
        isBetter ? { sum: before.sum + gain, pairs: [...before.pairs, [old, line]] } : without,
      );
    });
    best = next;
  });
  return best.at(-1)!.pairs;
}

/** The line on the other side of `change` that `line` came from, or became. */
export function counterpartOf(line: PatchLine, change: Change): PatchLine | undefined {
  const { removed, added } = change;
  if (!removed.length || !added.length) return undefined;
  if (!counterparts.has(change)) {
    const isSmall = removed.length * added.length <= MOST.pairs;
    const pairs =
      isSmall && removed.length !== added.length
        ? likeliestPairs(change)
        : removed.slice(0, added.length).map((old, at) => [old, added[at]!] as const);
    counterparts.set(
      change,
      new Map(
        pairs.flatMap(([a, b]) => [
          [a, b],
          [b, a],
        ]),
      ),
    );
  }
  return counterparts.get(change)!.get(line);
}

function compare(old: PatchLine, next: PatchLine): void {
  const sides = [old, next].map((line) => ({
    line,
    tokens: tokensOf(line, MOST.characters),
    spans: [] as Span[],
    end: 0,
  }));
  const parts = diffArrays(sides[0]!.tokens, sides[1]!.tokens, { maxEditLength: MOST.edits }) ?? [];
  let kept = 0;
  for (const { added, removed, value } of parts) {
    const { length } = value.join('');
    if (!added && !removed) kept += inkOf(value);
    for (const side of sides.slice(+added, 2 - +removed)) {
      const [start, last] = [side.end, side.spans.at(-1)];
      side.end += length;
      if (!added && !removed) continue;
      // Two marks with only blanks between them read better as one.
      if (last && !side.line.text.slice(last[1], start).trim()) last[1] = side.end;
      else side.spans.push([start, side.end]);
    }
  }
  const isAlike = kept >= LEAST_KEPT * Math.min(...sides.map(({ tokens }) => inkOf(tokens)));
  for (const { line, spans } of sides) spansByLine.set(line, isAlike ? spans : []);
}

/** The words of a changed line that its counterpart does not have. They are worked out when first asked for. */
export function changedWords(line: PatchLine, change: Change): readonly Span[] {
  const other = !spansByLine.has(line) && counterpartOf(line, change);
  if (other && line.kind === 'added') compare(other, line);
  else if (other) compare(line, other);
  return spansByLine.get(line) ?? [];
}
