import { QAbstractItemModel, QAbstractListModel, QModelIndex, Qt } from 'react-qwidgets/core';

/** `more` may hold `roles`, `flags` and the text of further `columns`. */
export function node(name, children = [], more = {}) {
  const made = { name, children, parent: null, roles: {}, ...more };
  for (const child of children) child.parent = made;
  return made;
}

/** A tree of nodes whose names are their keys. */
export class NodeModel extends QAbstractItemModel {
  constructor(children, columns = 1) {
    super();
    this.root = node('', children);
    this.columns = columns;
  }

  nodeOf(index) {
    return index?.isValid() ? index.internalPointer() : this.root;
  }
  indexOf(item, column = 0) {
    return item === this.root
      ? new QModelIndex()
      : this.createIndex(item.parent.children.indexOf(item), column, item);
  }
  find(name, column = 0) {
    const pending = [this.root];
    for (const each of pending) pending.push(...each.children);
    return this.indexOf(
      pending.find((each) => each.name === name),
      column,
    );
  }

  index(row, column, parent) {
    const item = this.nodeOf(parent).children[row];
    return item && column >= 0 && column < this.columns
      ? this.createIndex(row, column, item)
      : new QModelIndex();
  }
  parent(index) {
    return index.isValid() ? this.indexOf(index.internalPointer().parent) : new QModelIndex();
  }
  rowCount(parent) {
    return parent?.column() > 0 ? 0 : this.nodeOf(parent).children.length;
  }
  columnCount() {
    return this.columns;
  }
  itemKey(index) {
    return this.nodeOf(index).name;
  }
  flags(index) {
    return this.nodeOf(index).flags ?? super.flags(index);
  }
  data(index, role = Qt.DisplayRole) {
    const { name, roles } = this.nodeOf(index);
    if (index.column()) return role === Qt.DisplayRole ? `${name}:${index.column()}` : undefined;
    return roles[role] ?? (role === Qt.DisplayRole ? name : undefined);
  }
  setData(index, value, role) {
    this.nodeOf(index).roles[role] = value;
    this.dataChanged.emit(index, index, [role]);
    return true;
  }

  insert(parent, row, items) {
    this.beginInsertRows(this.indexOf(parent), row, row + items.length - 1);
    parent.children.splice(row, 0, ...items);
    for (const item of items) item.parent = parent;
    this.endInsertRows();
  }
  remove(parent, row, count = 1) {
    this.beginRemoveRows(this.indexOf(parent), row, row + count - 1);
    parent.children.splice(row, count);
    this.endRemoveRows();
  }
  move(from, row, to, place, count = 1) {
    const before = place % (to.children.length + 1);
    if (!this.beginMoveRows(this.indexOf(from), row, row + count - 1, this.indexOf(to), before))
      return;
    const items = from.children.splice(row, count);
    to.children.splice(from === to && before > row ? before - count : before, 0, ...items);
    for (const item of items) item.parent = to;
    this.endMoveRows();
  }
  reverse(parent) {
    this.layoutAboutToBeChanged.emit();
    const before = this.persistentIndexList();
    parent.children.reverse();
    this.changePersistentIndexList(
      before,
      before.map((index) => this.indexOf(index.internalPointer(), index.column())),
    );
    this.layoutChanged.emit();
  }
  reset(change) {
    this.beginResetModel();
    change();
    this.endResetModel();
  }
}

/** Rows that exist only as a count. */
export class CountModel extends QAbstractListModel {
  constructor(count) {
    super();
    this.count = count;
  }
  rowCount() {
    return this.count;
  }
  data(index, role = Qt.DisplayRole) {
    return role === Qt.DisplayRole ? `row ${index.row()}` : undefined;
  }
}

export const numbered = (count, prefix = 'n') =>
  Array.from({ length: count }, (_, at) => node(`${prefix}${at}`));
