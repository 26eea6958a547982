import type { MouseEvent, PointerEvent } from 'react';
import { QEvent } from '../../../core/QEvent';
import { QPoint } from '../../../core/QPoint';
import { QWheelEvent } from '../../../core/inputEvents';
import type { Controls } from '../Controls';
import { globalPointOf, modifiersOf, NOTCH, toMouseEvent } from '../events';
import type { ElementProps } from '../mergeProps';
import { PointerDrag } from '../usePointerDrag';
import type { Widget } from '../Widget';
import { bothWays, inTurn, isForClass, placeIn, stop, takerIn, widgetsAround } from './delivery';
import { send, type HandlerName } from './send';

type Source = MouseEvent | globalThis.MouseEvent;

/** A pointer's press has no count, so a double click is told by its time in milliseconds and its distance. */
const [DOUBLE_TIME, DOUBLE_DISTANCE] = [500, 5];

let last: { time: number; at: QPoint; button: number; isDouble: boolean } | undefined;
/** The browser makes a click of a press and a release even if one of them was stopped. */
export const stoppedClicks = /* @__PURE__ */ new WeakSet<Element>();

export const CLICK_STOPPER: ElementProps = {
  onClickCapture: (event) => stoppedClicks.delete(event.currentTarget) && stop(event),
};

/** Whether no control between the widget and `target` keeps the mouse to itself. */
const reaches = (controls: Controls, target: EventTarget | null): boolean =>
  isForClass(controls, target) || !takerIn(controls, target);

const sendMouse = (
  controls: Controls,
  name: HandlerName,
  type: QEvent.Type,
  event: Source,
): boolean =>
  !!controls.elementRef.current &&
  send(controls, name, toMouseEvent(type, event, placeIn(controls, event)));

/** As in Qt, the moves and the release are offered to each widget around the press, whichever took that. */
function follow(press: PointerEvent): void {
  const { target, timeStamp: time, button } = press;
  const at = globalPointOf(press);
  const isDouble =
    press.isTrusted &&
    last?.button === button &&
    !last.isDouble &&
    time - last.time < DOUBLE_TIME &&
    at.minus(last.at).manhattanLength() <= DOUBLE_DISTANCE;
  last = { time, at, button, isDouble };
  const widgets = widgetsAround(target).filter((each) => reaches(each, target));
  const owner = widgets.find((each) => isForClass(each, target));
  const isKeptFromClass = (name: HandlerName, type: QEvent.Type, event: Source): boolean =>
    widgets.find((each) => sendMouse(each, name, type, event)) === owner && !!owner;
  const handlers = {
    onMove(event: globalThis.PointerEvent) {
      if (!isKeptFromClass('mouseMoveEvent', QEvent.MouseMove, event)) return;
      event.stopImmediatePropagation();
      event.view?.addEventListener('mousemove', stop, { capture: true, once: true });
    },
    onEnd(event: globalThis.PointerEvent) {
      if (isKeptFromClass('mouseReleaseEvent', QEvent.MouseButtonRelease, event))
        stoppedClicks.add(owner!.elementRef.current ?? (target as Element));
    },
  };
  new PointerDrag().start(press, () => handlers, undefined);
}

const followed = /* @__PURE__ */ new WeakSet<Event>();

function onPress(controls: Controls, event: PointerEvent, isOwn: boolean): void {
  const isDouble = last?.isDouble;
  const name =
    isDouble && controls.widget.common.mouseDoubleClickEvent
      ? 'mouseDoubleClickEvent'
      : 'mousePressEvent';
  const type = isDouble ? QEvent.MouseButtonDblClick : QEvent.MouseButtonPress;
  if (!reaches(controls, event.target) || !sendMouse(controls, name, type, event)) return;
  event.stopPropagation();
  if (!isOwn) return;
  event.preventDefault();
  stoppedClicks.add(event.currentTarget);
}

const MOUSE_HANDLERS: ElementProps = {
  ...CLICK_STOPPER,
  onPointerDown: /* @__PURE__ */ inTurn(onPress, false),
  onPointerDownCapture(event) {
    stoppedClicks.delete(event.currentTarget);
    if (!followed.has(event.nativeEvent)) follow(event);
    followed.add(event.nativeEvent);
    inTurn(onPress, true)(event);
  },
  // One that no two presses went before comes from a script, or was slow.
  .../* @__PURE__ */ bothWays('onDoubleClick', (controls, event: MouseEvent) => {
    if (last?.isDouble || !reaches(controls, event.target)) return;
    if (sendMouse(controls, 'mouseDoubleClickEvent', QEvent.MouseButtonDblClick, event))
      event.stopPropagation();
  }),
  onPointerMove: /* @__PURE__ */ inTurn(onHover, false),
  onPointerMoveCapture: /* @__PURE__ */ inTurn(onHover, true),
};

function onHover(controls: Controls, event: PointerEvent, isOwn: boolean): void {
  if (event.buttons || !controls.widget.common.mouseTracking || !reaches(controls, event.target))
    return;
  if (sendMouse(controls, 'mouseMoveEvent', QEvent.MouseMove, event) && !isOwn)
    event.stopPropagation();
}

export const mouseHandlers = ({ common }: Widget): ElementProps => ({
  ...MOUSE_HANDLERS,
  // A widget that follows drags must not lose a finger to the page's scrolling.
  style: common.mouseMoveEvent && { touchAction: 'none' },
});

export const crossingHandlers = ({ controls }: Widget): ElementProps => ({
  onPointerEnter: () => send(controls, 'enterEvent', new QEvent(QEvent.Enter)),
  onPointerLeave: () => send(controls, 'leaveEvent', new QEvent(QEvent.Leave)),
});

/** Whether something inside the widget can still scroll that way. */
function scrollsWithin(
  { elementRef, focusRef }: Controls,
  { target, deltaY }: WheelEvent,
): boolean {
  for (let at = target as Element; at !== elementRef.current; at = at.parentElement!) {
    const room = deltaY < 0 ? at.scrollTop : at.scrollHeight - at.clientHeight - at.scrollTop;
    if (at !== focusRef.current && room >= 1 && /auto|scroll/.test(getComputedStyle(at).overflowY))
      return true;
  }
  return false;
}

function onWheel(controls: Controls, event: WheelEvent): void {
  if (event.defaultPrevented || scrollsWithin(controls, event)) return;
  const delta = (scale: number): QPoint =>
    new QPoint(Math.round(-event.deltaX * scale) || 0, Math.round(-event.deltaY * scale) || 0);
  const wheel = new QWheelEvent(
    placeIn(controls, event),
    globalPointOf(event),
    delta(+!event.deltaMode),
    delta(120 / NOTCH[event.deltaMode]!),
    event.buttons,
    modifiersOf(event),
  );
  if (send(controls, 'wheelEvent', wheel)) stop(event);
}

/** React's own wheel listeners are passive. */
export function listenToWheel(widget: Widget): void {
  widget.effect('wheelEvent', true, (root) => {
    const listeners = [false, true].map((capture) => [inTurn(onWheel, capture), capture] as const);
    for (const [listener, capture] of listeners)
      root.addEventListener('wheel', listener, { capture, passive: false });
    return () => listeners.forEach((each) => root.removeEventListener('wheel', ...each));
  });
}
