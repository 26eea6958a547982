import type { Meta, StoryObj } from '@storybook/react-vite';
import { useEffect, useRef } from 'react';
import {
  QColor,
  QHBoxLayout,
  QPainter,
  QPen,
  QPoint,
  QPushButton,
  QSize,
  Qt,
  QTimer,
  QWidget,
  type QWidgetHandle,
} from 'react-qwidgets';

export default {
  title: 'Basics/QWidget',
  component: QWidget,
  args: {
    enabled: true,
    styleSheet: 'QWidget#panel { background: #dde8f3; color: #1c2a40; border-radius: 6px }',
  },
} satisfies Meta<typeof QWidget>;

type Story = StoryObj<typeof QWidget>;

export const Container: Story = {
  render: (args) => (
    <QWidget objectName="panel" {...args}>
      <QHBoxLayout>
        <span style={{ alignContent: 'center' }}>Plain HTML, beside</span>
        <QPushButton text="a widget" />
      </QHBoxLayout>
    </QWidget>
  ),
};

/** A custom widget: it paints itself, a timer updates it, and a style sheet sets one of its properties. */
export const Clock: Story = {
  args: { styleSheet: 'Clock { qproperty-handColor: #d23b3b }' },
  render: function Clock(args) {
    const clock = useRef<QWidgetHandle>(null);
    useEffect(() => {
      const timer = new QTimer();
      timer.timeout.connect(() => clock.current?.update());
      timer.start(1000);
      return () => timer.stop();
    }, []);
    return (
      <QWidget
        {...args}
        ref={clock}
        role="img"
        accessibleName="Clock"
        subclassName="Clock"
        sizeHint={new QSize(160, 160)}
        properties={{ handColor: new QColor('gray') }}
        paintEvent={(painter, widget) => {
          const now = new Date();
          const minutes = now.getHours() * 60 + now.getMinutes();
          const ink = widget.palette().windowText().color();
          const spoke = (
            degrees: number,
            from: number,
            to: number,
            color: QColor,
            width: number,
          ): void => {
            painter.save();
            painter.rotate(degrees);
            painter.setPen(new QPen(color, width, Qt.SolidLine, Qt.RoundCap));
            painter.drawLine(new QPoint(0, -from), new QPoint(0, -to));
            painter.restore();
          };
          painter.setRenderHint(QPainter.Antialiasing);
          painter.translate(widget.rect().center());
          for (let hour = 0; hour < 12; hour++) spoke(hour * 30, 64, 72, ink, 2);
          spoke(minutes / 2, 0, 38, ink, 5);
          spoke(minutes * 6, 0, 56, ink, 3);
          spoke(now.getSeconds() * 6, -10, 62, widget.property('handColor') as QColor, 1);
        }}
      />
    );
  },
};
