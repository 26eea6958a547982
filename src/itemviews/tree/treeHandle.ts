import { invalidIndex, type QModelIndex } from '../../model/QModelIndex';
import { SPANNED } from '../rows/Branch';
import type { QAbstractItemViewHandle } from '../view/viewHandle';
import type { TreeView } from './TreeView';

/** The methods on the `ref` of a `QTreeView`. */
export interface QTreeViewHandle extends QAbstractItemViewHandle {
  expand(index: QModelIndex): void;
  collapse(index: QModelIndex): void;
  setExpanded(index: QModelIndex, expanded: boolean): void;
  isExpanded(index: QModelIndex): boolean;
  /** Expands every loaded item. A lazy model is asked for children only as their parents come into view. */
  expandAll(): void;
  collapseAll(): void;
  /** Expands the items down to `depth`, where 0 is the top level, and collapses the rest. */
  expandToDepth(depth: number): void;
  /** Expands an item and `depth` levels beneath it; by default all. */
  expandRecursively(index: QModelIndex, depth?: number): void;
  indexAbove(index: QModelIndex): QModelIndex;
  indexBelow(index: QModelIndex): QModelIndex;
  isRowHidden(row: number, parent?: QModelIndex): boolean;
  setRowHidden(row: number, parent: QModelIndex, hide: boolean): void;
  isFirstColumnSpanned(row: number, parent?: QModelIndex): boolean;
  /** Lets a row's first item take the width of all columns. */
  setFirstColumnSpanned(row: number, parent: QModelIndex, span: boolean): void;
  isColumnHidden(column: number): boolean;
  setColumnHidden(column: number, hide: boolean): void;
  hideColumn(column: number): void;
  showColumn(column: number): void;
  columnWidth(column: number): number;
  setColumnWidth(column: number, width: number): void;
  /** Fits a column to up to 1,000 rows, starting with those in view. */
  resizeColumnToContents(column: number): void;
  sizeHintForColumn(column: number): number;
  /** The column at a position in the viewport, or -1. */
  columnAt(x: number): number;
  columnViewportPosition(column: number): number;
}

/** The methods that a tree adds to those of every view. */
export function treeMethods(view: TreeView): Omit<QTreeViewHandle, keyof QAbstractItemViewHandle> {
  const { expansion, columns, rows } = view;
  const own = (index: QModelIndex, method: string): QModelIndex =>
    view.checkIndex(index, `${method}()`);
  const neighbour = (index: QModelIndex, step: number): QModelIndex => {
    const row = view.rowOf(index);
    return row < 0 ? invalidIndex : view.indexOf(row + step, index.column());
  };
  const rectOf = (column: number): { x(): number; right(): number } => {
    const line = columns.lineOf(column);
    return view.toViewport([columns.start(line), 0, columns.size(line), 1]);
  };
  return {
    expand: (index) => expansion.set(own(index, 'expand'), true),
    collapse: (index) => expansion.set(own(index, 'collapse'), false),
    setExpanded: (index, expanded) => expansion.set(own(index, 'setExpanded'), expanded),
    isExpanded: (index) => expansion.isExpanded(own(index, 'isExpanded')),
    expandAll: () => expansion.expandBeneath(rows.root, Infinity),
    collapseAll: () => expansion.collapseBeneath(0),
    expandToDepth(depth) {
      expansion.collapseBeneath(depth + 1);
      expansion.expandBeneath(rows.root, depth + 1);
    },
    expandRecursively(index, depth = -1) {
      expansion.expandBeneath(
        own(index, 'expandRecursively').siblingAtColumn(0),
        depth < 0 ? Infinity : depth,
      );
    },
    indexAbove: (index) => neighbour(own(index, 'indexAbove'), -1),
    indexBelow: (index) => neighbour(own(index, 'indexBelow'), 1),
    isRowHidden: (row, parent = invalidIndex) => view.isRowHidden(row, own(parent, 'isRowHidden')),
    setRowHidden: (row, parent, hide) => view.setRowHidden(row, own(parent, 'setRowHidden'), hide),
    isFirstColumnSpanned: (row, parent = invalidIndex) =>
      view.hasMark(row, own(parent, 'isFirstColumnSpanned'), SPANNED),
    setFirstColumnSpanned: (row, parent, span) =>
      view.setMark(row, own(parent, 'setFirstColumnSpanned'), SPANNED, span),
    isColumnHidden: (column) => columns.isHidden(column),
    setColumnHidden: (column, hide) => columns.setHidden(column, hide),
    hideColumn: (column) => columns.setHidden(column, true),
    showColumn: (column) => columns.setHidden(column, false),
    columnWidth: (column) => columns.size(columns.lineOf(column)),
    setColumnWidth: (column, width) => columns.setWidth(column, width),
    resizeColumnToContents: (column) => columns.setWidth(column, view.sizeHintForColumn(column)),
    sizeHintForColumn: (column) => view.sizeHintForColumn(column),
    columnAt: (x) =>
      columns.shown().find((column) => x >= rectOf(column).x() && x <= rectOf(column).right()) ??
      -1,
    columnViewportPosition: (column) => rectOf(column).x(),
  };
}
