import type { Meta, StoryObj } from '@storybook/react-vite';
import { QProgressBar } from 'react-qwidgets';

const meta = {
  title: 'Display/QProgressBar',
  component: QProgressBar,
  args: {
    accessibleName: 'Copying',
    value: 55,
    format: '%p%',
    textVisible: true,
    invertedAppearance: false,
    style: { width: 240 },
  },
  argTypes: { value: { control: { type: 'range', min: 0, max: 100 } } },
} satisfies Meta<typeof QProgressBar>;
export default meta;

type Story = StoryObj<typeof QProgressBar>;

export const Percent: Story = {};

export const Steps: Story = { args: { value: 3, maximum: 8, format: 'File %v of %m' } };

export const Busy: Story = { args: { maximum: 0 } };

export const Styled: Story = {
  args: {
    styleSheet: `
      QProgressBar { border: 1px solid #889; border-radius: 3px; padding: 1px; text-align: center }
      QProgressBar { background: #fff; color: #123 }
      QProgressBar::chunk { width: 8px; margin: 1px; background: #9fd8cb }
    `,
  },
};
