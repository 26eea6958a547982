import type { ReactNode } from 'react';
import { Qt } from '../../core/Qt';
import { invalidIndex, type QModelIndex } from '../../model/QModelIndex';
import type { QTreeViewHandle } from '../tree/treeHandle';
import { itemMethods, type ItemMethods } from './itemWidget';
import type { QTreeWidgetItem } from './QTreeWidgetItem';
import type { TreeItemsModel } from './TreeItemsModel';

/** The methods on the `ref` of a `QTreeWidget`. */
export interface QTreeWidgetHandle extends QTreeViewHandle, ItemMethods<QTreeWidgetItem> {
  columnCount(): number;
  setColumnCount(columns: number): void;
  headerItem(): QTreeWidgetItem;
  setHeaderItem(item: QTreeWidgetItem): void;
  /** Names the columns, adding some if there are too few. */
  setHeaderLabels(labels: readonly string[]): void;
  /** The item whose children are the top-level items. */
  invisibleRootItem(): QTreeWidgetItem;
  topLevelItemCount(): number;
  topLevelItem(index: number): QTreeWidgetItem | null;
  indexOfTopLevelItem(item: QTreeWidgetItem): number;
  addTopLevelItem(item: QTreeWidgetItem): void;
  addTopLevelItems(items: readonly QTreeWidgetItem[]): void;
  insertTopLevelItem(index: number, item: QTreeWidgetItem): void;
  insertTopLevelItems(index: number, items: readonly QTreeWidgetItem[]): void;
  takeTopLevelItem(index: number): QTreeWidgetItem | null;
  /** Removes the items and keeps the columns. */
  clear(): void;
  currentColumn(): number;
  setCurrentItem(item: QTreeWidgetItem | null, column?: number): void;
  editItem(item: QTreeWidgetItem, column?: number): void;
  expandItem(item: QTreeWidgetItem): void;
  collapseItem(item: QTreeWidgetItem): void;
  itemAbove(item: QTreeWidgetItem): QTreeWidgetItem | null;
  itemBelow(item: QTreeWidgetItem): QTreeWidgetItem | null;
  /** Add `Qt.MatchRecursive` to search all levels. */
  findItems(text: string | RegExp, flags?: Qt.MatchFlags, column?: number): QTreeWidgetItem[];
  sortItems(column: number, order?: Qt.SortOrder): void;
  sortColumn(): number;
  indexFromItem(item: QTreeWidgetItem | null, column?: number): QModelIndex;
  itemWidget(item: QTreeWidgetItem, column: number): ReactNode;
  /** Shows a node in place of one column of an item; `null` removes it. */
  setItemWidget(item: QTreeWidgetItem, column: number, node: ReactNode): void;
}

export function treeWidgetMethods(
  model: TreeItemsModel,
): Omit<QTreeWidgetHandle, keyof QTreeViewHandle> {
  const { root } = model;
  const view = (): QTreeWidgetHandle => model.settled().widget!;
  const indexOf = (item: QTreeWidgetItem | null, column = 0): QModelIndex =>
    item ? model.indexFromItem(item.cellAt(column)) : invalidIndex;
  return {
    ...itemMethods(model, (item) => indexOf(item)),
    columnCount: () => model.columnCount(),
    setColumnCount: (columns) => model.setWidth(columns),
    headerItem: () => model.headerItem(),
    setHeaderItem: (item) => model.setHeaderItem(item),
    setHeaderLabels: (labels) => model.setLabels(labels),
    invisibleRootItem: () => root,
    topLevelItemCount: () => root.childCount(),
    topLevelItem: (index) => root.child(index),
    indexOfTopLevelItem: (item) => root.indexOfChild(item),
    addTopLevelItem: (item) => root.addChild(item),
    addTopLevelItems: (items) => root.addChildren(items),
    insertTopLevelItem: (index, item) => root.insertChild(index, item),
    insertTopLevelItems: (index, items) => root.insertChildren(index, items),
    takeTopLevelItem: (index) => root.takeChild(index),
    clear: () => model.setRowCount(0),
    currentColumn: () => view().currentIndex().column(),
    setCurrentItem: (item, column) => view().setCurrentIndex(indexOf(item, column)),
    editItem: (item, column?: number) => void view().edit(indexOf(item, column)),
    expandItem: (item) => view().expand(indexOf(item)),
    collapseItem: (item) => view().collapse(indexOf(item)),
    itemAbove: (item) => model.itemAt(view().indexAbove(indexOf(item))),
    itemBelow: (item) => model.itemAt(view().indexBelow(indexOf(item))),
    findItems: (text, flags, column) =>
      model
        .settled()
        .findItems(text, flags, column)
        .map((cell) => model.itemOf(cell)!),
    sortItems: (column, order = Qt.AscendingOrder) => view().sortByColumn(column, order),
    sortColumn: () => model.sortColumn(),
    indexFromItem: indexOf,
    itemWidget: (item, column) => view().indexWidget(indexOf(item, column)),
    setItemWidget: (item, column, node) => view().setIndexWidget(indexOf(item, column), node),
  };
}
