// The words of a diff view that more than one of its parts needs, or that are put together.
import { arg, type Tr } from '../../entries/core';
import type { FilePatch, PatchLine } from '../patch/filePatch';
import { displayPath } from '../paths/quoting';
import type { ActionName } from './actions';

export const actionLabels = (tr: Tr): Record<ActionName, { hunk: string; lines: string }> => ({
  stage: { hunk: tr('Stage hunk'), lines: tr('Stage lines') },
  unstage: { hunk: tr('Unstage hunk'), lines: tr('Unstage lines') },
  discard: { hunk: tr('Discard hunk'), lines: tr('Discard lines') },
});

/** What there is to say of a file beside its lines. */
export function noticeOf(tr: Tr, file: FilePatch): string {
  const { status, oldPath, oldMode, newMode, isBinary, hunks } = file;
  const isEmpty = !hunks.length && !isBinary;
  const facts = [
    status === 'renamed' && arg(tr('Renamed from %1'), displayPath(oldPath)),
    status === 'copied' && arg(tr('Copied from %1'), displayPath(oldPath)),
    status === 'unmerged' && tr('Unmerged file'),
    status === 'added' && (isEmpty ? tr('New empty file') : tr('New binary file')),
    status === 'deleted' && (isEmpty ? tr('Deleted empty file') : tr('Deleted binary file')),
    oldMode &&
      newMode &&
      oldMode !== newMode &&
      arg(tr('Mode changed from %1 to %2'), oldMode, newMode),
    isBinary && status !== 'added' && status !== 'deleted' && tr('Binary file changed'),
  ];
  return facts.filter(Boolean).join(' · ') || tr('No line has changed');
}

/** For screen readers, which get neither a line's colour nor its gutter. */
export function describeLine(tr: Tr, line: PatchLine | undefined): string {
  if (!line) return '';
  if (line.kind === 'removed') return arg(tr('Removed line %1'), `${line.oldNumber ?? ''}`);
  const text = line.kind === 'added' ? tr('Added line %1') : tr('Unchanged line %1');
  return arg(text, `${line.newNumber}`);
}

/** Such as `+12 −3`, or nothing if no line has changed. */
export function countsOf(files: readonly FilePatch[]): string {
  const counts = { added: 0, removed: 0, context: 0 };
  for (const { hunks } of files)
    for (const { lines } of hunks) for (const { kind } of lines) counts[kind]++;
  return counts.added + counts.removed ? `+${counts.added} −${counts.removed}` : '';
}
