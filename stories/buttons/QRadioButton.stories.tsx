import type { Meta, StoryObj } from '@storybook/react-vite';
import { QRadioButton, QVBoxLayout, QWidget } from 'react-qwidgets';

export default {
  title: 'Buttons/QRadioButton',
  component: QRadioButton,
  args: { text: '&Merge', defaultChecked: true, enabled: true },
  render: (args) => (
    <QWidget role="radiogroup" aria-label="Strategy">
      <QVBoxLayout>
        <QRadioButton {...args} />
        <QRadioButton text="&Rebase" />
        <QRadioButton text="&Squash" />
      </QVBoxLayout>
    </QWidget>
  ),
} satisfies Meta<typeof QRadioButton>;

type Story = StoryObj<typeof QRadioButton>;

export const Basic: Story = {};
