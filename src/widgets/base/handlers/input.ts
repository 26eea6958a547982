// What each prop for input needs of a widget's root.
import { mergeProps, type ElementProps } from '../mergeProps';
import type { Widget } from '../Widget';
import { contextMenuHandlers } from './contextMenu';
import { isForClass } from './delivery';
import { DROP_CODE } from './dropCode';
import { filterHandlers, followActivation } from './eventFilter';
import type { EventProps } from './eventProps';
import { focusHandlers, keyHandlers } from './keys';
import { crossingHandlers, listenToWheel, mouseHandlers } from './mouse';

/** For the root: what comes after the application's own DOM handlers, and what comes before them. */
export type RootHandlers = readonly [late: ElementProps, early: ElementProps | undefined];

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

/** Keeps the browser from dropping text into the widget's field, once the widgets around it have had their turn. */
function refuseText(widget: Widget): void {
  if (widget.common.acceptDrops) return;
  widget.effect('refuseText', true, ({ ownerDocument: { defaultView: page } }) => {
    const refuse = (event: DragEvent): void => {
      if (event.defaultPrevented || !isForClass(widget.controls, event.target)) return;
      event.preventDefault();
      event.dataTransfer!.dropEffect = 'none';
    };
    page?.addEventListener('dragover', refuse);
    return () => page?.removeEventListener('dragover', refuse);
  });
}

/** Each gives handlers for the root, or adds an effect to the render, if the widget has one of the props. */
const NEEDS: readonly [(widget: Widget) => ElementProps | void, ...(keyof EventProps)[]][] = [
  [
    mouseHandlers,
    'mousePressEvent',
    'mouseMoveEvent',
    'mouseReleaseEvent',
    'mouseDoubleClickEvent',
  ],
  [crossingHandlers, 'enterEvent', 'leaveEvent'],
  [listenToWheel, 'wheelEvent', 'eventFilter'],
  [keyHandlers, 'keyPressEvent', 'keyReleaseEvent'],
  [focusHandlers, 'focusInEvent', 'focusOutEvent'],
  [
    contextMenuHandlers,
    'contextMenuPolicy',
    'contextMenuEvent',
    'onCustomContextMenuRequested',
    'eventFilter',
  ],
  [followActivation, 'eventFilter'],
  [refuseText, 'acceptDrops'],
  [takeDrops, 'dragEnterEvent', 'dragMoveEvent', 'dragLeaveEvent', 'dropEvent'],
];

export default function inputHandlers(widget: Widget): RootHandlers {
  const { common } = widget;
  const needed = NEEDS.filter(
    ([, ...names]) => widget.isEnabled() && names.some((name) => name in common),
  );
  return [
    mergeProps(...needed.map(([need]) => need(widget) ?? undefined)),
    common.eventFilter && filterHandlers(widget),
  ];
}
