import type { Meta, StoryObj } from '@storybook/react-vite';
import { QHBoxLayout, QLayoutItem, QPushButton } from 'react-qwidgets';

export default {
  title: 'Layouts/QLayoutItem',
  component: QLayoutItem,
  args: { stretch: 1 },
} satisfies Meta<typeof QLayoutItem>;

export const Basic: StoryObj<typeof QLayoutItem> = {
  render: (args) => (
    <QHBoxLayout style={{ maxWidth: 420 }}>
      <QPushButton text="Before" />
      <QLayoutItem {...args}>
        <QPushButton text="In the item" />
      </QLayoutItem>
      <QPushButton text="After" />
    </QHBoxLayout>
  ),
};
