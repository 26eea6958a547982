import type { Meta, StoryObj } from '@storybook/react-vite';
import { QPushButton, QScrollArea, Qt, QVBoxLayout, QWidget } from 'react-qwidgets';

/** Sub-control: `::corner`. Its bars match `QScrollArea QScrollBar`, and its contents `QScrollArea > QWidget > QWidget`. */
const meta = {
  title: 'Frames/QScrollArea',
  component: QScrollArea,
  args: { accessibleName: 'Tracks', widgetResizable: true, style: { width: 240, height: 180 } },
  argTypes: {
    verticalScrollBarPolicy: {
      options: [Qt.ScrollBarAsNeeded, Qt.ScrollBarAlwaysOff, Qt.ScrollBarAlwaysOn],
      control: {
        type: 'select',
        labels: {
          [Qt.ScrollBarAsNeeded]: 'ScrollBarAsNeeded',
          [Qt.ScrollBarAlwaysOff]: 'ScrollBarAlwaysOff',
          [Qt.ScrollBarAlwaysOn]: 'ScrollBarAlwaysOn',
        },
      },
    },
  },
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
