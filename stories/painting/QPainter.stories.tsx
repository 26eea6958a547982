import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ReactNode } from 'react';
import { QConicalGradient, QPainter, QPen, QRect, QSize, Qt, QWidget } from 'react-qwidgets';

interface GaugeProps {
  /** From 0 to 100. */
  value: number;
  color: string;
  antialiasing: boolean;
}

function paintGauge(painter: QPainter, { value, color, antialiasing }: GaugeProps): void {
  const dial = new QRect(12, 12, 136, 136);
  painter.setRenderHint(QPainter.Antialiasing, antialiasing);
  painter.setBrush(Qt.white);
  painter.setPen(new QPen('gainsboro', 12));
  painter.drawEllipse(dial);

  const gradient = new QConicalGradient(80, 80, 250);
  gradient.setColorAt(0, color);
  gradient.setColorAt(1, 'gold');
  painter.setPen(new QPen(gradient, 12, Qt.SolidLine, Qt.RoundCap));
  painter.drawArc(dial, 225 * 16, -value * 2.7 * 16);

  painter.setPen(Qt.black);
  painter.drawText(dial.translated(0, 36), Qt.AlignCenter, `${value}%`);
  painter.translate(80, 80);
  painter.rotate(45 + value * 2.7);
  painter.setPen(new QPen(color, 3, Qt.SolidLine, Qt.RoundCap));
  painter.drawLine(0, -8, 0, 52);
}

function Gauge(props: GaugeProps): ReactNode {
  return (
    <QWidget
      role="meter"
      accessibleName="Gauge"
      aria-valuenow={props.value}
      sizeHint={new QSize(160, 160)}
      paintEvent={(painter) => paintGauge(painter, props)}
    />
  );
}

export default {
  title: 'Painting/QPainter',
  component: Gauge,
  args: { value: 70, color: '#c0392b', antialiasing: true },
  argTypes: { value: { control: { type: 'range', min: 0, max: 100 } } },
} satisfies Meta<typeof Gauge>;

export const InAPaintEvent: StoryObj<typeof Gauge> = {};
