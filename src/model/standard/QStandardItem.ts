import { copyOf } from '../../core/copyOf';
import { QIcon, type IconLike } from '../../core/QIcon';
import { Qt } from '../../core/Qt';
import { invalidIndex, QModelIndex } from '../QModelIndex';
import { compareValues, isTextRole } from '../values';
import { followersOf, summedState, summingAbove, summingFrom } from './autoTristate';
import { ItemGrid, type ItemPlace } from './ItemGrid';
import { ItemValues } from './ItemValues';
import type { QStandardItemModel } from './QStandardItemModel';
import { sortItems } from './sortItems';

/** One item, or one for each column; `null` leaves a cell empty. */
export type StandardItems = QStandardItem | readonly (QStandardItem | null)[];

export const DEFAULT_FLAGS = 47; // Selectable, editable, enabled, and both ends of a drag.
const DEFAULT_ROLE = 257; // Qt.UserRole + 1

const toLine = (items: StandardItems): readonly (QStandardItem | null)[] =>
  Array.isArray(items) ? items : [items as QStandardItem];

/** A cell of a QStandardItemModel: values by role, flags, and a table of children. */
export class QStandardItem extends ItemValues {
  static readonly Type = 0;
  static readonly UserType = 1000;

  /** @internal */
  readonly place: ItemPlace = { model: null, parent: null, isHeader: false, row: 0, column: 0 };
  /** @internal */
  grid: ItemGrid | undefined;
  // Most items have only text, so the map is made when needed.
  #display: unknown;
  #roles: Map<Qt.ItemDataRole, unknown> | undefined;
  #flags: Qt.ItemFlags = DEFAULT_FLAGS;

  constructor(text?: string);
  constructor(icon: IconLike, text: string);
  /** An item with a table of empty children. */
  constructor(rows: number, columns?: number);
  constructor(first?: IconLike | number, second?: string | number) {
    super();
    if (typeof first === 'number') {
      this.#children().resize('column', Number(second ?? 1));
      this.#children().resize('row', first);
    } else if (first instanceof QIcon || typeof second === 'string') {
      this.#store(Qt.DecorationRole, new QIcon(first));
      this.#display = second;
    } else this.#display = first;
  }

  /** The value for a role, by default `Qt.UserRole + 1`. DisplayRole and EditRole share one value. */
  data(role: Qt.ItemDataRole = DEFAULT_ROLE): unknown {
    return role === Qt.CheckStateRole && this.isAutoTristate()
      ? summedState(this)
      : this.stored(role);
  }

  /** Sets the value for a role, by default `Qt.UserRole + 1`. `undefined` clears it. */
  setData(value: unknown, role: Qt.ItemDataRole = DEFAULT_ROLE): void {
    if (role === Qt.CheckStateRole) this.#setCheck(value ?? undefined);
    else if (this.#store(role, value ?? undefined)) {
      this.#changed(isTextRole(role) ? [Qt.DisplayRole, Qt.EditRole] : [role]);
    }
  }

  clearData(): void {
    if (!this.storedRoles().size) return;
    this.#display = this.#roles = undefined;
    this.#changedAll([this, ...summingAbove(this)], []);
  }

  flags(): Qt.ItemFlags {
    return this.#flags;
  }

