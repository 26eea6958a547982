import { Qt } from '../../core/Qt';
import type { QAbstractItemModel } from '../../model/QAbstractItemModel';
import type { QModelIndex } from '../../model/QModelIndex';
import { QPersistentModelIndex } from '../../model/QPersistentModelIndex';
import { useInstance } from './useInstance';
import { useSignalValue, type AnySignal } from './useSignal';

/** The signals that come after any change of a model. */
export function changeSignals(model: QAbstractItemModel | null | undefined): AnySignal[] {
  if (!model) return [];
  const rows = [model.rowsInserted, model.rowsRemoved, model.rowsMoved];
  const columns = [model.columnsInserted, model.columnsRemoved, model.columnsMoved];
  return [
    ...rows,
    ...columns,
    model.dataChanged,
    model.headerDataChanged,
    model.layoutChanged,
    model.modelReset,
  ];
}

/** The result of `read`, which runs again after each change of `model`. An equal result renders nothing. */
export function useModelValue<Value>(
  model: QAbstractItemModel | null | undefined,
  read: () => Value,
): Value {
  return useSignalValue(changeSignals(model), read);
}

/** A cell's value for a role. It follows the item when that moves, and is `undefined` once it is gone. */
export function useItemData(index: QModelIndex | null | undefined, role = Qt.DisplayRole): unknown {
  const item = useInstance(() => new QPersistentModelIndex(index ?? undefined), [index]);
  // With its place, so that a component that asks for `model.index(0, 0)` in each render asks again.
  return useModelValue(item.model(), () => [item.data(role), item.row(), item.column()])[0];
}
