import { QLocale } from '../../core/locale/QLocale';
import { trFor } from '../../core/locale/tr';
import type { QIcon } from '../../core/QIcon';
import { Qt } from '../../core/Qt';
import { Signal } from '../../core/Signal';
import { invalidIndex, type QModelIndex } from '../../model/QModelIndex';
import { isTextRole } from '../../model/values';
import type { FileEntry, FileInfo, FileProvider } from './fileProviders';
import { FileNode, FileTree } from './FileTree';
import { matcherOf } from './nameFilters';
import { compareNames, isFileName, namesOf, resolvePath } from './paths';
import { QDir } from './QDir';
import { QFileIconProvider } from './QFileIconProvider';

const tr = /* @__PURE__ */ trFor('QFileSystemModel');
const TITLES = ['Name', 'Size', 'Type', 'Date Modified'];

/** The files of a provider as a tree, with the columns Name, Size, Type and Date Modified. Directories load as they are opened. */
export class QFileSystemModel extends FileTree {
  static readonly FileIconRole: Qt.ItemDataRole = 1;
  static readonly FilePathRole: Qt.ItemDataRole = 257;
  static readonly FileNameRole: Qt.ItemDataRole = 258;

  /** Emitted when the entries of a directory have arrived. */
  readonly directoryLoaded = new Signal<[path: string]>();
  readonly rootPathChanged = new Signal<[path: string]>();
  readonly fileRenamed = new Signal<[directory: string, oldName: string, newName: string]>();

  private readonly root = new FileNode({ name: '/', path: '/', isDir: true }, this.top);
  private shownPath = '/';
  private filters: QDir.Filters = QDir.AllEntries | QDir.NoDotAndDotDot | QDir.AllDirs;
  private patterns: readonly string[] = [];
  private matcher = matcherOf([]);
  private disablesFiltered = true;
  private readOnly = true;
  private icons = new QFileIconProvider();
  private sorting = { column: 0, order: Qt.AscendingOrder };

  constructor(private readonly provider: FileProvider) {
    super();
    if (typeof provider?.list !== 'function')
      throw new TypeError(
        'QFileSystemModel needs a provider of files: an object with a list(path) method.',
      );
    this.setRows(this.top, [this.root]);
  }

  /** Starts to load a directory, and gives its index at once, for a view's `rootIndex`. */
  setRootPath(path: string): QModelIndex {
    const before = this.shownPath;
    this.shownPath = resolvePath(path);
    // The directories on the way are taken to be there until their parents are listed.
    let node = this.root;
    for (const name of namesOf(path)) {
      if (!node.children.has(name)) this.adopt(node, { name, isDir: true });
      this.arrange(node);
      node = node.children.get(name)!;
    }
    if (!node.isListed && !node.listing) this.list(node).catch(console.error);
    if (this.shownPath !== before) this.rootPathChanged.emit(this.shownPath);
    return this.indexOf(node);
  }
  rootPath(): string {
    return this.shownPath;
  }

  /** The index of a path that has been loaded. `load` also finds the others. */
  override index(path: string, column?: number): QModelIndex;
  /** The index of a cell. */
  override index(row: number, column: number, parent?: QModelIndex): QModelIndex;
  override index(where: string | number, column = 0, parent?: QModelIndex): QModelIndex {
    return typeof where === 'number'
      ? super.index(where, column, parent)
      : this.indexOf(this.find(where), column);
  }

  /** Lists the directories on the way to a path, and resolves to its index, which is invalid if it is not there. */
  async load(path: string): Promise<QModelIndex> {
    let node: FileNode | undefined = this.root;
    for (const name of namesOf(path)) {
      if (node?.info.isDir && !node.isListed) await (node.listing ?? this.list(node));
      node = node?.children.get(name);
    }
    return this.indexOf(node);
  }

