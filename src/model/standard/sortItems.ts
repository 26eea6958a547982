import { Qt } from '../../core/Qt';
import { invertOrder } from '../arrays';
import { QAbstractItemModel } from '../QAbstractItemModel';
import { comparatorFrom, sortedPositions } from '../values';
import type { ItemGrid } from './ItemGrid';
import type { QStandardItem } from './QStandardItem';

type LessThan = QStandardItem['lessThan'];

/** The old rows in their new order. Rows with no item in `column` go last in both directions. */
function sortedRows(
  { rows }: ItemGrid,
  column: number,
  order: Qt.SortOrder,
  standard: LessThan,
): number[] {
  const [filled, empty]: [number[], number[]] = [[], []];
  rows.forEach((line, row) => (line[column] ? filled : empty).push(row));
  const items = filled.map((row) => rows[row]![column]!);
  const role = items[0]?.model()?.sortRole() ?? Qt.DisplayRole;
  const positions = items.every((item) => item.lessThan === standard)
    ? sortedPositions(
        items.map((item) => item.data(role)),
        order,
      )
    : sortedPositions(
        items,
        order,
        comparatorFrom((a, b) => a.lessThan(b)),
      );
  return positions.map((at) => filled[at]!).concat(empty);
}

/** Sorts every level below `top`. Where no item overrides the `standard` comparison, values are read once. */
export function sortItems(
  top: QStandardItem,
  column: number,
  order: Qt.SortOrder,
  standard: LessThan,
): void {
  if (column < 0 || !top.rowCount()) return;
  // All comparing comes first, so that a lessThan that throws leaves the model as it was.
  const orders = new Map<QStandardItem, number[]>();
  const parents = [top];
  for (const parent of parents) {
    const { grid } = parent;
    if (!grid || column >= grid.columns) continue;
    orders.set(parent, sortedRows(grid, column, order, standard));
    for (const line of grid.rows) for (const item of line) if (item?.grid) parents.push(item);
  }

  const model = top.model();
  const changed = top.index().isValid() ? [top.index()] : [];
  model?.layoutAboutToBeChanged.emit(changed, QAbstractItemModel.VerticalSortHint);
  const newRows = new Map<unknown, Int32Array>();
  for (const [parent, oldRows] of orders) {
    const grid = parent.grid!;
    grid.rows = oldRows.map((row) => grid.rows[row]!);
    newRows.set(parent, invertOrder(oldRows));
  }
  if (!model) return;
  const from = model.persistentIndexList().filter((index) => newRows.has(index.internalPointer()));
  const to = from.map((index) =>
    index.siblingAtRow(newRows.get(index.internalPointer())![index.row()]!),
  );
  model.changeProtocol.anchors.replace(from, to);
  model.layoutChanged.emit(changed, QAbstractItemModel.VerticalSortHint);
}
