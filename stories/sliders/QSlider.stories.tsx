import type { Meta, StoryObj } from '@storybook/react-vite';
import { QSlider, Qt } from 'react-qwidgets';

const meta = {
  title: 'Sliders/QSlider',
  component: QSlider,
  args: {
    accessibleName: 'Volume',
    orientation: Qt.Horizontal,
    defaultValue: 30,
    maximum: 100,
    tracking: true,
    style: { width: 240 },
  },
} satisfies Meta<typeof QSlider>;
export default meta;

type Story = StoryObj<typeof QSlider>;

export const Horizontal: Story = {};

export const VerticalWithTicks: Story = {
  args: {
    orientation: Qt.Vertical,
    tickPosition: QSlider.TicksBothSides,
    tickInterval: 25,
    style: { height: 160 },
  },
};

export const Styled: Story = {
  args: {
    styleSheet: `
      QSlider { min-height: 20px }
      QSlider::groove { height: 4px; background: #ccd; border-radius: 2px }
      QSlider::sub-page { background: #2a7a6b; border-radius: 2px }
      QSlider::handle { width: 16px; margin: -6px 0; background: #2a7a6b; border-radius: 8px }
      QSlider::handle:hover, QSlider::handle:focus { background: #17483f }
    `,
  },
};
