// The DOM handlers that every widget's root has.
import type { FocusEvent, KeyboardEvent, MouseEvent, PointerEvent, SyntheticEvent } from 'react';
import { QEvent } from '../../core/QEvent';
import { QStyle } from '../../style/QStyle';
import { FILTERED_EVENTS, pointIn, toQtEvent } from './events';
import { handleOf } from './handle';
import type { ElementProps } from './mergeProps';
import type { Widget } from './useWidget';

/** Marks the root element of a widget, with its class name as the value. */
export const WIDGET_ATTRIBUTE = 'data-qwidget';

const FOCUS_FLAGS = QStyle.State_HasFocus | QStyle.State_KeyboardFocusChange;

/** Whether an event began in this widget, and not in a widget inside it. */
export function isOwnEvent({ target, currentTarget }: SyntheticEvent): boolean {
  return (target as Element).closest(`[${WIDGET_ATTRIBUTE}]`) === currentTarget;
}

/** Keeps the widget's hover and focus flags true. */
export function stateHandlers({ controls, widgetClass }: Widget): ElementProps {
  const set = (mask: number, flags: number): void =>
    controls.setFlags((old) => (old & ~mask) | flags);
  const isOwn = (event: SyntheticEvent): boolean => widgetClass.focusWithin || isOwnEvent(event);
  return {
    onPointerEnter: (event: PointerEvent) =>
      set(QStyle.State_MouseOver, event.pointerType === 'touch' ? 0 : QStyle.State_MouseOver),
    onPointerLeave: () => set(QStyle.State_MouseOver, 0),
    onFocus(event: FocusEvent) {
      if (isOwn(event))
        set(
          FOCUS_FLAGS,
          event.target.matches(':focus-visible') ? FOCUS_FLAGS : QStyle.State_HasFocus,
        );
    },
    onBlur: () => set(FOCUS_FLAGS, 0),
    // After a click, the first key that moves something must show where the focus is.
    onKeyUp(event: KeyboardEvent) {
      if (isOwn(event) && (event.target as Element).matches(':focus-visible'))
        set(FOCUS_FLAGS, FOCUS_FLAGS);
    },
  };
}

export function contextMenuHandlers({
  common: { onCustomContextMenuRequested },
}: Widget): ElementProps | undefined {
  return (
    onCustomContextMenuRequested && {
      onContextMenu(event: MouseEvent<HTMLElement>) {
        if (event.defaultPrevented) return;
        event.preventDefault();
        onCustomContextMenuRequested(pointIn(event.currentTarget, event));
      },
    }
  );
}

export function eventFilterHandlers(widget: Widget): ElementProps | undefined {
  const { eventFilter } = widget.common;
  if (!eventFilter) return undefined;
  const filter = (type: QEvent.Type) => (event: SyntheticEvent<HTMLElement>) => {
    if (!eventFilter(handleOf(widget), toQtEvent(type, event.nativeEvent, event.currentTarget)))
      return;
    event.preventDefault();
    event.stopPropagation();
  };
  return {
    ...Object.fromEntries(FILTERED_EVENTS.map(([name, type]) => [`${name}Capture`, filter(type)])),
    onPointerEnter: filter(QEvent.Enter),
    onPointerLeave: filter(QEvent.Leave),
  };
}
