import type { Meta, StoryObj } from '@storybook/react-vite';
import { QFrame } from 'react-qwidgets';

const meta = {
  title: 'Containers/QFrame',
  component: QFrame,
  args: {
    frameShape: QFrame.Box,
    frameShadow: QFrame.Sunken,
    lineWidth: 2,
    midLineWidth: 1,
    style: { width: 240, height: 80 },
    children: 'Contents',
  },
} satisfies Meta<typeof QFrame>;
export default meta;

type Story = StoryObj<typeof QFrame>;

export const Box: Story = {};

export const Line: Story = {
  args: {
    frameShape: QFrame.HLine,
    lineWidth: 1,
    midLineWidth: 0,
    children: null,
    style: { width: 240 },
  },
};

export const Styled: Story = {
  args: {
    styleSheet:
      'QFrame { border: 2px solid #2a7a6b; border-radius: 8px; padding: 8px; background: #eef8f5; color: #123 }',
  },
};
