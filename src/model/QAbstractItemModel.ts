import type { Enum } from '../core/enumeration';
import { QSize } from '../core/QSize';
import { Qt } from '../core/Qt';
import { ModelSignals } from './changes/ModelSignals';
import { decodeCells, encodeCells, insertCells, ITEM_LIST_FORMAT } from './itemMime';
import { matchItems } from './match';
import type { QMimeData } from './QMimeData';
import { invalidIndex, QModelIndex } from './QModelIndex';

/** What identifies an item for as long as it exists. See `QAbstractItemModel.itemKey`. */
export type ItemKey = string | number;

/**
 * The base of all models. Implement `index`, `parent`, `rowCount`, `columnCount` and `data`. `T` is the
 * type of the pointer that you pass to `createIndex`.
 */
export abstract class QAbstractItemModel<T = unknown> extends ModelSignals {
  static readonly NoLayoutChangeHint: QAbstractItemModel.LayoutChangeHint = 0;
  static readonly VerticalSortHint: QAbstractItemModel.LayoutChangeHint = 1;
  static readonly HorizontalSortHint: QAbstractItemModel.LayoutChangeHint = 2;

  /** The index of a cell, or the invalid index if there is no such cell. */
  abstract index(row: number, column: number, parent?: QModelIndex<T>): QModelIndex<T>;
  /** The index that `child` is under: the invalid index at the top level. */
  abstract parent(child: QModelIndex<T>): QModelIndex<T>;
  abstract rowCount(parent?: QModelIndex<T>): number;
  abstract columnCount(parent?: QModelIndex<T>): number;
  /** A cell's value for a role, or `undefined`. */
  abstract data(index: QModelIndex<T>, role?: Qt.ItemDataRole): unknown;

  /**
   * A stable identity for the row of `index` (given in column 0), unique in the whole model. With
   * keys, selection, expansion and scroll position survive a reset.
   */
  itemKey(_index: QModelIndex<T>): ItemKey | undefined {
    return undefined;
  }

  hasIndex(row: number, column: number, parent: QModelIndex<T> = invalidIndex): boolean {
    return (
      row >= 0 && column >= 0 && row < this.rowCount(parent) && column < this.columnCount(parent)
    );
  }

  /** Override it to show an expander for children that are not loaded yet. */
  hasChildren(parent: QModelIndex<T> = invalidIndex): boolean {
    return this.rowCount(parent) > 0 && this.columnCount(parent) > 0;
  }

  sibling(row: number, column: number, index: QModelIndex<T>): QModelIndex<T> {
    return this.index(row, column, this.parent(index));
  }

  flags(index: QModelIndex<T>): Qt.ItemFlags {
    return index.isValid() ? Qt.ItemIsSelectable | Qt.ItemIsEnabled : Qt.NoItemFlags;
  }

  /** Override it to store the value, emit `dataChanged` and return true. */
  setData(_index: QModelIndex<T>, _value: unknown, _role?: Qt.ItemDataRole): boolean {
    return false;
  }

  /** The values of a cell's standard roles. */
  itemData(index: QModelIndex<T>): Map<Qt.ItemDataRole, unknown> {
    const values = new Map<Qt.ItemDataRole, unknown>();
    for (let role: number = Qt.DisplayRole; role <= Qt.InitialSortOrderRole; role++) {
      const value = this.data(index, role);
      if (value != null) values.set(role, value);
    }
    return values;
  }

  /** Sets several roles, and returns whether all were taken. */
  setItemData(index: QModelIndex<T>, roles: ReadonlyMap<Qt.ItemDataRole, unknown>): boolean {
    return [...roles].map(([role, value]) => this.setData(index, value, role)).every(Boolean);
  }

  clearItemData(_index: QModelIndex<T>): boolean {
    return false;
  }

  /** By default, sections are numbered from 1. */
  headerData(section: number, _orientation: Qt.Orientation, role = Qt.DisplayRole): unknown {
    return role === Qt.DisplayRole ? section + 1 : undefined;
  }

  setHeaderData(
    _section: number,
    _orientation: Qt.Orientation,
    _value: unknown,
    _role?: Qt.ItemDataRole,
  ): boolean {
    return false;
  }

  insertRows(_row: number, _count: number, _parent?: QModelIndex<T>): boolean {
    return false;
  }

  insertColumns(_column: number, _count: number, _parent?: QModelIndex<T>): boolean {
    return false;
  }

  removeRows(_row: number, _count: number, _parent?: QModelIndex<T>): boolean {
    return false;
  }

