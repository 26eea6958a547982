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
import type { ThemeColorName } from './colors';
import { themeColor } from './themeColor';

const TRACK_WIDTH = 4;
const KNOB_RADIUS = 7;
const MOST_NOTCHES = 60;

/** A dial as a slider bent into a ring. QSS has no parts for one. */
export function paintDial(
  option: Const<QStyleOptionSlider>,
  painter: QPainter,
  widget: StyledWidget,
): void {
  const { rect, state, minimum, maximum, dialWrapping, upsideDown, tickInterval } = option;
  const isEnabled = state & QStyle.State_Enabled;
  const showsFocus = state & QStyle.State_HasFocus && state & QStyle.State_KeyboardFocusChange;
  const radius = Math.max(1, (Math.min(rect.width(), rect.height()) >> 1) - KNOB_RADIUS - 3);
  const sweep = dialWrapping ? 360 : 300;
  const done = maximum > minimum ? (option.sliderPosition - minimum) / (maximum - minimum) : 0.5;
  const share = upsideDown ? done : 1 - done;

  const degreesAt = (at: number): number => 90 + sweep * (0.5 - at);
  const pointAt = (at: number, reach: number): [number, number] => {
    const angle = (degreesAt(at) * Math.PI) / 180;
    return [reach * Math.cos(angle), -reach * Math.sin(angle)];
  };
  const square = ([x, y]: [number, number], reach: number): QRect =>
    new QRect(Math.round(x) - reach, Math.round(y) - reach, 2 * reach, 2 * reach);
  const stroke = (color: ThemeColorName, width: number): void =>
    painter.setPen(new QPen(themeColor(widget, color), width, Qt.SolidLine, Qt.RoundCap));
  const arc = (from: number, to: number): void =>
    painter.drawArc(square([0, 0], radius), 16 * degreesAt(from), 16 * sweep * (from - to));

  painter.save();
  painter.setRenderHint(QPainter.Antialiasing);
  painter.translate(rect.x() + (rect.width() >> 1), rect.y() + (rect.height() >> 1));
  if (option.subControls & QStyle.SC_DialTickmarks && tickInterval > 0) {
    const gaps = Math.min(Math.ceil((maximum - minimum) / tickInterval), MOST_NOTCHES, radius);
    stroke('edge', 1);
    for (let at = 0; gaps && at <= gaps; at++)
      painter.drawLine(...pointAt(at / gaps, radius - 9), ...pointAt(at / gaps, radius - 6));
  }
  stroke('border', TRACK_WIDTH);
  arc(0, 1);
  stroke(isEnabled ? 'accent-edge' : 'disabled', TRACK_WIDTH);
  if (!dialWrapping) arc(upsideDown ? 0 : 1, share);
  stroke(showsFocus ? 'text' : isEnabled ? 'accent-edge' : 'disabled', showsFocus ? 4 : 2);
  painter.setBrush(themeColor(widget, state & QStyle.State_MouseOver ? 'selection' : 'base'));
  painter.drawEllipse(square(pointAt(share, radius), KNOB_RADIUS));
  painter.restore();
}
