import type { Meta, StoryObj } from '@storybook/react-vite';
import { QDateTimeEdit } from 'react-qwidgets';

export default {
  title: 'Inputs/QDateTimeEdit',
  component: QDateTimeEdit,
  args: {
    accessibleName: 'Start',
    defaultDateTime: new Date(2024, 5, 1, 9, 0),
    displayFormat: 'yyyy-MM-dd HH:mm',
    calendarPopup: false,
  },
} satisfies Meta<typeof QDateTimeEdit>;

type Story = StoryObj<typeof QDateTimeEdit>;

export const Basic: Story = {};
