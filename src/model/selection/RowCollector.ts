import { IndexMap } from '../IndexMap';
import type { QModelIndex } from '../QModelIndex';
import type { ParentRegion } from './QItemSelection';
import { fromRows, type RowCells } from './region';

/** Gathers cells that come in any order into one region for each parent. */
export class RowCollector {
  private readonly groups: [QModelIndex, RowCells[]][] = [];
  private readonly byParent = new IndexMap<RowCells[]>();

  /** Adds the cell of `index`, or the columns between `edges` in its row. */
  add(index: QModelIndex, edges: readonly number[] = [index.column(), index.column() + 1]): void {
    const parent = index.parent();
    let rows = this.byParent.get(parent);
    if (!rows) {
      this.byParent.set(parent, (rows = []));
      this.groups.push([parent, rows]);
    }
    rows.push({ row: index.row(), edges });
  }

  regions(): ParentRegion[] {
    return this.groups.map(([parent, rows]) => [parent, fromRows(rows)]);
  }
}
