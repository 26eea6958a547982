import type { Meta, StoryObj } from '@storybook/react-vite';
import { QAction, QApplication, QMenu, QPushButton, QStyle } from 'react-qwidgets';

export default {
  title: 'Buttons/QPushButton',
  component: QPushButton,
  args: { text: '&Commit', enabled: true, flat: false, checkable: false, default: false },
} satisfies Meta<typeof QPushButton>;

type Story = StoryObj<typeof QPushButton>;

export const Basic: Story = {};

export const WithIcon: Story = {
  args: { icon: QApplication.style().standardIcon(QStyle.SP_DialogApplyButton) },
};

export const WithMenu: Story = {
  render: (args) => (
    <QPushButton
      {...args}
      menu={
        <QMenu>
          <QAction text="Commit and &push" />
          <QAction text="&Amend" />
        </QMenu>
      }
    />
  ),
};

export const Styled: Story = {
  args: {
    styleSheet: `
      QPushButton { background: #2a72ad; color: white; border: none; border-radius: 4px; padding: 6px 16px }
      QPushButton:hover { background: #3584c4 }
      QPushButton:pressed { background: #1f5885 }
      QPushButton:focus { outline: 1px dotted white }`,
  },
};
