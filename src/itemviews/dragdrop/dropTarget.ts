import type { QPoint } from '../../core/QPoint';
import { Qt } from '../../core/Qt';
import type { QModelIndex } from '../../model/QModelIndex';
import type { ItemView } from '../view/ItemView';
import { QAbstractItemView } from '../view/QAbstractItemView';
import type { ContentBox } from '../view/rowSpec';

/** Where a drop would go, in the terms of `dropMimeData`. */
export interface DropTarget {
  readonly row: number;
  readonly column: number;
  readonly parent: QModelIndex;
  /** Whether it is on the item `parent`, and not between its children. */
  readonly isOnItem: boolean;
  /** The indicator: a frame, or a line if it has no height or no width. */
  readonly mark?: ContentBox;
}

/** By the probe itemviews/dropZones, an item's edge is 2 pixels deep, and 1 more from each of these sizes on. */
const DEEPER_FROM = [14, 20, 25, 31, 36, 42, 47, 53, 58, 64];

/** How many pixels at each end of an item drop beside it. */
export const edgeOf = (size: number): number =>
  2 + DEEPER_FROM.filter((from) => size >= from).length;

export const isTree = (view: ItemView): boolean => view.role().startsWith('tree');

/** Before an item (-1), on it (0) or after it (1). */
export type Side = number;

/** The place under a point, or at a side of the current item, if its item or parent takes drops. */
export function dropTargetAt(
  view: ItemView,
  place: QPoint | Side,
  isOwnMove: boolean,
): DropTarget | undefined {
  const takesDrops = (index: QModelIndex): boolean =>
    !!(view.model!.flags(index) & Qt.ItemIsDropEnabled);
  const isSide = typeof place === 'number';
  const index = isSide ? view.selection.current() : view.indexAt(place);
  const box = index.isValid() ? view.itemBox(index) : undefined;
  if (!box) {
    const parent = view.rootIndex();
    return takesDrops(parent) ? { row: -1, column: -1, parent, isOnItem: false } : undefined;
  }
  const [x, y, width, height] = box;
  const flowsSideways = view.rowCount() > 1 && view.rowBox(0)[1] === view.rowBox(1)[1];
  const [contentX, contentY] = isSide
    ? [x + ((place + 1) * width) / 2, y + ((place + 1) * height) / 2]
    : view.toContent(place);
  const [at, size] = flowsSideways ? [contentX - x, width] : [contentY - y, height];
  const edge = edgeOf(size);
  const { dragDropOverwriteMode: overwrites, selectionBehavior } = view.options;
  const isInMiddle = overwrites || (at >= edge && size - 1 - at >= edge);
  // A flat view shows no children, so an item that was moved into its neighbour would seem lost.
  const mayEnter = overwrites || isTree(view) || !isOwnMove;
  const item = isTree(view) ? index.siblingAtColumn(0) : index;
  const isWholeRow = selectionBehavior === QAbstractItemView.SelectRows;
  const start = isWholeRow ? (view.itemBox(index.siblingAtColumn(0))?.[0] ?? 0) : x;
  const length = isWholeRow ? view.rowBox(view.rowOf(index))[2] - start : width;
  if (isInMiddle && mayEnter && takesDrops(item))
    return { row: -1, column: -1, parent: item, isOnItem: true, mark: [start, y, length, height] };
  if (!takesDrops(index.parent())) return undefined;
  const isAfter = +(at >= size / 2);
  // Keys bring the current item to the viewport's very edge, beyond which the line would not show.
  const past = isAfter * (size - +isSide);
  return {
    row: index.row() + isAfter,
    column: item.column(),
    parent: index.parent(),
    isOnItem: false,
    mark: flowsSideways ? [x + past, y, 0, height] : [start, y + past, length, 0],
  };
}
