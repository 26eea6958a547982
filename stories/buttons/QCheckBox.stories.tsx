import type { Meta, StoryObj } from '@storybook/react-vite';
import { QCheckBox, Qt } from 'react-qwidgets';

export default {
  title: 'Buttons/QCheckBox',
  component: QCheckBox,
  args: { text: '&Amend the last commit', defaultChecked: true, tristate: false, enabled: true },
} satisfies Meta<typeof QCheckBox>;

type Story = StoryObj<typeof QCheckBox>;

export const Basic: Story = {};

export const Tristate: Story = { args: { tristate: true, defaultCheckState: Qt.PartiallyChecked } };

export const Styled: Story = {
  args: {
    styleSheet: `
      QCheckBox { spacing: 8px }
      QCheckBox::indicator { width: 24px; height: 12px; border: 1px solid gray; border-radius: 7px }
      QCheckBox::indicator:checked { background: #2e9e5b }`,
  },
};
