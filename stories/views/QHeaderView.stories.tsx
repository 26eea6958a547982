import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { QHeaderView, QStandardItemModel } from 'react-qwidgets';

export default {
  title: 'Views/QHeaderView',
  component: QHeaderView,
  args: {
    accessibleName: 'Columns',
    sectionsClickable: true,
    sectionsMovable: true,
    showSortIndicator: true,
    stretchLastSection: true,
    style: { width: 480 },
  },
  render: function Titles(args) {
    const [model] = useState(() => {
      const titles = new QStandardItemModel();
      titles.setHorizontalHeaderLabels(['Name', 'Size', 'Kind', 'Modified']);
      return titles;
    });
    return <QHeaderView {...args} model={model} />;
  },
} satisfies Meta<typeof QHeaderView>;

type Story = StoryObj<typeof QHeaderView>;

export const Basic: Story = {};

export const Styled: Story = {
  args: {
    styleSheet: `
      QHeaderView::section { background: #e8f0e4; color: #1d3315; border: 0; border-bottom: 2px solid #3c7a2a; padding: 6px }
      QHeaderView::section:hover { background: #cfe3c6 }`,
  },
};
