import type { Meta, StoryObj } from '@storybook/react-vite';
import { QHBoxLayout, QPushButton, QSizePolicy, QSpacerItem } from 'react-qwidgets';

export default {
  title: 'Layouts/QSpacerItem',
  component: QSpacerItem,
  args: { width: 40, horizontalPolicy: QSizePolicy.Expanding },
} satisfies Meta<typeof QSpacerItem>;

export const Basic: StoryObj<typeof QSpacerItem> = {
  render: (args) => (
    <QHBoxLayout style={{ maxWidth: 420 }}>
      <QPushButton text="Help" />
      <QSpacerItem {...args} />
      <QPushButton text="OK" />
    </QHBoxLayout>
  ),
};
