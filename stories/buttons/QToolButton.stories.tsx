import type { Meta, StoryObj } from '@storybook/react-vite';
import { QApplication, QStyle, Qt, QToolButton } from 'react-qwidgets';

export default {
  title: 'Buttons/QToolButton',
  component: QToolButton,
  args: {
    text: 'Refresh',
    icon: QApplication.style().standardIcon(QStyle.SP_BrowserReload),
    toolButtonStyle: Qt.ToolButtonTextBesideIcon,
    autoRaise: false,
    enabled: true,
  },
} satisfies Meta<typeof QToolButton>;

type Story = StoryObj<typeof QToolButton>;

export const Basic: Story = {};

export const AutoRaise: Story = {
  args: { autoRaise: true, toolButtonStyle: Qt.ToolButtonIconOnly },
};
