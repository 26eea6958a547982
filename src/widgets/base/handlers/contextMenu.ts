import type { MouseEvent, TouchEvent } from 'react';
import { Qt } from '../../../core/Qt';
import { QContextMenuEvent } from '../../../core/inputEvents';
import { globalPointOf, modifiersOf } from '../events';
import { followLongPress } from '../longPress';
import type { ElementProps } from '../mergeProps';
import type { Widget } from '../Widget';
import { isForClass, placeIn } from './delivery';
import { contextMenuPolicyOf, isMenuKey, menuRequests } from './menuRequests';
import { send } from './send';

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
