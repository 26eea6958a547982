import { QAbstractItemModel, type ItemKey } from '../../model/QAbstractItemModel';
import { invalidIndex, type QModelIndex } from '../../model/QModelIndex';
import type { FileInfo } from './fileProviders';

/** A file that a model knows of. */
export class FileNode {
  /** All that are known, by name. */
  readonly children = new Map<string, FileNode>();
  /** Those that show, in their order. */
  rows: FileNode[] = [];
  /** Its place among its parent's rows, or -1. */
  row = -1;
  isListed = false;
  /** The newest request for its entries, while that is under way. */
  listing: Promise<void> | undefined;

  constructor(
    public info: FileInfo,
    readonly parent?: FileNode,
  ) {}
}

/** The stretches of neighbours in a list that pass `test`. */
function runsOf<Item>(
  list: readonly Item[],
  test: (item: Item) => boolean,
): [first: number, last: number][] {
  const runs: [number, number][] = [];
  list.forEach((item, at) => {
    if (!test(item)) return;
    if (runs.at(-1)?.[1] === at - 1) runs.at(-1)![1] = at;
    else runs.push([at, at]);
  });
  return runs;
}

/** The rows of a `QFileSystemModel`, and the signals for their changes. */
export abstract class FileTree extends QAbstractItemModel {
  /** @internal The parent of the root directory, which is the only row at the top. */
  protected readonly top = new FileNode({ name: '', path: '', isDir: true });

  index(row: number, column: number, parent: QModelIndex = invalidIndex): QModelIndex {
    return this.hasIndex(row, column, parent)
      ? this.createIndex(row, column, this.nodeAt(parent).rows[row])
      : invalidIndex;
  }
  parent(child: QModelIndex): QModelIndex {
    return this.indexOf(this.nodeAt(child).parent);
  }
  rowCount(parent: QModelIndex = invalidIndex): number {
    return parent.column() > 0 ? 0 : this.nodeAt(parent).rows.length;
  }
  columnCount(parent: QModelIndex = invalidIndex): number {
    return parent.column() > 0 ? 0 : 4;
  }
  override itemKey(index: QModelIndex): ItemKey {
    return this.nodeAt(index).info.path;
  }

  /** @internal */
  protected nodeAt(index: QModelIndex): FileNode {
    if (index.isValid() && index.model() !== this)
      throw new TypeError(
        'QFileSystemModel got an index of another model. Map it through the proxy first.',
      );
    return index.isValid() ? (index.internalPointer() as FileNode) : this.top;
  }

  /** @internal Invalid unless the node and all above it show. */
  protected indexOf(node: FileNode | undefined, column = 0): QModelIndex {
    if (!node?.parent) return invalidIndex;
    for (let at = node; at.parent; at = at.parent) if (at.row < 0) return invalidIndex;
    return this.createIndex(node.row, column, node);
  }

  /** @internal Gives a node other rows, in steps that keep selections and expansion. */
  protected setRows(node: FileNode, wanted: FileNode[]): void {
    const parent = this.indexOf(node);
    const store = (rows: FileNode[]): void => {
      for (const each of node.rows) each.row = -1;
      node.rows = rows;
      rows.forEach((each, row) => (each.row = row));
    };
    if (node !== this.top && !parent.isValid()) return store(wanted);

    const isWanted = new Set(wanted);
    for (const [first, last] of runsOf(node.rows, (each) => !isWanted.has(each)).reverse()) {
      this.beginRemoveRows(parent, first, last);
      store(node.rows.toSpliced(first, last + 1 - first));
      this.endRemoveRows();
    }
    const kept = wanted.filter(({ row }) => row >= 0);
    if (kept.some(({ row }, at) => row !== at)) {
      this.layoutAboutToBeChanged.emit([], QAbstractItemModel.VerticalSortHint);
      const before = this.persistentIndexList();
      store(kept);
      this.changePersistentIndexList(
        before,
        before.map((index) => this.indexOf(this.nodeAt(index), index.column())),
      );
      this.layoutChanged.emit([], QAbstractItemModel.VerticalSortHint);
    }
    for (const [first, last] of runsOf(wanted, ({ row }) => row < 0)) {
      this.beginInsertRows(parent, first, last);
      store(wanted.slice(0, last + 1).concat(node.rows.slice(first)));
      this.endInsertRows();
    }
    const [start, end] = [this.indexOf(wanted[0]), this.indexOf(wanted.at(-1), 3)];
    if (kept.length) this.dataChanged.emit(start, end, []);
  }
}