  setFlags(flags: Qt.ItemFlags): void {
    if (flags === this.#flags) return;
    const changesSum = (flags ^ this.#flags) & Qt.ItemIsAutoTristate;
    this.#flags = flags;
    this.#changedAll(changesSum ? [this, ...summingAbove(this)] : [this], []);
  }

  /** Override it, with `UserType` or more, to tell your subclasses apart. */
  type(): number {
    return QStandardItem.Type;
  }

  /** A copy without children or place. Override it in a subclass that serves as an item prototype. */
  clone(): QStandardItem {
    const copy = new QStandardItem();
    copy.copyFrom(this);
    return copy;
  }

  /** Qt's `operator<`, which sorting uses. By default it compares the model's `sortRole`. */
  lessThan(other: QStandardItem): boolean {
    const role = this.model()?.sortRole() ?? Qt.DisplayRole;
    return compareValues(this.data(role), other.data(role)) < 0;
  }

  model(): QStandardItemModel | null {
    return this.place.model;
  }

  /** As in Qt, a top-level item has no parent. */
  parent(): QStandardItem | null {
    const { parent, model } = this.place;
    return parent === model?.invisibleRootItem() ? null : parent;
  }

  row(): number {
    return this.place.parent?.grid?.locate(this).row ?? -1;
  }

  column(): number {
    return this.place.parent?.grid?.locate(this).column ?? -1;
  }

  index(): QModelIndex {
    const { model, parent } = this.place;
    if (!model || !parent) return invalidIndex;
    const { row, column } = parent.grid!.locate(this);
    return new QModelIndex<unknown>(row, column, parent, model);
  }

  rowCount(): number {
    return this.grid?.rows.length ?? 0;
  }

  setRowCount(rows: number): void {
    this.#children().resize('row', rows);
  }

  columnCount(): number {
    return this.grid?.columns ?? 0;
  }

  setColumnCount(columns: number): void {
    this.#children().resize('column', columns);
  }

  hasChildren(): boolean {
    return this.rowCount() > 0 && this.columnCount() > 0;
  }

  child(row: number, column = 0): QStandardItem | null {
    return this.grid?.rows[row]?.[column] ?? null;
  }

  /** Puts an item in a cell, adding rows and columns to reach it. */
  setChild(row: number, item: QStandardItem | null): void;
  setChild(row: number, column: number, item: QStandardItem | null): void;
  setChild(
    row: number,
    second: number | QStandardItem | null,
    item: QStandardItem | null = null,
  ): void {
    if (typeof second === 'number') this.#children().replace(row, second, item);
    else this.#children().replace(row, 0, second);
  }

  takeChild(row: number, column = 0): QStandardItem | null {
    return this.child(row, column) && this.#children().replace(row, column, null);
  }

  appendRow(items: StandardItems): void {
    this.insertRow(this.rowCount(), items);
  }

  /** Adds one row for each entry, in a single change. */
  appendRows(rows: readonly StandardItems[]): void {
    this.insertRows(this.rowCount(), rows);
  }

  appendColumn(items: StandardItems): void {
    this.insertColumn(this.columnCount(), items);
  }

  insertRow(row: number, items: StandardItems): boolean {
    return this.insertRows(row, [items]);
  }

  /** Inserts so many empty rows, or one row for each entry. False if `row` is out of range. */
  insertRows(row: number, rows: number | readonly StandardItems[]): boolean {
    const grid = this.#children();
    return typeof rows === 'number'
      ? grid.insertEmpty('row', row, rows)
      : grid.insert('row', row, rows.map(toLine));
  }

  insertColumn(column: number, items: StandardItems): boolean {
    return this.#children().insert('column', column, [toLine(items)]);
  }

  insertColumns(column: number, count: number): boolean {
    return this.#children().insertEmpty('column', column, count);
  }

  removeRow(row: number): boolean {
    return this.removeRows(row, 1);
  }

  removeRows(row: number, count: number): boolean {
    return this.grid?.take('row', row, count) !== undefined;
  }

  removeColumn(column: number): boolean {
    return this.removeColumns(column, 1);
  }

  removeColumns(column: number, count: number): boolean {
    return this.grid?.take('column', column, count) !== undefined;
  }

  /** Removes a row and returns its items, which can then be put elsewhere. */
  takeRow(row: number): (QStandardItem | null)[] {
    return this.grid?.take('row', row, 1)?.[0] ?? [];
  }

  takeColumn(column: number): (QStandardItem | null)[] {
    return this.grid?.take('column', column, 1)?.flat() ?? [];
  }

  /** Sorts every level below this item. Equal rows keep their order. */
  sortChildren(column: number, order = Qt.AscendingOrder): void {
    sortItems(this, column, order, QStandardItem.prototype.lessThan);
  }

  /** @internal The value as it was set, whatever a subclass makes of it. */
  stored(role: Qt.ItemDataRole): unknown {
    return isTextRole(role) ? this.#display : this.#roles?.get(role);
  }

  /** @internal */
  storedRoles(): Map<Qt.ItemDataRole, unknown> {
    const roles = new Map(this.#roles);
    return this.#display === undefined ? roles : roles.set(Qt.DisplayRole, this.#display);
  }

  /** @internal */
  childrenChanged(): void {
    if (this.isAutoTristate()) this.#changedAll(summingFrom(this), [Qt.CheckStateRole]);
  }

  /** Qt's `operator=`: takes the values and flags of `other`. Use it in your `clone`. */
  protected copyFrom(other: QStandardItem): void {
    this.#display = other.#display;
    this.#roles = other.#roles && new Map(other.#roles);
    this.#flags = other.#flags;
  }

  /** Tells views that what a subclass's `data` returns has changed. */
  protected emitDataChanged(): void {
    this.#changed([]);
  }

  #children(): ItemGrid {
    return (this.grid ??= new ItemGrid(this));
  }

  #store(role: Qt.ItemDataRole, value: unknown): boolean {
    if (Object.is(this.stored(role), value)) return false;
    if (isTextRole(role)) this.#display = value;
    else if (value === undefined) this.#roles?.delete(role);
    else (this.#roles ??= new Map()).set(role, role < Qt.UserRole ? copyOf(value) : value);
    return true;
  }

  #setCheck(state: unknown): void {
    const passesOn = state === Qt.Checked || state === Qt.Unchecked;
    const items = passesOn ? [...followersOf(this).reverse(), this] : [this];
    const stored = items.filter((item) => item.#store(Qt.CheckStateRole, state));
    if (!stored.length) return;
    // An item that sums up changes with those below it, even if its own state stayed.
    const changed = new Set(stored);
    for (const item of items) if (item.isAutoTristate()) changed.add(item);
    this.#changedAll([...changed, ...summingAbove(this)], [Qt.CheckStateRole]);
  }

  #changedAll(items: readonly QStandardItem[], roles: Qt.ItemDataRole[]): void {
    this.model()?.changeProtocol.batch(() => items.forEach((item) => item.#changed(roles)));
  }

  #changed(roles: Qt.ItemDataRole[]): void {
    this.model()?.reportItem(this, roles);
  }
}
