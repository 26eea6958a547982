import type { QIcon, RowExtra } from 'react-qwidgets';
import { displayPath, type PathNode } from 'react-qwidgets/git';
import { fileIcon, ICONS } from '../icons';
import type { ChangeKind, FileChange } from '../repository';

/** The theme colours a label by its name. */
const STATUSES: Record<ChangeKind, [letter: string, objectName: string, description: string]> = {
  modified: ['M', 'modified', 'Modified'],
  typeChanged: ['M', 'modified', 'Changed its type'],
  renamed: ['R', 'modified', 'Renamed'],
  deleted: ['D', 'deleted', 'Deleted'],
  conflicted: ['!', 'conflicted', 'Conflict'],
  added: ['U', 'added', 'New'],
  untracked: ['U', 'added', 'Untracked'],
};

/** The letter at the end of a file's row. */
export function statusLabel({ kind, oldPath, conflict }: FileChange): RowExtra {
  const [text, objectName, description] = STATUSES[kind];
  const detail = oldPath ? ` from ${displayPath(oldPath)}` : conflict ? `: ${conflict}` : '';
  return { text, objectName, accessibleName: description + detail };
}

export const iconOf = ({ kind, name }: PathNode<unknown>): QIcon | undefined =>
  kind === 'file' ? fileIcon(name) : kind === 'folder' ? ICONS.folder : undefined;
