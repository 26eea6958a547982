// What the mouse and the keys do to a selection in each mode. The tables are read off the probes
// itemviews/gestures and itemviews/selectingKeys.
import { Qt } from '../../core/Qt';
import { CLEAR, CURRENT, DESELECT, SELECT, TOGGLE_FLAG } from '../../model/selection/SelectionFlag';
import type { QAbstractItemView } from './QAbstractItemView';

/** A span reaches from the anchor to the item. It and `swap` first undo the effect before them. */
export const EFFECT_FLAGS = {
  keep: 0,
  only: CLEAR | SELECT,
  add: SELECT,
  remove: DESELECT,
  flip: TOGGLE_FLAG,
  swap: SELECT | CURRENT,
  span: SELECT | CURRENT,
  spanOnly: CLEAR | SELECT | CURRENT,
  spanOff: DESELECT | CURRENT,
};

export type Effect = keyof typeof EFFECT_FLAGS;

export const isSpan = (effect: Effect): boolean => effect.startsWith('span');

/** What a button goes down on. A `draggable` item is a selected one that may be dragged away. */
export type Target = 'empty' | 'unselected' | 'selected' | 'draggable';

/** All that a button will do to the selection, which is known as soon as it goes down. */
export type Plan = readonly [press: Effect, drag: Effect, click: Effect];

export const NO_PLAN: Plan = ['keep', 'keep', 'keep'];

// Adding the empty area selects nothing, but keeps a drag from undoing the effect before it.
// prettier-ignore
const MANNERS = {
  inert:   {},
  one:     { unselected: ['only', 'only', 'keep'],     selected: ['keep', 'only', 'keep'],     empty: ['keep', 'only', 'only'] },
  oneOff:  { unselected: ['only', 'only', 'keep'],     selected: ['keep', 'only', 'remove'],   empty: ['keep', 'only', 'only'] },
  replace: { unselected: ['only', 'spanOnly', 'keep'], selected: ['keep', 'spanOnly', 'only'], empty: ['keep', 'spanOnly', 'only'] },
  restart: { unselected: ['only', 'span', 'keep'],     selected: ['keep', 'span', 'only'],     empty: ['add', 'span', 'only'] },
  extend:  { unselected: ['span', 'span', 'keep'],     selected: ['span', 'span', 'keep'],     empty: ['add', 'span', 'keep'] },
  toggle:  { unselected: ['add', 'span', 'keep'],      selected: ['remove', 'spanOff', 'keep'], empty: ['add', 'span', 'keep'],
             draggable: ['keep', 'keep', 'remove'] },
  menu:    { unselected: ['only', 'keep', 'keep'],     empty: ['keep', 'keep', 'only'] },
} satisfies Record<string, Partial<Record<Target, Plan>>>;

type Manner = keyof typeof MANNERS;
type KeyEffect = Effect | 'onlyOrOff';

/** With no modifier, Control, Shift, and both. A single value holds for all four. */
type ByModifiers<Value> = Value | readonly [Value, Value, Value, Value];

interface Mode {
  readonly left: ByModifiers<Manner>;
  readonly middle: ByModifiers<Manner>;
  readonly right: ByModifiers<Manner>;
  readonly arrow: ByModifiers<KeyEffect>;
  readonly space: ByModifiers<KeyEffect>;
  /** `setCurrentIndex()` and type-ahead. */
  readonly jump: Effect;
}

const ONE = ['one', 'oneOff', 'one', 'oneOff'] as const;
const ONE_BY_KEY = ['only', 'onlyOrOff', 'only', 'onlyOrOff'] as const;
const MANY = ['replace', 'toggle', 'extend', 'extend'] as const;
const ADJACENT = ['restart', 'extend', 'extend', 'extend'] as const;
const MENU = ['menu', 'inert', 'inert', 'inert'] as const;

/** In the order of `SelectionMode`: none, single, multi, extended and contiguous. */
// prettier-ignore
const MODES: readonly Mode[] = [
  { left: 'inert',  middle: 'inert',  right: 'inert', jump: 'keep', arrow: 'keep', space: 'keep' },
  { left: ONE,      middle: ONE,      right: ONE,     jump: 'only', arrow: ONE_BY_KEY, space: ONE_BY_KEY },
  { left: 'toggle', middle: 'inert',  right: 'inert', jump: 'flip', arrow: 'keep', space: 'flip' },
  { left: MANY,     middle: MANY,     right: MENU,    jump: 'only', arrow: ['only', 'keep', 'span', 'keep'], space: ['add', 'flip', 'add', 'flip'] },
  { left: ADJACENT, middle: ADJACENT, right: MENU,    jump: 'only', arrow: ['only', 'only', 'span', 'only'], space: 'swap' },
];

function under<Value extends string>(
  modifiers: Qt.KeyboardModifiers,
  choices: ByModifiers<Value>,
): Value {
  if (typeof choices === 'string') return choices;
  return choices[
    (modifiers & Qt.ControlModifier ? 1 : 0) + (modifiers & Qt.ShiftModifier ? 2 : 0)
  ]!;
}

export function planFor(
  mode: QAbstractItemView.SelectionMode,
  button: Qt.MouseButtons,
  modifiers: Qt.KeyboardModifiers,
  target: Target,
): Plan {
  const side = button === Qt.LeftButton ? 'left' : button === Qt.RightButton ? 'right' : 'middle';
  const plans: Partial<Record<Target, Plan>> = MANNERS[under(modifiers, MODES[mode]![side])];
  return plans[target] ?? (target === 'draggable' ? plans.selected : undefined) ?? NO_PLAN;
}

export type KeyAction = 'arrow' | 'space' | 'jump';

export function keyEffect(
  mode: QAbstractItemView.SelectionMode,
  action: KeyAction,
  modifiers: Qt.KeyboardModifiers,
  isSelected: boolean,
): Effect {
  const effect = under<KeyEffect>(modifiers, MODES[mode]![action]);
  return effect === 'onlyOrOff' ? (isSelected ? 'remove' : 'only') : effect;
}
