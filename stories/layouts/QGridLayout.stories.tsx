import type { Meta, StoryObj } from '@storybook/react-vite';
import { QGridLayout, QLayoutItem, QPushButton } from 'react-qwidgets';

export default {
  title: 'Layouts/QGridLayout',
  component: QGridLayout,
  args: { horizontalSpacing: 6, verticalSpacing: 6, columnStretch: [1, 1, 2] },
} satisfies Meta<typeof QGridLayout>;

export const Keypad: StoryObj<typeof QGridLayout> = {
  render: (args) => (
    <QGridLayout {...args} style={{ maxWidth: 420 }}>
      {[...'789456123'].map((digit, at) => (
        <QLayoutItem key={digit} row={Math.floor(at / 3)} column={at % 3}>
          <QPushButton text={digit} />
        </QLayoutItem>
      ))}
      <QLayoutItem row={3} column={0} columnSpan={2}>
        <QPushButton text="0" />
      </QLayoutItem>
      <QLayoutItem row={3} column={2}>
        <QPushButton text="Enter" />
      </QLayoutItem>
    </QGridLayout>
  ),
};
