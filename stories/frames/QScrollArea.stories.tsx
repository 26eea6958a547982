import type { Meta, StoryObj } from '@storybook/react-vite';
import { QPushButton, QScrollArea, Qt, QVBoxLayout, QWidget } from 'react-qwidgets';

const meta = {
  title: 'Containers/QScrollArea',
  component: QScrollArea,
  args: { accessibleName: 'Tracks', widgetResizable: true, style: { width: 240, height: 180 } },
  render: (args) => (
    <QScrollArea {...args}>
      <QWidget>
        <QVBoxLayout>
          {Array.from({ length: 12 }, (_, at) => (
            <QPushButton key={at} text={`Track ${at + 1}`} />
          ))}
        </QVBoxLayout>
      </QWidget>
    </QScrollArea>
  ),
} satisfies Meta<typeof QScrollArea>;
export default meta;

type Story = StoryObj<typeof QScrollArea>;

export const Resizable: Story = {};

export const OwnSize: Story = { args: { widgetResizable: false, alignment: Qt.AlignHCenter } };
