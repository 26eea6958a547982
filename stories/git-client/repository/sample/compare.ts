import { applyPatch, createPatch, structuredPatch } from 'diff';
import { hashText } from '../hashText';
import { byPath } from '../paths';
import type { FileChange } from '../types';
import type { Tree } from './sampleProject';

/** An id of git's length. */
export const idOf = (text: string): string =>
  [1, 2, 3]
    .map((part) => hashText(part + text))
    .join('')
    .slice(-40);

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

/** One file's changes as git writes them. */
export function patchOf(before: Tree, after: Tree, { path, oldPath = path }: FileChange): string {
  const [old, next] = [before.get(oldPath), after.get(path)];
  const lines = [`diff --git a/${oldPath} b/${path}`];
  if (old === undefined || next === undefined)
    lines.push(`${old === undefined ? 'new' : 'deleted'} file mode 100644`);
  if (oldPath !== path) lines.push(`rename from ${oldPath}`, `rename to ${path}`);
  if (old === next) return `${lines.join('\n')}\n`;
  const [from, to] = [old, next].map((text) => (text === undefined ? '0'.repeat(40) : idOf(text)));
  const a = old === undefined ? '/dev/null' : `a/${oldPath}`;
  const b = next === undefined ? '/dev/null' : `b/${path}`;
  lines.push(`index ${from}..${to}`);
  if (`${old}${next}`.includes('\0'))
    return `${lines.join('\n')}\nBinary files ${a} and ${b} differ\n`;
  const hunks = createPatch('', old ?? '', next ?? '', '', '', { context: 3 }).replace(
    /^[^@]*/,
    '',
  );
  return `${lines.join('\n')}\n--- ${a}\n+++ ${b}\n${hunks}`;
}

/** Ours with the changes from `base` to theirs, or false if they do not fit. */
export function mergeTexts(
  base?: string,
  ours?: string,
  theirs?: string,
): string | undefined | false {
  if (ours === base || ours === theirs) return theirs;
  if (base === undefined || ours === undefined || theirs === undefined) return false;
  return applyPatch(ours, structuredPatch('', '', base, theirs, '', '', { context: 1 }));
}
