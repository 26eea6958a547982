import type { ItemKey, QAbstractItemModel } from './QAbstractItemModel';
import { invalidIndex, type QModelIndex } from './QModelIndex';

/**
 * Visits column 0 of every loaded row below `top`, depth first, until `visit` returns false.
 * It uses no recursion, so any depth works.
 */
export function visitRows<T>(
  model: QAbstractItemModel<T>,
  top: QModelIndex<T>,
  visit: (index: QModelIndex<T>, parent: QModelIndex<T>) => boolean,
): void {
  const stack: { parent: QModelIndex<T>; row: number; rows: number }[] = [];
  const enter = (parent: QModelIndex<T>): void => {
    if (model.hasChildren(parent)) stack.push({ parent, row: 0, rows: model.rowCount(parent) });
  };
  enter(top);
  for (let level = stack.at(-1); level; level = stack.at(-1)) {
    if (level.row >= level.rows) {
      stack.pop();
      continue;
    }
    const index = model.index(level.row++, 0, level.parent);
    if (!index.isValid()) continue;
    if (!visit(index, level.parent)) return;
    enter(index);
  }
}

/** The key of the row that `index` is in. */
export function keyOfRow(index: QModelIndex): ItemKey | undefined {
  const first = index.siblingAtColumn(0);
  return first.model()?.itemKey(first) ?? undefined;
}

// How far a reset may move rows up before the search has to go round to them.
const SLACK = 1000;

/**
 * Column 0 of the rows with these keys. It searches level by level and stops when it has them all.
 * `firstRow` is the least row that they had: a reset tends to leave the rows of a long list near it.
 */
export function findByKeys(
  model: QAbstractItemModel,
  keys: { has(key: ItemKey): boolean; readonly size: number },
  firstRow = 0,
): Map<ItemKey, QModelIndex> {
  const found = new Map<ItemKey, QModelIndex>();
  const parents: QModelIndex[] = keys.size && model.hasChildren(invalidIndex) ? [invalidIndex] : [];
  for (const parent of parents) {
    const rows = model.rowCount(parent);
    const start = Math.max(0, Math.min(firstRow, rows) - SLACK);
    for (let row = start; row < start + rows; row++) {
      const index = model.index(row % rows, 0, parent);
      const key = model.itemKey(index);
      if (key != null && keys.has(key) && found.set(key, index).size === keys.size) return found;
      if (index.isValid() && model.hasChildren(index)) parents.push(index);
    }
  }
  return found;
}
