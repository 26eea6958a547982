import type { Meta, StoryObj } from '@storybook/react-vite';
import { QFormLayout, QFormRow, QHBoxLayout, QLineEdit, QPushButton, Qt } from 'react-qwidgets';

export default {
  title: 'Layouts/QFormLayout',
  component: QFormLayout,
  args: {
    labelAlignment: Qt.AlignLeft,
    rowWrapPolicy: QFormLayout.DontWrapRows,
    fieldGrowthPolicy: QFormLayout.AllNonFixedFieldsGrow,
  },
} satisfies Meta<typeof QFormLayout>;

export const Account: StoryObj<typeof QFormLayout> = {
  render: (args) => (
    <QFormLayout {...args} style={{ maxWidth: 420 }}>
      <QFormRow label="&Name:">
        <QLineEdit />
      </QFormRow>
      <QFormRow label="&Home folder:">
        <QHBoxLayout>
          <QLineEdit />
          <QPushButton text="Browse" />
        </QHBoxLayout>
      </QFormRow>
      <QFormRow>
        <QPushButton text="Create the account" />
      </QFormRow>
    </QFormLayout>
  ),
};
