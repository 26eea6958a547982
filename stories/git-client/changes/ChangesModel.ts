import { QMimeData, Qt, Signal, type QModelIndex } from 'react-qwidgets';
import { PathTreeModel } from 'react-qwidgets/git';
import { BOLD } from '../format';
import type { FileChange } from '../repository';
import { iconOf } from './status';

export type Area = 'staged' | 'unstaged';
export type Change = FileChange & { area: Area };

const FORMAT = 'application/x-git-changes';

/** The staged and the unstaged changes, each under a heading. They can be dragged to the other one. */
export class ChangesModel extends PathTreeModel<Change> {
  /** The repository's answer, not the drop, changes the model. */
  readonly dropped = new Signal<[files: Change[]]>();

  constructor() {
    super([], {
      groups: [
        { key: 'staged', text: 'Staged Changes' },
        { key: 'unstaged', text: 'Changes' },
      ],
      group: ({ area }) => area,
      compactFolders: true,
      icon: iconOf,
      data: ({ kind }, role) => (kind === 'group' && role === Qt.FontRole ? BOLD : undefined),
      flags: ({ kind }, flags) =>
        flags | Qt.ItemIsDropEnabled | (kind === 'group' ? 0 : Qt.ItemIsDragEnabled),
    });
  }

  /** The nearest file of the same area that `stays`: the next one, or else the one before. */
  neighbourOf(index: QModelIndex, stays: (file: Change) => boolean): QModelIndex | undefined {
    const [first] = this.filesUnder([index]);
    const files = first ? this.filesUnder([this.indexFromPath('', first.area)]) : [];
    const at = files.indexOf(first!);
    const file = files.slice(at).find(stays) ?? files.slice(0, at).findLast(stays);
    return file && this.indexFromPath(file.path, file.area);
  }

  override mimeTypes(): string[] {
    return [FORMAT];
  }

  override mimeData(indexes: readonly QModelIndex[]): QMimeData {
    const data = new QMimeData();
    data.setData(FORMAT, JSON.stringify(this.filesUnder(indexes)));
    return data;
  }

  override canDropMimeData(...[data, , , , parent]: Drop): boolean {
    return this.arriving(data, parent).length > 0;
  }

  override dropMimeData(...[data, , , , parent]: Drop): boolean {
    const files = this.arriving(data, parent);
    if (files.length) this.dropped.emit(files);
    return files.length > 0;
  }

  private arriving(data: QMimeData, parent: QModelIndex): Change[] {
    const group = this.itemFromIndex(parent)?.group;
    const files = JSON.parse(data.data(FORMAT) || '[]') as Change[];
    return files.filter(({ area }) => group && area !== group);
  }
}

type Drop = [
  data: QMimeData,
  action: Qt.DropActions,
  row: number,
  column: number,
  parent: QModelIndex,
];
