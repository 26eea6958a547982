import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  QAbstractItemView,
  QHBoxLayout,
  QListView,
  QStringListModel,
  Qt,
  useInstance,
  type QListViewProps,
} from 'react-qwidgets';

export default {
  title: 'Views/Drag and drop',
  component: QListView,
  args: {
    dragDropMode: QAbstractItemView.DragDrop,
    defaultDropAction: Qt.MoveAction,
    selectionMode: QAbstractItemView.ExtendedSelection,
  },
  render: function Board(args: QListViewProps) {
    const open = useInstance(() => new QStringListModel(['Sand', 'Prime', 'Paint', 'Varnish']));
    const done = useInstance(() => new QStringListModel(['Measure']));
    return (
      <QHBoxLayout>
        <QListView {...args} aria-label="To do" model={open} />
        <QListView {...args} aria-label="Done" model={done} />
      </QHBoxLayout>
    );
  },
} satisfies Meta<typeof QListView>;

/** Drag with the mouse, rest a finger on an item and move it, or press Ctrl+X and then Ctrl+V. */
export const BetweenLists: StoryObj<typeof QListView> = {};
