import { Pseudo } from '../qss/pseudoStates';
import { QStyle } from './QStyle';

const known = new Map<number, bigint>();

/** The pseudo-states that a style sheet sees for these state flags. */
export function pseudoStatesOf(state: QStyle.State): bigint {
  let states = known.get(state);
  if (states === undefined) {
    const when = (flags: number, set: bigint, unset = 0n): bigint => (state & flags ? set : unset);
    states =
      when(
        QStyle.State_Enabled,
        Pseudo.enabled | when(QStyle.State_MouseOver, Pseudo.hover),
        Pseudo.disabled,
      ) |
      when(QStyle.State_Active, Pseudo.active) |
      when(QStyle.State_Window, Pseudo.window) |
      when(QStyle.State_Sunken, Pseudo.pressed) |
      when(QStyle.State_HasFocus, Pseudo.focus) |
      when(QStyle.State_On, Pseudo.on | Pseudo.checked) |
      when(QStyle.State_Off, Pseudo.off | Pseudo.unchecked) |
      when(QStyle.State_NoChange, Pseudo.indeterminate) |
      when(QStyle.State_Selected, Pseudo.selected) |
      when(QStyle.State_Horizontal, Pseudo.horizontal, Pseudo.vertical) |
      when(QStyle.State_Open | QStyle.State_On | QStyle.State_Sunken, Pseudo.open, Pseudo.closed) |
      when(QStyle.State_Children, Pseudo.hasChildren) |
      when(QStyle.State_Sibling, Pseudo.hasSiblings) |
      when(QStyle.State_ReadOnly, Pseudo.readOnly) |
      when(QStyle.State_Item, Pseudo.adjoinsItem);
    known.set(state, states);
  }
  return states;
}
