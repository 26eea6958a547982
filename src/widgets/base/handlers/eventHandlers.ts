// What each event prop needs of a widget's root. A widget that has none of them gets no listener and no effect.
import { mergeProps, type ElementProps } from '../mergeProps';
import type { Widget } from '../Widget';
import { contextMenuHandlers } from './contextMenu';
import { DROP_CODE } from './dropCode';
import type { EventProps } from './eventProps';
import { focusHandlers, keyHandlers } from './keys';
import { followLife, guardPage } from './life';
import { crossingHandlers, listenToWheel, mouseHandlers } from './mouse';

/** Gives handlers for the root, or adds an effect to the render. */
type Need = (widget: Widget) => ElementProps | void;

function takeDrops(widget: Widget): void {
  widget.effect('drops', true, (root) => {
    let stop: (() => void) | undefined | null;
    DROP_CODE.whenLoaded((listen) => stop === null || (stop = listen(root.ownerDocument)));
    return () => {
      stop?.();
      stop = null;
    };
  });
}

export const NEEDS: { readonly [Name in keyof EventProps]-?: readonly Need[] } = {
  mousePressEvent: [mouseHandlers],
  mouseMoveEvent: [mouseHandlers],
  mouseReleaseEvent: [mouseHandlers],
  mouseDoubleClickEvent: [mouseHandlers],
  mouseTracking: [],
  enterEvent: [crossingHandlers],
  leaveEvent: [crossingHandlers],
  wheelEvent: [listenToWheel],
  keyPressEvent: [keyHandlers],
  keyReleaseEvent: [keyHandlers],
  focusInEvent: [focusHandlers],
  focusOutEvent: [focusHandlers],
  resizeEvent: [followLife],
  showEvent: [followLife],
  hideEvent: [followLife],
  closeEvent: [guardPage],
  contextMenuPolicy: [contextMenuHandlers],
  contextMenuEvent: [contextMenuHandlers],
  onCustomContextMenuRequested: [contextMenuHandlers],
  acceptDrops: [],
  dragEnterEvent: [takeDrops],
  dragMoveEvent: [takeDrops],
  dragLeaveEvent: [takeDrops],
  dropEvent: [takeDrops],
  eventFilter: [listenToWheel, followLife, contextMenuHandlers],
};

/** The root's handlers for a widget's event props. Call it before the render is committed, as it adds effects. */
export function eventHandlers(widget: Widget): ElementProps | undefined {
  let needs: Set<Need> | undefined;
  for (const name in widget.common) {
    if (name in NEEDS) for (const need of NEEDS[name as keyof EventProps]) (needs ??= new Set()).add(need);
  }
  return needs && mergeProps(...[...needs].map((need) => need(widget) ?? undefined));
}
