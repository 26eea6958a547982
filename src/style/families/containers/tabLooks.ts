// The shapes of tabs, their close buttons and their base line in the built-in styles.
import { alignedRect } from '../../../core/alignedRect';
import { QColor } from '../../../core/QColor';
import { QPalette } from '../../../core/QPalette';
import type { QPoint } from '../../../core/QPoint';
import type { QRect } from '../../../core/QRect';
import { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import type { QPainter } from '../../../painting/QPainter';
import { cssClass } from '../../../qss/cssRule';
import { inset } from '../../alignment';
import type { Family } from '../../familyTables';
import { buttonFaceColor, INNER_LINE, outlineColor } from '../../fusionColors';
import { QStyle } from '../../QStyle';
import type { QStyleOption } from '../../QStyleOption';
import { drawBevel, drawMark, drawPanel, RAISED_BUTTON } from '../../shapes';
import { isEnabled, isSelected } from '../../states';
import type { StyleCall } from '../../StyleCall';
import { axesOf } from './tabBar';
import type { QStyleOptionTab, QStyleOptionTabBarBase } from './tabOptions';
import {
  followsSelected,
  isFirst,
  isLast,
  isTriangular,
  isVertical,
  precedesSelected,
  sideOf,
  TabAxes,
} from './tabShape';

type Option = Const<QStyleOptionTab>;

/** How much lower than the selected tab the others are, and how far that one reaches into the pane. */
const STEP = 2;
const CROSS =
  '15% 0,50% 33%,85% 0,100% 15%,67% 50%,100% 85%,85% 100%,50% 67%,15% 100%,0 85%,33% 50%,0 15%';

export const paneColor = (palette: Const<QPalette>): QColor =>
  buttonFaceColor(palette).lighter(104);

function clipped(painter: QPainter, rect: Const<QRect>, draw: () => void): void {
  painter.save();
  painter.setClipRect(rect, Qt.IntersectClip);
  draw();
  painter.restore();
}

const pointOf = (axes: TabAxes, along: number, depth: number): QPoint =>
  axes.rect(along, depth, 1, 1).topLeft();

function drawTriangularTab(option: Option, painter: QPainter): void {
  const axes = axesOf(option);
  const { palette } = option;
  const [end, base] = [axes.length - 1, axes.thickness - 1];
  const tip = isSelected(option) ? 0 : 1;
  const slope = Math.trunc((base - tip) / 3);
  const side: [number, number][] = [
    [0, base],
    [slope, tip + 2],
    [slope + 3, tip],
  ];
  const outline = [
    ...side.map(([along, depth]) => pointOf(axes, along, depth)),
    ...side.reverse().map(([along, depth]) => pointOf(axes, end - along, depth)),
  ];
  painter.save();
  painter.setPen(Qt.NoPen);
  painter.setBrush(palette.base());
  if (isSelected(option)) painter.drawPolygon(outline);
  painter.setPen(palette.color(QPalette.WindowText));
  painter.drawPolyline(outline);
  painter.restore();
}

function drawClassicTab(_: StyleCall, option: Option, painter: QPainter): void {
  if (isTriangular(option.shape)) return drawTriangularTab(option, painter);
  const axes = axesOf(option);
  const selected = isSelected(option);
  const [start, end] = [isFirst(option), isLast(option)].map((isOuter) =>
    isOuter && !selected ? 3 : 0,
  ) as [number, number];
  const tip = selected ? 0 : STEP;
  const area = axes.inset(start, tip, end, selected ? 0 : STEP);
  painter.fillRect(area, option.palette.window());
  // The edges towards the pane and towards the selected tab are pushed out of sight.
  const bevel = axes.inset(
    followsSelected(option) ? -STEP : start,
    tip,
    precedesSelected(option) ? -STEP : end,
    -STEP,
  );
  clipped(painter, area, () => drawBevel(painter, bevel, option.palette, RAISED_BUTTON));
}

function drawFusionTab(call: StyleCall, option: Option, painter: QPainter): void {
  const { shape, palette } = option;
  if (isTriangular(shape)) return call.inherited();
  const isMirrored = option.direction === Qt.RightToLeft && !isVertical(shape);
  const axes = new TabAxes(shape, option.rect);
  const overlap = (isMirrored ? isFirst : isLast)(option)
    ? 0
    : call.metric(QStyle.PM_TabBarTabOverlap);
  const face = option.features ? paneColor(palette) : palette.color(QPalette.Window);
  const selected = isSelected(option);
  const shades = selected
    ? `${face.lighter(104).toCss()},${face.toCss()}`
    : `${face.darker(108).toCss()} 85%,${face.darker(116).toCss()}`;
  const outline = outlineColor(palette).lighter(selected ? 100 : 110);
  const side = sideOf(shape);
  const [base, radii] = {
    top: ['bottom', '3px 3px 0 0'],
    bottom: ['top', '0 0 3px 3px'],
    left: ['right', '3px 0 0 3px'],
    right: ['left', '0 3px 3px 0'],
  }[side];
  const tip = (selected ? 0 : STEP) + (side === 'bottom' || side === 'right' ? 1 : 0);
  painter.drawBox(
    axes.inset(0, tip, -overlap, selected ? 1 : STEP),
    cssClass(
      `background:linear-gradient(to ${base},${shades});border:1px solid ${outline.toCss()};` +
        `border-${base}:0;border-radius:${radii};box-shadow:inset 0 0 0 1px ${INNER_LINE.toCss()}`,
    ),
  );
  if (selected)
    painter.fillRect(axes.rect(1, axes.thickness - STEP, axes.length + overlap - 2, STEP), face);
}

/** The ragged edge of a tab that is scrolled partly out of sight. */
function drawTear(_: StyleCall, option: Option, painter: QPainter): void {
  const axes = axesOf(option);
  const tip = isSelected(option) ? 0 : STEP;
  const teeth = [-1, 5, -1, 3, -1].map((reach, at, all) =>
    pointOf(
      axes,
      reach,
      tip + Math.round((at * (axes.thickness - tip - STEP - 1)) / (all.length - 1)),
    ),
  );
  painter.save();
  painter.setPen(option.palette.color(QPalette.Dark));
  painter.setBrush(option.palette.window());
  painter.drawPolygon(teeth);
  painter.restore();
}

function drawCloseButton(_: StyleCall, option: Const<QStyleOption>, painter: QPainter): void {
  const { state, rect } = option;
  const isHot = state & (QStyle.State_Raised | QStyle.State_Sunken);
  const isLit = isEnabled(option) && (isHot || isSelected(option));
  const face = new QColor(isLit ? '#e57a52' : '#c6c6c6');
  const box = alignedRect(Qt.LeftToRight, Qt.AlignCenter, new QSize(14, 14), rect);
  const fill = state & QStyle.State_Sunken ? face.darker(115) : isHot ? face.lighter(110) : face;
  drawPanel(painter, box, { fill, outline: face.darker(isLit ? 135 : 115), radius: 3 });
  drawMark(painter, inset(box, 3), CROSS, new QColor(255, 255, 255));
}

export const TAB_LOOKS_FAMILY: Family = {
  common: {
    drawControl: { [QStyle.CE_TabBarTabShape]: drawClassicTab },
    drawPrimitive: {
      [QStyle.PE_IndicatorTabClose]: drawCloseButton,
      [QStyle.PE_IndicatorTabTear]: drawTear,
      [QStyle.PE_FrameTabBarBase](
        _,
        { shape, rect, palette }: Const<QStyleOptionTabBarBase>,
        painter,
      ) {
        const axes = new TabAxes(shape, rect);
        const role = shape & 1 ? QPalette.Dark : QPalette.Light;
        painter.fillRect(axes.rect(0, 0, axes.length, 1), palette.color(role));
      },
    },
  },
  fusion: {
    drawControl: { [QStyle.CE_TabBarTabShape]: drawFusionTab },
    drawPrimitive: {
      [QStyle.PE_FrameTabBarBase](
        _,
        { shape, rect, palette }: Const<QStyleOptionTabBarBase>,
        painter,
      ) {
        const axes = new TabAxes(shape, rect);
        painter.fillRect(axes.rect(0, 0, axes.length, 1), outlineColor(palette).lighter(110));
      },
    },
  },
};
