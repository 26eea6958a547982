// Changes the models for a drop. The source loses its items only after the target has taken them.
import { Qt } from '../../core/Qt';
import { IndexMap } from '../../model/IndexMap';
import { decodeCells, overwriteCells } from '../../model/itemMime';
import type { QMimeData } from '../../model/QMimeData';
import type { QModelIndex } from '../../model/QModelIndex';
import { QPersistentModelIndex } from '../../model/QPersistentModelIndex';
import type { ItemView } from '../view/ItemView';
import { isTree, type DropTarget } from './dropTarget';

/** A drag that began in a view of this page. */
export interface ItemDrag {
  readonly source: ItemView;
  readonly data: QMimeData;
  /** In the order in which the view shows them. */
  readonly items: readonly QPersistentModelIndex[];
}

/** The dragged items that the source still has. */
export const cellsOf = ({ items, source }: ItemDrag): QModelIndex[] =>
  items.filter((item) => item.model() === source.model).map((item) => item.toModelIndex());

function setOf(indexes: readonly QModelIndex[]): (index: QModelIndex) => boolean {
  const set = new IndexMap<boolean>();
  for (const index of indexes) set.set(index, true);
  return (index) => !!set.get(index);
}

/** A test for whether an item is in a dragged row, or beneath one. */
export function withinDrag(drag: ItemDrag): (index: QModelIndex) => boolean {
  const isDragged = setOf(cellsOf(drag).map((cell) => cell.siblingAtColumn(0)));
  return (index) => {
    let above = index;
    while (above.isValid() && !isDragged(above.siblingAtColumn(0))) above = above.parent();
    return above.isValid();
  };
}

/** The rows of which every shown cell is dragged, except those that travel with an ancestor. */
function wholeRows(drag: ItemDrag, countsHidden: boolean): QPersistentModelIndex[] {
  const { source } = drag;
  const cells = cellsOf(drag);
  const [isDragged, isWithin] = [setOf(cells), withinDrag(drag)];
  const seen = new IndexMap<boolean>();
  return cells.flatMap((cell) => {
    const first = cell.siblingAtColumn(0);
    if (seen.get(first) || isWithin(first.parent())) return [];
    seen.set(first, true);
    for (let column = source.model!.columnCount(first.parent()); column--;) {
      const each = cell.siblingAtColumn(column);
      const isShown = source.rowOf(each) >= 0 && !source.isIndexHidden(each);
      const isLeft = !isDragged(each) && (isShown || countsHidden);
      if (isLeft && (each.data() != null || (isShown && !isTree(source)))) return [];
    }
    return new QPersistentModelIndex(first);
  });
}

/** Moves the rows with `moveRows`, which keeps their selection and expansion. False if the model cannot. */
function moveRows(drag: ItemDrag, { row, parent }: DropTarget): boolean {
  const model = drag.source.model!;
  const holder = new QPersistentModelIndex(parent);
  // The row that they go before; invalid at the end.
  let next = new QPersistentModelIndex(row < 0 ? undefined : model.index(row, 0, parent));
  const rows = wholeRows(drag, false);
  let hasMoved = false;
  for (const item of rows) {
    const to = holder.toModelIndex();
    if (item.equals(next)) next = new QPersistentModelIndex(item.sibling(item.row() + 1, 0));
    const destination = next.isValid() ? next.row() : model.rowCount(to);
    if (item.parent().equals(to) && item.row() + 1 === destination) continue;
    if (!model.moveRow(item.parent(), item.row(), to, destination)) return hasMoved;
    hasMoved = true;
  }
  return rows.length > 0;
}

function removeRows(drag: ItemDrag): void {
  const rows = wholeRows(drag, true);
  // From the end, and a run of neighbours at a time.
  for (let last = rows.pop(); last; last = rows.pop()) {
    const parent = last.parent();
    let count = 1;
    while (rows.at(-1)?.row() === last.row() - count && rows.at(-1)!.parent().equals(parent)) {
      rows.pop();
      count++;
    }
    if (last.isValid()) drag.source.model!.removeRows(last.row() - count + 1, count, parent);
  }
}

/** Empties the dragged cells, except those that the drop has written over or had no room for. */
function clearCells(drag: ItemDrag, corner: QModelIndex | undefined): void {
  const cells = cellsOf(drag);
  const top = cells.reduce((least, cell) => Math.min(least, cell.row()), Infinity);
  const left = cells.reduce((least, cell) => Math.min(least, cell.column()), Infinity);
  const landings = cells.map((cell) =>
    corner?.sibling(corner.row() + cell.row() - top, corner.column() + cell.column() - left),
  );
  const isWritten = setOf(
    landings.filter((each) => each?.model() === drag.source.model) as QModelIndex[],
  );
  cells.forEach((cell, at) => {
    if (landings[at]?.isValid() !== false && !isWritten(cell)) cell.model()!.clearItemData(cell);
  });
}

/** Returns whether the model took the drop. */
export function performDrop(
  view: ItemView,
  data: QMimeData,
  action: Qt.DropActions,
  target: DropTarget,
  drag: ItemDrag | undefined,
): boolean {
  const model = view.model!;
  const { row, column, parent } = target;
  const moved = action === Qt.MoveAction ? drag : undefined;
  const overwrites = target.isOnItem && !!view.options.dragDropOverwriteMode && !isTree(view);
  if (moved?.source.model === model && !overwrites && moveRows(moved, target)) return true;
  // A standard model would make them children of the cell, which a table cannot show.
  const cells = overwrites && 'itemFromIndex' in model && decodeCells(model, data, action);
  if (cells) overwriteCells(model, cells, parent);
  else if (!model.dropMimeData(data, action, row, column, parent)) return false;
  if (moved?.source.options.dragDropOverwriteMode)
    clearCells(moved, overwrites ? parent : undefined);
  else if (moved) removeRows(moved);
  return true;
}
