import type { ReactNode } from 'react';
import { clamp } from '../../core/clamp';
import { Qt } from '../../core/Qt';
import type { QModelIndex } from '../../model/QModelIndex';
import type { QListViewHandle } from '../list/QListView';
import { newCell } from './itemSpec';
import type { ItemsModel } from './ItemsModel';
import { itemMethods, type ItemMethods } from './itemWidget';
import { LIST_ITEM_FLAGS, type QListWidgetItem } from './QListWidgetItem';

/** The methods on the `ref` of a `QListWidget`. */
export interface QListWidgetHandle extends QListViewHandle, ItemMethods<QListWidgetItem> {
  count(): number;
  item(row: number): QListWidgetItem | null;
  /** -1 for an item that is not in the list. */
  row(item: QListWidgetItem): number;
  addItem(item: string | QListWidgetItem): void;
  addItems(items: readonly (string | QListWidgetItem)[]): void;
  insertItem(row: number, item: string | QListWidgetItem): void;
  insertItems(row: number, items: readonly (string | QListWidgetItem)[]): void;
  takeItem(row: number): QListWidgetItem | null;
  clear(): void;
  currentRow(): number;
  setCurrentRow(row: number): void;
  setCurrentItem(item: QListWidgetItem | null): void;
  findItems(text: string | RegExp, flags?: Qt.MatchFlags): QListWidgetItem[];
  /** Sorts now. With `sortingEnabled`, later items follow this order too. */
  sortItems(order?: Qt.SortOrder): void;
  indexFromItem(item: QListWidgetItem | null): QModelIndex;
  itemWidget(item: QListWidgetItem): ReactNode;
  /** Shows a node in place of an item; `null` removes it. */
  setItemWidget(item: QListWidgetItem, node: ReactNode): void;
}

export type ListItemsModel = ItemsModel<QListWidgetItem, QListWidgetHandle>;

export function listWidgetMethods(
  model: ListItemsModel,
  sorting: { order: Qt.SortOrder },
): Omit<QListWidgetHandle, keyof QListViewHandle> {
  const view = (): QListWidgetHandle => model.settled().widget!;
  const shared = itemMethods(model, (item) => item.cell.index());
  const insertItems = (row: number, items: readonly (string | QListWidgetItem)[]): void => {
    const cells = items.map((each) =>
      typeof each === 'object' ? each.cell : newCell(each, LIST_ITEM_FLAGS),
    );
    model.invisibleRootItem().insertRows(clamp(row, 0, model.rowCount()), cells);
  };
  return {
    ...shared,
    count: () => model.rowCount(),
    item: (row) => model.itemOf(model.settled().item(row)),
    row: (item) => model.settled().indexFromItem(item.cell).row(),
    addItem: (item) => insertItems(Infinity, [item]),
    addItems: (items) => insertItems(Infinity, items),
    insertItem: (row, item) => insertItems(row, [item]),
    insertItems,
    takeItem: (row) => model.itemOf(model.settled().takeRow(row)[0]),
    clear: () => model.setRowCount(0),
    currentRow: () => view().currentIndex().row(),
    setCurrentRow: (row) => view().setCurrentIndex(model.index(row, 0)),
    setCurrentItem: (item) => view().setCurrentIndex(shared.indexFromItem(item)),
    findItems: (text, flags) =>
      model
        .settled()
        .findItems(text, flags)
        .map((cell) => model.itemOf(cell)!),
    sortItems: (order = Qt.AscendingOrder) => model.sort(0, (sorting.order = order)),
    itemWidget: (item) => view().indexWidget(shared.indexFromItem(item)),
    setItemWidget: (item, node) => view().setIndexWidget(shared.indexFromItem(item), node),
  };
}
