import type { HTMLAttributes } from 'react';
import { mnemonicShortcut, withoutMnemonic } from '../../../core/mnemonic';
import { QRect } from '../../../core/QRect';
import { Qt } from '../../../core/Qt';
import { QFontMetrics } from '../../../painting/QFontMetrics';
import type { QPainter } from '../../../painting/QPainter';
import { record } from '../../../painting/record';
import { renderDisplayList } from '../../../painting/renderDisplayList';
import { QStyleOptionTabBarBase } from '../../../style/options/QStyleOptionTabBarBase';
import type { QStyleOptionTab } from '../../../style/options/QStyleOptionTab';
import { TabAxes, type TabShape } from '../../../style/looks/containers/tabShape';
import { QStyle } from '../../../style/QStyle';
import { QStyleOption, withChanges } from '../../../style/QStyleOption';
import { isSelected } from '../../../style/states';
import { spokenText } from '../../base/toolTips';
import type { Widget } from '../../base/useWidget';
import type { Tab, TabBarWidget } from './tabBarProps';
import type { TabHit } from './useTabPointer';

/** A tab at its place in the bar. */
export interface PlacedTab {
  readonly tab: Tab;
  readonly id: string;
  readonly option: QStyleOptionTab;
}

interface Look {
  hovered: TabHit | undefined;
  pressed: TabHit | undefined;
  elideMode: Qt.TextElideMode;
  /** The part of the bar that the scroll buttons leave. */
  viewport: QRect;
  isScrolled: boolean;
  select(index: number): void;
}

/** A null rectangle for a tab without a close button. */
export function closeButtonRect(widget: Widget, option: QStyleOptionTab): QRect {
  const [left, right] = [option.leftButtonSize, option.rightButtonSize];
  if (left.isEmpty() && right.isEmpty()) return new QRect();
  const element = left.isEmpty() ? QStyle.SE_TabBarTabRightButton : QStyle.SE_TabBarTabLeftButton;
  return widget.style().subElementRect(element, option, widget);
}

/** Draws the line that tabs stand on, along the inner edge of `area`. */
export function paintBase(
  widget: Widget,
  painter: QPainter,
  shape: TabShape,
  area: QRect,
  selectedTabRect = new QRect(),
): void {
  const overlap = widget.environment.baseStyle.pixelMetric(QStyle.PM_TabBarBaseOverlap);
  const axes = new TabAxes(shape, area);
  const option = Object.assign(widget.option(QStyleOptionTabBarBase), {
    shape,
    selectedTabRect,
    documentMode: !!widget.property('documentMode'),
    rect: axes.inset(0, axes.thickness - overlap, 0, 0),
  });
  widget.style().drawPrimitive(QStyle.PE_FrameTabBarBase, option, painter, widget);
}

/** The text, shortened if the tab is. */
function fittedText(widget: TabBarWidget, option: QStyleOptionTab, mode: Qt.TextElideMode): string {
  if (mode === Qt.ElideNone) return option.text;
  const room = widget.style().subElementRect(QStyle.SE_TabBarTabText, option, widget).width();
  const font = widget.environment.rules
    .rule('tab', option.pseudoStates())
    .font?.resolve(widget.font());
  const metrics = font ? new QFontMetrics(font) : option.fontMetrics;
  return metrics.elidedText(option.text, mode, room, Qt.TextShowMnemonic);
}

function paintTab(
  widget: TabBarWidget,
  painter: QPainter,
  { tab, option }: PlacedTab,
  look: Look,
): void {
  const style = widget.style();
  const [hovered, pressed] = [look.hovered, look.pressed].map((hit) =>
    hit?.tab.key === tab.key ? hit : undefined,
  );
  const state =
    option.state |
    (hovered ? QStyle.State_MouseOver : 0) |
    (pressed && !pressed.isOnClose ? QStyle.State_Sunken : 0) |
    (isSelected(option) && widget.hasFocus() ? QStyle.State_HasFocus : 0);
  const text = fittedText(widget, option, look.elideMode);
  style.drawControl(QStyle.CE_TabBarTab, withChanges(option, { state, text }), painter, widget);

  const close = new QStyleOption(option);
  close.rect = closeButtonRect(widget, option);
  if (close.rect.isNull()) return;
  if (hovered?.isOnClose) close.state |= QStyle.State_MouseOver | QStyle.State_Raised;
  if (pressed?.isOnClose) close.state |= QStyle.State_Sunken;
  style.drawPrimitive(QStyle.PE_IndicatorTabClose, close, painter, widget);
}

function tabAttributes(
  widget: TabBarWidget,
  { tab, id, option }: PlacedTab,
  look: Look,
): HTMLAttributes<HTMLElement> {
  const isEnabled = widget.isEnabled() && tab.enabled !== false;
  const isClosable = tab.closable ?? widget.props.tabsClosable;
  const toolTip = spokenText(tab.toolTip);
  const shortcuts = [mnemonicShortcut(tab.text), isClosable && 'Delete'].filter(Boolean).join(' ');
  return {
    id,
    role: 'tab',
    'aria-selected': isSelected(option),
    'aria-disabled': isEnabled ? undefined : true,
    'aria-controls': tab.controls,
    // The text may be elided, or scrolled away and so not painted.
    'aria-label': withoutMnemonic(tab.text) || toolTip,
    'aria-description': toolTip,
    'aria-keyshortcuts': shortcuts || undefined,
    // A click that no press went before comes from a screen reader or a script.
    onClick({ detail }) {
      if (detail || !widget.isEnabled()) return;
      widget.props.onTabBarClicked?.(tab.index);
      if (isEnabled) look.select(tab.index);
    },
  };
}

/** Paints each tab into an element of its own, and the tear where the first ones are cut off. */
export function paintTabs(
  widget: TabBarWidget,
  painter: QPainter,
  placed: readonly PlacedTab[],
  look: Look,
): void {
  const { font, palette, direction: layoutDirection } = widget.environment;
  const { viewport } = look;
  const elements = placed.map((each) => {
    const { rect } = each.option;
    const list = record({ rect, font, palette, layoutDirection, widget }, (own) => {
      if (rect.intersects(viewport)) paintTab(widget, own, each, look);
    });
    for (const rule of list.rules) painter.surface.use(rule);
    const style = {
      position: 'absolute',
      left: rect.x() - viewport.x(),
      top: rect.y() - viewport.y(),
      width: rect.width(),
      height: rect.height(),
      zIndex: isSelected(each.option) ? 1 : undefined,
    } as const;
    return (
      <span
        key={each.tab.key}
        data-tab={each.tab.key}
        style={style}
        {...tabAttributes(widget, each, look)}
      >
        {renderDisplayList(list)}
      </span>
    );
  });
  painter.drawPart(viewport, elements, { style: { overflow: 'clip', isolation: 'isolate' } });

  const first = placed[0]?.option;
  if (!first || !look.isScrolled) return;
  const tear = withChanges(first, { rect: viewport });
  tear.rect = widget.style().subElementRect(QStyle.SE_TabBarTearIndicator, tear, widget);
  widget.style().drawPrimitive(QStyle.PE_IndicatorTabTear, tear, painter, widget);
}
