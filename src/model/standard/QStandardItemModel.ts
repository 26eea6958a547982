import { Qt } from '../../core/Qt';
import { Signal } from '../../core/Signal';
import { isSpanWithin } from '../arrays';
import { sizeAlong, type Axis } from '../changes/ModelChange';
import { QAbstractItemModel } from '../QAbstractItemModel';
import type { QMimeData } from '../QMimeData';
import { invalidIndex, QModelIndex } from '../QModelIndex';
import { HeaderItems } from './HeaderItems';
import { dropItems, packItems } from './itemDrag';
import { DEFAULT_FLAGS, QStandardItem, type StandardItems } from './QStandardItem';

const axisOf = (orientation: Qt.Orientation): Axis =>
  orientation === Qt.Horizontal ? 'column' : 'row';
const orientationOf = (axis: Axis): Qt.Orientation =>
  axis === 'column' ? Qt.Horizontal : Qt.Vertical;

/** A ready-made list, table or tree that stores its data in QStandardItems. */
export class QStandardItemModel extends QAbstractItemModel {
  /** Emitted when an item's data or flags change. */
  readonly itemChanged = new Signal<[item: QStandardItem]>();
  /** @internal */
  readonly headerItems = { row: new HeaderItems(this), column: new HeaderItems(this) };

  readonly #root: QStandardItem;
  #sortRole = Qt.DisplayRole;
  #prototype: QStandardItem | null = null;

  constructor(rows = 0, columns = 0) {
    super();
    this.#root = new QStandardItem(rows, columns);
    this.#root.setFlags(Qt.ItemIsDropEnabled);
    this.#root.place.model = this;
  }

  /** The item whose children are the top-level items. */
  invisibleRootItem(): QStandardItem {
    return this.#root;
  }

  item(row: number, column = 0): QStandardItem | null {
    return this.#root.child(row, column);
  }

  /** Puts an item in a top-level cell, adding rows and columns to reach it. */
  setItem(row: number, item: QStandardItem | null): void;
  setItem(row: number, column: number, item: QStandardItem | null): void;
  setItem(
    row: number,
    second: number | QStandardItem | null,
    item: QStandardItem | null = null,
  ): void {
    if (typeof second === 'number') this.#root.setChild(row, second, item);
    else this.#root.setChild(row, second);
  }

  takeItem(row: number, column = 0): QStandardItem | null {
    return this.#root.takeChild(row, column);
  }

