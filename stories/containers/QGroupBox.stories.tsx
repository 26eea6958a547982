import type { Meta, StoryObj } from '@storybook/react-vite';
import { QGroupBox, QRadioButton, Qt, QVBoxLayout } from 'react-qwidgets';

export default {
  title: 'Containers/QGroupBox',
  component: QGroupBox,
  args: { title: 'Use a &proxy', checkable: true, flat: false, alignment: Qt.AlignLeft },
  render: (args) => (
    <QGroupBox {...args} style={{ width: 260 }}>
      <QVBoxLayout>
        <QRadioButton text="From the system" defaultChecked />
        <QRadioButton text="Set by hand" />
      </QVBoxLayout>
    </QGroupBox>
  ),
} satisfies Meta<typeof QGroupBox>;

type Story = StoryObj<typeof QGroupBox>;

export const Checkable: Story = {};

export const Styled: Story = {
  args: {
    styleSheet: `QGroupBox { border: 1px solid #5b84c4; border-radius: 6px; margin-top: 9px; padding-top: 6px }
QGroupBox::title { subcontrol-origin: margin; left: 10px; padding: 2px 4px }
QGroupBox::indicator { width: 10px; height: 10px; border: 1px solid #5b84c4; border-radius: 6px }
QGroupBox::indicator:checked { background: #5b84c4 }`,
  },
};
