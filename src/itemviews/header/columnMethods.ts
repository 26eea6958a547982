import type { Header } from './Header';
import { sectionAt, viewportPosition } from './headerHandle';

/** The methods that trees and tables have for their columns. */
export interface ColumnMethods {
  isColumnHidden(column: number): boolean;
  setColumnHidden(column: number, hide: boolean): void;
  hideColumn(column: number): void;
  showColumn(column: number): void;
  columnWidth(column: number): number;
  setColumnWidth(column: number, width: number): void;
  /** Fits a column to its title and up to 1,000 rows, starting with those in view. */
  resizeColumnToContents(column: number): void;
  sizeHintForColumn(column: number): number;
  /** The column at a position in the viewport, or -1. */
  columnAt(x: number): number;
  columnViewportPosition(column: number): number;
}

export function columnMethods(header: Header): ColumnMethods {
  return {
    isColumnHidden: (column) => header.sections.isHidden(column),
    setColumnHidden: (column, hide) => header.setHidden(column, hide),
    hideColumn: (column) => header.setHidden(column, true),
    showColumn: (column) => header.setHidden(column, false),
    columnWidth: (column) => header.sizeOf(column),
    setColumnWidth: (column, width) => header.resize(column, width),
    resizeColumnToContents: (column) => header.fit(column),
    sizeHintForColumn: (column) => header.owner.itemsSize!(column),
    columnAt: (x) => sectionAt(header, x),
    columnViewportPosition: (column) => viewportPosition(header, column),
  };
}
