// Opens items in the first levels of a tree as they appear, unless they were closed on purpose.
import type { QModelIndex } from '../../model/QModelIndex';
import { COLLAPSED_ONCE, EXPANDED } from './Branch';
import type { VisibleRows } from './VisibleRows';

/** For a whole model that is new, reset or laid out again. The caller tells the listener. */
export function expandByDefault(rows: VisibleRows): void {
  if (rows.defaultLevels() > 0) rows.expandBeneath(rows.root, rows.defaultLevels(), 'default');
}

/** For rows that have come to a parent. Those that were moved there keep their own state. */
export function expandArrivals(
  rows: VisibleRows,
  parent: QModelIndex,
  first: number,
  count: number,
  areNew: boolean,
): void {
  const levels = rows.defaultLevels();
  const depth = levels > 0 && parent.column() <= 0 ? rows.pathOf(parent)?.length : undefined;
  if (depth === undefined || depth > levels) return;
  const model = rows.model!;
  const areFirst = depth > 0 && model.rowCount(parent) === count;
  if (areFirst && !rows.has(parent, COLLAPSED_ONCE)) rows.mark(parent, EXPANDED, true);
  for (let row = first; areNew && depth < levels && row < first + count; row++) {
    const item = model.index(row, 0, parent);
    if (!model.hasChildren(item)) continue;
    const before = rows.count();
    rows.expandBeneath(item, levels - depth - 1, 'default');
    if (rows.count() > before)
      rows.listener.spliced(rows.lineOf(item) + 1, 0, rows.count() - before);
  }
}
