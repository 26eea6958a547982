import type { QModelIndex } from '../../model/QModelIndex';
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
  if (action === 'left' || action === 'right') {
    const start: Start = { view, current, line, way: action === 'left' ? -1 : 1 };
    return SIDEWAYS.reduce<QModelIndex | undefined>((to, move) => to ?? move(start), undefined)!;
  }
  const step = action === 'up' || action === 'pageUp' || action === 'previous' ? -1 : 1;
  if (action !== 'pageUp' && action !== 'pageDown') return seek(line + step, step);
  const target = view.vertical.lineFrom(line, step * view.vertical.viewport);
  const found = seek(target, step);
  return found.isValid() ? found : seek(target, -step);
}

/** The current item, its line, and the way that the key points: -1 is back and 1 is on. */
interface Start {
  readonly view: TreeView;
  readonly current: QModelIndex;
  readonly line: number;
  readonly way: -1 | 1;
}

/** Gives the item that is current afterwards, or undefined if it has nothing to do. */
type Move = (start: Start) => QModelIndex | undefined;

const fold: Move = ({ view, current, way }) => {
  const { expansion } = view;
  // In a tree that is scrolled sideways, Left closes nothing.
  const isWanted = way > 0 || !view.horizontal.value();
  if (!isWanted || !expansion.canToggle(current) || expansion.isExpanded(current) === way > 0)
    return undefined;
  // A slot may move the item as it opens.
  expansion.toggle(current);
  return view.selection.current();
};

const changeLevel: Move = ({ view, current, line, way }) => {
  const { widget } = view.host;
  const hint = QStyle.SH_ItemView_ArrowKeysNavigateIntoChildren;
  if (!widget.style().styleHint(hint, undefined, widget)) return undefined;
  const column = view.columns.isHidden(0) ? (view.columns.shown()[0] ?? 0) : 0;
  const item = view.indexOf(line, 0);
  if (way < 0) {
    const above = view.rowOf(item.parent());
    return above < 0 ? undefined : view.indexOf(above, column);
  }
  // Where whole rows are selected, the user cannot tell which cell is current. Qt still minds it.
  const mayEnter = current.column() === column || selectsRows(view);
  const below = view.enabledFrom(line + 1, 1, column);
  return mayEnter && below.parent().equals(item) ? below : undefined;
};

const changeColumn: Move = ({ view, current, line, way }) => {
  const column = view.columns.logicalAt(view.columns.lineOf(current.column()) + way);
  const cell = column < 0 || selectsRows(view) ? undefined : view.indexOf(line, column);
  return cell?.column() === column ? cell : undefined;
};

const scroll: Move = ({ view: { horizontal }, current, way }) => {
  horizontal.setValue(horizontal.value() + way * horizontal.singleStep());
  return current;
};

const selectsRows = (view: TreeView): boolean =>
  view.options.selectionBehavior === QAbstractItemView.SelectRows;

/** Left and Right make the first of these that can be made, by the probe itemviews/treeSideways. */
const SIDEWAYS: readonly Move[] = [fold, changeLevel, changeColumn, scroll];
