import type { LayoutChange } from '../changes/ModelChange';
import { invalidIndex } from '../QModelIndex';
import { QPersistentModelIndex } from '../QPersistentModelIndex';
import type { QAbstractProxyModel } from './QAbstractProxyModel';

/**
 * Opens a layout change in `proxy` for one that its source is about to make. Call the result when the
 * source is done and the proxy maps its new layout.
 */
export function relayLayout(proxy: QAbstractProxyModel, { hint }: LayoutChange): () => void {
  // No parents are named: what is filtered or sorted elsewhere may depend on the rows that moved.
  proxy.layoutAboutToBeChanged.emit([], hint);
  const from = proxy.persistentIndexList();
  const kept = from.map((index) => new QPersistentModelIndex(proxy.mapToSource(index)));
  return () => {
    const to = kept.map((index) =>
      index.isValid() ? proxy.mapFromSource(index.toModelIndex()) : invalidIndex,
    );
    for (const index of kept) index.release();
    proxy.changeProtocol.anchors.replace(from, to);
    proxy.layoutChanged.emit([], hint);
  };
}
