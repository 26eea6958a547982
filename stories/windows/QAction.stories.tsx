import type { Meta, StoryObj } from '@storybook/react-vite';
import { QAction, QMainWindow, QMenu, QMenuBar, QToolBar } from 'react-qwidgets';

const meta = {
  title: 'Windows/QAction',
  component: QAction,
  args: { text: '&Wrap', shortcut: 'Ctrl+L', checkable: true, enabled: true },
} satisfies Meta<typeof QAction>;
export default meta;

export const Shared: StoryObj<typeof meta> = {
  render: (args) => {
    const action = <QAction {...args} />;
    return (
      <QMainWindow style={{ width: 320, height: 100 }}>
        <QMenuBar>
          <QMenu title="&View">{action}</QMenu>
        </QMenuBar>
        <QToolBar windowTitle="View">{action}</QToolBar>
      </QMainWindow>
    );
  },
};
