// How the check box of an item answers the user, as the probe itemviews/checkBox recorded it.
import { QEvent, QKeyEvent, QMouseEvent } from '../../core/QEvent';
import type { QRect } from '../../core/QRect';
import { Qt } from '../../core/Qt';
import type { QAbstractItemModel } from '../../model/QAbstractItemModel';
import type { QModelIndex } from '../../model/QModelIndex';
import { toCheckState } from './itemRoles';

/** The state after unchecked, partly checked and checked, by whether the user may choose the middle one. */
const NEXT_STATE = { twoWay: [2, 2, 0], threeWay: [1, 2, 0] };

/** The state that the user's toggle would give an item, or undefined if it has no box for the user. */
function nextCheckState(index: QModelIndex): Qt.CheckState | undefined {
  const [flags, state] = [index.flags(), index.data(Qt.CheckStateRole)];
  const needed = Qt.ItemIsUserCheckable | Qt.ItemIsEnabled;
  const cycle = NEXT_STATE[flags & Qt.ItemIsUserTristate ? 'threeWay' : 'twoWay'];
  return state != null && (flags & needed) === needed ? cycle[toCheckState(state)] : undefined;
}

/** What an event means to a box: Space and the end of a click toggle it, and the start of a click holds it. */
function meaningOf(event: QEvent, box: () => QRect): 'toggle' | 'hold' | undefined {
  const meanings: Record<number, 'toggle' | 'hold'> = {
    [QEvent.KeyPress]: 'toggle',
    [QEvent.MouseButtonRelease]: 'toggle',
    [QEvent.MouseButtonPress]: 'hold',
    [QEvent.MouseButtonDblClick]: 'hold',
  };
  const isAimed =
    event instanceof QMouseEvent
      ? event.button() === Qt.LeftButton && box().contains(event.pos())
      : event instanceof QKeyEvent && event.key() === Qt.Key_Space;
  return isAimed ? meanings[event.type()] : undefined;
}

/** Gives an event to an item's check box. Returns whether it was used. */
export function workCheckBox(
  event: QEvent,
  model: QAbstractItemModel,
  index: QModelIndex,
  box: () => QRect,
): boolean {
  const next = nextCheckState(index);
  const meaning = next === undefined ? undefined : meaningOf(event, box);
  return meaning === 'toggle' ? model.setData(index, next, Qt.CheckStateRole) : !!meaning;
}
