import { useLayoutEffect, useMemo, useReducer } from 'react';
import { invalidIndex, type QModelIndex } from '../../model/QModelIndex';
import { QPersistentModelIndex } from '../../model/QPersistentModelIndex';
import { QItemSelectionModel } from '../../model/selection/QItemSelectionModel';
import { useLatest } from '../../widgets/base/hooks';
import { pathTo } from './columnPath';
import type { QColumnViewProps } from './columnProps';

/** Follows the current item of a column view, and emits the signals that its columns must not repeat. */
export function useCurrentPath(props: QColumnViewProps): {
  selection: QItemSelectionModel;
  root: QModelIndex;
  path: QModelIndex[];
} {
  const { model = null, rootIndex = invalidIndex } = props;
  const own = useMemo(() => new QItemSelectionModel(model), [model]);
  const selection = props.selectionModel ?? own;
  const root = useMemo(
    () => new QPersistentModelIndex(rootIndex),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- equal indexes are other objects
    [rootIndex.model(), rootIndex.row(), rootIndex.internalPointer()],
  );
  const [, update] = useReducer((count: number) => count + 1, 0);
  const latest = useLatest(props);
  useLayoutEffect(() => {
    const observer = {
      aboutToChange() {},
      changed: ({ kind }: { kind: string }) => kind === 'data' || update(),
    };
    model?.changeProtocol.observe(observer);
    const disconnects = [
      selection.selectionChanged.connect((...change) =>
        latest.current.onSelectionChanged?.(...change),
      ),
      selection.currentChanged.connect((current, previous) => {
        update();
        latest.current.onCurrentChanged?.(current, previous);
        if (current.isValid() && !model?.hasChildren(current))
          latest.current.onUpdatePreviewWidget?.(current);
      }),
    ];
    // Either may have changed since the render.
    update();
    return () => {
      model?.changeProtocol.unobserve(observer);
      for (const disconnect of disconnects) disconnect();
    };
  }, [model, selection, latest]);
  const top = root.toModelIndex();
  return { selection, root: top, path: pathTo(selection.currentIndex(), top) };
}
