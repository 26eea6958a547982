// A mouse gesture in a view, as a state machine. The probe itemviews/gestures has the traces that
// these tables are read off.

/** A `held` button selects nothing as the mouse moves, and a `doubled` one is down for the second time. */
export type Phase = 'idle' | 'pressed' | 'dragging' | 'held' | 'doubled';

/** An event, told apart by where it is from the item that was pressed. */
export type Input = 'down' | 'downAgain' | 'moveNear' | 'moveAway' | 'upOnIt' | 'upElsewhere';

/** `passing` is an event that only the item's delegate may care about. */
export type Moment = 'press' | 'drag' | 'click' | 'doubleClick' | 'passing';

type Transition = readonly [next: Phase, moment?: Moment];

const ALWAYS = {
  down: ['pressed', 'press'],
  downAgain: ['doubled', 'doubleClick'],
  upOnIt: ['idle', 'click'],
  upElsewhere: ['idle'],
} as const;

const TRANSITIONS: Record<Phase, Partial<Record<Input, Transition>>> = {
  idle: { ...ALWAYS, upOnIt: ['idle'] },
  pressed: { ...ALWAYS, moveAway: ['dragging', 'drag'] },
  dragging: { ...ALWAYS, moveNear: ['dragging', 'drag'], moveAway: ['dragging', 'drag'] },
  held: ALWAYS,
  // Qt keeps this release from the delegate, whose check box or button would then miss a quick second click.
  doubled: { ...ALWAYS, upOnIt: ['idle', 'passing'] },
};

export const transition = (phase: Phase, input: Input): Transition =>
  TRANSITIONS[phase][input] ?? [phase, 'passing'];

/** `offer` gives the event to the item's delegate and editors. A name with `on` is a signal. */
export type Step =
  | 'offer'
  | 'anchor'
  | 'makeCurrent'
  | 'select'
  | 'editCurrent'
  | 'activate'
  | 'open'
  | 'onPressed'
  | 'onClicked'
  | 'onDoubleClicked';

/** What happens to an enabled item, in order. Once an offer is taken, only `onClicked` still does. */
export const STEPS: Record<Moment, readonly Step[]> = {
  press: ['offer', 'anchor', 'makeCurrent', 'select', 'onPressed', 'editCurrent'],
  drag: ['offer', 'select', 'makeCurrent'],
  click: ['offer', 'select', 'onClicked', 'activate'],
  doubleClick: ['onDoubleClicked', 'offer', 'activate', 'open'],
  passing: ['offer'],
};

/** The same for the empty area and for a disabled item. */
export const STEPS_WITHOUT_ITEM: Partial<Record<Moment, readonly Step[]>> = {
  press: ['anchor', 'select'],
  drag: ['select'],
  click: ['select'],
};
