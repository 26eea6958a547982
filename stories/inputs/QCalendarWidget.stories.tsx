import type { Meta, StoryObj } from '@storybook/react-vite';
import { QCalendarWidget, Qt } from 'react-qwidgets';

const meta = {
  title: 'Inputs/QCalendarWidget',
  component: QCalendarWidget,
  args: { accessibleName: 'Date' },
} satisfies Meta<typeof QCalendarWidget>;
export default meta;

export const ThisMonth: StoryObj<typeof meta> = {};

export const WithMarkedDays: StoryObj<typeof meta> = {
  args: {
    locale: 'de_DE',
    gridVisible: true,
    style: { width: 360, height: 240 },
    dateTextFormat: (date) =>
      date.getDate() === 15
        ? { background: Qt.yellow, foreground: Qt.black, toolTip: 'Pay day' }
        : undefined,
  },
};
