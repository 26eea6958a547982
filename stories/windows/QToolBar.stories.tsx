import type { Meta, StoryObj } from '@storybook/react-vite';
import { QAction, QLineEdit, QMainWindow, QMenu, QPlainTextEdit, QToolBar } from 'react-qwidgets';

const meta = {
  title: 'Windows/QToolBar',
  component: QToolBar,
  args: { windowTitle: 'Remote', movable: true },
} satisfies Meta<typeof QToolBar>;
export default meta;

export const Movable: StoryObj<typeof meta> = {
  render: (args) => (
    <QMainWindow style={{ width: 420, height: 220 }}>
      <QToolBar {...args}>
        <QAction text="Fetch" />
        <QAction
          text="Push"
          menu={
            <QMenu>
              <QAction text="Push Tags" />
            </QMenu>
          }
        />
        <QAction separator />
        <QLineEdit accessibleName="Filter" placeholderText="Filter" />
      </QToolBar>
      <QPlainTextEdit accessibleName="Text" />
    </QMainWindow>
  ),
};
