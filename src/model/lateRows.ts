// Rows that a lazy model has yet to load, and their arrival.
import type { SpanChange } from './changes/ModelChange';
import { runningFetch } from './fetching';
import { QAbstractItemModel, type ItemKey } from './QAbstractItemModel';
import { invalidIndex, type QModelIndex } from './QModelIndex';
import { visitRows } from './traversal';

/** Column 0 of the rows with these keys, among those that an insertion brought and all beneath them. */
export function findArrivals(
  model: QAbstractItemModel,
  keys: { has(key: ItemKey): boolean },
  { parent, first, last }: SpanChange,
): Map<ItemKey, QModelIndex> {
  const found = new Map<ItemKey, QModelIndex>();
  const visit = (index: QModelIndex): boolean => {
    const key = model.itemKey(index);
    if (key != null && keys.has(key)) found.set(key, index);
    return true;
  };
  for (let row = first; row <= last; row++) {
    const index = model.index(row, 0, parent);
    if (index.isValid() && visit(index)) visitRows(model, index, visit);
  }
  return found;
}

/** Whether more children of an item can be fetched, or are on their way. */
export const isPartlyLoaded = (model: QAbstractItemModel, parent: QModelIndex): boolean =>
  model.canFetchMore(parent) || !!runningFetch(model, parent);

/** Whether a key that the model lacks may belong to a row that it has yet to load. */
export function hasUnloadedRows(model: QAbstractItemModel): boolean {
  if (model.canFetchMore === QAbstractItemModel.prototype.canFetchMore) return false;
  let has = isPartlyLoaded(model, invalidIndex);
  if (!has) visitRows(model, invalidIndex, (index) => !(has = isPartlyLoaded(model, index)));
  return has;
}
