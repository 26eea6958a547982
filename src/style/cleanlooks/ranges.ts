import { QColor } from '../../core/QColor';
import { QPalette } from '../../core/QPalette';
import { QRect } from '../../core/QRect';
import type { Const } from '../../core/readOnly';
import type { QPainter } from '../../painting/QPainter';
import { cssClass } from '../../qss/cssRule';
import { inset } from '../alignment';
import { drawFocusFrame } from '../families/shared/buttonParts';
import type { QStyleOptionProgressBar } from '../families/sliders/progressBarOption';
import {
  doneLength,
  drawShuttle,
  isBusy,
  lengthOf,
  stretchOf,
} from '../families/sliders/progressBarShapes';
import { arrowOf } from '../families/sliders/scrollBarParts';
import {
  asHorizontal,
  isHorizontal,
  pixelOf,
  type SliderOption,
} from '../families/sliders/sliderOption';
import { forEach, type Elements } from '../familyTables';
import { QStyle } from '../QStyle';
import { withChanges } from '../QStyleOption';
import { drawPanel } from '../shapes';
import { isDown, isEnabled, isHorizontal as isHorizontalBar } from '../states';
import type { StyleCall } from '../StyleCall';
import {
  centred,
  drawArrow,
  drawRidges,
  faceOf,
  highlightShade,
  outlineOf,
  shade,
  windowShade,
} from './parts';

type Slider = Const<SliderOption>;
type Progress = Const<QStyleOptionProgressBar>;

const GROOVE = 7;

/** Troughs have the window's hue, but more of it. */
function troughShade(option: Slider, percent: number): QColor {
  const plain = windowShade(option, percent);
  return QColor.fromHsv(
    plain.hue(),
    Math.min(255, Math.round(plain.saturation() * 2.5)),
    plain.value(),
  );
}

/** `rect`, one pixel longer at both ends, so that it shares its outline with its neighbours. */
const overlapping = (option: Slider): QRect =>
  asHorizontal(option, asHorizontal(option, option.rect).adjusted(-1, 0, 1, 0));

function drawKnob(painter: QPainter, option: Slider, rect: Const<QRect>, radius: number): void {
  const fill = isDown(option) ? shade(option, 90) : faceOf(option);
  drawPanel(painter, rect, {
    fill,
    sideways: !isHorizontal(option),
    outline: windowShade(option, 60),
    radius,
  });
}

function drawLineButton(isAdd: boolean, _: StyleCall, option: Slider, painter: QPainter): void {
  drawKnob(painter, option, option.rect, 1);
  drawArrow(
    painter,
    option.rect,
    arrowOf(option, isAdd).direction,
    option.palette.color(QPalette.WindowText),
  );
}

function drawSlider(call: StyleCall, option: Slider, painter: QPainter): void {
  const { subControls } = option;
  const handle = call.partRect(QStyle.CC_Slider, option, QStyle.SC_SliderHandle);
  const sideways = !isHorizontal(option);
  if (subControls & QStyle.SC_SliderGroove) {
    const groove = asHorizontal(
      option,
      call.partRect(QStyle.CC_Slider, option, QStyle.SC_SliderGroove),
    ).adjusted(1, 1, -1, -1);
    drawPanel(painter, asHorizontal(option, groove), {
      sideways,
      fill: [troughShade(option, 88), troughShade(option, 96)],
      outline: windowShade(option, 60),
    });
    const middle = asHorizontal(option, handle).center().x();
    if (option.upsideDown) groove.setLeft(middle);
    else groove.setRight(middle);
    drawPanel(painter, asHorizontal(option, groove), {
      sideways,
      fill: [highlightShade(option, 105), highlightShade(option, 128)],
      outline: highlightShade(option, 67),
    });
  }
  call.inherited(withChanges(option, { subControls: subControls & QStyle.SC_SliderTickmarks }));
  if (!(subControls & QStyle.SC_SliderHandle)) return;
  drawPanel(painter, handle, {
    fill: faceOf(option),
    sideways,
    outline: outlineOf(option),
    radius: 4,
  });
  const dots =
    'background:radial-gradient(at 25% 25%,#0004 .6px,#0000 1px) 0 0/3px 3px;border:solid #0002;border-width:';
  const grip = asHorizontal(option, centred(asHorizontal(option, handle), 13, 9));
  painter.drawBox(grip, cssClass(`${dots}${sideways ? '1px 0' : '0 1px'}`));
  drawFocusFrame(call, option, painter, () => option.rect);
}

