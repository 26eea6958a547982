// The DOM handlers that every widget's root has.
import type {
  FocusEvent,
  KeyboardEvent,
  MouseEvent,
  PointerEvent,
  SyntheticEvent,
  TouchEvent,
} from 'react';
import { QEvent } from '../../core/QEvent';
import { QStyle } from '../../style/QStyle';
import type { Controls } from './Controls';
import { FILTERED_EVENTS, pointIn, toQtEvent } from './events';
import { handleOf } from './handle';
import { followLongPress } from './longPress';
import type { ElementProps } from './mergeProps';
import type { Widget } from './Widget';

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

export function contextMenuHandlers({
  common: { onCustomContextMenuRequested },
}: Widget): ElementProps | undefined {
  return (
    onCustomContextMenuRequested && {
      onTouchStart: (event: TouchEvent) => followLongPress(event.nativeEvent),
      onContextMenu(event: MouseEvent<HTMLElement>) {
        if (event.defaultPrevented) return;
        event.preventDefault();
        onCustomContextMenuRequested(pointIn(event.currentTarget, event));
      },
    }
  );
}

// The browser makes a click of a press and a release even if one of them was stopped.
const stoppedClicks = new WeakSet<Element>();

export function eventFilterHandlers(widget: Widget): ElementProps | undefined {
  const { eventFilter } = widget.common;
  if (!eventFilter) return undefined;
  const stop = (event: SyntheticEvent): void => {
    event.preventDefault();
    event.stopPropagation();
  };
  const filter = (type: QEvent.Type) => (event: SyntheticEvent<HTMLElement>) => {
    const root = event.currentTarget;
    if (type === QEvent.MouseButtonPress || type === QEvent.KeyPress) stoppedClicks.delete(root);
    if (!eventFilter(handleOf(widget), toQtEvent(type, event.nativeEvent, root))) return;
    if (type <= QEvent.MouseButtonRelease) stoppedClicks.add(root);
    stop(event);
  };
  return {
    ...Object.fromEntries(FILTERED_EVENTS.map(([name, type]) => [`${name}Capture`, filter(type)])),
    onClickCapture: (event: MouseEvent) => stoppedClicks.delete(event.currentTarget) && stop(event),
    onPointerEnter: filter(QEvent.Enter),
    onPointerLeave: filter(QEvent.Leave),
  };
}
