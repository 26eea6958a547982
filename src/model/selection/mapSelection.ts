import type { QAbstractItemModel } from '../QAbstractItemModel';
import type { QModelIndex } from '../QModelIndex';
import { fromRegions, QItemSelection } from './QItemSelection';
import { RowCollector } from './RowCollector';

/** The same cells in another model, merged into few ranges. Cells that map to nothing are left out. */
export function mapSelection(
  selection: QItemSelection,
  map: (index: QModelIndex) => QModelIndex,
): QItemSelection {
  const collector = new RowCollector();
  let model: QAbstractItemModel | null = null;
  for (const index of selection.indexes()) {
    const mapped = map(index);
    if (mapped.isValid()) collector.add(mapped);
    model ??= mapped.model();
  }
  return model ? fromRegions(model, collector.regions()) : new QItemSelection();
}
