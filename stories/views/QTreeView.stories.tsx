import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  QAbstractItemModel,
  QAbstractItemView,
  QLineEdit,
  QModelIndex,
  QSortFilterProxyModel,
  QStandardItem,
  QStandardItemModel,
  Qt,
  QTreeView,
  QVBoxLayout,
  RowExtrasDelegate,
  useArrayModel,
  useInstance,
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
        { header: 'Bytes', text: (entry) => entry.size },
      ],
    });

    return <QTreeView {...args} header={{ defaultSizes: { 0: 200 } }} model={model} />;
  },
} satisfies Meta<typeof QTreeView>;

type Story = StoryObj<typeof QTreeView>;

export const Files: Story = {};

function standardItem({ name, children = [] }: Entry, prepare: (item: QStandardItem) => void) {
  const item = new QStandardItem(name);
  item.appendRows(children.map((child) => standardItem(child, prepare)));
  prepare(item);
  return item;
}

function standardModel(prepare: (item: QStandardItem) => void = () => {}) {
  const model = new QStandardItemModel();
  model.setHorizontalHeaderLabels(['Name']);
  for (const entry of ENTRIES) model.appendRow(standardItem(entry, prepare));
  return model;
}

/** A folder's box sums up those inside it, and sets them all. Space toggles the current one. */
export const CheckBoxes: Story = {
  render: function CheckBoxes(args) {
    const model = useInstance(() =>
      standardModel((item) => {
        item.setCheckable(true);
        item.setAutoTristate(item.hasChildren());
        if (item.text() === 'tree.ts') item.setCheckState(Qt.Checked);
      }),
    );
    return <QTreeView {...args} model={model} />;
  },
};

/** Type a part of a name. The proxy also keeps the folders that lead to a match. */
export const Filtering: Story = {
  render: function Filtering(args) {
    const proxy = useInstance(() => {
      const created = new QSortFilterProxyModel(standardModel());
      created.setRecursiveFilteringEnabled(true);
      created.setFilterCaseSensitivity(Qt.CaseInsensitive);
      return created;
    });
    return (
      <QVBoxLayout style={{ width: 360 }}>
        <QLineEdit
          accessibleName="Filter"
          placeholderText="Filter"
          clearButtonEnabled
          onTextChanged={(text) => proxy.setFilterFixedString(text)}
        />
        <QTreeView {...args} model={proxy} />
      </QVBoxLayout>
    );
  },
};

/** Every folder has three more, which arrive a moment after it is opened. */
class SlowFolders extends QStandardItemModel {
  override hasChildren() {
    return true;
  }
  override canFetchMore(parent: QModelIndex) {
    return this.rowCount(parent) === 0;
  }
  override async fetchMore(parent: QModelIndex) {
    const folder = this.itemFromIndex(parent) ?? this.invisibleRootItem();
    await new Promise((done) => setTimeout(done, parent.isValid() ? 400 : 0));
    folder.appendRows([1, 2, 3].map((at) => new QStandardItem(`${folder.text() || 'Part '}${at}`)));
  }
}

/** Open a folder. The view calls `fetchMore`, and asks no more until its promise settles. */
export const LazyLoading: Story = {
  args: {
    defaultExpandedLevels: 0,
    headerHidden: true,
    editTriggers: QAbstractItemView.NoEditTriggers,
  },
  render: function LazyLoading(args) {
    const model = useInstance(() => new SlowFolders());
    return <QTreeView {...args} model={model} />;
  },
};

/** Double-click a cell, or press F2. The edit goes to React state, and an empty name is refused. */
export const Editing: Story = {
  render: function Editing(args) {
    const [parts, setParts] = useState([
      { id: 1, name: 'Bolt', count: 40 },
      { id: 2, name: 'Washer', count: 80 },
    ]);
    const change = (id: number, changes: object) =>
      setParts((all) => all.map((part) => (part.id === id ? { ...part, ...changes } : part)));
    const model = useArrayModel(parts, {
      key: (part) => part.id,
      columns: [
        {
          header: 'Part',
          text: (part) => part.name,
          onEdit: (part, name) => (name ? change(part.id, { name }) : false),
        },
        {
          header: 'Count',
          text: (part) => part.count,
          onEdit: (part, count) => change(part.id, { count }),
        },
      ],
    });
    return <QTreeView {...args} model={model} />;
  },
};

/** Drag items between folders, or use Ctrl+X and Ctrl+V. Files take no drops. */
export const Dragging: Story = {
  args: { dragDropMode: QAbstractItemView.InternalMove },
  render: function Dragging(args) {
    const model = useInstance(() =>
      standardModel((item) => item.setDropEnabled(item.hasChildren())),
    );
    return <QTreeView {...args} model={model} />;
  },
};

/** Folders show a count, and the hovered or current row a button. */
export const RowButtons: Story = {
  args: { styleSheet: 'QTreeView::item { min-height: 24px }' },
  render: function RowButtons(args) {
    const model = useInstance(() => standardModel());
    const delegate = useInstance(
      () =>
        new RowExtrasDelegate((index) => [
          {
            text: 'Remove',
            accessibleName: `Remove ${index.data()}`,
            showOnHover: true,
            onClicked: () => model.removeRow(index.row(), index.parent()),
          },
          model.hasChildren(index) && { text: `${model.rowCount(index)}`, badge: true },
        ]),
      [model],
    );
    return <QTreeView {...args} model={model} itemDelegate={delegate} />;
  },
};

export const Styled: Story = {
  args: {
    alternatingRowColors: true,
    styleSheet: `QTreeView { background: #fbfaf7; color: #2d2a26; alternate-background-color: #f3f0e8; outline: 0 }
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
    const model = useInstance(() => new DecimalTree());
    return <QTreeView {...args} model={model} />;
  },
};
