import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  QAbstractItemModel,
  QAbstractItemView,
  QModelIndex,
  Qt,
  QTreeView,
  useArrayModel,
} from 'react-qwidgets';

type Entry = { name: string; size?: number; children?: Entry[] };

const ENTRIES: Entry[] = [
  {
    name: 'src',
    children: [
      {
        name: 'views',
        children: [
          { name: 'tree.ts', size: 18_204 },
          { name: 'list.ts', size: 9_311 },
        ],
      },
      { name: 'index.ts', size: 412 },
    ],
  },
  { name: 'docs', children: [{ name: 'guide.md', size: 5_120 }] },
  { name: 'README.md', size: 2_048 },
];

export default {
  title: 'Views/QTreeView',
  component: QTreeView,
  args: {
    'aria-label': 'Files',
    defaultExpandedLevels: 2,
    selectionMode: QAbstractItemView.ExtendedSelection,
    alternatingRowColors: false,
    rootIsDecorated: true,
    animated: false,
    indentation: 20,
    styleSheet: '',
    style: { width: 360, height: 240 },
  },
  render: function Files(args) {
    const model = useArrayModel(ENTRIES, {
      key: (entry) => entry.name,
      children: (entry) => entry.children,
      columns: [
        { header: 'Name', text: (entry) => entry.name },
        { header: 'Bytes', text: (entry) => entry.size?.toLocaleString('en-US') },
      ],
    });

    return <QTreeView {...args} header={{ defaultSizes: { 0: 200 } }} model={model} />;
  },
} satisfies Meta<typeof QTreeView>;

type Story = StoryObj<typeof QTreeView>;

export const Files: Story = {};

export const Styled: Story = {
  args: {
    alternatingRowColors: true,
    styleSheet: `QTreeView { background: #fbfaf7; alternate-background-color: #f3f0e8; outline: 0 }
QTreeView::item { height: 24px; border: none }
QTreeView::item:hover { background: #e9e2cf }
QTreeView::item:selected { background: #7a5c1e; color: white }
QTreeView::item:selected:!active { background: #d9cfb4; color: black }`,
  },
};

/** Each item's pointer is its number; the children of item n are 10n + 1 to 10n + 10. */
class DecimalTree extends QAbstractItemModel<number> {
  index(row: number, column: number, parent = new QModelIndex<number>()) {
    return this.createIndex(row, column, (parent.internalPointer() ?? 0) * 10 + row + 1);
  }
  parent(index: QModelIndex<number>) {
    const number = Math.floor((index.internalPointer() - 1) / 10);
    return number > 0 ? this.createIndex((number - 1) % 10, 0, number) : new QModelIndex<number>();
  }
  rowCount(parent = new QModelIndex<number>()) {
    return (parent.internalPointer() ?? 0) <= 111_110 ? 10 : 0;
  }
  columnCount() {
    return 1;
  }
  data(index: QModelIndex<number>, role = Qt.DisplayRole) {
    return role === Qt.DisplayRole ? `Item ${index.internalPointer()}` : undefined;
  }
}

/** 1,111,110 rows, all expanded. */
export const AMillionRows: Story = {
  args: { defaultExpandedLevels: 6, uniformRowHeights: true, headerHidden: true },
  render: function AMillionRows(args) {
    const [model] = useState(() => new DecimalTree());
    return <QTreeView {...args} model={model} />;
  },
};
