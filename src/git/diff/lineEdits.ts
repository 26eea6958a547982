import { diffArrays } from 'diff';

export type LineEdit = [first: number, count: number, texts: readonly string[]];

/** Beyond this many lines that come or go, comparing takes too long. */
const MOST_EDITS = 500;
/** How many lines are tried for one that can be told from all others. */
const MOST_TRIES = 30;

/** The places in `old` and in `next` of a line at or soon after `from` that `next` has just once. */
function landmark(
  old: readonly string[],
  next: readonly string[],
  from: number,
): [number, number] | undefined {
  for (let at = from; at < Math.min(old.length, from + MOST_TRIES); at++) {
    const found = next.indexOf(old[at]!);
    if (found >= 0 && found === next.lastIndexOf(old[at]!)) return [at, found];
  }
  return undefined;
}

/**
 * Edits, from the top, that turn `old` into `next`. Many are replaced by a few large ones, which spare the lines
 * at `kept`. Both count the lines of `old` from `offset`.
 */
export function lineEdits(
  old: readonly string[],
  next: readonly string[],
  kept: readonly number[],
  offset = 0,
): LineEdit[] {
  const shorter = Math.min(old.length, next.length);
  let [head, tail] = [0, 0];
  while (head < shorter && old[head] === next[head]) head++;
  while (head + tail < shorter && old.at(-1 - tail) === next.at(-1 - tail)) tail++;
  const [from, to] = [old.slice(head, old.length - tail), next.slice(head, next.length - tail)];
  let first = offset + head;
  const parts = diffArrays(from, to, { maxEditLength: MOST_EDITS });
  if (parts)
    return parts.flatMap(({ added, removed, value }): LineEdit[] => {
      if (added) return [[first, 0, value]];
      first += value.length;
      return removed ? [[first - value.length, value.length, []]] : [];
    });

  const [row, ...others] = kept.filter((each) => each >= first && each < first + from.length);
  const [at, found] = (row !== undefined && landmark(from, to, row - first)) || [];
  if (at === undefined) return [[first, from.length, to]];
  return [
    ...lineEdits(from.slice(0, at), to.slice(0, found), others, first),
    ...lineEdits(from.slice(at), to.slice(found), others, first + at),
  ];
}
