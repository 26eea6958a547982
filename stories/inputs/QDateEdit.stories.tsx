import type { Meta, StoryObj } from '@storybook/react-vite';
import { QDateEdit } from 'react-qwidgets';

export default {
  title: 'Inputs/QDateEdit',
  component: QDateEdit,
  args: {
    accessibleName: 'Due date',
    defaultDate: new Date(2024, 1, 29),
    displayFormat: 'd MMM yyyy',
    calendarPopup: false,
  },
} satisfies Meta<typeof QDateEdit>;

type Story = StoryObj<typeof QDateEdit>;

export const Basic: Story = {};

/** F4 and Alt+Down open it too. */
export const WithCalendar: Story = {
  args: { calendarPopup: true, minimumDate: new Date(2024, 1, 5) },
};
