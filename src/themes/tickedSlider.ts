// A sheet's groove has no tick marks. So the groove of a slider that has them is the style's, and the sheet draws
// the handle and the filled part on it.
import {
  QPainter,
  QPen,
  QRect,
  QStyle,
  Qt,
  type Const,
  type QStyleOptionSlider,
  type StyledWidget,
} from '../entries/index';
import { themeColor } from './themeColor';

type Slider = Const<QStyleOptionSlider>;

const GROOVE = 4;
const TICK_LENGTH = 4;
/** Closer ticks would merge into a band. */
const LEAST_TICK_GAP = 6;

const isHorizontal = ({ orientation }: Slider): boolean => orientation === Qt.Horizontal;
const lengthOf = (slider: Slider): number =>
  isHorizontal(slider) ? slider.rect.width() : slider.rect.height();

/** A box that starts `along` pixels from the left or top, and `across` from the middle line. */
function box(slider: Slider, along: number, length: number, across: number, depth: number): QRect {
  const { rect } = slider;
  return isHorizontal(slider)
    ? new QRect(rect.x() + along, rect.y() + (rect.height() >> 1) + across, length, depth)
    : new QRect(rect.x() + (rect.width() >> 1) + across, rect.y() + along, depth, length);
}

function positionOf(slider: Slider, value: number, knob: number): number {
  const { minimum, maximum, upsideDown } = slider;
  const travel = lengthOf(slider) - knob;
  return QStyle.sliderPositionFromValue(minimum, maximum, value, travel, upsideDown);
}

export const grooveRect = (slider: Slider): QRect =>
  box(slider, 0, lengthOf(slider), -GROOVE / 2, GROOVE);

/** `knob` is the side of the handle. */
export const handleRect = (slider: Slider, knob: number): QRect =>
  box(slider, positionOf(slider, slider.sliderPosition, knob), knob, -knob / 2, knob);

export function paintGroove(
  slider: Slider,
  knob: number,
  painter: QPainter,
  widget: StyledWidget,
): void {
  const { minimum, maximum, tickPosition, tickInterval, singleStep, pageStep } = slider;
  painter.save();
  // A stroke, since forced-colours mode drops fills.
  const line = box(slider, GROOVE / 2, lengthOf(slider) - GROOVE, 0, 0);
  const ink = themeColor(widget, widget.isEnabled() ? 'border' : 'line');
  painter.setRenderHint(QPainter.Antialiasing);
  painter.setPen(new QPen(ink, GROOVE, Qt.SolidLine, Qt.RoundCap));
  painter.drawLine(line.x(), line.y(), line.x() + line.width(), line.y() + line.height());
  painter.restore();

  const least = (LEAST_TICK_GAP * (maximum - minimum)) / Math.max(1, lengthOf(slider) - knob);
  const asked = tickInterval || (singleStep >= least ? singleStep : pageStep) || 1;
  const step = asked * Math.max(1, Math.ceil(least / asked));
  const color = themeColor(widget, widget.isEnabled() ? 'edge' : 'disabled');
  const rows = [-knob / 2 - TICK_LENGTH - 1, knob / 2 + 1].filter(
    (_, at) => tickPosition & (1 << at),
  );
  for (let value = minimum; value <= maximum; value += step)
    for (const across of rows) {
      const along = positionOf(slider, value, knob) + knob / 2;
      painter.fillRect(box(slider, along, 1, across, TICK_LENGTH), color);
    }
}
