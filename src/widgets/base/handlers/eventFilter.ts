import type { SyntheticEvent } from 'react';
import { QEvent } from '../../../core/QEvent';
import { QFocusEvent } from '../../../core/inputEvents';
import { pointIn, toKeyEvent, toMouseEvent } from '../events';
import { handleOf } from '../handle';
import type { ElementProps } from '../mergeProps';
import type { Widget } from '../Widget';
import { stop } from './delivery';
import { CLICK_STOPPER, stoppedClicks } from './mouse';

// In the order of Qt's numbers, from `QEvent.MouseButtonPress` to `QEvent.Leave`.
const SOURCES =
  'PointerDown PointerUp DoubleClick PointerMove KeyDown KeyUp Focus Blur PointerEnter PointerLeave';

function toQtEvent(type: QEvent.Type, event: Event, root: HTMLElement): QEvent {
  if (type <= QEvent.MouseMove)
    return toMouseEvent(type, event as MouseEvent, pointIn(root, event as MouseEvent));
  if (type <= QEvent.KeyRelease) return toKeyEvent(type, event as KeyboardEvent);
  return type <= QEvent.FocusOut ? new QFocusEvent(type) : new QEvent(type);
}

/** Shows a filter the mouse, key and focus events of the widget and its descendants, before anything else gets them. */
export function filterHandlers(widget: Widget): ElementProps {
  const handlers = { ...CLICK_STOPPER };
  SOURCES.split(' ').forEach((name, at) => {
    const type = QEvent.MouseButtonPress + at;
    handlers[type < QEvent.Enter ? `on${name}Capture` : `on${name}`] = (
      event: SyntheticEvent<HTMLElement>,
    ) => {
      const root = event.currentTarget;
      if (type === QEvent.MouseButtonPress || type === QEvent.KeyPress) stoppedClicks.delete(root);
      if (!widget.common.eventFilter!(handleOf(widget), toQtEvent(type, event.nativeEvent, root)))
        return;
      if (type <= QEvent.MouseButtonRelease) stoppedClicks.add(root);
      stop(event);
    };
  });
  return handlers;
}

/** Tells a filter when the user turns to the page, or away from it. */
export function followActivation(widget: Widget): void {
  const { controls } = widget;
  widget.effect('activation', true, ({ ownerDocument: { defaultView: page } }) => {
    const listener = ({ type }: Event): void => {
      const event = new QEvent(type === 'focus' ? QEvent.WindowActivate : QEvent.WindowDeactivate);
      controls.widget.common.eventFilter?.(handleOf({ controls }), event);
    };
    const types = ['focus', 'blur'];
    for (const type of types) page?.addEventListener(type, listener);
    return () => types.forEach((type) => page?.removeEventListener(type, listener));
  });
}
