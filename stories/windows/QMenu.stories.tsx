import type { Meta, StoryObj } from '@storybook/react-vite';
import { QAction, QFrame, QLabel, QMenu, Qt, QVBoxLayout } from 'react-qwidgets';

const meta = {
  title: 'Windows/QMenu',
  component: QMenu,
  args: { title: 'File', isContextMenu: true },
} satisfies Meta<typeof QMenu>;
export default meta;

export const ContextMenu: StoryObj<typeof meta> = {
  render: (args) => (
    <QFrame frameShape={QFrame.StyledPanel} style={{ width: 320, height: 120 }}>
      <QVBoxLayout>
        <QLabel text="Right-click here" alignment={Qt.AlignCenter} />
      </QVBoxLayout>
      <QMenu {...args}>
        <QAction text="&Stage" />
        <QAction text="&Discard" enabled={false} />
        <QAction separator text="Copy" />
        <QAction text="&Path" />
      </QMenu>
    </QFrame>
  ),
};
