import type { Meta, StoryObj } from '@storybook/react-vite';
import { QButtonGroup, QHBoxLayout, QToolButton, QWidget } from 'react-qwidgets';

export default {
  title: 'Buttons/QButtonGroup',
  component: QButtonGroup,
  args: { exclusive: true, defaultCheckedId: 1 },
  render: (args) => (
    <QButtonGroup {...args}>
      <QWidget>
        <QHBoxLayout spacing={0}>
          <QToolButton text="Day" checkable buttonId={1} />
          <QToolButton text="Week" checkable buttonId={2} />
          <QToolButton text="Month" checkable buttonId={3} />
        </QHBoxLayout>
      </QWidget>
    </QButtonGroup>
  ),
} satisfies Meta<typeof QButtonGroup>;

type Story = StoryObj<typeof QButtonGroup>;

export const Basic: Story = {};