  /** The item of a cell, which is made if the cell has none yet. */
  itemFromIndex(index: QModelIndex): QStandardItem | null {
    const grid = this.#holderOf(index)?.grid;
    const [row, column] = [index.row(), index.column()];
    if (grid?.rows[row]?.[column] === null) grid.put(row, column, this.#newItem());
    return grid?.rows[row]?.[column] ?? null;
  }

  indexFromItem(item: QStandardItem | null): QModelIndex {
    return item?.model() === this ? item.index() : invalidIndex;
  }

  /** The items in a column whose text matches. Add `Qt.MatchRecursive` to search all levels. */
  findItems(
    text: string | RegExp,
    flags: Qt.MatchFlags = Qt.MatchExactly,
    column = 0,
  ): QStandardItem[] {
    const type =
      text instanceof RegExp ? (flags & Qt.MatchRecursive) | Qt.MatchRegularExpression : flags;
    return this.match(this.index(0, column), Qt.DisplayRole, text, -1, type).map((index) =>
      this.itemFromIndex(index)!,
    );
  }

  itemPrototype(): QStandardItem | null {
    return this.#prototype;
  }

  /** Sets the item whose `clone` fills cells that are given data but have no item. */
  setItemPrototype(item: QStandardItem | null): void {
    this.#prototype = item;
  }

  setRowCount(rows: number): void {
    this.#root.setRowCount(rows);
  }

  setColumnCount(columns: number): void {
    this.#root.setColumnCount(columns);
  }

  appendRow(items: StandardItems): void {
    this.#root.appendRow(items);
  }

  appendColumn(items: StandardItems): void {
    this.#root.appendColumn(items);
  }

  /** Inserts items as a top-level row, or an empty row under a parent index. */
  override insertRow(row: number, what: StandardItems | QModelIndex = invalidIndex): boolean {
    return what instanceof QModelIndex
      ? super.insertRow(row, what)
      : this.#root.insertRow(row, what);
  }

  override insertColumn(column: number, what: StandardItems | QModelIndex = invalidIndex): boolean {
    return what instanceof QModelIndex
      ? super.insertColumn(column, what)
      : this.#root.insertColumn(column, what);
  }

  takeRow(row: number): (QStandardItem | null)[] {
    return this.#root.takeRow(row);
  }

  takeColumn(column: number): (QStandardItem | null)[] {
    return this.#root.takeColumn(column);
  }

  /** Removes all rows, columns and header items, in a reset. */
  clear(): void {
    const wrap = !this.changeProtocol.isResetting();
    if (wrap) this.beginResetModel();
    this.#root.setRowCount(0);
    this.#root.setColumnCount(0);
    if (wrap) this.endResetModel();
  }

  sortRole(): Qt.ItemDataRole {
    return this.#sortRole;
  }

  setSortRole(role: Qt.ItemDataRole): void {
    this.#sortRole = role;
  }

  override sort(column: number, order = Qt.AscendingOrder): void {
    this.#root.sortChildren(column, order);
  }

  horizontalHeaderItem(column: number): QStandardItem | null {
    return this.headerItems.column.at(column);
  }

  setHorizontalHeaderItem(column: number, item: QStandardItem | null): void {
    this.#replaceHeader('column', column, item);
  }

  takeHorizontalHeaderItem(column: number): QStandardItem | null {
    return this.horizontalHeaderItem(column) && this.#replaceHeader('column', column, null);
  }

  /** Names the columns, adding some if there are too few. */
  setHorizontalHeaderLabels(labels: readonly string[]): void {
    this.#setLabels('column', labels);
  }

  verticalHeaderItem(row: number): QStandardItem | null {
    return this.headerItems.row.at(row);
  }

  setVerticalHeaderItem(row: number, item: QStandardItem | null): void {
    this.#replaceHeader('row', row, item);
  }

  takeVerticalHeaderItem(row: number): QStandardItem | null {
    return this.verticalHeaderItem(row) && this.#replaceHeader('row', row, null);
  }

  /** Names the rows, adding some if there are too few. */
  setVerticalHeaderLabels(labels: readonly string[]): void {
    this.#setLabels('row', labels);
  }

  override headerData(
    section: number,
    orientation: Qt.Orientation,
    role = Qt.DisplayRole,
  ): unknown {
    const axis = axisOf(orientation);
    if (!isSpanWithin(section, 1, sizeAlong(this, axis, invalidIndex))) return undefined;
    const item = this.headerItems[axis].at(section);
    return item ? item.data(role) : super.headerData(section, orientation, role);
  }

  override setHeaderData(
    section: number,
    orientation: Qt.Orientation,
    value: unknown,
    role = Qt.EditRole,
  ): boolean {
    const axis = axisOf(orientation);
    if (!isSpanWithin(section, 1, sizeAlong(this, axis, invalidIndex))) return false;
    const headers = this.headerItems[axis];
    if (!headers.at(section)) headers.replace(section, this.#newItem());
    headers.at(section)!.setData(value, role);
    return true;
  }

  index(row: number, column: number, parent: QModelIndex = invalidIndex): QModelIndex {
    const holder = this.#itemAt(parent);
    return holder?.grid?.rows[row]?.[column] === undefined
      ? invalidIndex
      : this.createIndex(row, column, holder);
  }

  override sibling(row: number, column: number, index: QModelIndex): QModelIndex {
    const holder = this.#holderOf(index);
    return holder?.grid?.rows[row]?.[column] === undefined
      ? invalidIndex
      : this.createIndex(row, column, holder);
  }

  parent(child: QModelIndex): QModelIndex {
    return this.#holderOf(child)?.index() ?? invalidIndex;
  }

  rowCount(parent: QModelIndex = invalidIndex): number {
    return this.#itemAt(parent)?.rowCount() ?? 0;
  }

  columnCount(parent: QModelIndex = invalidIndex): number {
    return this.#itemAt(parent)?.columnCount() ?? 0;
  }

  data(index: QModelIndex, role = Qt.DisplayRole): unknown {
    return index.isValid() ? this.#itemAt(index)?.data(role) : undefined;
  }

  override setData(index: QModelIndex, value: unknown, role = Qt.EditRole): boolean {
    const item = this.itemFromIndex(index);
    item?.setData(value, role);
    return item !== null;
  }

  /** Every role that the item has, your own included. */
  override itemData(index: QModelIndex): Map<Qt.ItemDataRole, unknown> {
    return this.#itemAt(index)?.storedRoles() ?? new Map();
  }

  override clearItemData(index: QModelIndex): boolean {
    if (index.isValid()) this.#itemAt(index)?.clearData();
    return index.isValid();
  }

  override flags(index: QModelIndex): Qt.ItemFlags {
    return this.#itemAt(index)?.flags() ?? DEFAULT_FLAGS;
  }

  override insertRows(row: number, count: number, parent: QModelIndex = invalidIndex): boolean {
    return this.#parentItem(parent)?.insertRows(row, count) ?? false;
  }

  override insertColumns(
    column: number,
    count: number,
    parent: QModelIndex = invalidIndex,
  ): boolean {
    return this.#parentItem(parent)?.insertColumns(column, count) ?? false;
  }

  override removeRows(row: number, count: number, parent: QModelIndex = invalidIndex): boolean {
    return this.#itemAt(parent)?.removeRows(row, count) ?? false;
  }

  override removeColumns(
    column: number,
    count: number,
    parent: QModelIndex = invalidIndex,
  ): boolean {
    return this.#itemAt(parent)?.removeColumns(column, count) ?? false;
  }

  override supportedDropActions(): Qt.DropActions {
    return Qt.CopyAction | Qt.MoveAction;
  }

  override mimeData(indexes: readonly QModelIndex[]): QMimeData | null {
    const data = super.mimeData(indexes);
    if (data) packItems(this, indexes, data);
    return data;
  }

  override dropMimeData(
    data: QMimeData,
    action: Qt.DropActions,
    row: number,
    column: number,
    parent: QModelIndex,
  ): boolean {
    if (action !== Qt.CopyAction && action !== Qt.MoveAction) return false;
    return (
      dropItems(this, data, row, column, parent) ||
      super.dropMimeData(data, action, row, column, parent)
    );
  }

  /** @internal */
  reportItem(item: QStandardItem, roles: Qt.ItemDataRole[]): void {
    for (const axis of item.place.isHeader ? (['column', 'row'] as const) : []) {
      const section = this.headerItems[axis].sectionOf(item);
      if (section >= 0) this.headerDataChanged.emit(orientationOf(axis), section, section);
    }
    const index = item.index();
    if (!index.isValid()) return;
    this.changeProtocol.batch(() => {
      this.dataChanged.emit(index, index, roles);
      this.changeProtocol.attempt(() => this.itemChanged.emit(item));
    });
  }

  /** An index points to the item that holds its cell, since the cell itself may be empty. */
  #holderOf(index: QModelIndex): QStandardItem | undefined {
    return index.model() === this ? (index.internalPointer() as QStandardItem) : undefined;
  }

  #itemAt(index: QModelIndex): QStandardItem | null | undefined {
    return index.isValid() ? this.#holderOf(index)?.child(index.row(), index.column()) : this.#root;
  }

  #parentItem(parent: QModelIndex): QStandardItem | null {
    return parent.isValid() ? this.itemFromIndex(parent) : this.#root;
  }

  #newItem(): QStandardItem {
    return this.#prototype?.clone() ?? new QStandardItem();
  }

  #replaceHeader(axis: Axis, section: number, item: QStandardItem | null): QStandardItem | null {
    if (section < 0) return null;
    this.#growTo(axis, section + 1);
    const old = this.headerItems[axis].replace(section, item);
    this.headerDataChanged.emit(orientationOf(axis), section, section);
    return old;
  }

  #setLabels(axis: Axis, labels: readonly string[]): void {
    this.changeProtocol.batch(() => {
      this.#growTo(axis, labels.length);
      labels.forEach((label, section) => this.setHeaderData(section, orientationOf(axis), label));
    });
  }

  #growTo(axis: Axis, size: number): void {
    if (size > sizeAlong(this, axis, invalidIndex)) this.#root.grid!.resize(axis, size);
  }
}
