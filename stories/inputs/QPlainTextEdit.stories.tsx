import type { Meta, StoryObj } from '@storybook/react-vite';
import { QPlainTextEdit } from 'react-qwidgets';

export default {
  title: 'Inputs/QPlainTextEdit',
  component: QPlainTextEdit,
  args: {
    accessibleName: 'Message',
    placeholderText: 'Describe the change',
    readOnly: false,
    tabChangesFocus: true,
  },
} satisfies Meta<typeof QPlainTextEdit>;

type Story = StoryObj<typeof QPlainTextEdit>;

export const Basic: Story = {};

/** Long lines scroll sideways. */
export const Unwrapped: Story = {
  args: {
    lineWrapMode: QPlainTextEdit.NoWrap,
    defaultPlainText: 'A line that is too long for the editor, and is not wrapped.\n'.repeat(30),
  },
};
