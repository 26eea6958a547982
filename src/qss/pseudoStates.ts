// prettier-ignore
const STATE_KEYS = [
  'active', 'adjoinsItem', 'alternate', 'bottom', 'checked', 'closable', 'closed', 'default', 'disabled',
  'editable', 'editFocus', 'enabled', 'exclusive', 'first', 'flat', 'floatable', 'focus', 'focusVisible', 'hasChildren',
  'hasSiblings', 'horizontal', 'hover', 'indeterminate', 'last', 'left', 'maximized', 'middle', 'minimized',
  'movable', 'nextSelected', 'noFrame', 'nonExclusive', 'onlyOne', 'open', 'pressed', 'previousSelected',
  'readOnly', 'right', 'selected', 'top', 'unchecked', 'vertical', 'window',
] as const;

type StateKey = (typeof STATE_KEYS)[number] | 'on' | 'off';

function createBits(): Readonly<Record<StateKey, bigint>> {
  const bits = Object.fromEntries(STATE_KEYS.map((key, at) => [key, 1n << BigInt(at)]));
  return { ...bits, on: bits.checked, off: bits.unchecked } as Record<StateKey, bigint>;
}

/** A bit for each pseudo-state. As in Qt, `on` is `checked` and `off` is `unchecked`. */
export const Pseudo = /* @__PURE__ */ createBits();

/** The bits by the names that sheets use, such as `has-children`. */
export const STATES_BY_NAME: ReadonlyMap<string, bigint> = /* @__PURE__ */ (() =>
  new Map(
    Object.entries(Pseudo).map(([key, bit]) => [key.replace(/[A-Z]/, '-$&').toLowerCase(), bit]),
  ))();

/** The parts of Qt's widgets. */
// prettier-ignore
export const SUB_CONTROLS = [
  'add-line', 'add-page', 'branch', 'chunk', 'close-button', 'corner', 'down-arrow', 'down-button',
  'drop-down', 'float-button', 'groove', 'handle', 'icon', 'indicator', 'item', 'left-arrow', 'left-corner',
  'menu-arrow', 'menu-button', 'menu-indicator', 'pane', 'right-arrow', 'right-corner', 'scroller', 'section',
  'separator', 'sub-line', 'sub-page', 'tab', 'tab-bar', 'tear', 'tearoff', 'text', 'title', 'up-arrow',
  'up-button',
] as const;

/** A part of a widget; `''` is the widget itself. */
export type SubControlName = (typeof SUB_CONTROLS)[number] | '';
