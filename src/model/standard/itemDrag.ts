import { IndexMap } from '../IndexMap';
import { dropPlace, lineNumbers, type DraggedCell } from '../itemMime';
import type { QMimeData } from '../QMimeData';
import type { QModelIndex } from '../QModelIndex';
import type { ItemLine } from './ItemGrid';
import type { QStandardItem } from './QStandardItem';
import type { QStandardItemModel } from './QStandardItemModel';

interface DraggedItem extends DraggedCell {
  readonly item: QStandardItem;
}

// Within a page, a drag carries whole items with their flags and children.
const dragged = /* @__PURE__ */ new WeakMap<QMimeData, DraggedItem[]>();

function cloneTree(top: QStandardItem): QStandardItem {
  const pairs: [original: QStandardItem, copy: QStandardItem][] = [[top, top.clone()]];
  const cloneLater = (item: QStandardItem | null): QStandardItem | null =>
    item && pairs[pairs.push([item, item.clone()]) - 1]![1];
  for (const [original, copy] of pairs) {
    if (original.grid) copy.appendRows(original.grid.rows.map((line) => line.map(cloneLater)));
  }
  return pairs[0]![1];
}

/** Adds the items to `data`, except those that travel with a dragged ancestor anyway. */
export function packItems(
  model: QStandardItemModel,
  indexes: readonly QModelIndex[],
  data: QMimeData,
): void {
  const isDragged = new IndexMap<boolean>();
  for (const index of indexes) isDragged.set(index, true);
  const tops = indexes.filter((index) => {
    let above = index.parent();
    while (above.isValid() && !isDragged.get(above)) above = above.parent();
    return index.isValid() && !above.isValid();
  });
  const lines = lineNumbers(tops);
  const pack = (index: QModelIndex, at: number): DraggedItem => {
    const item = cloneTree(model.itemFromIndex(index)!);
    return { line: lines[at]!, row: index.row(), column: index.column(), roles: [], item };
  };
  dragged.set(data, tops.map(pack));
}

/** Inserts the items that `data` carries. False if it has none. */
export function dropItems(
  model: QStandardItemModel,
  data: QMimeData,
  row: number,
  column: number,
  parent: QModelIndex,
): boolean {
  const items = dragged.get(data);
  if (!items) return false;
  const { top, lines, shift, width } = dropPlace(model, items, row, column, parent);
  const columns = Math.max(width, model.columnCount(parent));
  const rows = Array.from({ length: lines }, (): ItemLine => new Array<null>(columns).fill(null));
  for (const cell of items) rows[cell.line]![cell.column + shift] = cloneTree(cell.item);
  return (model.itemFromIndex(parent) ?? model.invisibleRootItem()).insertRows(top, rows);
}
