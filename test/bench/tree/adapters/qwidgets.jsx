// A custom model, and a delegate that paints a status letter and a button in each row.
import { createRef, useLayoutEffect } from 'react';
import {
  QAbstractItemModel,
  QApplication,
  QModelIndex,
  QRect,
  QSize,
  QStyle,
  QStyledItemDelegate,
  QStyleOptionButton,
  QTreeView,
  Qt,
} from 'react-qwidgets';
import { HEIGHT, ROW, WIDTH, nodeAt, statusOf } from '../data.js';

/** Nodes that know their parent, as in Qt's examples. Only a folder's row is read, and folders never move. */
export function prepare({ name, children }, parent = null, row = 0) {
  const node = { name, parent, row, children: null };
  node.children = children?.map((child, i) => prepare(child, node, i)) ?? null;
  return node;
}

class FileModel extends QAbstractItemModel {
  constructor(root) {
    super();
    this.rootNode = root;
  }
  nodeOf(index) {
    return index?.isValid() ? index.internalPointer() : this.rootNode;
  }
  folderIndex(node) {
    return node === this.rootNode ? new QModelIndex() : this.createIndex(node.row, 0, node);
  }
  index(row, column, parent) {
    const node = this.nodeOf(parent).children?.[row];
    return node && column === 0 ? this.createIndex(row, 0, node) : new QModelIndex();
  }
  parent(index) {
    return index.isValid() ? this.folderIndex(index.internalPointer().parent) : new QModelIndex();
  }
  rowCount(parent) {
    return this.nodeOf(parent).children?.length ?? 0;
  }
  columnCount() {
    return 1;
  }
  data(index, role = Qt.DisplayRole) {
    return role === Qt.DisplayRole ? index.internalPointer().name : undefined;
  }
  moveFile(from, fromRow, to, toRow) {
    this.beginMoveRows(this.folderIndex(from), fromRow, fromRow, this.folderIndex(to), toRow);
    const [file] = from.children.splice(fromRow, 1);
    to.children.splice(toRow, 0, file);
    file.parent = to;
    this.endMoveRows();
  }
}

class FileDelegate extends QStyledItemDelegate {
  sizeHint() {
    return new QSize(WIDTH, ROW);
  }
  paint(painter, option, index) {
    super.paint(painter, option, index);
    const right = option.rect.x() + option.rect.width(),
      top = option.rect.y();
    painter.drawText(
      new QRect(right - 34, top, 14, ROW),
      Qt.AlignCenter,
      statusOf(index.internalPointer().name),
    );
    const button = new QStyleOptionButton();
    button.rect = new QRect(right - 20, top + 2, 20, 18);
    button.text = '+';
    button.state = QStyle.State_Enabled;
    option.widget.style().drawControl(QStyle.CE_PushButton, button, painter);
  }
}

function View({ model, delegate, view }) {
  useLayoutEffect(() => {
    view.current.expandAll();
  }, [view]);
  return (
    <QTreeView
      ref={view}
      model={model}
      itemDelegate={delegate}
      uniformRowHeights
      headerHidden
      style={{ width: WIDTH, height: HEIGHT }}
    />
  );
}

export function mount(root, styleSheet) {
  const model = new FileModel(root),
    view = createRef();
  return {
    element: (
      <QApplication styleSheet={styleSheet}>
        <View model={model} delegate={new FileDelegate()} view={view} />
      </QApplication>
    ),
    setExpanded: ({ row }, open) =>
      view.current[open ? 'expand' : 'collapse'](model.index(row, 0, new QModelIndex())),
    move: ({ fromAt, fromRow, toAt, toRow }) =>
      model.moveFile(nodeAt(root, fromAt), fromRow, nodeAt(root, toAt), toRow),
    scrollToRow: (row) => view.current.verticalScrollBar().setValue(row),
    scrollToEnd: () => view.current.scrollToBottom(),
  };
}
