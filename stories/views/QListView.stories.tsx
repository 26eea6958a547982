import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  QAbstractItemView,
  QAbstractListModel,
  QColor,
  QListView,
  QSize,
  QStringListModel,
  Qt,
  useInstance,
  type QModelIndex,
} from 'react-qwidgets';

/** Every colour there is, one in each row. */
class ColorModel extends QAbstractListModel {
  rowCount() {
    return 2 ** 24;
  }
  data(index: QModelIndex, role = Qt.DisplayRole) {
    // An odd factor shuffles the colours without repeating one.
    const name = `#${((index.row() * 0x3779b1) % 2 ** 24).toString(16).padStart(6, '0')}`;
    if (role === Qt.DisplayRole) return name;
    return role === Qt.DecorationRole ? new QColor(name) : undefined;
  }
}

export default {
  title: 'Views/QListView',
  component: QListView,
  args: {
    'aria-label': 'Colours',
    viewMode: QListView.ListMode,
    selectionMode: QAbstractItemView.ExtendedSelection,
    uniformItemSizes: true,
    alternatingRowColors: false,
    spacing: 0,
    style: { width: 360, height: 240 },
  },
  argTypes: {
    // Without it, a list that wraps would measure all 16,777,216 items.
    uniformItemSizes: { control: false },
  },
  render: function Colors(args) {
    const model = useInstance(() => new ColorModel());
    return <QListView {...args} model={model} />;
  },
} satisfies Meta<typeof QListView>;

type Story = StoryObj<typeof QListView>;

/** 16,777,216 rows. */
export const List: Story = {};

/** Drag a row to another place, or double-click it to rename it. */
export const ReorderAndRename: Story = {
  args: { 'aria-label': 'Playlist', dragDropMode: QAbstractItemView.InternalMove },
  render: function Playlist(args) {
    const model = useInstance(() => new QStringListModel(['Intro', 'Theme', 'Bridge', 'Finale']));
    return <QListView {...args} model={model} />;
  },
};

/** Drag on the empty area to select with a rectangle. */
export const Icons: Story = {
  args: { viewMode: QListView.IconMode, gridSize: new QSize(80, 60), uniformItemSizes: false },
};

export const Columns: Story = { args: { isWrapping: true, gridSize: new QSize(110, 28) } };

/** Drag an icon to another cell, or move it with Alt+Shift and an arrow. */
export const MovableIcons: Story = {
  args: {
    'aria-label': 'Planets',
    viewMode: QListView.IconMode,
    gridSize: new QSize(80, 40),
    uniformItemSizes: false,
    movement: QListView.Snap,
    resizeMode: QListView.Fixed,
  },
  render: function Planets(args) {
    const model = useInstance(() => new QStringListModel(['Mercury', 'Venus', 'Earth', 'Mars']));
    return <QListView {...args} model={model} />;
  },
};
