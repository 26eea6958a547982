// A widget that has no event prop gets no listener and no effect, and its page fetches no code for input.
import type { Widget } from '../Widget';
import type { EventProps } from './eventProps';
import type { RootHandlers } from './input';
import { INPUT_CODE } from './inputCode';
import { followLife, guardPage } from './life';

const LIFE = 1;
const INPUT = 2;
const CLOSE = 4;

// prettier-ignore
export const EVENT_PROPS: Readonly<Record<keyof EventProps, number>> = {
  resizeEvent: LIFE, showEvent: LIFE, hideEvent: LIFE, closeEvent: CLOSE, eventFilter: LIFE | INPUT,
  mousePressEvent: INPUT, mouseMoveEvent: INPUT, mouseReleaseEvent: INPUT, mouseDoubleClickEvent: INPUT,
  enterEvent: INPUT, leaveEvent: INPUT, wheelEvent: INPUT, keyPressEvent: INPUT, keyReleaseEvent: INPUT,
  focusInEvent: INPUT, focusOutEvent: INPUT, contextMenuPolicy: INPUT, contextMenuEvent: INPUT,
  onCustomContextMenuRequested: INPUT, dragEnterEvent: INPUT, dragMoveEvent: INPUT, dragLeaveEvent: INPUT,
  dropEvent: INPUT, mouseTracking: 0, acceptDrops: INPUT,
};

/** The root's handlers for a widget's event props. Call it before the render is committed, as it adds effects. */
export function eventHandlers(widget: Widget): RootHandlers | undefined {
  let kinds = 0;
  for (const name in widget.common) kinds |= EVENT_PROPS[name as keyof EventProps] ?? 0;
  if (kinds & LIFE) followLife(widget);
  if (kinds & CLOSE) guardPage(widget);
  if (!(kinds & INPUT)) return undefined;
  if (!INPUT_CODE.value)
    widget.effect('input', true, () => INPUT_CODE.whenLoaded(() => widget.controls.update()));
  return INPUT_CODE.value?.(widget);
}
