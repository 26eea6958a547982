// Cuts a file's patch into the hunks that are shown, and the unchanged lines between them.
import { rangeText, type FilePatch, type PatchHunk, type PatchLine } from '../patch/filePatch';

/** Unchanged lines, by their numbers in the new file. */
export interface Gap {
  readonly first: number;
  /** Not part of it. `Infinity` if the patch does not tell where the file ends. */
  readonly end: number;
  /** What a line's old number is more than its new one. */
  readonly shift: number;
}

export interface FileParts {
  readonly hunks: readonly PatchHunk[];
  /** One before each hunk, and one after the last. */
  readonly gaps: readonly Gap[];
  /** The lines of the gaps that the patch has, by their new numbers. */
  readonly known: ReadonlyMap<number, PatchLine>;
}

const USUAL_CONTEXT = 3;

const isChange = ({ kind }: PatchLine): boolean => kind !== 'context';

function countOf(lines: readonly PatchLine[], side: 'oldNumber' | 'newNumber'): number {
  return lines.reduce((count, line) => count + +(line[side] !== undefined), 0);
}

/** The parts of `hunk` that are at most `context` lines from a change. One with no change is left whole. */
function splitHunk(hunk: PatchHunk, context: number): PatchHunk[] {
  const { lines } = hunk;
  const ranges: [first: number, end: number][] = [];
  lines.forEach((line, at) => {
    if (!isChange(line)) return;
    const [last, end] = [ranges.at(-1), Math.min(lines.length, at + 1 + context)];
    if (last && at - context <= last[1]) last[1] = end;
    else ranges.push([Math.max(0, at - context), end]);
  });
  if (ranges.every(([first, end]) => end - first === lines.length)) return [hunk];
  return ranges.map(([first, end]) => {
    const [part, before] = [lines.slice(first, end), lines[first - 1]];
    const oldStart = before ? before.oldNumber! + 1 : hunk.oldStart;
    const newStart = before ? before.newNumber! + 1 : hunk.newStart;
    const header = `@@ -${rangeText(oldStart, countOf(part, 'oldNumber'))} +${rangeText(newStart, countOf(part, 'newNumber'))} @@`;
    return { header, oldStart, newStart, lines: part };
  });
}

/** A hunk that ends with less context than git gave elsewhere has reached the end of the file. */
function showsEnd({ status, hunks }: FilePatch): boolean {
  const { lines } = hunks.at(-1)!;
  const trailing = lines.length - 1 - lines.findLastIndex(isChange);
  const leading = Math.min(USUAL_CONTEXT, Math.max(1, lines.findIndex(isChange)));
  return status === 'added' || status === 'deleted' || trailing < leading || !lines.at(-1)?.ending;
}

export function fileParts(file: FilePatch, context: number): FileParts {
  const known = new Map<number, PatchLine>();
  const hunks = file.hunks.flatMap((whole) => {
    const parts = splitHunk(whole, context);
    if (parts[0] !== whole)
      for (const line of whole.lines) if (!isChange(line)) known.set(line.newNumber!, line);
    return parts;
  });
  const gaps: Gap[] = [];
  let [first, shift] = [1, 0];
  for (const { oldStart, newStart, lines } of hunks) {
    gaps.push({ first, end: Math.max(first, newStart), shift: oldStart - newStart });
    first = newStart + countOf(lines, 'newNumber');
    shift = oldStart + countOf(lines, 'oldNumber') - first;
  }
  const last = file.hunks.at(-1);
  if (last) {
    const end = showsEnd(file) ? last.newStart + countOf(last.lines, 'newNumber') : Infinity;
    gaps.push({ first, end, shift });
  }
  return { hunks, gaps, known };
}
