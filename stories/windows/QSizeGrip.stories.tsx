import type { Meta, StoryObj } from '@storybook/react-vite';
import { QFrame, QSizeGrip } from 'react-qwidgets';

const meta = {
  title: 'Windows/QSizeGrip',
  component: QSizeGrip,
  args: { style: { position: 'absolute', right: 0, bottom: 0 } },
} satisfies Meta<typeof QSizeGrip>;
export default meta;

export const InACorner: StoryObj<typeof meta> = {
  render: (args) => (
    <QFrame frameShape={QFrame.StyledPanel} style={{ width: 200, height: 100 }}>
      <p style={{ margin: 12 }}>Drag the bottom right corner.</p>
      <QSizeGrip {...args} />
    </QFrame>
  ),
};
