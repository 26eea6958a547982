import { useMemo } from 'react';
import { invalidIndex, type QModelIndex } from '../../model/QModelIndex';
import type { QItemSelectionModel } from '../../model/selection/QItemSelectionModel';
import { changeSignals } from './useModelValue';
import { useSignalValue } from './useSignal';

type MaybeSelection = QItemSelectionModel | null | undefined;

/**
 * A new object after each change of the selection or its model. Reading a long selection is left to
 * the render, which comes once however many changes there were.
 */
function useRevision(selection: MaybeSelection): { readonly selection: MaybeSelection } {
  const own = selection
    ? [selection.selectionChanged, selection.currentChanged, selection.modelChanged]
    : [];
  const revision = useSignalValue([...own, ...changeSignals(selection?.model())], () => [
    selection?.revision,
    selection?.model()?.changeProtocol.revision,
  ]);
  return useMemo(() => ({ selection, revision }), [selection, revision]);
}

/** The current index. The component renders again when the selection or the model changes. */
export function useCurrentIndex(
  selectionModel: QItemSelectionModel | null | undefined,
): QModelIndex {
  const state = useRevision(selectionModel);
  return useMemo(() => state.selection?.currentIndex() ?? invalidIndex, [state]);
}

/** The selected cells, kept up to date. */
export function useSelectedIndexes(
  selectionModel: QItemSelectionModel | null | undefined,
): readonly QModelIndex[] {
  const state = useRevision(selectionModel);
  return useMemo(() => state.selection?.selectedIndexes() ?? [], [state]);
}

/** The cell in `column` of each selected row, kept up to date. */
export function useSelectedRows(
  selectionModel: QItemSelectionModel | null | undefined,
  column = 0,
): readonly QModelIndex[] {
  const state = useRevision(selectionModel);
  return useMemo(() => state.selection?.selectedRows(column) ?? [], [state, column]);
}
