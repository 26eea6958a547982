import type { Qt } from '../../core/Qt';
import { insertAll, isSpanWithin } from '../../model/arrays';
import { invalidIndex, type QModelIndex } from '../../model/QModelIndex';
import type { QStandardItem } from '../../model/standard/QStandardItem';
import { QStandardItemModel } from '../../model/standard/QStandardItemModel';
import type { QAbstractItemViewHandle } from '../view/viewHandle';
import { ItemCell, type CellOwner } from './ItemCell';

/** The model of an item widget: a standard model whose cells belong to widget items. */
export class ItemsModel<
  Item extends CellOwner['item'] = CellOwner['item'],
  Handle extends QAbstractItemViewHandle = QAbstractItemViewHandle,
> extends QStandardItemModel {
  /** Set once the widget is mounted. */
  widget: Handle | undefined;
  /** The column and order that the items are kept in, if sorting is on. */
  private keptOrder: () => readonly [column: number, order: Qt.SortOrder] | undefined = () =>
    undefined;
  private isUnsorted = false;
  private lastSorted = 0;

  constructor(
    flags: Qt.ItemFlags,
    private readonly wrap: (cell: ItemCell) => Item,
  ) {
    super();
    this.setItemPrototype(new ItemCell(flags));
    this.rowsInserted.connect(() => this.sortLater());
    this.itemChanged.connect((cell) => cell.column() === this.keptOrder()?.[0] && this.sortLater());
  }

  mount(widget: Handle, keptOrder: ItemsModel['keptOrder']): void {
    this.widget = widget;
    this.keptOrder = keptOrder;
  }

  itemOf(cell: QStandardItem | null | undefined): Item | null {
    if (!(cell instanceof ItemCell)) return null;
    return (cell.owner?.item as Item | undefined) ?? this.wrap(cell);
  }

  /** Unlike `itemFromIndex`, this leaves an empty cell empty. */
  itemAt(index: QModelIndex): Item | null {
    const holder = index.model() === this ? (index.internalPointer() as QStandardItem) : undefined;
    return this.itemOf(holder?.child(index.row(), index.column()));
  }

  sortColumn(): number {
    return this.lastSorted;
  }

  override sort(column: number, order?: Qt.SortOrder): void {
    this.isUnsorted = false;
    this.sortBeneath(this.invisibleRootItem(), column, order);
  }

  sortBeneath(parent: QStandardItem, column: number, order?: Qt.SortOrder): void {
    this.lastSorted = column;
    parent.sortChildren(column, order);
  }

  /** Does a sort that is due, for a caller that asks by position. */
  settled(): this {
    const kept = this.isUnsorted && !this.changeProtocol.isOpen() && this.keptOrder();
    if (kept) this.sort(...kept);
    return this;
  }

  /** Moves the items themselves, so that they keep their identity, selection and expansion. */
  override moveRows(
    from: QModelIndex,
    row: number,
    count: number,
    to: QModelIndex = invalidIndex,
    destination = 0,
  ): boolean {
    const [source, target] = [from, to].map(
      (parent) => this.itemFromIndex(parent) ?? this.invisibleRootItem(),
    ) as [QStandardItem, QStandardItem];
    const isInside = destination >= 0 && destination <= target.rowCount();
    if (!isInside || !isSpanWithin(row, count, source.rowCount())) return false;
    if (target.columnCount() < source.columnCount()) target.setColumnCount(source.columnCount());
    if (!this.beginMoveRows(from, row, row + count - 1, to, destination)) return false;
    const lines = source.grid!.rows.splice(row, count);
    const at = source === target && destination > row ? destination - count : destination;
    const grid = target.grid!;
    insertAll(grid.rows, at, lines);
    lines.forEach((line, n) => line.forEach((cell, column) => grid.put(at + n, column, cell)));
    this.endMoveRows();
    for (const parent of new Set([source, target])) parent.childrenChanged();
    this.sortLater();
    return true;
  }

  // Once for all changes of a task, so that filling the widget does not take quadratic time.
  private sortLater(): void {
    if (this.isUnsorted || !this.keptOrder()) return;
    this.isUnsorted = true;
    queueMicrotask(() => {
      this.settled();
      this.isUnsorted = false;
    });
  }
}
