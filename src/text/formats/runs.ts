// The character formats of one block, as lengths that follow each other. Text past the last run has no format.
import { NO_PROPERTIES, type Properties } from './Properties';
import { QTextCharFormat } from './QTextCharFormat';
import { formatOf } from './QTextFormat';

export interface Run {
  readonly length: number;
  readonly format: Properties;
}
export type Runs = readonly Run[];

/** Characters of a block that have one format. */
export interface FormatRange {
  readonly start: number;
  readonly length: number;
  readonly format: QTextCharFormat;
}

export const NO_RUNS: Runs = [];

/** Runs that cover exactly the characters from `from` to `to`. */
export function sliceRuns(runs: Runs, from: number, to: number): Run[] {
  const slice: Run[] = [];
  let start = 0;
  for (const run of runs) {
    if (start >= to) break;
    const length = Math.min(to, start + run.length) - Math.max(from, start);
    if (length > 0) slice.push(length === run.length ? run : { length, format: run.format });
    start += run.length;
  }
  const rest = to - Math.max(from, start);
  if (rest > 0) slice.push({ length: rest, format: NO_PROPERTIES });
  return slice;
}

/** Strings runs together, and joins neighbours that have the same format. */
export function joinRuns(...parts: Runs[]): Run[] {
  const joined: Run[] = [];
  for (const run of parts.flat()) {
    const last = joined.at(-1);
    if (last?.format.equals(run.format))
      joined[joined.length - 1] = { length: last.length + run.length, format: last.format };
    else if (run.length) joined.push(run);
  }
  return joined;
}

export function formatAt(runs: Runs, offset: number): Properties {
  return sliceRuns(runs, offset, offset + 1)[0]?.format ?? NO_PROPERTIES;
}

export function rangesOf(runs: Runs): FormatRange[] {
  let end = 0;
  return joinRuns(runs).map(({ length, format }) => ({
    start: (end += length) - length,
    length,
    format: formatOf(QTextCharFormat, format),
  }));
}
