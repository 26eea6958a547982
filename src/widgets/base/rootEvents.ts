// The DOM handlers that every widget's root has.
import type { FocusEvent, KeyboardEvent, PointerEvent, SyntheticEvent } from 'react';
import { QStyle } from '../../style/QStyle';
import type { Controls } from './Controls';
import type { ElementProps } from './mergeProps';

/** Marks the root element of a widget, with its class name as the value. */
export const WIDGET_ATTRIBUTE = 'data-qwidget';

const FOCUS_FLAGS = QStyle.State_HasFocus | QStyle.State_KeyboardFocusChange;

/** Whether an event began in this widget, and not in a widget inside it. */
export function isOwnEvent({ target, currentTarget }: SyntheticEvent): boolean {
  return (target as Element).closest(`[${WIDGET_ATTRIBUTE}]`) === currentTarget;
}

const controlsByRoot = new WeakMap<EventTarget, Controls>();

/** Lets the handlers below, which all widgets share, find a widget by its root. */
export const claimRoot = (root: Element, controls: Controls): unknown =>
  controlsByRoot.set(root, controls);

/** The widget whose root an element is. */
export const controlsAt = (root: EventTarget): Controls | undefined => controlsByRoot.get(root);

const setFlags = ({ currentTarget }: SyntheticEvent, mask: number, flags: number): void =>
  controlsAt(currentTarget)?.setFlags(mask, flags);

const isOwnFocus = (event: SyntheticEvent): boolean =>
  !!controlsAt(event.currentTarget)?.widget.widgetClass.focusWithin || isOwnEvent(event);

/** Keeps a widget's hover and focus flags true. */
export const STATE_HANDLERS: ElementProps = {
  onPointerEnter: (event: PointerEvent) =>
    setFlags(
      event,
      QStyle.State_MouseOver,
      event.pointerType === 'touch' ? 0 : QStyle.State_MouseOver,
    ),
  onPointerLeave(event: PointerEvent) {
    setFlags(event, QStyle.State_MouseOver, 0);
    controlsAt(event.currentTarget)?.setToolTip(undefined);
  },
  onFocus(event: FocusEvent) {
    if (isOwnFocus(event))
      setFlags(
        event,
        FOCUS_FLAGS,
        event.target.matches(':focus-visible') ? FOCUS_FLAGS : QStyle.State_HasFocus,
      );
  },
  onBlur: (event: FocusEvent) => setFlags(event, FOCUS_FLAGS, 0),
  // After a click, the first key that moves something must show where the focus is.
  onKeyUp(event: KeyboardEvent) {
    if (isOwnFocus(event) && (event.target as Element).matches(':focus-visible'))
      setFlags(event, FOCUS_FLAGS, FOCUS_FLAGS);
  },
};
