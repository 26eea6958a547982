import { QAbstractItemModel, QFont, QMimeData, QModelIndex, Qt, Signal } from 'react-qwidgets';
import { fileIcon, ICONS } from '../icons';
import { plainToolTip } from '../plainToolTip';
import { displayPath, type FileChange, type GitPath, type Status } from '../repository';
import { changeTree, filesIn, type Area, type ChangeNode } from './changeTree';
import { describeChange, KIND_ROLE } from './StatusDelegate';

const FORMAT = 'application/x-git-changes';
const BOLD = new QFont();
BOLD.setBold(true);

type Index = QModelIndex<ChangeNode>;

/** The staged and the unstaged changes, each under a heading. */
export class ChangesModel extends QAbstractItemModel<ChangeNode> {
  /** A button or a drop asks for files to go to the other area. The repository's answer changes the model. */
  readonly moveRequested = new Signal<[to: Area, paths: GitPath[]]>();

  private headings: ChangeNode[] = [];

  /** A reset, as in most Git clients. `itemKey` carries selection, expansion and scroll position over it. */
  setStatus(status: Status | undefined, filter: string): void {
    const wanted = filter.toLowerCase();
    const matches = ({ path }: FileChange): boolean => path.toLowerCase().includes(wanted);
    this.beginResetModel();
    this.headings = (['staged', 'unstaged'] as const).map((area, row) =>
      changeTree(area, status?.[area].filter(matches) ?? [], row),
    );
    this.endResetModel();
  }

  /** Stages the files at and below a node, or unstages them. */
  requestMove(node: ChangeNode): void {
    this.moveRequested.emit(
      node.area === 'staged' ? 'unstaged' : 'staged',
      filesIn([node]).map(({ path }) => path),
    );
  }

  index(row: number, column: number, parent?: Index): Index {
    const node = this.childrenOf(parent)[row];
    return node && column === 0 ? this.indexOf(node) : new QModelIndex();
  }

  parent(child: Index): Index {
    const parent = child.isValid() ? child.internalPointer().parent : undefined;
    return parent ? this.indexOf(parent) : new QModelIndex();
  }

  rowCount(parent?: Index): number {
    return this.childrenOf(parent).length;
  }

  columnCount(): number {
    return 1;
  }

  override itemKey(index: Index): string {
    return index.internalPointer().key;
  }

  data(index: Index, role = Qt.DisplayRole): unknown {
    const { name, path, change, parent } = index.internalPointer();
    if (role === Qt.DisplayRole) return displayPath(name);
    if (!parent) return role === Qt.FontRole ? BOLD : undefined;
    switch (role) {
      case Qt.DecorationRole:
        return change ? fileIcon(name) : ICONS.folder;
      case Qt.ToolTipRole:
        return plainToolTip(
          change ? `${displayPath(path)}\n${describeChange(change)}` : displayPath(path),
        );
      case Qt.AccessibleDescriptionRole:
        return change && describeChange(change);
      case KIND_ROLE:
        return change?.kind;
    }
  }

  override flags(index: Index): Qt.ItemFlags {
    if (!index.isValid()) return Qt.NoItemFlags;
    return (
      super.flags(index) |
      Qt.ItemIsDropEnabled |
      (index.internalPointer().parent ? Qt.ItemIsDragEnabled : 0)
    );
  }

  override mimeTypes(): string[] {
    return [FORMAT];
  }

  override mimeData(indexes: readonly Index[]): QMimeData {
    const nodes = indexes.map((index) => index.internalPointer());
    const pathsIn = (area: Area): GitPath[] =>
      filesIn(nodes.filter((node) => node.area === area)).map(({ path }) => path);
    const data = new QMimeData();
    // Under the area that each of them can go to.
    data.setData(
      FORMAT,
      JSON.stringify({ staged: pathsIn('unstaged'), unstaged: pathsIn('staged') }),
    );
    return data;
  }

  override canDropMimeData(
    data: QMimeData,
    _action: Qt.DropActions,
    _row: number,
    _column: number,
    parent: Index,
  ): boolean {
    return this.droppedPaths(data, parent).length > 0;
  }

  override dropMimeData(
    data: QMimeData,
    _action: Qt.DropActions,
    _row: number,
    _column: number,
    parent: Index,
  ): boolean {
    const paths = this.droppedPaths(data, parent);
    if (paths.length) this.moveRequested.emit(parent.internalPointer().area, paths);
    return paths.length > 0;
  }

  private droppedPaths(data: QMimeData, parent: Index): GitPath[] {
    const text = data.data(FORMAT);
    return text && parent.isValid()
      ? (JSON.parse(text) as Record<Area, GitPath[]>)[parent.internalPointer().area]
      : [];
  }

  private childrenOf(parent: Index | undefined): ChangeNode[] {
    return parent?.isValid() ? parent.internalPointer().children : this.headings;
  }

  private indexOf(node: ChangeNode): Index {
    return this.createIndex(node.row, 0, node);
  }
}
