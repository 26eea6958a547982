import { useId, useState, type ReactNode } from 'react';
import type { QPoint } from '../../../core/QPoint';
import { QRect } from '../../../core/QRect';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import { isVertical, TabAxes, type TabShape } from '../../../style/looks/containers/tabShape';
import { useWidgetHandle } from '../../base/handle';
import { useWidget } from '../../base/useWidget';
import { defineWidget } from '../../base/WidgetClass';
import { WidgetRoot } from '../../base/WidgetRoot';
import { useCurrentPage } from '../useCurrentPage';
import { closeButtonRect, paintBase, paintTabs, type PlacedTab } from './paintTabs';
import { TAB_BAR, toTabs, type QTabBarProps } from './tabBarProps';
import { TabRow } from './TabRow';
import { useTabKeys } from './useTabKeys';
import { useTabOrder, withMoved } from './useTabOrder';
import { useTabPointer, type TabDrag, type TabHit } from './useTabPointer';
import { useTabScrolling } from './useTabScrolling';

// The other props go to the root element.
const OWN_PROPS = /^(tabs|currentIndex|on(CurrentChanged|Tab[A-Z]\w+))$/;

/** A row of tabs. For tabs with pages, see `QTabWidget`. */
export const QTabBar = /* @__PURE__ */ defineWidget(
  TAB_BAR,
  function QTabBar(given: QTabBarProps): ReactNode {
    const widget = useWidget(TAB_BAR, given);
    const { props } = widget;
    const { shape } = props;
    const rest = Object.fromEntries(
      Object.entries(props).filter(([name]) => !(name in TAB_BAR.defaults || OWN_PROPS.test(name))),
    );
    const tabs = toTabs(props.tabs ?? []);
    const [current, methods] = useCurrentPage(tabs, props);
    const [ordered, move] = useTabOrder(tabs, props, methods);
    const shown = ordered.filter((tab) => tab.visible !== false);
    if (props.autoHide && shown.length < 2) widget.common.visible = false;

    const resting = new TabRow(widget, props, shown, current);
    const rect = widget.rectOr(resting.hints.sizeHint);
    const axes = new TabAxes(shape, rect, widget.layoutDirection() === Qt.RightToLeft);
    const restingSpans = resting.spans(axes.length, props.expanding);
    const { offset, room, buttons } = useTabScrolling(
      widget,
      resting.scrolls ? restingSpans : [],
      axes.length,
      restingSpans[shown.indexOf(tabs[current]!)],
      tabs[current]?.key,
    );
    const viewport = axes.rect(0, 0, room, axes.thickness);

    const [drag, setDrag] = useState<TabDrag>();
    const row = drag
      ? new TabRow(widget, props, withMoved(shown, drag.from, drag.to), current)
      : resting;
    const spans = drag ? row.spans(axes.length, props.expanding) : restingSpans;
    const idPrefix = useId();
    const placed = row.tabs.map((tab, at): PlacedTab => {
      const [option, span] = [row.options[at]!, spans[at]!];
      const start = at === drag?.to ? drag.start : span.start;
      option.rect = axes.rect(start - offset, 0, span.size, axes.thickness);
      return { tab, option, id: tab.id ?? `${idPrefix}${tab.index}` };
    });
    const placeOf = (index: number): PlacedTab | undefined =>
      placed.find(({ tab }) => tab.index === index);
    function hitAt(point: Const<QPoint>): TabHit | undefined {
      const hit = placed.find(({ option }) => option.rect.contains(point));
      if (!hit || !viewport.contains(point)) return undefined;
      return { tab: hit.tab, isOnClose: closeButtonRect(widget, hit.option).contains(point) };
    }

    const select = methods.setCurrentIndex;
    const pointer = useTabPointer(widget, {
      shown,
      spans: restingSpans,
      hitAt,
      select,
      move,
      setDrag,
    });
    const onKeyDown = useTabKeys(widget, shown, methods, move);
    useWidgetHandle(widget, {
      ...methods,
      tabText: (index: number) => tabs[index]?.text ?? '',
      tabRect: (index: number) => new QRect(placeOf(index)?.option.rect ?? new QRect()),
      tabAt: (point: Const<QPoint>) => hitAt(point)?.tab.index ?? -1,
      moveTab: move,
    });

    const vertical = isVertical(shape);
    const isEmpty = !placed.length;
    return (
      <WidgetRoot
        widget={widget}
        rest={rest}
        hints={resting.hints}
        sizePolicy={vertical ? TAB_BAR.sizePolicy.transposed() : undefined}
        paint={(painter) => {
          if (props.drawBase)
            paintBase(widget, painter, shape, rect, placeOf(current)?.option.rect);
          paintTabs(widget, painter, placed, {
            ...pointer,
            elideMode: row.elideMode,
            viewport,
            isScrolled: offset > 0,
            select,
          });
        }}
        dom={{
          ...pointer.handlers,
          onKeyDown,
          role: isEmpty ? undefined : 'tablist',
          'aria-orientation': vertical && !isEmpty ? 'vertical' : undefined,
          'aria-activedescendant': placeOf(current)?.id,
          tabIndex: isEmpty ? undefined : widget.tabIndex(),
          style: {
            userSelect: 'none',
            touchAction: props.movable ? (vertical ? 'pan-x' : 'pan-y') : undefined,
          },
        }}
      >
        {buttons}
      </WidgetRoot>
    );
  },
);

export declare namespace QTabBar {
  type Shape = TabShape;
}