  /** What is at a path now, even if the filters hide it. It lists the path's directory again. */
  async stat(path: string): Promise<FileInfo | undefined> {
    await this.refresh(resolvePath('..', path));
    await this.load(path);
    return this.find(path)?.info;
  }

  /** Lists a directory again, or all that were loaded. Call it when files have changed behind the model's back. */
  async refresh(path?: string): Promise<void> {
    const node = path === undefined ? this.root : this.find(path);
    const again = async (each: FileNode): Promise<void> => {
      if (each.isListed || each.listing) await this.list(each);
      if (path === undefined) await Promise.all([...each.children.values()].map(again));
    };
    if (node) await again(node);
  }

  fileInfo(index: QModelIndex): FileInfo {
    return this.nodeAt(index).info;
  }
  filePath(index: QModelIndex): string {
    return this.fileInfo(index).path;
  }
  fileName(index: QModelIndex): string {
    return this.fileInfo(index).name;
  }
  fileIcon(index: QModelIndex): QIcon {
    return this.icons.icon(this.fileInfo(index));
  }
  isDir(index: QModelIndex): boolean {
    return !!this.fileInfo(index).isDir;
  }
  size(index: QModelIndex): number {
    return this.fileInfo(index).size ?? 0;
  }
  type(index: QModelIndex): string {
    return this.icons.type(this.fileInfo(index));
  }
  lastModified(index: QModelIndex): Date | undefined {
    return this.fileInfo(index).lastModified;
  }

  filter(): QDir.Filters {
    return this.filters;
  }
  /** Without `QDir.AllDirs`, the name filters apply to directories too. */
  setFilter(filters: QDir.Filters): void {
    this.filters = filters;
    this.setNameFilters(this.patterns);
  }
  nameFilters(): string[] {
    return [...this.patterns];
  }
  /** Patterns such as `*.png`. */
  setNameFilters(patterns: readonly string[]): void {
    this.patterns = [...patterns];
    this.matcher = matcherOf(patterns, !!(this.filters & QDir.CaseSensitive));
    this.arrangeAll();
  }
  nameFilterDisables(): boolean {
    return this.disablesFiltered;
  }
  /** Whether files that fit no name filter are disabled, as at first, or hidden. */
  setNameFilterDisables(disables: boolean): void {
    this.disablesFiltered = disables;
    this.arrangeAll();
  }
  iconProvider(): QFileIconProvider {
    return this.icons;
  }
  setIconProvider(provider: QFileIconProvider): void {
    this.icons = provider;
    this.arrangeAll();
  }
  isReadOnly(): boolean {
    return this.readOnly;
  }
  /** Unless it is read-only, as it is at first, the user can rename files in a view. */
  setReadOnly(readOnly: boolean): void {
    this.readOnly = readOnly;
  }

  /** Whether the provider has the method that `mkdir`, `rename` or `remove` needs. */
  supports(change: 'mkdir' | 'rename' | 'remove'): boolean {
    return !!this.provider[change];
  }
  /** Resolves to the new directory's index. Like `rename` and `remove`, it rejects with what the provider throws. */
  async mkdir(parent: QModelIndex, name: string): Promise<QModelIndex> {
    const directory = this.nodeAt(parent);
    const path = await this.freePath(directory, name);
    await this.providing('mkdir').mkdir(path);
    await this.list(directory);
    return this.index(path);
  }
  /** Resolves to the file's new index. It never replaces another file. */
  async rename(index: QModelIndex, name: string): Promise<QModelIndex> {
    const node = this.nodeAt(index);
    const [{ info }, directory] = [node, node.parent ?? node];
    if (name === info.name) return index;
    const path = await this.freePath(directory, name);
    await this.providing('rename').rename(info.path, path);
    // The node stays, and so does its selection.
    directory.children.delete(info.name);
    directory.children.set(name, node);
    const move = (each: FileNode): void => {
      each.info = { ...each.info, path: path + each.info.path.slice(info.path.length) };
      each.children.forEach(move);
    };
    move(node);
    node.info = { ...node.info, name };
    await this.list(directory);
    this.fileRenamed.emit(directory.info.path, info.name, name);
    return this.indexOf(node);
  }
  /** Removes a file, or a directory with all in it. */
  async remove(index: QModelIndex): Promise<void> {
    const { info, parent = this.top } = this.nodeAt(index);
    if (parent === this.top)
      throw new RangeError('QFileSystemModel cannot remove the root directory.');
    await this.providing('remove').remove(info.path);
    await this.list(parent);
  }

