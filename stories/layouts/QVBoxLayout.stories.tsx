import type { Meta, StoryObj } from '@storybook/react-vite';
import { QLayoutItem, QPushButton, QSpacerItem, Qt, QVBoxLayout, QWidget } from 'react-qwidgets';

export default {
  title: 'Layouts/QVBoxLayout',
  component: QVBoxLayout,
  args: { spacing: 6, contentsMargins: 11 },
} satisfies Meta<typeof QVBoxLayout>;

export const WithHtml: StoryObj<typeof QVBoxLayout> = {
  render: (args) => (
    <QWidget style={{ width: 320, height: 240 }}>
      <QVBoxLayout {...args}>
        <p style={{ margin: 0 }}>
          Plain HTML is an item too. This paragraph gets the height that it needs at its width.
        </p>
        <QPushButton text="Fills its row" />
        <QSpacerItem />
        <QLayoutItem alignment={Qt.AlignRight}>
          <QPushButton text="Aligned" />
        </QLayoutItem>
      </QVBoxLayout>
    </QWidget>
  ),
};
