import { Qt } from '../../core/Qt';
import type { QStandardItem } from './QStandardItem';

// A row's children hang on its first item, so an item in a later column follows that column of them.
function itemsBelow(item: QStandardItem): QStandardItem[] {
  if (!item.isAutoTristate()) return [];
  const column = item.hasChildren() ? 0 : item.column();
  const owner = column > 0 ? item.place.parent?.child(item.row()) : item;
  return owner?.grid?.rows.flatMap((row) => row[column] ?? []) ?? [];
}

function itemAbove(item: QStandardItem): QStandardItem | null {
  const { parent } = item.place;
  const column = item.column();
  return column > 0 && parent?.column() === 0
    ? parent.place.parent!.child(parent.row(), column)
    : parent;
}

/** `item`, if it is auto-tristate, and the ancestors that sum it up in turn. */
export function summingFrom(item: QStandardItem | null): QStandardItem[] {
  const items: QStandardItem[] = [];
  for (let at = item; at?.isAutoTristate(); at = itemAbove(at)) items.push(at);
  return items;
}

export const summingAbove = (item: QStandardItem): QStandardItem[] => summingFrom(itemAbove(item));

/** The descendants that take on the state that `item` is given. */
export function followersOf(item: QStandardItem): QStandardItem[] {
  const items = itemsBelow(item);
  for (const each of items) for (const child of itemsBelow(each)) items.push(child);
  return items.filter((each) => each.stored(Qt.CheckStateRole) !== undefined);
}

/** The state that the descendants add up to, or the item's own if none of them has one. */
export function summedState(top: QStandardItem): unknown {
  let sum: unknown;
  let states = 0;
  // An item's own state counts only if nothing below it has one, which is known on the way back up.
  const stack: { item: QStandardItem; statesBefore?: number }[] = [{ item: top }];
  for (let entry = stack.pop(); entry; entry = stack.pop()) {
    const { item, statesBefore } = entry;
    if (statesBefore === undefined) {
      stack.push({ item, statesBefore: states });
      for (const child of itemsBelow(item)) stack.push({ item: child });
      continue;
    }
    const state = states === statesBefore ? item.stored(Qt.CheckStateRole) : undefined;
    if (state === undefined) continue;
    if (states++ && state !== sum) return Qt.PartiallyChecked;
    sum = state;
  }
  return sum;
}