  /** `Qt.EditRole` has the size as a number and the time as a `Date`, for a proxy to sort by. */
  data(index: QModelIndex, role = Qt.DisplayRole): unknown {
    if (!index.isValid()) return undefined;
    const [info, column] = [this.fileInfo(index), index.column()];
    if (role === QFileSystemModel.FilePathRole) return info.path;
    if (role === QFileSystemModel.FileNameRole) return info.name;
    if (role === Qt.DecorationRole && !column) return this.icons.icon(info);
    if (role === Qt.TextAlignmentRole && column === 1) return Qt.AlignTrailing | Qt.AlignVCenter;
    if (!isTextRole(role)) return undefined;
    const value = this.cellValue(info, column);
    if (role === Qt.EditRole || typeof value === 'string') return value;
    if (value === undefined) return '';
    const locale = new QLocale();
    return typeof value === 'number'
      ? locale.formattedDataSize(value)
      : locale.toString(value, QLocale.ShortFormat);
  }
  override headerData(
    section: number,
    orientation: Qt.Orientation,
    role = Qt.DisplayRole,
  ): unknown {
    const title = orientation === Qt.Horizontal && role === Qt.DisplayRole && TITLES[section];
    return title ? tr(title) : super.headerData(section, orientation, role);
  }
  override flags(index: QModelIndex): Qt.ItemFlags {
    if (!index.isValid()) return Qt.NoItemFlags;
    const node = this.nodeAt(index);
    if (!this.fitsName(node)) return Qt.ItemIsSelectable;
    const isEditable =
      !this.readOnly && !index.column() && node !== this.root && this.supports('rename');
    return (
      super.flags(index) |
      (isEditable ? Qt.ItemIsEditable : 0) |
      (node.info.isDir ? 0 : Qt.ItemNeverHasChildren)
    );
  }
  /** Starts to rename a file. A failure goes to the console; call `rename` to handle it yourself. */
  override setData(index: QModelIndex, value: unknown, role = Qt.EditRole): boolean {
    const isTaken =
      role === Qt.EditRole && !!(this.flags(index) & Qt.ItemIsEditable) && isFileName(`${value}`);
    if (isTaken) this.rename(index, `${value}`).catch(console.error);
    return isTaken;
  }
  override hasChildren(parent: QModelIndex = invalidIndex): boolean {
    return parent.column() <= 0 && this.isDir(parent);
  }
  override canFetchMore(parent: QModelIndex): boolean {
    return parent.isValid() && this.hasChildren(parent) && !this.nodeAt(parent).isListed;
  }
  override fetchMore(parent: QModelIndex): Promise<void> | undefined {
    const node = this.nodeAt(parent);
    return this.canFetchMore(parent) ? (node.listing ?? this.list(node)) : undefined;
  }
  override sort(column: number, order = Qt.AscendingOrder): void {
    this.sorting = { column: Math.max(0, column), order };
    this.arrangeAll();
  }

  private cellValue(info: FileInfo, column: number): string | number | Date | undefined {
    if (column === 2) return this.icons.type(info);
    return [info.name, info.isDir ? undefined : info.size, undefined, info.lastModified][column];
  }

  private find(path: string): FileNode | undefined {
    return namesOf(path).reduce<FileNode | undefined>(
      (node, name) => node?.children.get(name),
      this.root,
    );
  }

