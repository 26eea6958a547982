import type { Meta, StoryObj } from '@storybook/react-vite';
import { QTextEdit } from 'react-qwidgets';

export default {
  title: 'Inputs/QTextEdit',
  component: QTextEdit,
  args: {
    accessibleName: 'Notes',
    readOnly: true,
    defaultHtml:
      '<h3>Release notes</h3><ul><li>Faster <b>scrolling</b></li><li>A <i>dark</i> palette</li></ul>',
  },
} satisfies Meta<typeof QTextEdit>;

type Story = StoryObj<typeof QTextEdit>;

export const Basic: Story = {};

/** It is edited as plain text, so the first edit removes the formatting. */
export const Editable: Story = { args: { readOnly: false, tabChangesFocus: true } };
