import type { ReactNode } from 'react';
import { Qt } from '../../core/Qt';
import type { QModelIndex } from '../../model/QModelIndex';
import type { QTableViewHandle } from '../table/tableHandle';
import type { ItemsModel } from './ItemsModel';
import { itemMethods, type ItemMethods } from './itemWidget';
import type { QTableWidgetItem } from './QTableWidgetItem';

/** The methods on the `ref` of a `QTableWidget`. */
export interface QTableWidgetHandle extends QTableViewHandle, ItemMethods<QTableWidgetItem> {
  rowCount(): number;
  setRowCount(rows: number): void;
  columnCount(): number;
  setColumnCount(columns: number): void;
  insertRow(row: number): void;
  removeRow(row: number): void;
  insertColumn(column: number): void;
  removeColumn(column: number): void;
  /** Null for a cell that has been given no item. */
  item(row: number, column: number): QTableWidgetItem | null;
  /** Throws for a cell that the table does not have. */
  setItem(row: number, column: number, item: QTableWidgetItem | null): void;
  takeItem(row: number, column: number): QTableWidgetItem | null;
  row(item: QTableWidgetItem): number;
  column(item: QTableWidgetItem): number;
  horizontalHeaderItem(column: number): QTableWidgetItem | null;
  setHorizontalHeaderItem(column: number, item: QTableWidgetItem | null): void;
  setHorizontalHeaderLabels(labels: readonly string[]): void;
  verticalHeaderItem(row: number): QTableWidgetItem | null;
  setVerticalHeaderItem(row: number, item: QTableWidgetItem | null): void;
  setVerticalHeaderLabels(labels: readonly string[]): void;
  /** Removes the items and the titles, and keeps the numbers of rows and columns. */
  clear(): void;
  /** The same, but keeps the titles. */
  clearContents(): void;
  currentRow(): number;
  currentColumn(): number;
  setCurrentCell(row: number, column: number): void;
  setCurrentItem(item: QTableWidgetItem | null): void;
  findItems(text: string | RegExp, flags?: Qt.MatchFlags): QTableWidgetItem[];
  sortItems(column: number, order?: Qt.SortOrder): void;
  visualRow(row: number): number;
  visualColumn(column: number): number;
  indexFromItem(item: QTableWidgetItem | null): QModelIndex;
  cellWidget(row: number, column: number): ReactNode;
  /** Shows a node in place of a cell; `null` removes it. */
  setCellWidget(row: number, column: number, node: ReactNode): void;
}

export type TableItemsModel = ItemsModel<QTableWidgetItem, QTableWidgetHandle>;

const upTo = (length: number): number[] => Array.from({ length }, (_, at) => at);

export function tableWidgetMethods(
  model: TableItemsModel,
): Omit<QTableWidgetHandle, keyof QTableViewHandle> {
  const view = (): QTableWidgetHandle => model.widget!;
  const shared = itemMethods(model, (item) => item.cell.index());
  const clearContents = (): void =>
    model.changeProtocol.batch(() => {
      view().selectionModel().clear();
      model.invisibleRootItem().grid!.rows.forEach((line, row) => {
        line.forEach((cell, column) => cell && model.takeItem(row, column));
      });
    });
  return {
    ...shared,
    rowCount: () => model.rowCount(),
    setRowCount: (rows) => model.setRowCount(rows),
    columnCount: () => model.columnCount(),
    setColumnCount: (columns) => model.setColumnCount(columns),
    insertRow: (row) => void model.insertRow(row),
    removeRow: (row) => void model.removeRow(row),
    insertColumn: (column) => void model.insertColumn(column),
    removeColumn: (column) => void model.removeColumn(column),
    item: (row, column) => model.itemOf(model.item(row, column)),
    setItem(row, column, item) {
      if (!model.hasIndex(row, column))
        throw new RangeError(
          `setItem(${row}, ${column}) is outside the table's ${model.rowCount()} rows and ${model.columnCount()} columns.`,
        );
      model.setItem(row, column, item && item.cell);
    },
    takeItem: (row, column) => model.itemOf(model.takeItem(row, column)),
    row: (item) => shared.indexFromItem(item).row(),
    column: (item) => shared.indexFromItem(item).column(),
    horizontalHeaderItem: (column) => model.itemOf(model.horizontalHeaderItem(column)),
    setHorizontalHeaderItem: (column, item) =>
      model.setHorizontalHeaderItem(column, item && item.cell),
    setHorizontalHeaderLabels: (labels) => model.setHorizontalHeaderLabels(labels),
    verticalHeaderItem: (row) => model.itemOf(model.verticalHeaderItem(row)),
    setVerticalHeaderItem: (row, item) => model.setVerticalHeaderItem(row, item && item.cell),
    setVerticalHeaderLabels: (labels) => model.setVerticalHeaderLabels(labels),
    clear() {
      clearContents();
      for (const column of upTo(model.columnCount())) model.takeHorizontalHeaderItem(column);
      for (const row of upTo(model.rowCount())) model.takeVerticalHeaderItem(row);
    },
    clearContents,
    currentRow: () => view().currentIndex().row(),
    currentColumn: () => view().currentIndex().column(),
    setCurrentCell: (row, column) => view().setCurrentIndex(model.index(row, column)),
    setCurrentItem: (item) => view().setCurrentIndex(shared.indexFromItem(item)),
    findItems: (text, flags) =>
      upTo(model.columnCount())
        .flatMap((column) => model.findItems(text, flags, column))
        .map((cell) => model.itemOf(cell)!),
    sortItems: (column, order = Qt.AscendingOrder) => view().sortByColumn(column, order),
    visualRow: (row) => view().verticalHeader().visualIndex(row),
    visualColumn: (column) => view().horizontalHeader().visualIndex(column),
    cellWidget: (row, column) => view().indexWidget(model.index(row, column)),
    setCellWidget: (row, column, node) => view().setIndexWidget(model.index(row, column), node),
  };
}
