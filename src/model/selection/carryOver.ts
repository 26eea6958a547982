import type { Anchor } from '../changes/AnchorTree';
import type { LayoutChange } from '../changes/ModelChange';
import { QAbstractItemModel } from '../QAbstractItemModel';
import type { QModelIndex } from '../QModelIndex';
import { forEachRectangle, strip, type Region } from './region';
import { RowCollector } from './RowCollector';
import type { SelectedCells } from './SelectedCells';

// A parent with more rows than this, all selected, stays so over a layout change without tracking each.
const MANY_ROWS = 1000;

function selectCollected(cells: SelectedCells, collector: RowCollector): void {
  for (const [parent, region] of collector.regions()) {
    cells.set(parent, strip(region, 'column', 0, cells.model.columnCount(parent)));
  }
}

/** Takes the selection out before a layout change. The result puts it back on the same items. */
export function carryOverLayout(cells: SelectedCells, { hint }: LayoutChange): () => void {
  const { model } = cells;
  const { anchors } = model.changeProtocol;
  const wholes: { parent: Anchor; region: Region }[] = [];
  /** Without `edges`, it stands for its one cell. */
  const tracked: { anchor: Anchor; edges?: readonly number[] }[] = [];
  // Sorting moves no row to another parent, so when there are many, small ones need no tracking either.
  const isSort = hint === QAbstractItemModel.VerticalSortHint;
  const fewest = isSort && cells.parentCount() > MANY_ROWS ? 0 : MANY_ROWS;
  const keepsColumns = (edges: readonly number[], parent: QModelIndex): boolean =>
    isSort || (edges[0] === 0 && edges[1] === model.columnCount(parent));

  for (const [parent, region] of cells.regions()) {
    for (const band of region) {
      const { top, end, edges } = band;
      if (!keepsColumns(edges, parent)) {
        forEachRectangle([band], (_top, left, _bottom, right) => {
          for (let row = top; row < end; row++) {
            for (let column = left; column <= right; column++) {
              tracked.push({ anchor: anchors.hold(model.index(row, column, parent)) });
            }
          }
        });
      } else if (top === 0 && end > fewest && end === model.rowCount(parent)) {
        wholes.push({ parent: anchors.hold(parent), region });
      } else {
        for (let row = top; row < end; row++) {
          tracked.push({ anchor: anchors.hold(model.index(row, edges[0]!, parent)), edges });
        }
      }
    }
  }
  cells.clear();

  return () => {
    const collector = new RowCollector();
    for (const { anchor, edges } of tracked) {
      if (anchor.row >= 0) collector.add(anchor.index(), edges);
    }
    selectCollected(cells, collector);
    for (const { parent, region } of wholes) {
      const exists = parent === anchors.root || parent.row >= 0;
      if (exists && model.rowCount(parent.index()) === region[0]!.end)
        cells.set(parent.index(), region);
      anchors.release(parent);
    }
    for (const { anchor } of tracked) anchors.release(anchor);
  };
}
