import { useEffect, useId, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { Enum } from '../../../core/enumeration';
import type { QRect } from '../../../core/QRect';
import { QSize } from '../../../core/QSize';
import type { Const } from '../../../core/readOnly';
import { cssClass } from '../../../qss/cssRule';
import { isVertical, TabAxes, type TabShape } from '../../../style/looks/containers/tabShape';
import { QStyleOptionTabWidgetFrame } from '../../../style/options/QStyleOptionTabWidgetFrame';
import { QStyle } from '../../../style/QStyle';
import { childEnvironment } from '../../base/Environment';
import { tabStopsIn } from '../../base/focus';
import { useWidgetHandle } from '../../base/handle';
import { unlessEqual } from '../../base/unlessEqual';
import { useWidget } from '../../base/useWidget';
import { defineWidget } from '../../base/WidgetClass';
import { WidgetRoot } from '../../base/WidgetRoot';
import { WidgetState } from '../../base/WidgetState';
import type { ContentHints, ItemHints, SizeHints } from '../../geometry/hints';
import { placeSlotsOnServer } from '../../server/serverLayout';
import { Disabled } from '../Disabled';
import { pageWidgetMethods } from '../pageElements';
import { pagesIn } from '../pages';
import { anchoredAt, leastSizeOnServer, marginsAround } from '../placement';
import { QStackedWidget } from '../QStackedWidget';
import { isSelectable, useCurrentPage } from '../useCurrentPage';
import { paintBase } from './paintTabs';
import { QTabBar } from './QTabBar';
import type { QTabPageProps } from './QTabPage';
import { TAB_BAR, toTabs, type QTabBarHandle } from './tabBarProps';
import { TabRow } from './TabRow';
import { TAB_WIDGET, type QTabWidgetProps } from './tabWidgetProps';

const SLOTS = {
  bar: QStyle.SE_TabWidgetTabBar,
  left: QStyle.SE_TabWidgetLeftCorner,
  right: QStyle.SE_TabWidgetRightCorner,
};
type Slot = keyof typeof SLOTS;

const BAR_NAME = 'qt_tabwidget_tabbar';
/** A bar that can scroll adds no more than this to the hints (test/probes/layouts/hints.py). */
const LONGEST_BAR = 200;
const NO_SIZE = /* @__PURE__ */ new QSize(0, 0);
const SLOT_CSS = /* @__PURE__ */ cssClass(
  'display:grid;grid-template:minmax(0,1fr)/minmax(0,1fr);z-index:1',
);

/** Pages with tabs, of which one shows at a time. The others stay mounted, and so keep their state. */
export const QTabWidget = /* @__PURE__ */ defineWidget(
  TAB_WIDGET,
  function QTabWidget(given: QTabWidgetProps): ReactNode {
    const widget = useWidget(TAB_WIDGET, given);
    // prettier-ignore
    const {
      children, currentIndex, defaultCurrentIndex, onCurrentChanged, tabPosition, tabShape, tabBarAutoHide,
      leftCornerWidget, rightCornerWidget, tabsClosable, movable, documentMode, elideMode, usesScrollButtons,
      iconSize, onTabCloseRequested, onTabMoved, onTabBarClicked, onTabBarDoubleClicked,
      'aria-label': label = widget.common.accessibleName, 'aria-labelledby': labelledBy, ...rest
    } = widget.props;
    const pages = pagesIn<QTabPageProps>(children, 'QTabWidget', 'QTabPage');
    const [current, methods] = useCurrentPage(pages, {
      currentIndex,
      defaultCurrentIndex,
      onCurrentChanged,
    });
    // The name belongs to the list of tabs.
    widget.common.accessibleName = undefined;
    const id = useId();
    const tabs = pages.map(
      ({ key, title, icon, toolTip, enabled, visible, closable, textColor }, at) => ({
        ...{ key, icon, toolTip, enabled, visible, closable, textColor },
        text: title,
        id: `${id}tab${at}`,
        controls: `${id}page${at}`,
      }),
    );
    const shape: TabShape = tabPosition + 4 * tabShape;
    const vertical = isVertical(shape);
    const settings = { shape, tabsClosable, documentMode, elideMode, usesScrollButtons, iconSize };
    // A sheet's font is not inherited, except by the tab bar.
    const { font: ownFont, inheritedFont } = widget.environment;
    const font = ownFont === inheritedFont ? undefined : ownFont;
    const barRef = useRef<QTabBarHandle>(null);
    const { elementRef, focusRef } = widget.controls;
    useWidgetHandle(widget, {
      ...methods,
      ...pageWidgetMethods(
        () => elementRef.current?.querySelector(':scope>[data-qwidget=QStackedWidget]'),
        methods,
      ),
      tabText: (index: number) => pages[index]?.title ?? '',
      tabBar: () => barRef.current,
    });

    // Until the geometry pass has told the hints of the parts, and so on the server.
    function estimate(): Record<Slot, Const<QSize>> {
      const shown = toTabs(tabs).filter((tab) => tab.visible !== false);
      const bar = new WidgetState(
        childEnvironment(widget.environment, TAB_BAR, { objectName: BAR_NAME, font }),
      );
      const { sizeHint } = new TabRow(bar, settings, shown, current).hints;
      return {
        bar: tabBarAutoHide && shown.length < 2 ? NO_SIZE : sizeHint,
        left: NO_SIZE,
        right: NO_SIZE,
      };
    }
    const [measured, setMeasured] = useState<Record<Slot, Const<QSize>>>();
    const sizes = measured ?? estimate();
    const rect = widget.rectOr(sizes.bar.plus(sizes.bar).plus(new QSize(400, 300)));
    const turned = (size: Const<QSize>): QSize => (vertical ? size.transposed() : new QSize(size));
    const axes = new TabAxes(shape, rect);
    const thickness = turned(sizes.bar).height();
    const style = widget.style();
    function optionFor(
      area: QRect,
      { bar, left, right }: typeof sizes,
    ): QStyleOptionTabWidgetFrame {
      const { length } = new TabAxes(shape, area);
      const tallest = new QSize(
        length,
        Math.max(0, thickness - widget.metric(QStyle.PM_TabBarBaseHeight)),
      );
      return Object.assign(widget.option(QStyleOptionTabWidgetFrame), {
        shape,
        rect: area,
        lineWidth: documentMode ? 0 : widget.metric(QStyle.PM_DefaultFrameWidth),
        tabBarSize: documentMode ? turned(new QSize(length, thickness)) : bar,
        leftCornerWidgetSize: left.boundedTo(tallest),
        rightCornerWidgetSize: right.boundedTo(tallest),
      });
    }
    const option = optionFor(widget.rect(), sizes);
    const rectOf = (element: QStyle.SubElement): QRect =>
      style.subElementRect(element, option, widget);

    const pageRect = rectOf(QStyle.SE_TabWidgetTabContents);
    const margins = marginsAround(pageRect, rect);
    // A sheet can push the pane out of the widget.
    const beyond = marginsAround(rect, pageRect);

    function itemIn(content: Pick<ContentHints, 'children'>, slot: Slot): ItemHints | undefined {
      const box = elementRef.current?.querySelector(`:scope>[data-slot=${slot}]`);
      return box ? content.children(box).find((item) => item.visible) : undefined;
    }
    function sizesOf(
      content: Pick<ContentHints, 'children'>,
      name: 'sizeHint' | 'minimumSizeHint',
    ): Record<Slot, QSize> {
      const sizeIn = (slot: Slot): QSize =>
        NO_SIZE.expandedTo(itemIn(content, slot)?.[name] ?? NO_SIZE);
      return { bar: sizeIn('bar'), left: sizeIn('left'), right: sizeIn('right') };
    }
    function hints(content: ContentHints): SizeHints {
      const [stack] = content.children();
      const around = (
        page: Const<QSize> = NO_SIZE,
        name: 'sizeHint' | 'minimumSizeHint' = 'sizeHint',
      ): QSize => {
        const { bar, left, right } = sizesOf(content, name);
        const row = turned(bar);
        if (usesScrollButtons !== false) row.setWidth(Math.min(row.width(), LONGEST_BAR));
        const size = new QSize(
          Math.max(turned(page).width(), row.width() + left.width() + right.width()),
          turned(page).height() + Math.max(row.height(), left.height(), right.height()),
        );
        return style.sizeFromContents(QStyle.CT_TabWidget, option, turned(size), widget);
      };
      const wrapped = stack?.heightForWidth;
      const besidePage = margins.left() + margins.right();
      return {
        sizeHint: around(stack?.sizeHint),
        minimumSizeHint: around(stack?.minimumSizeHint, 'minimumSizeHint'),
        heightForWidth:
          wrapped && ((width) => around(new QSize(0, wrapped(width - besidePage))).height()),
      };
    }

    placeSlotsOnServer(widget, (name, area, content) =>
      style.subElementRect(
        SLOTS[name as Slot],
        optionFor(area, sizesOf(content, 'sizeHint')),
        widget,
      ),
    );

    // A page with nothing that takes the focus takes it itself, so that its text can be reached.
    const [isPageTabStop, setPageTabStop] = useState(false);
    function checkPage(): void {
      const page = elementRef.current?.querySelector(`[id="${id}page${current}"]`);
      if (page) setPageTabStop(!tabStopsIn(page).length);
    }
    useEffect(checkPage);

    function onKeyDown(event: KeyboardEvent): void {
      // The page may have changed by itself.
      if (event.key === 'Tab') checkPage();
      const step = { Tab: event.shiftKey ? -1 : 1, PageUp: -1, PageDown: 1 }[event.key];
      if (!step || !event.ctrlKey || event.altKey || event.defaultPrevented) return;
      const count = pages.length;
      const others = pages.map((_, at) => (current + step * (at + 1) + count) % count);
      event.preventDefault();
      methods.setCurrentIndex(others.find((index) => isSelectable(pages[index])) ?? current);
    }
    function slot(name: Slot, child: ReactNode): ReactNode {
      if (!child || (vertical && name !== 'bar')) return null;
      const place = anchoredAt(rectOf(SLOTS[name]), rect);
      if (!measured) place.maxWidth = place.maxHeight = '100%';
      if (!measured && name !== 'bar') place.width = place.height = undefined;
      return (
        <div data-slot={name} className={SLOT_CSS.className} style={place}>
          {child}
        </div>
      );
    }

    return (
      <WidgetRoot
        widget={widget}
        rest={rest}
        contentsMargins={margins}
        hints={hints}
        arrange={(_, content) =>
          setMeasured(unlessEqual<typeof measured>(sizesOf(content, 'sizeHint')))
        }
        css={[SLOT_CSS]}
        paint={(painter) => {
          if (documentMode)
            return paintBase(widget, painter, shape, axes.rect(0, 0, axes.length, thickness));
          const pane = new QStyleOptionTabWidgetFrame(option);
          pane.rect = rectOf(QStyle.SE_TabWidgetTabPane);
          style.drawPrimitive(QStyle.PE_FrameTabWidget, pane, painter, widget);
        }}
        dom={{
          onKeyDown,
          style: leastSizeOnServer(
            widget,
            style.sizeFromContents(
              QStyle.CT_TabWidget,
              option,
              sizes.bar.boundedTo(new QSize(LONGEST_BAR, LONGEST_BAR)),
              widget,
            ),
          ),
        }}
      >
        {slot('left', leftCornerWidget)}
        {slot(
          'bar',
          <QTabBar
            ref={(bar) => {
              barRef.current = bar;
              focusRef.current = bar?.element() ?? null;
            }}
            objectName={BAR_NAME}
            font={font}
            aria-label={label}
            aria-labelledby={labelledBy}
            focusPolicy={widget.common.focusPolicy}
            {...settings}
            {...{
              tabs,
              movable,
              onTabCloseRequested,
              onTabMoved,
              onTabBarClicked,
              onTabBarDoubleClicked,
            }}
            currentIndex={current}
            onCurrentChanged={methods.setCurrentIndex}
            autoHide={tabBarAutoHide}
            drawBase={documentMode}
            expanding={!documentMode}
          />,
        )}
        {slot('right', rightCornerWidget)}
        <QStackedWidget
          objectName="qt_tabwidget_stackedwidget"
          lineWidth={0}
          style={{
            margin: `${-beyond.top()}px ${-beyond.right()}px ${-beyond.bottom()}px ${-beyond.left()}px`,
          }}
          currentIndex={current}
          pageAttributes={(at) => ({
            id: tabs[at]!.controls,
            role: 'tabpanel',
            tabIndex: at === current && isPageTabStop && widget.isEnabled() ? 0 : -1,
            'aria-labelledby': tabs[at]!.id,
          })}
        >
          {pages.map(({ key, enabled, element }) => (
            <Disabled key={key} when={enabled === false}>
              {element}
            </Disabled>
          ))}
        </QStackedWidget>
      </WidgetRoot>
    );
  },
);

export declare namespace QTabWidget {
  type TabPosition = Enum<'TabPosition'>;
  type TabShape = Enum<'TabShape'>;
}
