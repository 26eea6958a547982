import { Qt } from '../../core/Qt';
import type { QModelIndex } from '../../model/QModelIndex';
import { QItemSelectionModel } from '../../model/selection/QItemSelectionModel';
import { subtreeOf } from '../../model/standard/ItemGrid';
import type { QStandardItem } from '../../model/standard/QStandardItem';
import { compareValues } from '../../model/values';
import { ColumnValues } from './ColumnValues';
import { ItemCell } from './ItemCell';
import type { ItemsModel } from './ItemsModel';
import type { QTreeWidgetHandle } from './treeWidgetHandle';

/** Selectable, checkable, enabled, and both ends of a drag. */
export const TREE_ITEM_FLAGS = 0x3d;

/** The item that a cell in any column belongs to. A row that the model made gets one now. */
export function treeItemOf(cell: QStandardItem): QTreeWidgetItem {
  const { parent, model } = cell.place;
  if (cell === model?.invisibleRootItem()) return new QTreeWidgetItem().standFor(cell);
  const line = (parent?.grid!.rows[cell.row()] ?? [cell]) as (ItemCell | null)[];
  const known = line.find((each) => each?.owner)?.owner!.item as QTreeWidgetItem | undefined;
  return (known ?? new QTreeWidgetItem()).adopt(line);
}

/** Gives every row at and below `top` one cell for each of `width` columns. */
export function fitColumns(top: QStandardItem, width: number): void {
  for (const { grid } of subtreeOf(top)) {
    if (!grid?.rows.length) continue;
    const items = grid.rows.map((line, row) => {
      // A row that was inserted through the model has no cells yet.
      if (!line[0]) grid.put(row, 0, new ItemCell(TREE_ITEM_FLAGS));
      return treeItemOf(line[0]!);
    });
    grid.resize('column', width);
    items.forEach((item, row) => {
      for (let column = 1; column < width; column++) grid.put(row, column, item.cellAt(column));
    });
  }
}

/** A row of a `QTreeWidget`, with values for each column and children. */
export class QTreeWidgetItem extends ColumnValues {
  private readonly cells: ItemCell[] = [];
  /** What holds the children, for the item that stands for the root. */
  private root: QStandardItem | undefined;

  constructor(texts?: readonly string[]);
  /** Adds the item to a parent or to a tree. */
  constructor(parent: QTreeWidgetItem | QTreeWidgetHandle, texts?: readonly string[]);
  constructor(
    first: readonly string[] | QTreeWidgetItem | QTreeWidgetHandle = [],
    second: readonly string[] = [],
  ) {
    super();
    if (typeof first === 'string')
      throw new TypeError(`QTreeWidgetItem takes one text for each column: write ['${first}'].`);
    const texts = Array.isArray(first) ? first : second;
    texts.forEach((text, column) => this.cellAt(column).store(text, Qt.DisplayRole));
    if (first instanceof QTreeWidgetItem) first.addChild(this);
    else if ('addTopLevelItem' in first) first.addTopLevelItem(this);
  }

  /** The value for a role. Override it to compute values. */
  data(column: number, role: Qt.ItemDataRole): unknown {
    return this.cells[column]?.kept(role);
  }
  setData(column: number, role: Qt.ItemDataRole, value: unknown): void {
    this.cellAt(column).store(value, role);
  }
  flags(): Qt.ItemFlags {
    return this.cellAt(0).flags();
  }
  setFlags(flags: Qt.ItemFlags): void {
    const changesBelow = (flags ^ this.flags()) & Qt.ItemIsEnabled && this.childCount();
    for (const cell of this.cells) cell.setFlags(flags);
    if (changesBelow) this.treeWidget()?.update();
  }
  isDisabled(): boolean {
    return !(this.flags() & Qt.ItemIsEnabled) || !!this.parent()?.isDisabled();
  }
  /** Disables the item, and with it all below it. */
  setDisabled(disabled: boolean): void {
    this.setFlags(disabled ? this.flags() & ~Qt.ItemIsEnabled : this.flags() | Qt.ItemIsEnabled);
  }
  columnCount(): number {
    return this.cells.findLastIndex((cell) => cell.storedRoles().size) + 1;
  }
  /** Qt's `operator<`, which sorting uses. It compares the tree's `sortColumn()`. */
  lessThan(other: QTreeWidgetItem): boolean {
    const column = this.model()?.sortColumn() ?? 0;
    return compareValues(this.data(column, Qt.DisplayRole), other.data(column, Qt.DisplayRole)) < 0;
  }
  /** A copy, with its children, that is in no tree. */
  clone(): QTreeWidgetItem {
    const pairs: (readonly [QTreeWidgetItem, QTreeWidgetItem])[] = [];
    const copyOf = (item: QTreeWidgetItem): QTreeWidgetItem => {
      const copy = new QTreeWidgetItem().adopt(item.cells.map((cell) => cell.clone()));
      pairs.push([item, copy]);
      return copy;
    };
    const top = copyOf(this);
    for (const [item, copy] of pairs) copy.addChildren(item.children().map(copyOf));
    return top;
  }

