import {
  QAbstractItemModel,
  QModelIndex,
  QStandardItem,
  QStandardItemModel,
  Qt,
} from 'react-qwidgets/core';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

export const ROOT = new QModelIndex();

export function cells(model, parent = ROOT) {
  const found = [];
  for (let row = 0; row < model.rowCount(parent); row++) {
    for (let column = 0; column < model.columnCount(parent); column++) {
      const index = model.index(row, column, parent);
      found.push(index, ...cells(model, index));
    }
  }
  return found;
}

export const rowsOf = (model, parent = ROOT) =>
  Array.from({ length: model.rowCount(parent) }, (_, row) => model.index(row, 0, parent));

/** Column 0 as text, such as `a(b c) d`. */
export const outline = (model, parent = ROOT) =>
  rowsOf(model, parent)
    .map((index) => index.data() + (model.rowCount(index) ? `(${outline(model, index)})` : ''))
    .join(' ');

export const texts = (indexes) => indexes.map((index) => index.data());

export function find(model, text) {
  return cells(model).find((index) => index.data() === text) ?? ROOT;
}

/** The items of an outline, as `{ id, children }`. */
export function parse(text) {
  const stack = [[]];
  for (const token of text.match(/[()]|[^\s()]+/g) ?? []) {
    if (token === '(') stack.push((stack.at(-1).at(-1).children = []));
    else if (token === ')') stack.pop();
    else stack.at(-1).push({ id: token });
  }
  return stack[0];
}

export function standardModel(text) {
  const model = new QStandardItemModel();
  const add = (parent, { id, children = [] }) => {
    const item = new QStandardItem(id);
    parent.appendRow(item);
    children.forEach((child) => add(item, child));
  };
  parse(text).forEach((item) => add(model.invisibleRootItem(), item));
  return model;
}

/** Logs the signals that come after a change, with indexes as their text. */
export function watch(model) {
  const log = [];
  const names =
    'rowsInserted rowsRemoved rowsMoved columnsInserted columnsRemoved columnsMoved dataChanged layoutChanged modelReset';
  const show = (arg) => (typeof arg === 'number' ? arg : (arg.data() ?? 'root'));
  for (const name of names.split(' ')) {
    model[name].connect((...args) => {
      const shown = name === 'layoutChanged' ? [] : args.filter((arg) => !Array.isArray(arg));
      log.push([name, ...shown.map(show)].join(' '));
    });
  }
  return log;
}

/** A tree as a user would write it, whose nodes know their parent. It can make every kind of change. */
export class TreeModel extends QAbstractItemModel {
  top = { children: [] };

  constructor(text = '') {
    super();
    this.top.children = parse(text).map((item) => this.adopt(item, this.top));
  }
  adopt({ id, text = id, children = [] }, parent) {
    const node = { id, text, parent };
    node.children = children.map((child) => this.adopt(child, node));
    return node;
  }
  nodeOf(index) {
    return index?.isValid() ? index.internalPointer() : this.top;
  }
  indexOf(node) {
    return node.parent ? this.createIndex(node.parent.children.indexOf(node), 0, node) : ROOT;
  }
  index(row, column, parent) {
    const node = this.nodeOf(parent).children[row];
    return node && column === 0 ? this.createIndex(row, 0, node) : ROOT;
  }
  parent(index) {
    return index.isValid() ? this.indexOf(index.internalPointer().parent) : ROOT;
  }
  rowCount(parent) {
    return this.nodeOf(parent).children.length;
  }
  columnCount() {
    return 1;
  }
  data(index, role = Qt.DisplayRole) {
    return role === Qt.DisplayRole ? index.internalPointer().text : undefined;
  }
  itemKey(index) {
    return index.internalPointer().id;
  }
  insert(parent, row, items) {
    const node = this.nodeOf(parent);
    this.beginInsertRows(parent, row, row + items.length - 1);
    node.children.splice(row, 0, ...items.map((item) => this.adopt(item, node)));
    this.endInsertRows();
  }
  removeRows(row, count, parent = ROOT) {
    this.beginRemoveRows(parent, row, row + count - 1);
    this.nodeOf(parent).children.splice(row, count);
    this.endRemoveRows();
    return true;
  }
  moveRows(from, row, count, to, destination) {
    const [source, target] = [this.nodeOf(from), this.nodeOf(to)];
    if (!this.beginMoveRows(from, row, row + count - 1, to, destination)) return false;
    const moved = source.children.splice(row, count);
    target.children.splice(
      source === target && destination > row ? destination - count : destination,
      0,
      ...moved,
    );
    for (const node of moved) node.parent = target;
    this.endMoveRows();
    return true;
  }
  rename(parent, row, names) {
    names.forEach((name, at) => (this.nodeOf(parent).children[row + at].text = name));
    this.dataChanged.emit(
      this.index(row, 0, parent),
      this.index(row + names.length - 1, 0, parent),
    );
  }
  reverse(parent) {
    this.layoutAboutToBeChanged.emit();
    this.nodeOf(parent).children.reverse();
    // One call for each index, so that some pass through a place that another still has.
    const from = this.persistentIndexList();
    for (const index of from)
      this.changePersistentIndex(index, this.indexOf(index.internalPointer()));
    this.layoutChanged.emit();
  }
  reset(items = this.top.children) {
    this.beginResetModel();
    this.top.children = items.map((item) => this.adopt(item, this.top));
    this.endResetModel();
  }
}

/** Runs the garbage collector until `isDone`, giving finalizers their turn. */
export async function collectUntil(isDone) {
  setFlagsFromString('--expose-gc');
  const gc = runInNewContext('gc');
  for (let round = 0; round < 50; round++) {
    await new Promise(setImmediate);
    gc();
    if (isDone()) return true;
  }
  return false;
}
