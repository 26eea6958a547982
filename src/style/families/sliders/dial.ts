import { QColor } from '../../../core/QColor';
import { QLinearGradient } from '../../../core/QGradient';
import { QPalette } from '../../../core/QPalette';
import { QPoint } from '../../../core/QPoint';
import { QRect } from '../../../core/QRect';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import { QPainter } from '../../../painting/QPainter';
import { QPen } from '../../../painting/QPen';
import type { Family } from '../../familyTables';
import { withAlpha } from '../../fusionColors';
import { QStyle } from '../../QStyle';
import { QStyleOptionFocusRect } from '../../QStyleOption';
import { isEnabled } from '../../states';
import type { StyleCall } from '../../StyleCall';
import type { SliderOption } from './sliderOption';

type Option = Const<SliderOption>;

const MOST_NOTCHES = 1000;

/** Where a dial's travel starts, in degrees anticlockwise from three o'clock, and how far clockwise it goes. */
export const dialArc = (wraps: boolean): [start: number, sweep: number] =>
  wraps ? [270, 360] : [240, 300];

function angleAt({ dialWrapping }: Option, share: number): number {
  const [start, sweep] = dialArc(dialWrapping);
  return start - sweep * share;
}

function pointerAngle(option: Option): number {
  const { minimum, maximum, sliderPosition, upsideDown } = option;
  if (minimum === maximum) return 90;
  const share = (sliderPosition - minimum) / (maximum - minimum);
  return angleAt(option, upsideDown ? share : 1 - share);
}

/** The point at an angle and a distance from the dial's centre, which is the painter's origin. */
function polar(degrees: number, distance: number): QPoint {
  const angle = (degrees * Math.PI) / 180;
  return new QPoint(distance * Math.cos(angle), -distance * Math.sin(angle));
}

const circle = (radius: number, centre = new QPoint()): QRect =>
  new QRect(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius);
const notchLength = (radius: number): number =>
  Math.min(Math.max(4, Math.floor(radius / 6)), radius / 2);

function drawNotches(option: Option, painter: QPainter, radius: number, color: QColor): void {
  const { tickInterval, pageStep } = option;
  if (!(option.subControls & QStyle.SC_DialTickmarks) || tickInterval <= 0) return;
  const count = Math.ceil(Math.min(option.maximum - option.minimum, MOST_NOTCHES) / tickInterval);
  const length = notchLength(radius);
  const ends = Array.from({ length: count && count + 1 }, (_, at) => {
    const isPage = (at * tickInterval) % (pageStep || 1) === 0;
    const distances = isPage ? [radius - length, radius] : [radius - 1 - length / 2, radius - 1];
    return distances.map((distance) => polar(angleAt(option, at / count), distance));
  });
  painter.setPen(color);
  painter.drawLines(ends.flat());
}

/** Gives `draw` a smooth painter whose origin is the dial's centre. */
const centred =
  (draw: (option: Option, painter: QPainter, radius: number) => void) =>
  (_: StyleCall, option: Option, painter: QPainter): void => {
    const { rect } = option;
    painter.save();
    painter.setRenderHint(QPainter.Antialiasing);
    painter.translate(rect.x() + rect.width() / 2, rect.y() + rect.height() / 2);
    draw(option, painter, Math.min(rect.width(), rect.height()) >> 1);
    painter.restore();
  };

function drawClassicDial(option: Option, painter: QPainter, radius: number): void {
  const { palette } = option;
  const [light, dark] = [palette.color(QPalette.Light), palette.color(QPalette.Dark)];
  painter.translate(0.5, 0.5);
  drawNotches(option, painter, radius, palette.color(QPalette.WindowText));
  const rim = circle(radius - radius / 6 - 1, new QPoint(-1, -1));
  painter.setPen(dark);
  painter.drawArc(rim, 60 * 16, 180 * 16);
  painter.setPen(light);
  painter.drawArc(rim, 240 * 16, 180 * 16);
  const angle = pointerAngle(option);
  const length = Math.max(5, radius - notchLength(radius) - 5);
  const corners = [
    polar(angle, length),
    polar(angle + 150, length / 2),
    polar(angle - 150, length / 2),
  ];
  painter.setPen(Qt.NoPen);
  painter.setBrush(palette.button());
  painter.drawPolygon(corners);
  corners.forEach((from, at) => {
    const to = corners[(at + 1) % 3]!;
    // The light comes from the top left.
    painter.setPen(to.y() - from.y() > to.x() - from.x() ? light : dark);
    painter.drawLine(from, to);
  });
}

function drawFusionDial(option: Option, painter: QPainter, radius: number): void {
  const { palette } = option;
  const button = palette.color(QPalette.Button);
  const face = QColor.fromHsv(
    button.hue(),
    Math.min(140, button.saturation()),
    Math.max(180, button.value()),
  );
  const shaded = (size: number, centre: QPoint, stops: [number, QColor][]): QLinearGradient => {
    const gradient = new QLinearGradient(
      centre.plus(polar(110, size)),
      centre.plus(polar(290, size)),
    );
    gradient.setStops(stops);
    return gradient;
  };
  painter.translate(0.5, 0.5);
  drawNotches(option, painter, radius, palette.color(QPalette.Dark).darker(120));
  painter.translate(-0.5, -0.5);
  const body = radius * 0.814 - 1;
  if (isEnabled(option)) {
    painter.setPen(Qt.NoPen);
    painter.setBrush(new QColor(0, 0, 0, 22));
    painter.drawEllipse(circle(body + radius / 50, polar(-45, radius / 22 + 0.5)));
    painter.setBrush(
      shaded(body, new QPoint(), [
        [0, face.lighter(105)],
        [0.62, face],
        [0.63, face.darker(102)],
        [1, face.darker(110)],
      ]),
    );
  }
  painter.setPen(face.darker(280));
  painter.drawEllipse(circle(body));
  painter.setBrush(Qt.NoBrush);
  painter.setPen(face.lighter(110));
  painter.drawEllipse(circle(body - 1));
  if (option.state & QStyle.State_HasFocus) {
    painter.setPen(new QPen(withAlpha(palette.color(QPalette.Highlight).lighter(125), 127), 2));
    painter.drawEllipse(circle(body + 1));
  }
  const knob = polar(pointerAngle(option), radius * 0.59 - 2.2);
  painter.setPen(face.darker(150));
  painter.setBrush(
    shaded(radius / 7, knob, [
      [0, face.darker(116)],
      [0.5, face.darker(106)],
      [1, face.darker(108)],
    ]),
  );
  painter.drawEllipse(circle(radius / 7, knob));
}

export const DIAL_FAMILY: Family = {
  common: {
    drawComplexControl: {
      [QStyle.CC_Dial](call, option: Option, painter) {
        centred(drawClassicDial)(call, option, painter);
        if (option.state & QStyle.State_HasFocus)
          call.primitive(QStyle.PE_FrameFocusRect, new QStyleOptionFocusRect(option), painter);
      },
    },
  },
  fusion: { drawComplexControl: { [QStyle.CC_Dial]: /* @__PURE__ */ centred(drawFusionDial) } },
};
