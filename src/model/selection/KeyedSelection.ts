import type { SpanChange } from '../changes/ModelChange';
import { QAbstractItemModel, type ItemKey } from '../QAbstractItemModel';
import type { QModelIndex } from '../QModelIndex';
import { findArrivals, hasUnloadedRows } from '../lateRows';
import { findByKeys, keyOfRow } from '../traversal';
import { Bookmark } from './Bookmark';
import type { ParentRegion } from './QItemSelection';
import { strip } from './region';
import { RowCollector } from './RowCollector';
import type { SelectedCells } from './SelectedCells';

/** What a search for the items of a `KeyedSelection` gave. */
export interface Recovered {
  readonly selected: ParentRegion[];
  /** The current item, or what stands in for it. Undefined if none is being looked for. */
  readonly current: QModelIndex | undefined;
  readonly lacksCurrent: boolean;
  readonly lacksSelected: boolean;
}

/** A selection and its current item as keys, from before a reset until the model has those rows again. */
export class KeyedSelection {
  /** The selected columns of each row that is looked for. */
  private readonly edgesByKey = new Map<ItemKey, readonly number[]>();
  private current: { key: ItemKey; column: number; bookmark: Bookmark } | undefined;
  private firstRow = Infinity;

  constructor(private readonly model: QAbstractItemModel) {}

  /** Takes the selection out of `cells`. What is still missed from an earlier reset stays wanted. */
  take(cells: SelectedCells, current: QModelIndex): void {
    const { model, edgesByKey } = this;
    this.firstRow = current.isValid() ? current.row() : Infinity;
    const hasKeys = model.itemKey !== QAbstractItemModel.prototype.itemKey;
    for (const [parent, region] of hasKeys ? cells.regions() : []) {
      this.firstRow = Math.min(this.firstRow, region[0]!.top);
      for (const { top, end, edges } of region) {
        for (let row = top; row < end; row++) {
          const key = model.itemKey(model.index(row, 0, parent));
          if (key != null) edgesByKey.set(key, edges);
        }
      }
    }
    cells.clear();
    const key = keyOfRow(current);
    if (this.current || key === undefined) return;
    this.current = { key, column: current.column(), bookmark: new Bookmark(model, current) };
    if (!edgesByKey.has(key)) edgesByKey.set(key, []);
  }

  /** Looks in the whole model after a reset, or in the rows of an insertion. */
  recover(insertion?: SpanChange): Recovered {
    const { model, edgesByKey, current } = this;
    const found = insertion
      ? findArrivals(model, edgesByKey, insertion)
      : findByKeys(model, edgesByKey, this.firstRow);
    const collector = new RowCollector();
    for (const [key, index] of found) {
      collector.add(index, edgesByKey.get(key));
      edgesByKey.delete(key);
    }
    const selected = [...collector.regions()].map(([parent, region]): ParentRegion => [
      parent,
      strip(region, 'column', 0, model.columnCount(parent)),
    ]);
    const lacksSelected = !insertion && [...edgesByKey.values()].some((edges) => edges.length);
    if (!current) return { selected, current, lacksCurrent: false, lacksSelected };
    const own = found.get(current.key);
    const { index, isGone } = own ? { index: own, isGone: false } : current.bookmark.nearest();
    if (isGone) edgesByKey.delete(current.key);
    if (own || isGone) this.current = undefined;
    const cell = index.siblingAtColumn(current.column);
    return { selected, current: cell.isValid() ? cell : index, lacksCurrent: !own, lacksSelected };
  }

  awaitsCurrent(): boolean {
    return !!this.current;
  }

  /** Whether some of the items are missing, and the model may still load them. */
  isWorthKeeping(): boolean {
    return this.edgesByKey.size > 0 && hasUnloadedRows(this.model);
  }

  isEmpty(): boolean {
    return !this.edgesByKey.size;
  }
}