  removeColumns(_column: number, _count: number, _parent?: QModelIndex<T>): boolean {
    return false;
  }

  moveRows(
    _from: QModelIndex<T>,
    _row: number,
    _count: number,
    _to: QModelIndex<T>,
    _destination: number,
  ): boolean {
    return false;
  }

  moveColumns(
    _from: QModelIndex<T>,
    _column: number,
    _count: number,
    _to: QModelIndex<T>,
    _destination: number,
  ): boolean {
    return false;
  }

  insertRow(row: number, parent: QModelIndex<T> = invalidIndex): boolean {
    return this.insertRows(row, 1, parent);
  }

  insertColumn(column: number, parent: QModelIndex<T> = invalidIndex): boolean {
    return this.insertColumns(column, 1, parent);
  }

  removeRow(row: number, parent: QModelIndex<T> = invalidIndex): boolean {
    return this.removeRows(row, 1, parent);
  }

  removeColumn(column: number, parent: QModelIndex<T> = invalidIndex): boolean {
    return this.removeColumns(column, 1, parent);
  }

  moveRow(from: QModelIndex<T>, row: number, to: QModelIndex<T>, destination: number): boolean {
    return this.moveRows(from, row, 1, to, destination);
  }

  moveColumn(
    from: QModelIndex<T>,
    column: number,
    to: QModelIndex<T>,
    destination: number,
  ): boolean {
    return this.moveColumns(from, column, 1, to, destination);
  }

  /** Whether `fetchMore` would add rows. */
  canFetchMore(_parent: QModelIndex<T>): boolean {
    return false;
  }

  /** Adds rows. If it returns a promise, views and proxies do not ask again until that settles. */
  fetchMore(_parent: QModelIndex<T>): void | Promise<unknown> {}

  sort(_column: number, _order?: Qt.SortOrder): void {}

  /** The cell that is edited in place of `index`. */
  buddy(index: QModelIndex<T>): QModelIndex<T> {
    return index;
  }

  /** The columns and rows that a cell covers. As in Qt, views do not read it. */
  span(_index: QModelIndex<T>): QSize {
    return new QSize(1, 1);
  }

  /** Up to `hits` cells (-1 for all) in the column of `start`, from its row on, whose `role` matches. */
  match(
    start: QModelIndex<T>,
    role: Qt.ItemDataRole,
    value: unknown,
    hits = 1,
    flags: Qt.MatchFlags = Qt.MatchStartsWith | Qt.MatchWrap,
  ): QModelIndex<T>[] {
    return matchItems(this, start, role, value, hits, flags);
  }

  /** Called when an editor moves on to another row: store what you have cached. */
  submit(): boolean {
    return true;
  }

  /** Called when editing is cancelled: drop what you have cached. */
  revert(): void {}

  supportedDropActions(): Qt.DropActions {
    return Qt.CopyAction;
  }

  supportedDragActions(): Qt.DropActions {
    return this.supportedDropActions();
  }

  /** The formats that can be dropped on the model. */
  mimeTypes(): string[] {
    return [ITEM_LIST_FORMAT];
  }

  /** Packs cells for a drag. By default their `itemData`, in the first of `mimeTypes`. */
  mimeData(indexes: readonly QModelIndex<T>[]): QMimeData | null {
    const [format] = this.mimeTypes();
    return format && indexes.length ? encodeCells(this, indexes, format) : null;
  }

  canDropMimeData(
    data: QMimeData,
    action: Qt.DropActions,
    _row: number,
    _column: number,
    _parent: QModelIndex<T>,
  ): boolean {
    const isSupported = (action & this.supportedDropActions()) !== 0;
    return isSupported && this.mimeTypes().some((format) => data.hasFormat(format));
  }

  /** Takes a drop before `row` of `parent`, or on `parent` itself if `row` is -1. By default inserts rows. */
  dropMimeData(
    data: QMimeData,
    action: Qt.DropActions,
    row: number,
    column: number,
    parent: QModelIndex<T>,
  ): boolean {
    const cells = decodeCells(this, data, action);
    return cells !== undefined && insertCells(this, cells, row, column, parent);
  }

  /** Makes an index of this model. `pointer` is yours: usually the node that the index stands for. */
  protected createIndex(row: number, column: number, pointer?: T): QModelIndex<T> {
    return new QModelIndex(row, column, pointer, this);
  }
}

export declare namespace QAbstractItemModel {
  type LayoutChangeHint = Enum<'LayoutChangeHint'>;
}
