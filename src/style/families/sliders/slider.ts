import type { QColor } from '../../../core/QColor';
import { QPalette } from '../../../core/QPalette';
import { QPoint } from '../../../core/QPoint';
import { QRect } from '../../../core/QRect';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import type { QPainter } from '../../../painting/QPainter';
import { QPainterPath } from '../../../painting/QPainterPath';
import { inset } from '../../alignment';
import type { Family } from '../../familyTables';
import {
  buttonFaceColor,
  focusOutlineColor,
  INNER_LINE,
  outlineColor,
  withAlpha,
} from '../../fusionColors';
import { QStyle } from '../../QStyle';
import { QStyleOptionFocusRect, type QStyleOption } from '../../QStyleOption';
import { drawBevel, drawPanel, RAISED_BUTTON, SUNKEN_PANEL } from '../../shapes';
import { showsFocus } from '../../states';
import type { StyleCall } from '../../StyleCall';
import { highlightOutlineColor } from './sliderColors';
import {
  asHorizontal,
  isHorizontal,
  partAt,
  pixelOf,
  SliderOption,
  TickPosition,
} from './sliderOption';
import { SLIDER_SHEET } from './sliderSheet';

type Option = Const<SliderOption>;

const LEAST_TICK_GAP = 3;
const FUSION_GROOVE = 7;

/** 1 if ticks are only above, -1 if only below: the way in which they push the groove. */
const tickPush = ({ tickPosition }: Option): number =>
  (tickPosition & TickPosition.TicksAbove) - (tickPosition >> 1);

/** The groove or the handle, `thickness` across and `top` from the slider's edge. */
function partRect(
  call: StyleCall,
  option: Option,
  part: QStyle.SubControl,
  top: number,
  thickness: number,
): QRect {
  const whole = asHorizontal(option, option.rect);
  const rect = new QRect(whole.x(), whole.y() + top, whole.width(), thickness);
  if (part === QStyle.SC_SliderHandle) {
    const length = call.metric(QStyle.PM_SliderLength);
    rect.setRect(whole.x() + pixelOf(option, whole.width() - length), rect.y(), length, thickness);
  } else if (part !== QStyle.SC_SliderGroove) return new QRect();
  return asHorizontal(option, rect);
}

/** Ticks of `length` pixels, `margin` from the slider's edges. */
function drawTicks(
  call: StyleCall,
  option: Option,
  painter: QPainter,
  color: QColor,
  margin: number,
  length: number,
): void {
  const { minimum, maximum, tickPosition, singleStep, pageStep } = option;
  if (!tickPosition || !(option.subControls & QStyle.SC_SliderTickmarks)) return;
  const whole = asHorizontal(option, option.rect);
  const handle = call.metric(QStyle.PM_SliderLength);
  const span = whole.width() - handle;
  const stepsPerPixel = (maximum - minimum) / Math.max(1, span);
  const fitting = singleStep / stepsPerPixel < LEAST_TICK_GAP - 0.5 ? pageStep : singleStep;
  const interval = Math.max(1, option.tickInterval || fitting, Math.floor(stepsPerPixel));
  const path = new QPainterPath();
  for (let value = minimum; value <= maximum + 1; value += interval) {
    const x = whole.x() + pixelOf(option, span, value) + (handle >> 1);
    const add = (y: number): void => path.addRect(asHorizontal(option, new QRect(x, y, 1, length)));
    if (tickPosition & TickPosition.TicksAbove) add(whole.y() + margin);
    if (tickPosition & TickPosition.TicksBelow) add(whole.y() + whole.height() - margin - length);
    if (value >= maximum) break;
  }
  painter.fillPath(path, color);
}

/** The classic handle that points at the ticks. */
function drawPointedHandle(option: Option, painter: QPainter, handle: QRect): void {
  const { palette } = option;
  const box = asHorizontal(option, handle);
  const depth = box.width() >> 1;
  const push = tickPush(option);
  /** Down the left side to the tip, and up the right side, `by` pixels inside the edge. */
  const outline = (by: number): QPoint[] => {
    const [left, right, middle] = [box.left() + by, box.right() - by, box.left() + depth];
    const [back, tip] = push > 0 ? [box.bottom(), box.top()] : [box.top(), box.bottom()];
    const shoulder = tip + push * depth;
    return [
      [left, back - push * by],
      [left, shoulder],
      [middle, tip + push * by],
      [right, shoulder],
      [right, back - push * by],
    ].map(([x = 0, y = 0]) => (isHorizontal(option) ? new QPoint(x, y) : new QPoint(y, x)));
  };
  painter.save();
  painter.setPen(Qt.NoPen);
  painter.setBrush(palette.button());
  painter.drawPolygon(outline(0));
  for (const [by, near, far] of [
    [1, QPalette.Midlight, QPalette.Dark],
    [0, QPalette.Light, QPalette.Shadow],
  ] as const) {
    const points = outline(by);
    painter.setPen(palette.color(near));
    painter.drawPolyline([...(push > 0 ? [] : [points[4]!]), ...points.slice(0, 3)]);
    painter.setPen(palette.color(far));
    painter.drawPolyline([...points.slice(2), ...(push > 0 ? [points[0]!] : [])]);
  }
  painter.restore();
}

