import type { Meta, StoryObj } from '@storybook/react-vite';
import { QDial } from 'react-qwidgets';

const meta = {
  title: 'Sliders/QDial',
  component: QDial,
  args: { accessibleName: 'Balance', defaultValue: 30, notchesVisible: true, wrapping: false },
} satisfies Meta<typeof QDial>;
export default meta;

type Story = StoryObj<typeof QDial>;

export const Notched: Story = {};

export const Wrapping: Story = {
  args: { wrapping: true, maximum: 360, singleStep: 5, pageStep: 90 },
};
