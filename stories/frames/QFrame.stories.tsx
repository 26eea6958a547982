import type { Meta, StoryObj } from '@storybook/react-vite';
import { QFrame } from 'react-qwidgets';

/** A frame takes the whole box model from a style sheet. */
const meta = {
  title: 'Frames/QFrame',
  component: QFrame,
  args: {
    frameShape: QFrame.Box,
    frameShadow: QFrame.Sunken,
    lineWidth: 2,
    midLineWidth: 1,
    style: { width: 240, height: 80 },
    children: 'Contents',
  },
  argTypes: {
    frameShape: {
      options: [
        QFrame.NoFrame,
        QFrame.Box,
        QFrame.Panel,
        QFrame.WinPanel,
        QFrame.StyledPanel,
        QFrame.HLine,
        QFrame.VLine,
      ],
      control: {
        type: 'select',
        labels: {
          [QFrame.NoFrame]: 'NoFrame',
          [QFrame.Box]: 'Box',
          [QFrame.Panel]: 'Panel',
          [QFrame.WinPanel]: 'WinPanel',
          [QFrame.StyledPanel]: 'StyledPanel',
          [QFrame.HLine]: 'HLine',
          [QFrame.VLine]: 'VLine',
        },
      },
    },
    frameShadow: {
      options: [QFrame.Plain, QFrame.Raised, QFrame.Sunken],
      control: {
        type: 'select',
        labels: { [QFrame.Plain]: 'Plain', [QFrame.Raised]: 'Raised', [QFrame.Sunken]: 'Sunken' },
      },
    },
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
