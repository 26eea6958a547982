import { Qt } from '../../core/Qt';
import type { QMimeData } from '../../model/QMimeData';
import { invalidIndex, type QModelIndex } from '../../model/QModelIndex';
import type { QStandardItem } from '../../model/standard/QStandardItem';
import { fillCell, describedBy, type ItemDescription, type ItemSpec } from './itemSpec';
import { ItemsModel } from './ItemsModel';
import { fitColumns, QTreeWidgetItem, TREE_ITEM_FLAGS, treeItemOf } from './QTreeWidgetItem';
import type { QTreeWidgetHandle } from './treeWidgetHandle';

/** An item of a tree as plain data. Its own text, icon and so on are those of the first column. */
export interface TreeItemDescription extends ItemDescription {
  /** The values of each column, from the first. */
  readonly columns?: readonly ItemSpec[];
  readonly children?: readonly TreeItemSpec[];
  readonly expanded?: boolean;
}

/** An item of a tree as plain data, or only its text. */
export type TreeItemSpec = string | number | TreeItemDescription;

/** The model of a QTreeWidget. Every row has a cell in every column. */
export class TreeItemsModel extends ItemsModel<QTreeWidgetItem, QTreeWidgetHandle> {
  readonly root: QTreeWidgetItem = treeItemOf(this.invisibleRootItem());
  /** The items that `fill` was told are expanded. */
  readonly expandedAtFirst: QTreeWidgetItem[] = [];
  private header = new QTreeWidgetItem();

  constructor() {
    super(TREE_ITEM_FLAGS, treeItemOf);
    this.setWidth(1);
  }

  setWidth(width: number): void {
    if (!Number.isInteger(width) || width < 1)
      throw new RangeError(`A QTreeWidget needs at least one column, but got ${width}.`);
    const before = this.columnCount();
    if (width === before) return;
    this.changeProtocol.batch(() => {
      this.setColumnCount(width);
      fitColumns(this.invisibleRootItem(), width);
      for (let column = before; column < width; column++) this.showTitle(column);
    });
  }

  headerItem(): QTreeWidgetItem {
    return this.header;
  }

  setHeaderItem(item: QTreeWidgetItem): void {
    this.setWidth(Math.max(1, item.columnCount()));
    this.header = item;
    for (let column = 0; column < this.columnCount(); column++) this.showTitle(column);
  }

  setLabels(labels: readonly ItemSpec[]): void {
    this.setWidth(Math.max(this.columnCount(), labels.length));
    labels.forEach((label, column) => fillCell(this.header.cellAt(column), label));
  }

  fill(specs: readonly TreeItemSpec[]): void {
    const pending: [QTreeWidgetItem, readonly TreeItemSpec[]][] = [[this.root, specs]];
    for (const [parent, children] of pending) {
      const items = children.map((spec) => {
        const item = new QTreeWidgetItem();
        const given: TreeItemDescription = describedBy(spec);
        given?.columns?.forEach((each, column) => fillCell(item.cellAt(column), each));
        item.setFlags(fillCell(item.cellAt(0), given).flags());
        if (given.children) pending.push([item, given.children]);
        if (given.expanded) this.expandedAtFirst.push(item);
        return item;
      });
      parent.addChildren(items);
    }
  }

  /** What is below a disabled item is disabled too. */
  override flags(index: QModelIndex): Qt.ItemFlags {
    let above = index.internalPointer() as QStandardItem | null | undefined;
    while (above?.place.parent && above.isEnabled()) above = above.place.parent;
    return above?.place.parent ? super.flags(index) & ~Qt.ItemIsEnabled : super.flags(index);
  }

  override insertRows(row: number, count: number, parent: QModelIndex = invalidIndex): boolean {
    const holder = parent.isValid() ? this.itemAt(parent) : this.root;
    if (!holder || count < 1 || row < 0 || row > holder.childCount()) return false;
    holder.insertChildren(
      row,
      Array.from({ length: count }, () => new QTreeWidgetItem()),
    );
    return true;
  }

  /** Whole rows are dropped, and beneath the first column. */
  override dropMimeData(
    data: QMimeData,
    action: Qt.DropActions,
    row: number,
    _column: number,
    parent: QModelIndex,
  ): boolean {
    return this.changeProtocol.batch(() => {
      const holder = parent.siblingAtColumn(0);
      const width = this.columnCount();
      const isDone = super.dropMimeData(data, action, row, 0, holder);
      if (isDone) fitColumns(this.itemFromIndex(holder) ?? this.invisibleRootItem(), width);
      return isDone;
    });
  }

  private showTitle(column: number): void {
    const cell = this.header.cellAt(column);
    if (!cell.storedRoles().size) cell.store(`${column + 1}`, Qt.DisplayRole);
    this.setHorizontalHeaderItem(column, cell);
  }
}
