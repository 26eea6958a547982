import { patchLine, splitHunks, splitLines, type RawHunk } from '../hunks';
import { byPath } from '../paths';
import type { FileChange } from '../types';
import type { Tree } from './sampleProject';

const CONTEXT = 3;

/** The files that differ. With `renames`, a deleted and an added file of equal content are one. */
export function compareTrees(before: Tree, after: Tree, renames: boolean): FileChange[] {
  const deleted = new Set([...before.keys()].filter((path) => !after.has(path)));
  const changes: FileChange[] = [];
  for (const [path, text] of after) {
    if (before.has(path)) {
      if (before.get(path) !== text) changes.push({ path, kind: 'modified' });
      continue;
    }
    const oldPath = renames ? [...deleted].find((old) => before.get(old) === text) : undefined;
    if (oldPath) deleted.delete(oldPath);
    changes.push(oldPath ? { path, kind: 'renamed', oldPath } : { path, kind: 'added' });
  }
  for (const path of deleted) changes.push({ path, kind: 'deleted' });
  return changes.sort(byPath);
}

/** Every line with its sign, by longest common subsequence: quadratic, as sample files are short. */
function signedLines(before: string[], after: string[]): string[] {
  const width = after.length + 1;
  const table = new Uint32Array((before.length + 1) * width);
  const common = (i: number, j: number): number => table[i * width + j] ?? 0;
  for (let i = before.length - 1; i >= 0; i--) {
    for (let j = after.length - 1; j >= 0; j--) {
      table[i * width + j] =
        before[i] === after[j]
          ? common(i + 1, j + 1) + 1
          : Math.max(common(i + 1, j), common(i, j + 1));
    }
  }
  const lines = [];
  for (let i = 0, j = 0; i < before.length || j < after.length;) {
    if (before[i] === after[j]) {
      lines.push(patchLine(' ', before[i++] ?? ''));
      j++;
    } else if (i < before.length && common(i + 1, j) >= common(i, j + 1)) {
      lines.push(patchLine('-', before[i++] ?? ''));
    } else lines.push(patchLine('+', after[j++] ?? ''));
  }
  return lines;
}

/** The hunks that turn one text into another. */
export function compareTexts(before: string, after: string): RawHunk[] {
  const lines = signedLines(splitLines(before), splitLines(after));
  const spans: { from: number; to: number }[] = [];
  lines.forEach((line, at) => {
    if (line[0] === ' ') return;
    const last = spans.at(-1);
    if (last && at - CONTEXT <= last.to) last.to = at + CONTEXT + 1;
    else spans.push({ from: Math.max(0, at - CONTEXT), to: at + CONTEXT + 1 });
  });
  return spans.flatMap(({ from, to }) => {
    const range = (otherSign: string): string => {
      const onSide = (line: string): boolean => line[0] !== otherSign;
      const count = lines.slice(from, to).filter(onSide).length;
      const start = lines.slice(0, from).filter(onSide).length + Math.sign(count);
      return count === 1 ? `${start}` : `${start},${count}`;
    };
    return splitHunks(`@@ -${range('+')} +${range('-')} @@\n${lines.slice(from, to).join('')}`);
  });
}

/** Replaces `count` lines of `target` from line `start` with the lines of a span of `source`. */
export function copyLines(
  source: string,
  [sourceStart, sourceCount]: [number, number],
  target: string,
  [start, count]: [number, number],
): string {
  const copied = splitLines(source).splice(Math.max(0, sourceStart - 1), sourceCount);
  return splitLines(target)
    .toSpliced(Math.max(0, start - 1), count, ...copied)
    .join('');
}
