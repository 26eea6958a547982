import type { Meta, StoryObj } from '@storybook/react-vite';
import { QComboBox } from 'react-qwidgets';

export default {
  title: 'Inputs/QComboBox',
  component: QComboBox,
  args: {
    'aria-label': 'Branch',
    items: [
      'main',
      'develop',
      { separator: true },
      'release/2.1',
      { text: 'archive', enabled: false },
    ],
    editable: false,
    enabled: true,
    placeholderText: '',
    styleSheet: '',
  },
} satisfies Meta<typeof QComboBox>;

type Story = StoryObj<typeof QComboBox>;

export const Plain: Story = {};

/** Typing completes from the items, and Enter adds a new one. */
export const Editable: Story = { args: { editable: true } };

/** The popup mounts only the rows in view. */
export const HundredThousandItems: Story = {
  render: (args) => (
    <QComboBox {...args} items={Array.from({ length: 100_000 }, (_, row) => `build-${row}`)} />
  ),
};

export const Styled: Story = {
  args: {
    styleSheet: `
QComboBox { combobox-popup: 0; border: 1px solid #6b7a8f; border-radius: 4px; padding: 4px 8px }
QComboBox:on, QComboBox:focus { border-color: #2f6fde }
QComboBox::drop-down { border: 0; width: 22px }
QComboBox::down-arrow { width: 8px; height: 8px; border-radius: 4px; background: #2f6fde }
QComboBox QAbstractItemView { border: 1px solid #2f6fde; selection-background-color: #2f6fde }`,
  },
};
