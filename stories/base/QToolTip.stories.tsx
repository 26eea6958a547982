import type { Meta, StoryObj } from '@storybook/react-vite';
import { QPushButton } from 'react-qwidgets';

export default {
  title: 'Basics/QToolTip',
  args: { toolTip: 'Records the staged changes', styleSheet: '' },
  render: (args) => <QPushButton text="Rest the pointer here" {...args} />,
} satisfies Meta<typeof QPushButton>;

type Story = StoryObj<typeof QPushButton>;

export const Basic: Story = {};

export const Styled: Story = {
  args: {
    styleSheet: 'QToolTip { background: #222; color: white; border: 1px solid #555; padding: 4px }',
  },
};
