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

/** Column 0 of the rows with these keys. It searches level by level and stops when it has them all. */
export function findByKeys(
  model: QAbstractItemModel,
  keys: { has(key: ItemKey): boolean; readonly size: number },
): Map<ItemKey, QModelIndex> {
  const found = new Map<ItemKey, QModelIndex>();
  const parents: QModelIndex[] = keys.size && model.hasChildren(invalidIndex) ? [invalidIndex] : [];
  for (const parent of parents) {
    for (let row = 0, rows = model.rowCount(parent); row < rows; row++) {
      const index = model.index(row, 0, parent);
      const key = model.itemKey(index);
      if (key != null && keys.has(key) && found.set(key, index).size === keys.size) return found;
      if (index.isValid() && model.hasChildren(index)) parents.push(index);
    }
  }
  return found;
}
