import type { Meta, StoryObj } from '@storybook/react-vite';
import { useEffect, useRef, useState } from 'react';
import {
  QAbstractTableModel,
  Qt,
  QTableView,
  type QModelIndex,
  type QTableViewHandle,
} from 'react-qwidgets';

class Products extends QAbstractTableModel {
  rowCount(): number {
    return 1_000_000;
  }
  columnCount(): number {
    return 1000;
  }
  data(index: QModelIndex, role: Qt.ItemDataRole = Qt.DisplayRole): unknown {
    if (role === Qt.TextAlignmentRole) return Qt.AlignRight | Qt.AlignVCenter;
    return role === Qt.DisplayRole ? (index.row() + 1) * (index.column() + 1) : undefined;
  }
}

export default {
  title: 'Views/QTableView',
  component: QTableView,
  args: {
    accessibleName: 'Multiplication table',
    showGrid: true,
    alternatingRowColors: false,
    cornerButtonEnabled: true,
    horizontalHeader: { sectionsMovable: true },
    style: { width: 600, height: 320 },
  },
  render: function Table(args) {
    const [model] = useState(() => new Products());
    return <QTableView {...args} model={model} />;
  },
} satisfies Meta<typeof QTableView>;

type Story = StoryObj<typeof QTableView>;

export const MillionRows: Story = {};

export const Spans: Story = {
  render: function Spanned(args) {
    const [model] = useState(() => new Products());
    const table = useRef<QTableViewHandle>(null);
    useEffect(() => table.current?.setSpan(1, 1, 3, 2), []);
    return <QTableView {...args} ref={table} model={model} />;
  },
};

export const Styled: Story = {
  args: {
    styleSheet: `
      QTableView { gridline-color: #cfd8e3; selection-background-color: #1f5fa8 }
      QHeaderView::section, QTableCornerButton::section { background: #23364d; color: white; border: 0; padding: 4px }
      QHeaderView::section:checked { background: #1f5fa8 }`,
  },
};
