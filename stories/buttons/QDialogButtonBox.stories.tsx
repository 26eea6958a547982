import type { Meta, StoryObj } from '@storybook/react-vite';
import { QDialogButtonBox } from 'react-qwidgets';

export default {
  title: 'Buttons/QDialogButtonBox',
  component: QDialogButtonBox,
  args: {
    standardButtons: QDialogButtonBox.Ok | QDialogButtonBox.Cancel | QDialogButtonBox.Reset,
    centerButtons: false,
    style: { width: 400 },
  },
} satisfies Meta<typeof QDialogButtonBox>;

type Story = StoryObj<typeof QDialogButtonBox>;

export const Basic: Story = {};

export const GnomeOrder: Story = {
  args: { styleSheet: '* { button-layout: 3; dialogbuttonbox-buttons-have-icons: 1 }' },
};

export const CustomButton: Story = {
  args: {
    standardButtons: QDialogButtonBox.Cancel,
    customButtons: [{ text: '&Push', buttonRole: QDialogButtonBox.AcceptRole }],
  },
};
