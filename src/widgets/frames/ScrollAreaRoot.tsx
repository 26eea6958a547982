import { useSyncExternalStore, type CSSProperties, type ReactNode } from 'react';
import { QPalette } from '../../core/QPalette';
import { QPoint } from '../../core/QPoint';
import { QRect } from '../../core/QRect';
import { Qt } from '../../core/Qt';
import type { QPainter } from '../../painting/QPainter';
import { cssClass } from '../../qss/cssRule';
import { Group } from '../../qss/propertyGroups';
import type { Rule } from '../../qss/Rule';
import { visualRect } from '../../style/alignment';
import { QStyle } from '../../style/QStyle';
import { QStyleOption } from '../../style/QStyleOption';
import { paintRule } from '../../style/sheet/paintRule';
import { EnvironmentContext } from '../base/Environment';
import { measuring } from '../base/measuring';
import type { Widget } from '../base/useWidget';
import { WidgetRoot, type WidgetRootProps } from '../base/WidgetRoot';
import { WidgetState } from '../base/WidgetState';
import type { QAbstractSlider } from '../sliders/QAbstractSlider';
import { AreaScrollBar } from './AreaScrollBar';
import { SCROLLER } from './scrollArea';
import { ServerScrollBars } from './serverScrollBars';
import type { AreaBar, ScrollArea } from './useScrollArea';

export interface ScrollAreaRootProps extends Omit<WidgetRootProps, 'contentsMargins'> {
  area: ScrollArea;
  /** What fills the viewport unless a sheet gives a background; `NoRole` for nothing. */
  viewportRole?: QPalette.ColorRole;
  /** Fills the top viewport margin, above the viewport. */
  top?: ReactNode;
  /** Fills the leading viewport margin, beside the viewport. */
  leading?: ReactNode;
  /** Fills the corner between those two. */
  leadingCorner?: ReactNode;
  /** Fills the viewport: the element that scrolls. */
  children?: ReactNode;
}

const CELL = /* @__PURE__ */ cssClass(
  'position:absolute;display:grid;grid-template:minmax(0,1fr)/minmax(0,1fr);overflow:clip',
);

/** How far a bar has moved the sheet's background image. */
function useImageOffset(slider: QAbstractSlider, rule: Rule): number {
  const moves = rule.backgroundImage && rule.values['background-attachment'] !== 'fixed';
  const offset = (): number => (moves ? slider.value() : 0);
  return useSyncExternalStore(slider.subscribe, offset, offset);
}

/** The lengths that the two bars leave free at their trailing ends. */
function cornerSize({
  horizontal,
  vertical,
  cornerWidget,
}: ScrollArea): [width: number, height: number] {
  return cornerWidget && horizontal.extent + vertical.extent
    ? [vertical.sizeHint.width(), horizontal.sizeHint.height()]
    : [vertical.extent, horizontal.extent];
}

function paintBarBackgrounds(painter: QPainter, widget: Widget, area: ScrollArea): void {
  const { horizontal, vertical } = area;
  const inside = widget.rect().marginsRemoved(area.frame.margins);
  const [width, height] = cornerSize(area);
  const [x, y] = [inside.right() + 1 - width, inside.bottom() + 1 - height];
  const draw = (owner: WidgetState, element: QStyle.PrimitiveElement, rect: QRect): void => {
    const option = new QStyleOption();
    option.initFrom(owner);
    option.rect = visualRect(option.direction, inside, rect);
    owner.style().drawPrimitive(element, option, painter, owner);
  };
  const drawContainer = ({ environment, extent }: AreaBar, rect: QRect): void => {
    if (extent && !environment.rules.isEmpty)
      draw(new WidgetState(environment), QStyle.PE_Widget, rect);
  };
  drawContainer(horizontal, new QRect(inside.x(), y, x - inside.x(), height));
  drawContainer(vertical, new QRect(x, inside.y(), width, y - inside.y()));
  if (width && height && !area.cornerWidget)
    draw(widget, QStyle.PE_PanelScrollAreaCorner, new QRect(x, y, width, height));
}

/** The root of a widget that scrolls: its frame, viewport, margins, bars and corner. `paint` draws behind the children. */
export const ScrollAreaRoot = /* @__PURE__ */ measuring(function ScrollAreaRoot(
  props: ScrollAreaRootProps,
): ReactNode {
  const {
    area,
    viewportRole = QPalette.Base,
    top,
    leading,
    leadingCorner,
    children,
    ...root
  } = props;
  const { widget } = root;
  const { frame, horizontal, vertical, viewportInsets: insets, viewportMargins } = area;
  const { palette } = widget.environment;
  const rule = widget.rule();
  const scroll = new QPoint(
    useImageOffset(horizontal.slider, rule),
    useImageOffset(vertical.slider, rule),
  );
  const paint = (painter: QPainter): void => {
    if (scroll.isNull())
      widget.style().drawPrimitive(QStyle.PE_Widget, widget.option(QStyleOption), painter, widget);
    else paintRule(painter, rule, widget.rect(), Group.paint, scroll);
    paintBarBackgrounds(painter, widget, area);
    frame.paint(painter);
    const viewport = widget.rect().marginsRemoved(insets);
    if (!rule.sets(Group.background) && !rule.borderImage && viewportRole !== QPalette.NoRole)
      painter.fillRect(viewport, palette.brush(viewportRole));
    root.paint?.(painter);
  };

  const [start, end] =
    widget.layoutDirection() === Qt.RightToLeft
      ? (['right', 'left'] as const)
      : (['left', 'right'] as const);
  const { margins } = frame;
  const [cornerWidth, cornerHeight] = cornerSize(area);
  const across = { left: insets.left(), right: insets.right() };
  const down = { top: insets.top(), bottom: insets.bottom() };
  const atTop = { top: margins.top() + area.freeMargins.top(), height: viewportMargins.top() };
  const atStart = {
    [start]: margins[start]() + area.freeMargins.left(),
    width: viewportMargins.left(),
  };
  const atEnd = { [end]: margins[end](), width: cornerWidth };
  const atBottom = { bottom: margins.bottom(), height: cornerHeight };
  const cell = (content: ReactNode, style: CSSProperties): ReactNode =>
    !!content && (
      <div className={CELL.className} style={style}>
        {content}
      </div>
    );
  const bar = ({ extent, environment, slider }: AreaBar, orientation: Qt.Orientation): ReactNode =>
    extent > 0 && (
      <EnvironmentContext value={environment}>
        <AreaScrollBar slider={slider} orientation={orientation} owner={widget.controls} />
      </EnvironmentContext>
    );
  return (
    <WidgetRoot
      hints={area.hints}
      {...root}
      paint={paint}
      css={[CELL, SCROLLER, ...(root.css ?? [])]}
    >
      {cell(leadingCorner, { ...atTop, ...atStart })}
      {cell(top, { ...atTop, ...across })}
      {cell(leading, { ...atStart, ...down })}
      <div className={CELL.className} style={{ ...across, ...down }} data-viewport="">
        <EnvironmentContext value={area.viewportEnvironment}>{children}</EnvironmentContext>
      </div>
      {cell(bar(horizontal, Qt.Horizontal), {
        ...atBottom,
        [start]: margins[start](),
        [end]: margins[end]() + cornerWidth,
      })}
      {cell(bar(vertical, Qt.Vertical), {
        ...atEnd,
        top: margins.top(),
        bottom: margins.bottom() + cornerHeight,
      })}
      {cell(cornerWidth > 0 && area.cornerWidget, { ...atEnd, ...atBottom })}
      {widget.isServerRender && <ServerScrollBars area={area} />}
    </WidgetRoot>
  );
});
