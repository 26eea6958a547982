import { clamp } from '../core/clamp';
import { Qt } from '../core/Qt';
import { IndexMap } from './IndexMap';
import type { QAbstractItemModel } from './QAbstractItemModel';
import { QMimeData } from './QMimeData';
import type { QModelIndex } from './QModelIndex';

export const ITEM_LIST_FORMAT = 'application/x-qabstractitemmodeldatalist';

/** A dragged cell. `line` numbers the dragged rows from 0, since rows of two parents may be equal. */
export interface DraggedCell {
  readonly line: number;
  readonly row: number;
  readonly column: number;
  readonly roles: readonly [Qt.ItemDataRole, unknown][];
}

// Within a page a drag keeps icons, fonts and other objects; its text has only the plain values.
const originals = /* @__PURE__ */ new WeakMap<QMimeData, { text: string; cells: DraggedCell[] }>();

const isPlain = (value: unknown): boolean => ['string', 'number', 'boolean'].includes(typeof value);

/** For each index, the number of its row among the distinct rows of `indexes`, top to bottom. */
export function lineNumbers(indexes: readonly QModelIndex[]): number[] {
  const lines = new IndexMap<number>();
  const firsts = indexes.map((index) => index.siblingAtColumn(0));
  let count = 0;
  for (const first of firsts.toSorted((a, b) => a.row() - b.row())) {
    if (lines.get(first) === undefined) lines.set(first, count++);
  }
  return firsts.map((first) => lines.get(first)!);
}

export function encodeCells(
  model: QAbstractItemModel,
  indexes: readonly QModelIndex[],
  format: string,
): QMimeData {
  const lines = lineNumbers(indexes);
  const cells = indexes.map((index, at) => ({
    line: lines[at]!,
    row: index.row(),
    column: index.column(),
    roles: [...model.itemData(index)],
  }));
  const text = JSON.stringify(
    cells.map((cell) => ({ ...cell, roles: cell.roles.filter(([, value]) => isPlain(value)) })),
  );
  const data = new QMimeData();
  data.setData(format, text);
  originals.set(data, { text, cells });
  return data;
}

/** The dragged cells, unless the action or the data is not one that the default drop takes. */
export function decodeCells(
  model: QAbstractItemModel,
  data: QMimeData,
  action: Qt.DropActions,
): DraggedCell[] | undefined {
  if (action !== Qt.CopyAction && action !== Qt.MoveAction) return undefined;
  const text = data.data(model.mimeTypes()[0] ?? '');
  const original = originals.get(data);
  if (original?.text === text) return original.cells;
  try {
    const cells = JSON.parse(text) as DraggedCell[];
    const isSound = ({ line, row, column, roles }: DraggedCell): boolean =>
      [line, row, column].every((n) => Number.isInteger(n) && n >= 0) &&
      line < cells.length &&
      roles.every(([role, value]) => Number.isInteger(role) && isPlain(value));
    return cells.length && cells.every(isSound) ? cells : undefined;
  } catch {
    return undefined;
  }
}

const least = (cells: readonly DraggedCell[], key: 'row' | 'column'): number =>
  cells.reduce((low, cell) => Math.min(low, cell[key]), Infinity);

/** Where dropped cells go under `parent`: the first new row, and how far their columns shift. */
export function dropPlace(
  model: QAbstractItemModel,
  cells: readonly DraggedCell[],
  row: number,
  column: number,
  parent: QModelIndex,
): { top: number; lines: number; shift: number; width: number } {
  const rows = model.rowCount(parent);
  const left = least(cells, 'column');
  const width = cells.reduce((most, cell) => Math.max(most, cell.column - left + 1), 0);
  const lines = cells.reduce((most, cell) => Math.max(most, cell.line + 1), 0);
  // Moved left as far as needed, so that a whole row dropped over its last column stays whole.
  const start = clamp(column, 0, model.columnCount(parent) - width);
  return { top: row < 0 || row > rows ? rows : row, lines, shift: start - left, width };
}

export function insertCells(
  model: QAbstractItemModel,
  cells: readonly DraggedCell[],
  row: number,
  column: number,
  parent: QModelIndex,
): boolean {
  const { top, lines, shift, width } = dropPlace(model, cells, row, column, parent);
  if (!model.columnCount(parent)) model.insertColumns(0, Math.min(width, cells.length), parent);
  if (!model.insertRows(top, lines, parent)) return false;
  for (const cell of cells) {
    const index = model.index(top + cell.line, cell.column + shift, parent);
    if (index.isValid()) model.setItemData(index, new Map(cell.roles));
  }
  return true;
}

export function overwriteCells(
  model: QAbstractItemModel,
  cells: readonly DraggedCell[],
  corner: QModelIndex,
): void {
  const down = corner.row() - least(cells, 'row');
  const right = corner.column() - least(cells, 'column');
  for (const { row, column, roles } of cells) {
    const index = corner.sibling(row + down, column + right);
    if (index.isValid()) model.setItemData(index, new Map(roles));
  }
}
