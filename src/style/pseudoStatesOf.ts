import { Pseudo } from '../qss/pseudoStates';
import { QStyle } from './QStyle';
import { showsFocus } from './states';

type Meaning = readonly [flags: QStyle.State, ifAny: bigint, ifNone?: bigint];

/** What the flags of an option mean to a sheet, as test/probes/style/rules.py measures it. */
const MEANINGS: readonly Meaning[] = [
  [QStyle.State_Active, Pseudo.active],
  [QStyle.State_Children, Pseudo.hasChildren],
  [QStyle.State_Enabled, Pseudo.enabled, Pseudo.disabled],
  [QStyle.State_HasFocus, Pseudo.focus],
  [QStyle.State_Horizontal, Pseudo.horizontal, Pseudo.vertical],
  [QStyle.State_Item, Pseudo.adjoinsItem],
  [QStyle.State_MouseOver, Pseudo.hover],
  [QStyle.State_NoChange, Pseudo.indeterminate],
  [QStyle.State_Off, Pseudo.unchecked],
  [QStyle.State_On, Pseudo.checked],
  [QStyle.State_On | QStyle.State_Open | QStyle.State_Sunken, Pseudo.open, Pseudo.closed],
  [QStyle.State_ReadOnly, Pseudo.readOnly],
  [QStyle.State_Selected, Pseudo.selected],
  [QStyle.State_Sibling, Pseudo.hasSiblings],
  [QStyle.State_Sunken, Pseudo.pressed],
  [QStyle.State_Window, Pseudo.window],
];

const known = new Map<number, bigint>();

/** The pseudo-states that the flags `state` stand for. What is disabled is never hovered. */
export function pseudoStatesOf(state: QStyle.State): bigint {
  let states = known.get(state);
  if (states === undefined) {
    const live = state & QStyle.State_Enabled ? state : state & ~QStyle.State_MouseOver;
    states = MEANINGS.reduce(
      (all, [flags, ifAny, ifNone = 0n]) => all | (live & flags ? ifAny : ifNone),
      0n,
    );
    if (showsFocus({ state })) states |= Pseudo.focusVisible;
    known.set(state, states);
  }
  return states;
}
