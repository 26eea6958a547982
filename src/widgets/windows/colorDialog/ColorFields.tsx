// The fields in which a colour is dragged to. The keyboard has the spin boxes for the same values.
import type { ReactNode } from 'react';
import { clamp } from '../../../core/clamp';
import { QColor } from '../../../core/QColor';
import type { QMouseEvent } from '../../../core/QEvent';
import { QLinearGradient } from '../../../core/QGradient';
import { QPalette } from '../../../core/QPalette';
import { QPoint } from '../../../core/QPoint';
import { QRect } from '../../../core/QRect';
import { Qt } from '../../../core/Qt';
import type { QPainter } from '../../../painting/QPainter';
import { QWidget } from '../../base/QWidget';

export type Hsv = readonly [hue: number, saturation: number, value: number];

interface FieldProps {
  area: QRect;
  /** Beside the area, within the widget. */
  margin: number;
  paint(painter: QPainter, ink: QColor): void;
  /** With the pointer's place in the area, from 0 at the right and at the bottom to 1. */
  onDrag(across: number, up: number): void;
}

const HEIGHT = 200;
/** The brightness at which the hues are shown. */
const SHOWN_VALUE = 200;

function Field({ area, margin, paint, onDrag }: FieldProps): ReactNode {
  const drag = (event: QMouseEvent): void =>
    onDrag(
      clamp((area.right() - event.pos().x()) / (area.width() - 1), 0, 1),
      clamp((area.bottom() - event.pos().y()) / (area.height() - 1), 0, 1),
    );
  const [width, height] = [area.right() + 1 + margin, area.height() + 2 * area.y()];
  return (
    <QWidget
      aria-hidden
      {...{
        minimumWidth: width,
        maximumWidth: width,
        minimumHeight: height,
        maximumHeight: height,
      }}
      style={{ forcedColorAdjust: 'none' }}
      // Or the drag would select text, and the next one would drag that away.
      onMouseDown={(event) => event.preventDefault()}
      mousePressEvent={drag}
      mouseMoveEvent={drag}
      paintEvent={(painter, widget) => {
        painter.fillRect(area.adjusted(-1, -1, 1, 1), widget.palette().color(QPalette.Dark));
        paint(painter, widget.palette().color(QPalette.WindowText));
      }}
    />
  );
}

function gradient(from: QPoint, to: QPoint, colors: readonly QColor[]): QLinearGradient {
  const result = new QLinearGradient(from, to);
  colors.forEach((color, at) => result.setColorAt(at / (colors.length - 1), color));
  return result;
}

/** Hue and saturation in a plane, and the value in a bar beside it. Changes go by their place in `hsv`. */
export function ColorFields({
  hsv: [hue, saturation, value],
  onChanged,
}: {
  hsv: Hsv;
  onChanged(changes: Readonly<Record<number, number>>): void;
}): ReactNode {
  const [plane, bar] = [new QRect(1, 4, 220, HEIGHT), new QRect(1, 4, 13, HEIGHT)];
  const heightOf = (level: number): number =>
    plane.bottom() - Math.round((level / 255) * (HEIGHT - 1));
  const downwards = (...colors: QColor[]): QLinearGradient =>
    gradient(plane.topLeft(), plane.bottomLeft(), colors);
  return (
    <>
      <Field
        area={plane}
        margin={1}
        onDrag={(across, up) => onChanged([Math.round(359 * across), Math.round(255 * up)])}
        paint={(painter) => {
          const hues = [0, 300, 240, 180, 120, 60, 0].map((each) =>
            QColor.fromHsv(each, 255, SHOWN_VALUE),
          );
          painter.fillRect(plane, gradient(plane.topLeft(), plane.topRight(), hues));
          painter.fillRect(
            plane,
            downwards(QColor.fromHsv(0, 0, SHOWN_VALUE, 0), QColor.fromHsv(0, 0, SHOWN_VALUE)),
          );
          const [x, y] = [
            plane.right() - Math.round((hue / 359) * (plane.width() - 1)),
            heightOf(saturation),
          ];
          painter.setClipRect(plane);
          painter.fillRect(x - 9, y, 20, 2, Qt.black);
          painter.fillRect(x, y - 9, 2, 20, Qt.black);
        }}
      />
      <Field
        area={bar}
        margin={6}
        onDrag={(_, up) => onChanged({ 2: Math.round(255 * up) })}
        paint={(painter, ink) => {
          painter.fillRect(
            bar,
            downwards(QColor.fromHsv(hue, saturation, 255), QColor.fromHsv(0, 0, 0)),
          );
          const y = heightOf(value);
          painter.setPen(Qt.NoPen);
          painter.setBrush(ink);
          painter.drawPolygon([new QPoint(15, y), new QPoint(20, y - 5), new QPoint(20, y + 5)]);
        }}
      />
    </>
  );
}
