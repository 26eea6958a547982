import { invalidIndex, type QModelIndex } from '../../model/QModelIndex';
import { columnMethods, type ColumnMethods } from '../header/columnMethods';
import type { QHeaderViewHandle } from '../header/headerHandle';
import type { SortingMethods } from '../header/useSorting';
import { SPANNED } from '../rows/Branch';
import type { QAbstractItemViewHandle } from '../view/viewHandle';
import type { TreeView } from './TreeView';

/** The methods on the `ref` of a `QTreeView`. */
export interface QTreeViewHandle extends QAbstractItemViewHandle, ColumnMethods, SortingMethods {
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
  header(): QHeaderViewHandle;
}

/** The methods that a tree adds to those of every view. */
export function treeMethods(
  view: TreeView,
): Omit<QTreeViewHandle, keyof QAbstractItemViewHandle | keyof SortingMethods | 'header'> {
  const { expansion, rows } = view;
  const own = (index: QModelIndex, method: string): QModelIndex =>
    view.checkIndex(index, `${method}()`);
  const neighbour = (index: QModelIndex, step: number): QModelIndex => {
    const row = view.rowOf(index);
    return row < 0 ? invalidIndex : view.indexOf(row + step, index.column());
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
    ...columnMethods(view.header),
  };
}
