import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  QAbstractItemView,
  QHBoxLayout,
  QListView,
  QStringListModel,
  Qt,
  type QListViewProps,
} from 'react-qwidgets';
import { enumControl } from '../enumControl';

export default {
  title: 'Views/Drag and drop',
  component: QListView,
  args: {
    dragDropMode: QAbstractItemView.DragDrop,
    defaultDropAction: Qt.MoveAction,
    selectionMode: QAbstractItemView.ExtendedSelection,
  },
  argTypes: {
    dragDropMode: enumControl(QAbstractItemView, 'NoDragDrop', 'DragDrop', 'InternalMove'),
    defaultDropAction: enumControl(Qt, 'CopyAction', 'MoveAction'),
  },
  render: function Board(args: QListViewProps) {
    const [open] = useState(() => new QStringListModel(['Sand', 'Prime', 'Paint', 'Varnish']));
    const [done] = useState(() => new QStringListModel(['Measure']));
    return (
      <QHBoxLayout>
        <QListView {...args} aria-label="To do" model={open} />
        <QListView {...args} aria-label="Done" model={done} />
      </QHBoxLayout>
    );
  },
} satisfies Meta<typeof QListView>;

export const BetweenLists: StoryObj<typeof QListView> = {};