function drawProgress(_: StyleCall, option: Progress, painter: QPainter): void {
  const [plain, light] = [100, 113].map((percent) => highlightShade(option, percent).toCss());
  const look = cssClass(
    `background:repeating-linear-gradient(135deg,${plain} 0 8px,#0000 0 16px),` +
      `linear-gradient(${isHorizontalBar(option) ? 180 : 90}deg,${plain},${light});` +
      `border:1px solid ${highlightShade(option, 71).toCss()};box-shadow:inset 1px 1px ${highlightShade(option, 120).toCss()}`,
  );
  const length = isBusy(option) ? lengthOf(option) >> 2 : doneLength(option);
  const draw = (target: QPainter): void => target.drawBox(stretchOf(option, 0, length), look);
  if (isBusy(option)) drawShuttle(option, painter, length, draw);
  else if (length > 1) draw(painter);
}

/** Scroll bars, sliders and progress bars. */
export const rangeElements = (): Elements => ({
  drawControl: {
    [QStyle.CE_ScrollBarSubLine]: (...args) => drawLineButton(false, ...args),
    [QStyle.CE_ScrollBarAddLine]: (...args) => drawLineButton(true, ...args),
    ...forEach(
      [QStyle.CE_ScrollBarSubPage, QStyle.CE_ScrollBarAddPage],
      (_: StyleCall, option: Slider, painter: QPainter) =>
        drawPanel(painter, overlapping(option), {
          fill: troughShade(option, isDown(option) ? 82 : 90),
          outline: windowShade(option, 60),
        }),
    ),
    [QStyle.CE_ScrollBarSlider](_, option: Slider, painter) {
      drawKnob(painter, option, overlapping(option), 0);
      const bar = asHorizontal(option, option.rect);
      if (isEnabled(option))
        drawRidges(
          painter,
          asHorizontal(option, centred(bar, 9, bar.height() - 8)),
          !isHorizontal(option),
          3,
        );
    },
    [QStyle.CE_ProgressBarGroove]: (_, { rect, palette }: Progress, painter) =>
      drawPanel(painter, rect, {
        fill: palette.color(QPalette.Base),
        outline: palette.color(QPalette.Mid),
      }),
    [QStyle.CE_ProgressBarContents]: drawProgress,
  },
  drawComplexControl: { [QStyle.CC_Slider]: drawSlider },
  subElementRect: {
    [QStyle.SE_ProgressBarContents]: (call, option: Progress) =>
      inset(call.rectOf(QStyle.SE_ProgressBarGroove, option), 1),
  },
  subControlRect: {
    [QStyle.CC_Slider](call, option: Slider, part) {
      const whole = asHorizontal(option, option.rect);
      const thickness = call.metric(QStyle.PM_SliderThickness);
      const push = [0, 2, -2, 0][option.tickPosition] ?? 0;
      const band = new QRect(
        whole.x(),
        whole.y() + ((whole.height() - thickness) >> 1) + push,
        whole.width(),
        thickness,
      );
      if (part === QStyle.SC_SliderGroove)
        return asHorizontal(option, centred(band, whole.width(), GROOVE));
      if (part !== QStyle.SC_SliderHandle) return new QRect();
      const length = call.metric(QStyle.PM_SliderLength);
      return asHorizontal(
        option,
        new QRect(whole.x() + pixelOf(option, whole.width() - length), band.y(), length, thickness),
      );
    },
  },
});
