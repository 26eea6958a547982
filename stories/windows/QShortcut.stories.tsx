import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { QLabel, QShortcut } from 'react-qwidgets';

const meta = {
  title: 'Windows/QShortcut',
  component: QShortcut,
  args: { keys: 'Ctrl+K, Ctrl+B' },
} satisfies Meta<typeof QShortcut>;
export default meta;

export const Chord: StoryObj<typeof meta> = {
  render: function Chord(args) {
    const [count, setCount] = useState(0);
    return (
      <div>
        <QLabel text={`${args.keys}: ${count} times`} />
        <QShortcut {...args} onActivated={() => setCount(count + 1)} />
      </div>
    );
  },
};
