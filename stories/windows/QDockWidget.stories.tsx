import type { Meta, StoryObj } from '@storybook/react-vite';
import { QDockWidget, QListWidget, QMainWindow, QPlainTextEdit } from 'react-qwidgets';

const meta = {
  title: 'Windows/QDockWidget',
  component: QDockWidget,
  args: { windowTitle: 'Branches', defaultExtent: 180 },
} satisfies Meta<typeof QDockWidget>;
export default meta;

export const Tabbed: StoryObj<typeof meta> = {
  render: (args) => (
    <QMainWindow style={{ width: 520, height: 280 }}>
      <QDockWidget {...args} objectName="branches">
        <QListWidget accessibleName="Branches" defaultItems={['main', 'next']} />
      </QDockWidget>
      <QDockWidget windowTitle="Tags" tabifiedWith="branches">
        <QListWidget accessibleName="Tags" defaultItems={['v1.0.0']} />
      </QDockWidget>
      <QPlainTextEdit accessibleName="Text" />
    </QMainWindow>
  ),
};
