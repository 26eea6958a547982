import { columnMethods, type ColumnMethods } from '../header/columnMethods';
import {
  resizeSections,
  sectionAt,
  viewportPosition,
  type QHeaderViewHandle,
} from '../header/headerHandle';
import { RESIZE_MODES } from '../header/headerOptions';
import type { SortingMethods } from '../header/useSorting';
import type { QAbstractItemViewHandle } from '../view/viewHandle';
import type { Span } from './Spans';
import type { TableView } from './TableView';

/** The methods on the `ref` of a `QTableView`. */
export interface QTableViewHandle extends QAbstractItemViewHandle, ColumnMethods, SortingMethods {
  horizontalHeader(): QHeaderViewHandle;
  verticalHeader(): QHeaderViewHandle;
  isRowHidden(row: number): boolean;
  setRowHidden(row: number, hide: boolean): void;
  hideRow(row: number): void;
  showRow(row: number): void;
  rowHeight(row: number): number;
  setRowHeight(row: number, height: number): void;
  resizeRowToContents(row: number): void;
  /** Measures every row now. For very many, give the vertical header the mode `ResizeToContents` instead. */
  resizeRowsToContents(): void;
  resizeColumnsToContents(): void;
  sizeHintForRow(row: number): number;
  /** The row at a position in the viewport, or -1. */
  rowAt(y: number): number;
  rowViewportPosition(row: number): number;
  /** Selects a row as a click on its title does. */
  selectRow(row: number): void;
  selectColumn(column: number): void;
  /** Lets a cell cover its neighbours; counts of 1 and 1 end that. Spans must not overlap. */
  setSpan(row: number, column: number, rowCount: number, columnCount: number): void;
  /** The number of rows of the span that a cell is part of, or 1. */
  rowSpan(row: number, column: number): number;
  columnSpan(row: number, column: number): number;
  clearSpans(): void;
}

type Others =
  keyof QAbstractItemViewHandle | keyof SortingMethods | `${'horizont' | 'vertic'}alHeader`;

/** The methods that a table adds to those of every view. */
export function tableMethods(view: TableView): Omit<QTableViewHandle, Others> {
  const { rowHeader, columnHeader, spans } = view;
  const spanAt = (row: number, column: number): Span | undefined => {
    const lines = view.linesOf(view.cell(row, column));
    return lines && spans.at(lines.top, lines.left)?.span;
  };
  return {
    ...columnMethods(columnHeader),
    isRowHidden: (row) => view.rows.isHidden(row),
    setRowHidden: (row, hide) => rowHeader.setHidden(row, hide),
    hideRow: (row) => rowHeader.setHidden(row, true),
    showRow: (row) => rowHeader.setHidden(row, false),
    rowHeight: (row) => rowHeader.sizeOf(row),
    setRowHeight: (row, height) => rowHeader.resize(row, height),
    resizeRowToContents: (row) => rowHeader.fit(row),
    resizeRowsToContents: () => resizeSections(rowHeader, RESIZE_MODES.ResizeToContents),
    resizeColumnsToContents: () => resizeSections(columnHeader, RESIZE_MODES.ResizeToContents),
    sizeHintForRow: (row) => rowHeader.owner.itemsSize!(row),
    rowAt: (y) => sectionAt(rowHeader, y),
    rowViewportPosition: (row) => viewportPosition(rowHeader, row),
    selectRow: (row) => view.selectors.row.selectAndShow(row),
    selectColumn: (column) => view.selectors.column.selectAndShow(column),
    setSpan(row, column, rowCount, columnCount) {
      spans.set({ row: [row, rowCount], column: [column, columnCount] });
      view.frames.refresh();
      rowHeader.painting.bump();
    },
    rowSpan: (row, column) => spanAt(row, column)?.row[1] ?? 1,
    columnSpan: (row, column) => spanAt(row, column)?.column[1] ?? 1,
    clearSpans() {
      spans.clear();
      view.frames.refresh();
    },
  };
}
