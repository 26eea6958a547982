import { quote } from '../core/quote';

export { quote };

/** A fault in a style sheet. */
export interface StyleSheetDiagnostic {
  /** An error is text that Qt cannot parse; a warning is text that it parses, to no or odd effect. */
  readonly severity: 'error' | 'warning';
  /** Counted from 1. */
  readonly line: number;
  /** Counted from 1. */
  readonly column: number;
  readonly message: string;
}

/** Records a fault at an offset in the text being read. A costly message can be a function. */
export type Report = (
  severity: StyleSheetDiagnostic['severity'],
  offset: number,
  message: string | (() => string),
) => void;

export function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, at) => at);
  for (const letter of from) {
    const next = [row[0]! + 1];
    for (let at = 0; at < to.length; at++)
      next.push(Math.min(next[at]! + 1, row[at + 1]! + 1, row[at]! + Number(letter !== to[at])));
    row = next;
  }
  return row.at(-1)!;
}

/** The message for a name that is not among `known`, with the nearest one that is. */
export function unknownName(
  kind: string,
  name: string,
  known: Iterable<string>,
  outcome = '',
): string {
  let nearest = '';
  let limit = name.length > 12 ? 4 : 3;
  for (const candidate of known) {
    if (Math.abs(candidate.length - name.length) >= limit) continue;
    // People seldom get the first letter wrong, so that breaks a tie.
    const distance = editDistance(name, candidate) + (name[0] === candidate[0] ? 0 : 0.5);
    if (distance < limit) [nearest, limit] = [candidate, distance];
  }
  return `Unknown ${kind} ${quote(name)}${outcome}.${nearest && ` Did you mean "${nearest}"?`}`;
}

/** A function from an offset in `text` to its line and column, for any line ending. */
export function locator(text: string): (offset: number) => { line: number; column: number } {
  const starts = [0];
  for (const lineEnd = /\r\n?|\n/g; lineEnd.test(text);) starts.push(lineEnd.lastIndex);
  return (offset) => {
    let low = 0;
    for (let high = starts.length; high - low > 1;) {
      const middle = (low + high) >> 1;
      if (starts[middle]! <= offset) low = middle;
      else high = middle;
    }
    return { line: low + 1, column: offset - starts[low]! + 1 };
  };
}
