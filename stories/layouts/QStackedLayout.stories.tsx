import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { QComboBox, QLabel, QLineEdit, QStackedLayout, QVBoxLayout } from 'react-qwidgets';

const meta = {
  title: 'Layouts/QStackedLayout',
  component: QStackedLayout,
} satisfies Meta<typeof QStackedLayout>;
export default meta;

export const Pages: StoryObj<typeof meta> = {
  render: function Pages(args) {
    const [page, setPage] = useState(0);
    return (
      <QVBoxLayout style={{ width: 260 }}>
        <QComboBox accessibleName="Page" items={['Edit', 'About']} onActivated={setPage} />
        <QStackedLayout {...args} currentIndex={page}>
          <QLineEdit accessibleName="Name" placeholderText="Keeps its text" />
          <QLabel text="The second page" />
        </QStackedLayout>
      </QVBoxLayout>
    );
  },
};
