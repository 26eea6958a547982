import type { Meta, StoryObj } from '@storybook/react-vite';
import { QTimeEdit } from 'react-qwidgets';

export default {
  title: 'Inputs/QTimeEdit',
  component: QTimeEdit,
  args: {
    accessibleName: 'Alarm',
    defaultTime: new Date(2000, 0, 1, 7, 30),
    displayFormat: 'h:mm AP',
    wrapping: true,
  },
} satisfies Meta<typeof QTimeEdit>;

type Story = StoryObj<typeof QTimeEdit>;

export const Basic: Story = {};
