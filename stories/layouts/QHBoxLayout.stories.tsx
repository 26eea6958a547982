import type { Meta, StoryObj } from '@storybook/react-vite';
import { QHBoxLayout, QPushButton, QSpacerItem } from 'react-qwidgets';

export default {
  title: 'Layouts/QHBoxLayout',
  component: QHBoxLayout,
  args: { spacing: 6, contentsMargins: 9 },
} satisfies Meta<typeof QHBoxLayout>;

type Story = StoryObj<typeof QHBoxLayout>;

export const ButtonRow: Story = {
  render: (args) => (
    <QHBoxLayout {...args}>
      <QPushButton text="Help" />
      <QSpacerItem />
      <QPushButton text="Cancel" />
      <QPushButton text="OK" />
    </QHBoxLayout>
  ),
};

export const Stretch: Story = {
  args: { stretch: [1, 2, 3] },
  render: (args) => (
    <QHBoxLayout {...args}>
      <QPushButton text="One" />
      <QPushButton text="Two" />
      <QPushButton text="Three" />
    </QHBoxLayout>
  ),
};
