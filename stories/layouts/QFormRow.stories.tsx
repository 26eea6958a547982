import type { Meta, StoryObj } from '@storybook/react-vite';
import { QCheckBox, QFormLayout, QFormRow, QLineEdit } from 'react-qwidgets';

export default {
  title: 'Layouts/QFormRow',
  component: QFormRow,
  args: { label: '&Remote:' },
} satisfies Meta<typeof QFormRow>;

export const Basic: StoryObj<typeof QFormRow> = {
  render: (args) => (
    <QFormLayout style={{ maxWidth: 320 }}>
      <QFormRow {...args}>
        <QLineEdit defaultText="origin" />
      </QFormRow>
      <QFormRow>
        <QCheckBox text="A row without a label takes both columns" />
      </QFormRow>
    </QFormLayout>
  ),
};
