import type { Meta, StoryObj } from '@storybook/react-vite';
import { useEffect, useRef } from 'react';
import {
  QAbstractTableModel,
  QStandardItem,
  QStandardItemModel,
  Qt,
  QTableView,
  useInstance,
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
    const model = useInstance(() => new Products());
    return <QTableView {...args} model={model} />;
  },
} satisfies Meta<typeof QTableView>;

type Story = StoryObj<typeof QTableView>;

export const MillionRows: Story = {};

/** Click a header to sort, and double-click a cell to edit it. The editor suits the value's type. */
export const SortAndEdit: Story = {
  args: { accessibleName: 'Stock', sortingEnabled: true, style: { width: 360, height: 180 } },
  render: function SortAndEdit(args) {
    const model = useInstance(() => {
      const stock = new QStandardItemModel();
      stock.setHorizontalHeaderLabels(['Part', 'Count']);
      for (const [name, count] of Object.entries({ Bolt: 40, Nut: 125, Washer: 8 })) {
        const [part, number] = [new QStandardItem(name), new QStandardItem()];
        part.setCheckable(true);
        number.setData(count, Qt.EditRole);
        stock.appendRow([part, number]);
      }
      return stock;
    });
    return <QTableView {...args} model={model} />;
  },
};

export const Spans: Story = {
  render: function Spanned(args) {
    const model = useInstance(() => new Products());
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