function drawClassicSlider(call: StyleCall, option: Option, painter: QPainter): void {
  const { palette, subControls } = option;
  if (subControls & QStyle.SC_SliderGroove) {
    const area = asHorizontal(
      option,
      call.partRect(QStyle.CC_Slider, option, QStyle.SC_SliderGroove),
    );
    const top = area.y() + (area.height() >> 1) + tickPush(option) - 2;
    drawBevel(
      painter,
      asHorizontal(option, new QRect(area.x(), top, area.width(), 4)),
      palette,
      SUNKEN_PANEL,
    );
  }
  const room =
    asHorizontal(option, option.rect).height() - call.metric(QStyle.PM_SliderControlThickness);
  const tickRoom = option.tickPosition === TickPosition.TicksBothSides ? room >> 1 : room;
  drawTicks(call, option, painter, palette.color(QPalette.WindowText), 0, tickRoom - 1);
  if (!(subControls & QStyle.SC_SliderHandle)) return;
  if (option.state & QStyle.State_HasFocus)
    call.primitive(QStyle.PE_FrameFocusRect, new QStyleOptionFocusRect(option), painter);
  const handle = call.partRect(QStyle.CC_Slider, option, QStyle.SC_SliderHandle);
  if (tickPush(option)) return drawPointedHandle(option, painter, handle);
  painter.fillRect(handle, palette.button());
  drawBevel(painter, handle, palette, RAISED_BUTTON);
}

function drawFusionSlider(call: StyleCall, option: Option, painter: QPainter): void {
  const { palette, subControls } = option;
  const [face, outline] = [buttonFaceColor(palette), outlineColor(palette)];
  const handle = call.partRect(QStyle.CC_Slider, option, QStyle.SC_SliderHandle);
  if (subControls & QStyle.SC_SliderGroove) {
    const groove = inset(call.partRect(QStyle.CC_Slider, option, QStyle.SC_SliderGroove), 1);
    const shape = { sideways: !isHorizontal(option), radius: 2 };
    drawPanel(painter, groove, { ...shape, outline, fill: [face.darker(116), face.darker(106)] });
    const [filled, middle] = [
      asHorizontal(option, groove),
      asHorizontal(option, handle).center().x(),
    ];
    if (option.upsideDown) filled.setLeft(middle);
    else filled.setRight(middle);
    const highlight = palette.color(QPalette.Highlight);
    drawPanel(painter, asHorizontal(option, filled), {
      ...shape,
      outline: highlightOutlineColor(palette),
      fill: [highlight.lighter(105), highlight.lighter(122)],
      innerLine: INNER_LINE,
    });
  }
  drawTicks(call, option, painter, outline, 1, 4);
  if (!(subControls & QStyle.SC_SliderHandle)) return;
  const shadow = withAlpha(palette.color(QPalette.Shadow).darker(1000), 20);
  drawPanel(painter, handle.adjusted(0, 3, 0, -3), { fill: shadow, radius: 1.5 });
  drawPanel(painter, inset(handle, 1), {
    fill: [face.lighter(124), face.lighter(102)],
    outline: showsFocus(option) ? focusOutlineColor(palette) : outline,
    innerLine: INNER_LINE,
    radius: 3.5,
  });
}

export const SLIDER_FAMILY: Family = {
  common: {
    subControlRect: {
      [QStyle.CC_Slider]: (call, option: Option, part) =>
        partRect(
          call,
          option,
          part,
          call.metric(QStyle.PM_SliderTickmarkOffset),
          call.metric(QStyle.PM_SliderControlThickness),
        ),
    },
    hitTestComplexControl: {
      [QStyle.CC_Slider]: (call, option: Option, point) =>
        partAt(call, QStyle.CC_Slider, option, point, [
          QStyle.SC_SliderHandle,
          QStyle.SC_SliderGroove,
        ]),
    },
  },
  windows: {
    drawComplexControl: { [QStyle.CC_Slider]: drawClassicSlider },
    pixelMetric: {
      [QStyle.PM_SliderControlThickness](call, option: Const<QStyleOption> | undefined) {
        if (!(option instanceof SliderOption)) return call.inherited();
        const room = asHorizontal(option, option.rect).height();
        if (!option.tickPosition) return room;
        const [least, share] = tickPush(option) ? [8, 2 / 3] : [6, 1 / 2];
        return least + Math.floor(Math.max(0, room - least) * share);
      },
      [QStyle.PM_SliderTickmarkOffset](call, option: Const<QStyleOption> | undefined) {
        if (!(option instanceof SliderOption && option.tickPosition & TickPosition.TicksAbove))
          return call.inherited();
        const room =
          asHorizontal(option, option.rect).height() -
          call.metric(QStyle.PM_SliderControlThickness);
        return tickPush(option) ? room : room >> 1;
      },
    },
  },
  fusion: {
    drawComplexControl: { [QStyle.CC_Slider]: drawFusionSlider },
    subControlRect: {
      [QStyle.CC_Slider](call, option: Option, part) {
        const thickness =
          part === QStyle.SC_SliderHandle ? call.metric(QStyle.PM_SliderThickness) : FUSION_GROOVE;
        const middle = (asHorizontal(option, option.rect).height() - 1) >> 1;
        const push = tickPush(option) * call.metric(QStyle.PM_SliderTickmarkOffset);
        return partRect(call, option, part, middle - (thickness >> 1) + push, thickness);
      },
    },
  },
  sheet: SLIDER_SHEET,
};
