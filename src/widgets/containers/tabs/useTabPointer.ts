import { useEffect, useRef, useState, type MouseEvent, type PointerEvent } from 'react';
import { clamp } from '../../../core/clamp';
import { QPoint } from '../../../core/QPoint';
import { Qt } from '../../../core/Qt';
import { isVertical } from '../../../style/looks/containers/tabShape';
import { QStyle } from '../../../style/QStyle';
import { isPlaceless, pointIn } from '../../base/events';
import type { ElementProps } from '../../base/mergeProps';
import { isOwnEvent } from '../../base/rootEvents';
import { usePointerDrag } from '../../base/usePointerDrag';
import type { Span } from '../../geometry/box';
import { isSelectable } from '../useCurrentPage';
import type { Tab, TabBarWidget } from './tabBarProps';

/** A tab, or its close button. */
export interface TabHit {
  readonly tab: Tab;
  readonly isOnClose: boolean;
}

/** A tab on its way from one place among the shown tabs to another. */
export interface TabDrag {
  readonly from: number;
  readonly to: number;
  /** Where it now starts along the bar. */
  readonly start: number;
}

interface Bar {
  readonly shown: readonly Tab[];
  readonly spans: readonly Span[];
  hitAt(point: QPoint): TabHit | undefined;
  select(index: number): void;
  move(from: number, to: number): void;
  setDrag(drag: TabDrag | undefined): void;
}

interface TabPointer {
  hovered: TabHit | undefined;
  pressed: TabHit | undefined;
  handlers: ElementProps;
}

const DRAG_DISTANCE = 10;

const isSame = (a: TabHit | undefined, b: TabHit | undefined): boolean =>
  a?.tab.key === b?.tab.key && a?.isOnClose === b?.isOnClose;

/** A dragged tab takes the place of each neighbour whose middle it has passed. */
function dragBy(spans: readonly Span[], from: number, distance: number): TabDrag {
  const [own, last] = [spans[from]!, spans.at(-1)!];
  const start = clamp(own.start + distance, 0, last.start + last.size - own.size);
  const to = spans.filter(
    (span, at) => at !== from && span.start + span.size / 2 < start + (at > from ? own.size : 0),
  ).length;
  return { from, to, start };
}

/** Hover, tool tips, presses, close buttons and dragging in a tab bar. */
export function useTabPointer(widget: TabBarWidget, bar: Bar): TabPointer {
  const { shape, movable, onTabCloseRequested, onTabBarClicked, onTabBarDoubleClicked } =
    widget.props;
  const { controls } = widget;
  const { elementRef } = controls;
  const [hovered, setHovered] = useState<TabHit>();
  const [pressed, setPressed] = useState<TabHit>();
  const tipTimer = useRef<ReturnType<typeof setTimeout>>(undefined);
  useEffect(() => () => clearTimeout(tipTimer.current), []);
  const pointOf = (event: MouseEvent | globalThis.PointerEvent): QPoint =>
    pointIn(elementRef.current!, event);
  function hitOf(event: MouseEvent): TabHit | undefined {
    const element = isPlaceless(event) && (event.target as Element).closest('[role=tab]');
    const tab =
      element && bar.shown.find(({ key }) => `${key}` === element.getAttribute('data-tab'));
    return tab ? { tab, isOnClose: false } : bar.hitAt(pointOf(event));
  }

  interface Press {
    hit: TabHit;
    origin: QPoint;
    drag?: TabDrag;
  }
  const follow = usePointerDrag<Press>({
    onMove(event, press) {
      const from = bar.shown.findIndex((tab) => tab.key === press.hit.tab.key);
      if (!movable || press.hit.isOnClose || from < 0) return;
      const moved = pointOf(event).minus(press.origin);
      const sign = widget.layoutDirection() === Qt.RightToLeft ? -1 : 1;
      const distance = isVertical(shape) ? moved.y() : sign * moved.x();
      if (press.drag || Math.abs(distance) >= DRAG_DISTANCE)
        bar.setDrag((press.drag = dragBy(bar.spans, from, distance)));
    },
    onEnd(event, { hit, drag }) {
      setPressed(undefined);
      bar.setDrag(undefined);
      const tab = bar.shown.find(({ key }) => key === hit.tab.key);
      if (event.type === 'pointercancel' || !tab) return;
      if (drag) bar.move(tab.index, bar.shown[drag.to]?.index ?? -1);
      else if (hit.isOnClose && isSame(hit, bar.hitAt(pointOf(event))))
        onTabCloseRequested?.(tab.index);
    },
  });

  function hover(hit: TabHit | undefined, tipAt?: QPoint): void {
    clearTimeout(tipTimer.current);
    if (!isSame(hit, hovered)) {
      setHovered(hit);
      controls.setToolTip(undefined);
    } else if (widget.controls.shownToolTip) return;
    const text = hit?.tab.toolTip;
    if (text && tipAt)
      tipTimer.current = setTimeout(
        () => controls.setToolTip({ text, at: tipAt }),
        widget.hint(QStyle.SH_ToolTip_WakeUpDelay),
      );
  }
  const handlers = {
    onPointerMove(event: PointerEvent) {
      if (event.pointerType === 'touch') return;
      const tipAt = event.buttons ? undefined : new QPoint(event.clientX, event.clientY);
      hover(hitOf(event), tipAt);
    },
    onPointerLeave: () => hover(undefined),
    onPointerDown(event: PointerEvent) {
      clearTimeout(tipTimer.current);
      if (!isOwnEvent(event)) return;
      const origin = pointOf(event);
      const hit = hitOf(event);
      if (!hit?.isOnClose) onTabBarClicked?.(hit?.tab.index ?? -1);
      if (event.button !== 0 || !hit || !isSelectable(hit.tab)) return;
      if (!hit.isOnClose) bar.select(hit.tab.index);
      setPressed(hit);
      follow(event, { hit, origin });
    },
    onDoubleClick(event: MouseEvent) {
      const hit = hitOf(event);
      if (isOwnEvent(event) && !hit?.isOnClose) onTabBarDoubleClicked?.(hit?.tab.index ?? -1);
    },
  };
  return { hovered, pressed, handlers };
}
