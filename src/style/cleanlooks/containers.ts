import { QPalette } from '../../core/QPalette';
import { QRect } from '../../core/QRect';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import type { QPainter } from '../../painting/QPainter';
import { cssClass } from '../../qss/cssRule';
import { visualRect } from '../alignment';
import type { QStyleOptionTab } from '../families/containers/tabOptions';
import {
  isFirst,
  isLast,
  isTriangular,
  isVertical,
  sideOf,
  TabAxes,
} from '../families/containers/tabShape';
import { forEach, type Elements } from '../familyTables';
import { QStyle } from '../QStyle';
import { withChanges } from '../QStyleOption';
import { drawPanel } from '../shapes';
import { isHovered } from '../states';
import type { StyleCall } from '../StyleCall';
import {
  centred,
  drawArrow,
  drawRidges,
  grownBy,
  highlightShade,
  shade,
  windowShade,
  type Option,
} from './parts';

const PANE_SHADE = 98;
const TAB_SIDES = {
  top: ['bottom', '3px 3px 0 0'],
  bottom: ['top', '0 0 3px 3px'],
  left: ['right', '3px 0 0 3px'],
  right: ['left', '0 3px 3px 0'],
} as const;

function drawTab(call: StyleCall, option: Const<QStyleOptionTab>, painter: QPainter): void {
  const { shape } = option;
  if (isTriangular(shape)) return call.inherited();
  const axes = new TabAxes(shape, option.rect);
  const isSelected = option.state & QStyle.State_Selected;
  const isMirrored = option.direction === Qt.RightToLeft && !isVertical(shape);
  const overlap = (isMirrored ? isFirst : isLast)(option) ? 0 : 1;
  const [base, radii] = TAB_SIDES[sideOf(shape)];
  const shades = (isSelected ? [104, PANE_SHADE] : [97, 85]).map((percent) =>
    windowShade(option, percent).toCss(),
  );
  const box = (background: string, outline: string): ReturnType<typeof cssClass> =>
    cssClass(
      `background:${background};border:1px solid ${outline};border-${base}:0;border-radius:${radii}`,
    );
  painter.drawBox(
    isSelected ? axes.inset(0, 0, -overlap, 0) : axes.inset(0, 2, -overlap, 2),
    box(`linear-gradient(to ${base},${shades})`, windowShade(option, 60).toCss()),
  );
  if (isSelected)
    painter.drawBox(
      axes.rect(0, 0, axes.length + overlap, 3),
      box(highlightShade(option, 100).toCss(), highlightShade(option, 67).toCss()),
    );
}

function drawHeaderSection(
  isDivided: boolean,
  _: StyleCall,
  option: Option & { orientation?: Qt.Orientation },
  painter: QPainter,
): void {
  const { rect, direction, state } = option;
  const percents = state & QStyle.State_Sunken ? [92, 92] : [100, 100, 100, 100, 100, 95];
  drawPanel(painter, rect, { fill: percents.map((percent) => shade(option, percent)) });
  const trailing = (margin: number): QRect =>
    visualRect(
      direction,
      rect,
      new QRect(rect.right(), rect.y() + margin, 1, rect.height() - 2 * margin),
    );
  const bottom = (margin: number): QRect =>
    new QRect(rect.x() + margin, rect.bottom(), rect.width() - 2 * margin, 1);
  const [edge, divider] =
    option.orientation === Qt.Vertical ? [trailing, bottom] : [bottom, trailing];
  painter.fillRect(edge(0), shade(option, 70));
  if (isDivided) painter.fillRect(divider(3), shade(option, 85));
}

function drawHandle(option: Option, painter: QPainter, isUpright: boolean): void {
  if (isHovered(option)) painter.fillRect(option.rect, windowShade(option, 104));
  const { rect } = option;
  const grip = isUpright
    ? centred(rect, Math.min(6, rect.width()), 40)
    : centred(rect, 40, Math.min(6, rect.height()));
  drawRidges(painter, grip.intersected(rect), isUpright);
}

/** Frames, group boxes, tabs, headers and splitters. */
export const containerElements = (): Elements => ({
  drawPrimitive: {
    ...forEach(
      [QStyle.PE_Frame, QStyle.PE_FrameDockWidget],
      (_: StyleCall, option: Option, painter: QPainter) =>
        drawPanel(painter, option.rect, { outline: windowShade(option, 75) }),
    ),
    [QStyle.PE_FrameGroupBox](call, option: Option, painter) {
      const palette = new QPalette(option.palette);
      palette.setColor(QPalette.Dark, windowShade(option, 85));
      call.inherited(withChanges(option, { palette }), painter);
    },
    [QStyle.PE_FrameTabWidget]: (_, option: Option, painter) =>
      drawPanel(painter, option.rect, {
        fill: windowShade(option, PANE_SHADE),
        outline: windowShade(option, 70),
      }),
    [QStyle.PE_FrameTabBarBase](_, option: Const<QStyleOptionTab>, painter) {
      const axes = new TabAxes(option.shape, option.rect);
      painter.fillRect(axes.rect(0, 0, axes.length, 1), windowShade(option, 70));
    },
    [QStyle.PE_IndicatorHeaderArrow](
      _,
      { rect, palette, sortIndicator }: Option & { sortIndicator?: number },
      painter,
    ) {
      if (sortIndicator)
        drawArrow(
          painter,
          rect,
          sortIndicator === 1 ? 'up' : 'down',
          palette.color(QPalette.ButtonText),
          10,
        );
    },
    [QStyle.PE_IndicatorDockWidgetResizeHandle]: (_, option: Option, painter) =>
      drawHandle(option, painter, !(option.state & QStyle.State_Horizontal)),
  },
  drawControl: {
    [QStyle.CE_TabBarTabShape]: drawTab,
    [QStyle.CE_HeaderSection]: (...args) => drawHeaderSection(true, ...args),
    [QStyle.CE_HeaderEmptyArea]: (...args) => drawHeaderSection(false, ...args),
    [QStyle.CE_Splitter]: (_, option: Option, painter) =>
      drawHandle(option, painter, !!(option.state & QStyle.State_Horizontal)),
    [QStyle.CE_ToolBoxTabShape](_, option: Option, painter) {
      const { rect } = option;
      painter.fillRect(rect.x(), rect.y(), rect.width(), 1, windowShade(option, 50));
      painter.fillRect(rect.x(), rect.y() + 1, rect.width(), 1, windowShade(option, 107));
    },
  },
  sizeFromContents: { [QStyle.CT_GroupBox]: grownBy(0, 1) },
});
