import { QEvent } from '../../../core/QEvent';
import type { Controls } from '../Controls';
import { handleOf } from '../handle';
import type { EventProps, WidgetEventHandler } from './eventProps';

export type HandlerName = Extract<keyof EventProps, `${string}Event`>;

/** Calls a handler, and returns whether the event stops there. Mouse, key and focus events have been filtered already. */
export function send(controls: Controls, name: HandlerName, event: QEvent): boolean {
  const { [name]: handler, eventFilter } = controls.widget.common;
  const handle = handleOf({ controls });
  if (event.type() > QEvent.Leave && eventFilter?.(handle, event)) return true;
  (handler as WidgetEventHandler<QEvent> | undefined)?.(event, handle);
  return !!handler && event.isAccepted();
}
