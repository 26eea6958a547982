import type { Meta, StoryObj } from '@storybook/react-vite';
import { QApplication, QCheckBox, QHBoxLayout, QPushButton, QWidget } from 'react-qwidgets';

export default {
  title: 'Basics/QApplication',
  component: QApplication,
  args: {
    styleSheet: 'QPushButton#commit { font-weight: bold }',
  },
  argTypes: {
    widgetStyle: { control: 'inline-radio', options: ['Fusion', 'Windows', 'Cleanlooks'] },
  },
  parameters: { toolbarArgs: ['widgetStyle', 'colorScheme', 'layoutDirection'] },
  render: (args) => (
    <QApplication {...args}>
      <QWidget>
        <QHBoxLayout>
          <QCheckBox text="Amend" />
          <QPushButton objectName="commit" text="Commit" />
        </QHBoxLayout>
      </QWidget>
    </QApplication>
  ),
} satisfies Meta<typeof QApplication>;

type Story = StoryObj<typeof QApplication>;

export const Basic: Story = {};

export const Dark: Story = { args: { colorScheme: 'dark' } };
