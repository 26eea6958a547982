import type { FocusEvent, KeyboardEvent } from 'react';
import { QEvent } from '../../../core/QEvent';
import { Qt } from '../../../core/Qt';
import { QFocusEvent } from '../../../core/inputEvents';
import type { Controls } from '../Controls';
import { toKeyEvent } from '../events';
import { focusedNear } from '../focus';
import type { ElementProps } from '../mergeProps';
import { isForTextField } from '../textFieldKeys';
import type { Widget } from '../Widget';
import { bothWays, stop } from './delivery';
import { send } from './send';

function onKey(controls: Controls, event: KeyboardEvent, isOwn: boolean): void {
  const { key, nativeEvent } = event;
  const target = event.target as Element;
  const isPress = event.type === 'keydown';
  // The browser handles these after all listeners.
  const isNative =
    (isPress && isForTextField(nativeEvent, target)) || (key === ' ' && target.matches('button'));
  if (key === 'Tab' || event.defaultPrevented || nativeEvent.isComposing || (isNative && !isOwn))
    return;
  const converted = toKeyEvent(isPress ? QEvent.KeyPress : QEvent.KeyRelease, event);
  if (send(controls, isPress ? 'keyPressEvent' : 'keyReleaseEvent', converted)) stop(event);
}

export const keyHandlers = (): ElementProps => ({
  ...bothWays('onKeyDown', onKey),
  ...bothWays('onKeyUp', onKey),
});

/** What a move of the focus would be for, by the key or the button that is down. */
let pendingReason = Qt.OtherFocusReason;

function noteInput(event: Event): void {
  const { type, key, shiftKey, altKey } = event as globalThis.KeyboardEvent;
  if (type === 'mousedown') pendingReason = Qt.MouseFocusReason;
  else if (type === 'keydown' && key === 'Tab')
    pendingReason = shiftKey ? Qt.BacktabFocusReason : Qt.TabFocusReason;
  else pendingReason = type === 'keydown' && altKey ? Qt.ShortcutFocusReason : Qt.OtherFocusReason;
}

const focused = /* @__PURE__ */ new WeakSet<Controls>();

function sendFocus(controls: Controls, isIn: boolean, reason?: Qt.FocusReason): void {
  if (isIn && focused.has(controls)) return;
  focused[isIn ? 'add' : 'delete'](controls);
  const event = new QFocusEvent(isIn ? QEvent.FocusIn : QEvent.FocusOut, reason);
  send(controls, isIn ? 'focusInEvent' : 'focusOutEvent', event);
}

export function focusHandlers(widget: Widget): ElementProps {
  const { controls } = widget;
  widget.effect('focusReason', true, (root) => {
    const page = root.ownerDocument;
    // It got the focus before this code had come, or while it was mounted.
    if (focusedNear(root) === (controls.focusRef.current ?? root)) sendFocus(controls, true);
    const types = ['keydown', 'keyup', 'mousedown', 'mouseup'];
    const listener = (event: Event): void => noteInput(event);
    for (const type of types) page.addEventListener(type, listener, true);
    return () => types.forEach((type) => page.removeEventListener(type, listener, true));
  });
  const onChange = ({ type, target, relatedTarget, currentTarget }: FocusEvent): void => {
    if (target !== (controls.focusRef.current ?? currentTarget)) return;
    const isIn = type === 'focus';
    // An element keeps the focus within its page when the user turns to another window.
    if (!isIn && target === target.ownerDocument.activeElement)
      pendingReason = Qt.ActiveWindowFocusReason;
    const reason = relatedTarget?.closest('[role=menu]') ? Qt.PopupFocusReason : pendingReason;
    sendFocus(controls, isIn, reason);
  };
  return { onFocus: onChange, onBlur: onChange };
}