  private providing(change: 'mkdir' | 'rename' | 'remove'): Required<FileProvider> {
    if (!this.supports(change))
      throw new TypeError(`The provider of this QFileSystemModel has no ${change}().`);
    return this.provider as Required<FileProvider>;
  }

  /** The path for a new entry of a directory. */
  private async freePath(directory: FileNode, name: string): Promise<string> {
    if (!isFileName(name) || directory === this.top)
      throw new RangeError(`"${name}" cannot be the name of a file here.`);
    await this.list(directory);
    const path = resolvePath(name, directory.info.path);
    if (directory.children.has(name)) throw new Error(`${path} exists already.`);
    return path;
  }

  private adopt(directory: FileNode, entry: FileEntry): void {
    const { name, isDir, size, lastModified, isHidden = name.startsWith('.') } = entry;
    const info = {
      name,
      isDir: !!isDir,
      size,
      lastModified,
      isHidden,
      path: resolvePath(name, directory.info.path),
    };
    const known = directory.children.get(name);
    if (known?.info.isDir === info.isDir) known.info = info;
    else directory.children.set(name, new FileNode(info, directory));
  }

  private list(node: FileNode): Promise<void> {
    const { path } = node.info;
    const request = async (): Promise<readonly FileEntry[]> => {
      const entries = await this.provider.list(path);
      if (
        Array.isArray(entries) &&
        entries.every((entry) => typeof entry?.name === 'string' && isFileName(entry.name))
      )
        return entries;
      throw new TypeError(
        `list("${path}") must give an array of entries, each with a name that has no slash.`,
      );
    };
    const listing: Promise<void> = request().then(
      (entries) => {
        // An answer that a later request has overtaken is out of date.
        if (node.listing !== listing) return node.listing;
        [node.listing, node.isListed] = [undefined, true];
        const names = new Set(entries.map(({ name }) => name));
        for (const name of node.children.keys()) if (!names.has(name)) node.children.delete(name);
        for (const entry of entries) this.adopt(node, entry);
        this.arrange(node);
        return this.directoryLoaded.emit(path);
      },
      (failure) => {
        if (node.listing === listing) node.listing = undefined;
        throw failure;
      },
    );
    return (node.listing = listing);
  }

  /** The way to the root path shows whatever the filters say. */
  private leadsToRootPath({ info }: FileNode): boolean {
    return info.path === '/' || `${this.shownPath}/`.startsWith(`${info.path}/`);
  }

  private fitsName(node: FileNode): boolean {
    const isExempt = node.info.isDir && this.filters & QDir.AllDirs;
    return !!isExempt || this.matcher.test(node.info.name) || this.leadsToRootPath(node);
  }

  private arrange(node: FileNode): void {
    const shows = (each: FileNode): boolean =>
      !!(this.filters & (each.info.isDir ? QDir.Dirs | QDir.AllDirs : QDir.Files)) &&
      (!each.info.isHidden || !!(this.filters & QDir.Hidden)) &&
      (this.disablesFiltered || this.fitsName(each));
    const rows = [...node.children.values()]
      .filter((each) => shows(each) || this.leadsToRootPath(each))
      .map((each) => ({ each, value: this.cellValue(each.info, this.sorting.column) ?? 0 }))
      .sort(
        (a, b) =>
          Number(b.each.info.isDir) - Number(a.each.info.isDir) ||
          (typeof a.value === 'string'
            ? compareNames(a.value, `${b.value}`)
            : +a.value - +b.value) ||
          compareNames(a.each.info.name, b.each.info.name),
      )
      .map(({ each }) => each);
    this.setRows(node, this.sorting.order === Qt.DescendingOrder ? rows.reverse() : rows);
  }

  private arrangeAll(node = this.root): void {
    this.arrange(node);
    for (const child of node.children.values()) if (child.children.size) this.arrangeAll(child);
  }
}
