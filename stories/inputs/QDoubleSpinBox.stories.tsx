import type { Meta, StoryObj } from '@storybook/react-vite';
import { QAbstractSpinBox, QDoubleSpinBox } from 'react-qwidgets';

export default {
  title: 'Inputs/QDoubleSpinBox',
  component: QDoubleSpinBox,
  args: {
    accessibleName: 'Price',
    defaultValue: 1250.5,
    maximum: 100000,
    decimals: 2,
    singleStep: 0.25,
    prefix: '$',
    showGroupSeparator: true,
  },
} satisfies Meta<typeof QDoubleSpinBox>;

type Story = StoryObj<typeof QDoubleSpinBox>;

export const Basic: Story = {};

/** The step grows with the value. */
export const AdaptiveSteps: Story = {
  args: { stepType: QAbstractSpinBox.AdaptiveDecimalStepType },
};
