import type { Meta, StoryObj } from '@storybook/react-vite';
import { QFrame, QLabel } from 'react-qwidgets';

export default {
  title: 'Display/QLabel',
  component: QLabel,
  args: { text: 'A label', wordWrap: false, margin: 0, indent: -1, enabled: true },
} satisfies Meta<typeof QLabel>;

type Story = StoryObj<typeof QLabel>;

export const Basic: Story = {};

/** Its height follows from its width. */
export const Wrapped: Story = {
  args: {
    wordWrap: true,
    frameShape: QFrame.StyledPanel,
    margin: 6,
    text: 'A longer text is broken between words, at a width that Qt finds pleasant to read.',
  },
};

/** Qt's subset of HTML, through an allow-list. */
export const RichText: Story = {
  args: {
    openExternalLinks: true,
    text: '<b>Bold</b>, <font color="teal">coloured</font> and <a href="https://react.dev">linked</a> text',
  },
};
