import { QAbstractItemModel, QApplication, QModelIndex, QStyle, Qt } from 'react-qwidgets';
import type { FileInfo } from './sampleDisk';

export interface FileNode extends FileInfo {
  path: string;
  row: number;
  parent?: FileNode;
  /** Undefined until the folder has been read. */
  children?: FileNode[];
}

type Index = QModelIndex<FileNode>;

/** The role that gives an item's `FileNode`, also through a proxy. */
export const NODE_ROLE = Qt.UserRole;
export const nodeAt = (index: QModelIndex): FileNode => index.data(NODE_ROLE) as FileNode;

const TITLES = ['Name', 'Kind', 'Size'];
const FOLDER_ICON = QApplication.style().standardIcon(QStyle.SP_DirIcon);
const FILE_ICON = QApplication.style().standardIcon(QStyle.SP_FileIcon);

const kindOf = ({ name, isFolder }: FileInfo): string =>
  isFolder ? 'Folder' : `${name.split('.').at(-1)!.toUpperCase()} file`;

/** A tree of files under one top folder. It reads each folder when a view first asks for it. */
export class FileModel extends QAbstractItemModel<FileNode> {
  private readonly top: FileNode = { name: 'Home', path: 'Home', isFolder: true, size: 0, row: 0 };

  constructor(private readonly list: (path: string) => Promise<FileInfo[]>) {
    super();
  }

  index(row: number, column: number, parent: Index = new QModelIndex()): Index {
    if (!this.hasIndex(row, column, parent)) return new QModelIndex();
    return this.createIndex(row, column, this.childrenOf(parent)[row]!);
  }

  parent(index: Index): Index {
    const parent = index.isValid() ? index.internalPointer().parent : undefined;
    return parent ? this.createIndex(parent.row, 0, parent) : new QModelIndex();
  }

  rowCount(parent: Index = new QModelIndex()): number {
    return this.childrenOf(parent).length;
  }

  columnCount(): number {
    return TITLES.length;
  }

  data(index: Index, role: Qt.ItemDataRole = Qt.DisplayRole): unknown {
    if (!index.isValid()) return undefined;
    const node = index.internalPointer();
    if (role === NODE_ROLE) return node;
    if (role === Qt.DisplayRole)
      return [node.name, kindOf(node), node.isFolder ? undefined : node.size][index.column()];
    if (role === Qt.DecorationRole && index.column() === 0)
      return node.isFolder ? FOLDER_ICON : FILE_ICON;
    return undefined;
  }

  override headerData(
    section: number,
    orientation: Qt.Orientation,
    role = Qt.DisplayRole,
  ): unknown {
    return orientation === Qt.Horizontal && role === Qt.DisplayRole ? TITLES[section] : undefined;
  }

  override hasChildren(parent: Index = new QModelIndex()): boolean {
    return this.canFetchMore(parent) || this.rowCount(parent) > 0;
  }

  override canFetchMore(parent: Index): boolean {
    const node = parent.column() === 0 ? parent.internalPointer() : undefined;
    return !!node?.isFolder && !node.children;
  }

  override async fetchMore(parent: Index): Promise<void> {
    const folder = parent.internalPointer();
    const children = (await this.list(folder.path)).map((file, row) => ({
      ...file,
      path: `${folder.path}/${file.name}`,
      row,
      parent: folder,
    }));
    if (children.length) this.beginInsertRows(parent, 0, children.length - 1);
    folder.children = children;
    if (children.length) this.endInsertRows();
  }

  private childrenOf(parent: Index): FileNode[] {
    if (!parent.isValid()) return [this.top];
    return parent.column() === 0 ? (parent.internalPointer().children ?? []) : [];
  }
}
