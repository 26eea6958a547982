import type { Meta, StoryObj } from '@storybook/react-vite';
import { QSpinBox } from 'react-qwidgets';

export default {
  title: 'Inputs/QSpinBox',
  component: QSpinBox,
  args: {
    accessibleName: 'Width',
    defaultValue: 12,
    minimum: 0,
    maximum: 200,
    singleStep: 1,
    suffix: ' px',
    specialValueText: 'Auto',
    wrapping: false,
    enabled: true,
  },
} satisfies Meta<typeof QSpinBox>;

type Story = StoryObj<typeof QSpinBox>;

export const Basic: Story = {};

/** Any base from 2 to 36. */
export const Hexadecimal: Story = {
  args: { displayIntegerBase: 16, prefix: '0x', suffix: '', specialValueText: '', maximum: 255 },
};

export const Styled: Story = {
  args: {
    styleSheet: `
      QSpinBox { border: 1px solid teal; border-radius: 4px; padding: 3px }
      QSpinBox::up-button, QSpinBox::down-button { width: 18px; background: #cdeaea }
      QSpinBox::up-button:hover, QSpinBox::down-button:hover { background: #9dd }
      QSpinBox::up-arrow { width: 6px; height: 6px; border-radius: 3px; background: teal }
      QSpinBox::down-arrow { width: 8px; height: 2px; background: teal }
      QSpinBox::up-arrow:off, QSpinBox::down-arrow:off { background: silver }`,
  },
};
