import type { Meta, StoryObj } from '@storybook/react-vite';
import { QAction, QActionGroup, QToolBar } from 'react-qwidgets';

const meta = {
  title: 'Windows/QActionGroup',
  component: QActionGroup,
  args: { exclusive: true, enabled: true },
} satisfies Meta<typeof QActionGroup>;
export default meta;

export const Exclusive: StoryObj<typeof meta> = {
  render: (args) => (
    <QToolBar windowTitle="Alignment">
      <QActionGroup {...args}>
        <QAction text="Left" checkable defaultChecked />
        <QAction text="Centre" checkable />
        <QAction text="Right" checkable />
      </QActionGroup>
    </QToolBar>
  ),
};
