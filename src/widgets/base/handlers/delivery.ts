// Who gets an event, and when: a widget's handler comes before its class, and both before its parent.
import type { SyntheticEvent } from 'react';
import type { QPoint } from '../../../core/QPoint';
import type { Controls } from '../Controls';
import { pointIn, type Placed } from '../events';
import { handleOf, type QWidgetHandle } from '../handle';
import type { ElementProps } from '../mergeProps';
import { controlsAt } from '../rootEvents';

/** What handles its own input, and keeps it from the widgets around it. */
const TAKER =
  'a[href],button,input,textarea,select,[contenteditable],[role][tabindex]:not([role=tabpanel]),' +
  '[role=scrollbar],[data-qwidget$=SpinBox],[data-qwidget$=Edit],[data-qwidget=QSizeGrip]';
const WINDOW = 'dialog,[popover]';

/** The enabled widgets around an element within its window, the innermost first. */
export function widgetsAround(target: EventTarget | null): Controls[] {
  const widgets: Controls[] = [];
  for (let at = target as Element | null; at; at = at.matches?.(WINDOW) ? null : at.parentElement) {
    const controls = controlsAt(at);
    if (controls?.widget.isEnabled()) widgets.push(controls);
  }
  return widgets;
}

/** The control within a widget that input at `target` is for. A plain `QWidget` is none, whatever its role. */
export function takerIn({ elementRef }: Controls, target: EventTarget | null): Element | undefined {
  const taker = (target as Element).closest(TAKER);
  const isPlain = taker && controlsAt(taker)?.widget.widgetClass.classNames.length === 1;
  return taker && !isPlain && elementRef.current?.contains(taker) ? taker : undefined;
}

/** Whether the widget's own class handles input at `target`. */
export function isForClass(controls: Controls, target: EventTarget | null): boolean {
  const taker = takerIn(controls, target);
  return taker === controls.elementRef.current || taker === controls.focusRef.current;
}

/** Where an event happened in a widget or, if that scrolls, in its viewport. */
export function placeIn(controls: Controls, event: Placed): QPoint {
  const handle = handleOf<{ viewport?(): QWidgetHandle }>({ controls });
  const point = pointIn(handle.element()!, event);
  return handle.viewport?.().mapFromGlobal(handle.mapToGlobal(point)) ?? point;
}

export type Receiver<Source> = (controls: Controls, event: Source, isOwn: boolean) => void;

/** Passes a DOM event to `receive`: on its way down if the widget's class would handle it, and else on its way up. */
export const inTurn =
  <Source extends Event | SyntheticEvent>(receive: Receiver<Source>, isCapture: boolean) =>
  (event: Source): void => {
    const controls = controlsAt(event.currentTarget!)!;
    const { target } = event;
    if (widgetsAround(target).includes(controls) && isForClass(controls, target) === isCapture)
      receive(controls, event, isCapture);
  };

/** React's handlers for both ways. */
export const bothWays = <Source extends SyntheticEvent>(
  name: string,
  receive: Receiver<Source>,
): ElementProps => ({ [name]: inTurn(receive, false), [`${name}Capture`]: inTurn(receive, true) });

export function stop(event: Event | SyntheticEvent): void {
  event.preventDefault();
  event.stopPropagation();
}
