import { Qt } from '../../core/Qt';
import { requestMore } from '../../model/fetching';
import { QSortFilterProxyModel } from '../../model/proxy/QSortFilterProxyModel';
import type { QAbstractItemModel } from '../../model/QAbstractItemModel';
import { invalidIndex, type QModelIndex } from '../../model/QModelIndex';
import { QPersistentModelIndex } from '../../model/QPersistentModelIndex';
import { compareValues, toText } from '../../model/values';
import { matcherOf } from './nameFilters';
import { compareNames, namesOf } from './paths';
import type { QFileSystemModel } from './QFileSystemModel';

export const nameAt = (index: QModelIndex): string => toText(index.siblingAtColumn(0).data());

/** Any tree model, seen as files: the text in an item's first column is its name. */
export class FileListing extends QSortFilterProxyModel {
  /** Whether an index of the source, in its first column, is a directory. */
  isDirectory = (index: QModelIndex): boolean => this.source.hasChildren(index);
  /** Undefined while no file shows. */
  private matcher: RegExp | undefined = matcherOf([]);

  constructor(readonly source: QAbstractItemModel) {
    super();
    this.setSourceModel(source);
    this.sort(0);
  }

  showFiles(patterns: readonly string[] | undefined): void {
    this.matcher = patterns && matcherOf(patterns);
    this.invalidateFilter();
  }

  /** The source's index for a path, once all on the way to it is loaded; undefined if there is none. */
  async find(path: string): Promise<QModelIndex | undefined> {
    const first = this.source.index(0, 0);
    let found: QModelIndex | undefined = nameAt(first) === '/' ? first : invalidIndex;
    for (const name of namesOf(path)) found = found && (await this.childOf(found, name));
    return found;
  }

  /** The source, if it is a `QFileSystemModel`, which is not imported for the sake of dialogs over other models. */
  fileSystem(): QFileSystemModel | undefined {
    return 'stat' in this.source && 'supports' in this.source
      ? (this.source as QFileSystemModel)
      : undefined;
  }

  /** Undefined if nothing is at the path. A file that is hidden or new counts, or saving would replace it unasked. */
  async kindOf(path: string): Promise<'file' | 'directory' | undefined> {
    const files = this.fileSystem();
    const found = await (files ? files.stat(path) : this.find(path));
    return found && (('path' in found ? found.isDir : this.isDir(found)) ? 'directory' : 'file');
  }

  isDir(sourceIndex: QModelIndex): boolean {
    return !sourceIndex.isValid() || this.isDirectory(sourceIndex.siblingAtColumn(0));
  }

  protected override filterAcceptsRow(row: number, parent: QModelIndex): boolean {
    const index = this.source.index(row, 0, parent);
    return this.isDir(index) || !!this.matcher?.test(nameAt(index));
  }

  protected override lessThan(left: QModelIndex, right: QModelIndex): boolean {
    const [a, b] = [left, right].map((index) => index.data(Qt.EditRole) ?? index.data());
    const order =
      Number(this.isDir(right)) - Number(this.isDir(left)) ||
      (typeof a === 'string' && typeof b === 'string' ? compareNames(a, b) : compareValues(a, b));
    return order < 0;
  }

  private async childOf(directory: QModelIndex, name: string): Promise<QModelIndex | undefined> {
    const { source } = this;
    const kept = new QPersistentModelIndex(directory);
    try {
      for (let searched = -1; kept.isValid() === directory.isValid();) {
        const [parent, count] = [kept.toModelIndex(), source.rowCount(kept.toModelIndex())];
        for (let row = 0; row < count; row++)
          if (nameAt(source.index(row, 0, parent)) === name) return source.index(row, 0, parent);
        if (count === searched) break;
        searched = count;
        await requestMore(source, parent);
      }
      return undefined;
    } finally {
      kept.release();
    }
  }
}
