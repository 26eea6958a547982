import type { Meta, StoryObj } from '@storybook/react-vite';
import { QLabel, QStatusBar } from 'react-qwidgets';

const meta = {
  title: 'Windows/QStatusBar',
  component: QStatusBar,
  args: { message: 'Fetched 3 commits', sizeGripEnabled: true, style: { width: 360 } },
} satisfies Meta<typeof QStatusBar>;
export default meta;

export const Message: StoryObj<typeof meta> = {
  render: (args) => (
    <QStatusBar {...args} permanentWidgets={<QLabel text="main" />}>
      <QLabel text="Ready" />
    </QStatusBar>
  ),
};