  treeWidget(): QTreeWidgetHandle | null {
    return (this.model()?.widget as QTreeWidgetHandle | undefined) ?? null;
  }
  /** As in Qt, a top-level item has no parent. */
  parent(): QTreeWidgetItem | null {
    const parent = this.holder().parent();
    return parent && treeItemOf(parent);
  }
  childCount(): number {
    return this.holder().rowCount();
  }
  child(index: number): QTreeWidgetItem | null {
    this.model()?.settled();
    const cell = this.holder().child(index);
    return cell && treeItemOf(cell);
  }
  indexOfChild(child: QTreeWidgetItem): number {
    this.model()?.settled();
    return child.holder().place.parent === this.holder() ? child.holder().row() : -1;
  }
  addChild(child: QTreeWidgetItem): void {
    this.addChildren([child]);
  }
  addChildren(children: readonly QTreeWidgetItem[]): void {
    this.insertChildren(this.childCount(), children);
  }
  insertChild(index: number, child: QTreeWidgetItem): void {
    this.insertChildren(index, [child]);
  }
  /** Throws if one of them has a parent already. */
  insertChildren(index: number, children: readonly QTreeWidgetItem[]): void {
    const width = this.model()?.columnCount() || 1;
    const lines = children.map((child) => {
      if (!(child instanceof QTreeWidgetItem))
        throw new TypeError(`Expected a QTreeWidgetItem, but got ${typeof child}.`);
      if (child.holder().place.parent || child.model())
        throw new Error(
          `The QTreeWidgetItem "${child.text()}" is in a tree already. Take it out first.`,
        );
      fitColumns(child.holder(), width);
      return Array.from({ length: width }, (_, column) => child.cellAt(column));
    });
    const holder = this.holder();
    if (lines.length && holder.columnCount() !== width) {
      if (holder.rowCount()) fitColumns(holder, width);
      else holder.setColumnCount(width);
    }
    holder.insertRows(index, lines);
  }
  takeChild(index: number): QTreeWidgetItem | null {
    const child = this.child(index);
    if (child) this.holder().removeRow(index);
    return child;
  }
  takeChildren(): QTreeWidgetItem[] {
    const children = this.children();
    this.holder().setRowCount(0);
    return children;
  }
  removeChild(child: QTreeWidgetItem): void {
    this.takeChild(this.indexOfChild(child));
  }
  /** Sorts all levels below the item, if it is in a tree. */
  sortChildren(column: number, order: Qt.SortOrder): void {
    this.model()?.sortBeneath(this.holder(), column, order);
  }

  isExpanded(): boolean {
    return !!this.treeWidget()?.isExpanded(this.holder().index());
  }
  /** Like selecting, hiding and spanning, this needs the item to be in a tree. */
  setExpanded(expand: boolean): void {
    this.treeWidget()?.setExpanded(this.holder().index(), expand);
  }
  isSelected(): boolean {
    return this.cells.some((cell) => cell.isSelected());
  }
  setSelected(select: boolean): void {
    this.cellAt(0).setSelected(select, QItemSelectionModel.Rows);
  }
  isHidden(): boolean {
    return !!this.treeWidget()?.isRowHidden(...this.place());
  }
  setHidden(hide: boolean): void {
    this.treeWidget()?.setRowHidden(...this.place(), hide);
  }
  isFirstColumnSpanned(): boolean {
    return !!this.treeWidget()?.isFirstColumnSpanned(...this.place());
  }
  setFirstColumnSpanned(span: boolean): void {
    this.treeWidget()?.setFirstColumnSpanned(...this.place(), span);
  }

  /** @internal */
  cellAt(column: number): ItemCell {
    if (!Number.isInteger(column) || column < 0)
      throw new RangeError(`A QTreeWidgetItem's methods take the column first, but got ${column}.`);
    while (this.cells.length <= column)
      this.own(new ItemCell(this.cells[0]?.flags() ?? TREE_ITEM_FLAGS), this.cells.length);
    return this.cells[column]!;
  }
  /** @internal Takes the cells of a row that have no item yet. */
  adopt(line: readonly (ItemCell | null)[]): this {
    line.forEach((cell, column) => {
      if (cell?.owner || !cell) return;
      if (column) this.cellAt(column - 1);
      this.own(cell, column);
    });
    return this;
  }
  /** @internal */
  standFor(root: QStandardItem): this {
    this.root = root;
    return this;
  }

  private own(cell: ItemCell, column: number): void {
    this.cells[column] = cell;
    cell.owner = {
      item: this,
      data: (role) => this.data(column, role),
      setData: (role, value) => this.setData(column, role, value),
    };
  }
  private holder(): QStandardItem {
    return this.root ?? this.cellAt(0);
  }
  private model(): ItemsModel | null {
    return this.holder().model() as ItemsModel | null;
  }
  private children(): QTreeWidgetItem[] {
    return Array.from({ length: this.childCount() }, (_, index) => this.child(index)!);
  }
  private place(): [row: number, parent: QModelIndex] {
    return [this.holder().row(), this.holder().index().parent()];
  }
}
