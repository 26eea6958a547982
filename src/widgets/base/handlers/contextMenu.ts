import type { MouseEvent, TouchEvent } from 'react';
import type { QPoint } from '../../../core/QPoint';
import { Qt } from '../../../core/Qt';
import { QContextMenuEvent } from '../../../core/widgetEvents';
import { globalPointOf, modifiersOf } from '../events';
import { followLongPress } from '../longPress';
import type { ElementProps } from '../mergeProps';
import type { Widget } from '../Widget';
import { isForClass, placeIn, send } from './delivery';

/** What widgets know of a request, besides what the browser says. */
interface Request {
  /** A better place than the browser's, in the innermost widget: that of a view's current item, say. */
  readonly place?: readonly [owner: EventTarget, point: QPoint];
  /** Set if only the browser's menu is ruled out, and a parent may still show one. */
  readonly isPassedOn?: boolean;
}

export const menuRequests = /* @__PURE__ */ new WeakMap<Event, Request>();

export const contextMenuPolicyOf = ({ common }: Widget): Qt.ContextMenuPolicy =>
  common.contextMenuPolicy ??
  (common.onCustomContextMenuRequested ? Qt.CustomContextMenu : Qt.DefaultContextMenu);

export const isMenuKey = ({ button, ctrlKey, nativeEvent }: MouseEvent): boolean =>
  button !== 2 && !ctrlKey && (nativeEvent as PointerEvent).pointerType !== 'touch';

export function contextMenuHandlers(widget: Widget): ElementProps {
  const { controls, common } = widget;
  const policy = contextMenuPolicyOf(widget);
  function onContextMenu(event: MouseEvent): void {
    const { place, isPassedOn } = menuRequests.get(event.nativeEvent) ?? {};
    const target = event.target as Element;
    // As in Qt, a text field inside the widget keeps its own menu.
    const isField = target.matches('input,textarea') && !isForClass(controls, target);
    if (!isPassedOn && (event.defaultPrevented || isField)) return;
    const pos = place?.[0] === event.currentTarget ? place[1] : placeIn(controls, event);
    if (policy === Qt.CustomContextMenu) common.onCustomContextMenuRequested?.(pos);
    if (policy === Qt.DefaultContextMenu) {
      const reason = isMenuKey(event) ? QContextMenuEvent.Keyboard : QContextMenuEvent.Mouse;
      const globalPos = globalPointOf(event).plus(pos).minus(placeIn(controls, event));
      const request = new QContextMenuEvent(reason, pos, globalPos, modifiersOf(event));
      if (!send(controls, 'contextMenuEvent', request)) return;
    }
    event.preventDefault();
    menuRequests.set(event.nativeEvent, {
      isPassedOn: policy === Qt.NoContextMenu || policy === Qt.ActionsContextMenu,
    });
  }
  return { onTouchStart: (event: TouchEvent) => followLongPress(event.nativeEvent), onContextMenu };
}
