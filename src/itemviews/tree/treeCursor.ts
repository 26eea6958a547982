import { invalidIndex, type QModelIndex } from '../../model/QModelIndex';
import { QStyle } from '../../style/QStyle';
import type { CursorAction } from '../view/ItemView';
import { QAbstractItemView } from '../view/QAbstractItemView';
import type { TreeView } from './TreeView';

/** Where a key takes the current item of a tree. */
export function moveTreeCursor(view: TreeView, action: CursorAction): QModelIndex {
  const current = view.selection.current();
  const line = view.rows.lineOf(current, true);
  const column = line < 0 ? (view.columns.shown()[0] ?? 0) : current.column();
  const last = view.rowCount() - 1;
  const seek = (from: number, step: number): QModelIndex => view.enabledFrom(from, step, column);
  if (action === 'end') return seek(last, -1);
  if (line < 0 || action === 'home') return seek(0, 1);
  if (action === 'left' || action === 'right')
    return moveSideways(view, current, line, action === 'right');
  const step = action === 'up' || action === 'pageUp' || action === 'previous' ? -1 : 1;
  if (action !== 'pageUp' && action !== 'pageDown') return seek(line + step, step);
  const target = view.vertical.lineFrom(line, step * view.vertical.viewport);
  const found = seek(target, step);
  return found.isValid() ? found : seek(target, -step);
}

/** Opens or closes the item; else goes to its child or parent; else to the next column; else scrolls. */
function moveSideways(
  view: TreeView,
  current: QModelIndex,
  line: number,
  inwards: boolean,
): QModelIndex {
  const { expansion, horizontal, host } = view;
  const mayToggle = expansion.canToggle(current) && (inwards || !horizontal.position());
  if (mayToggle && expansion.isExpanded(current) !== inwards) {
    expansion.set(current, inwards);
    return invalidIndex;
  }
  const byCell = view.options.selectionBehavior !== QAbstractItemView.SelectRows;
  const hint = QStyle.SH_ItemView_ArrowKeysNavigateIntoChildren;
  if (host.widget.style().styleHint(hint, undefined, host.widget)) {
    const parent = current.parent();
    if (!inwards && !parent.equals(view.rootIndex())) return parent;
    const below = inwards ? view.enabledFrom(line + 1, 1, 0) : invalidIndex;
    if (below.parent().equals(byCell ? current : current.siblingAtColumn(0))) return below;
  }
  const step = inwards ? 1 : -1;
  const columns = view.columns.shown();
  const column = byCell ? columns[columns.indexOf(current.column()) + step] : undefined;
  if (column !== undefined) return current.siblingAtColumn(column);
  horizontal.setValue(horizontal.value() + step * horizontal.singleStep());
  return invalidIndex;
}
