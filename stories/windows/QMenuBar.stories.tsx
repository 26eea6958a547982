import type { Meta, StoryObj } from '@storybook/react-vite';
import { QAction, QKeySequence, QMenu, QMenuBar } from 'react-qwidgets';

const meta = {
  title: 'Windows/QMenuBar',
  component: QMenuBar,
  args: { enabled: true, style: { width: 320 } },
} satisfies Meta<typeof QMenuBar>;
export default meta;

export const Menus: StoryObj<typeof meta> = {
  render: (args) => (
    <QMenuBar {...args}>
      <QMenu title="&File">
        <QAction text="&Open..." shortcut={QKeySequence.Open} />
        <QMenu title="&Recent">
          <QAction text="notes.txt" />
        </QMenu>
      </QMenu>
      <QMenu title="&View">
        <QAction text="&Wrap Lines" checkable defaultChecked />
      </QMenu>
    </QMenuBar>
  ),
};
