import { Qt } from '../../core/Qt';
import { isCount } from '../../core/savedState';
import { HEADER_VIEW } from '../../itemviews/header/headerOptions';
import type { ItemDescription } from '../../itemviews/items/itemSpec';
import type { TreeItemDescription } from '../../itemviews/items/TreeItemsModel';
import type { Props } from '../library';
import { toProps } from '../properties';
import type { UiNode } from '../UiNode';
import type { Adapter } from './Adapter';
import { itemData } from './itemData';

/** A form is untrusted, and a table widget keeps a place for each of its cells. */
const MOST_COLUMNS = 1000;
const MOST_CELLS = 1_000_000;

/** What the attributes such as `horizontalHeaderVisible` say of one header. */
function headerProps(node: UiNode, prefix: string): Props {
  const own = node
    .remaining('attribute')
    .filter(({ name }) => name.startsWith(prefix) && name !== prefix)
    .map(({ name, element }) => ({
      name: name.slice(prefix.length).replace(/./, (first) => first.toLowerCase()),
      element,
    }));
  return toProps(node, HEADER_VIEW, own);
}

function columnsOf(item: UiNode): ItemDescription[] {
  const { columns, flags } = itemData(item);
  return columns.map((values) => ({ data: Object.fromEntries(values), flags }));
}

const cellOf = (item: UiNode): ItemDescription => columnsOf(item)[0]!;

function countOf(node: UiNode, name: string, least: number, most: number): number {
  const wanted = Math.max(Math.trunc(node.property(name, 'number') ?? 0), least);
  if (wanted > most) node.warn(`Its ${name} is cut to ${most}.`);
  return Math.min(wanted, most);
}

export const itemView: Adapter = (node) => {
  // It is a move after which the source keeps its data, which only Windows knows.
  node.enums = { ...node.enums, TargetMoveAction: Qt.MoveAction, ActionMask: Qt.IgnoreAction };
  return {};
};

export const treeView: Adapter = (node) => ({ header: headerProps(node, 'header') });

export const tableView: Adapter = (node) => ({
  horizontalHeader: headerProps(node, 'horizontalHeader'),
  verticalHeader: headerProps(node, 'verticalHeader'),
});

export const listWidget: Adapter = (node) => ({ defaultItems: node.children('item').map(cellOf) });

export const treeWidget: Adapter = (node) => {
  const labels = node.children('column').map(cellOf);
  const defaultItems: TreeItemDescription[] = [];
  const pending = [[node, defaultItems] as const];
  for (const [parent, siblings] of pending) {
    for (const item of parent.children('item')) {
      const children: TreeItemDescription[] = [];
      siblings.push({ columns: columnsOf(item), children });
      pending.push([item, children]);
    }
  }
  const columnCount = countOf(node, 'columnCount', labels.length || 1, MOST_COLUMNS);
  return { defaultItems, headerLabels: labels.slice(0, columnCount), columnCount };
};

export const tableWidget: Adapter = (node) => {
  // A bare <row/> or <column/> keeps its number for a title.
  const titles = (tag: string): ItemDescription[] =>
    node.children(tag).map((each, at) => ({ text: `${at + 1}`, ...cellOf(each) }));
  const [rows, columns] = [titles('row'), titles('column')];
  const columnCount = countOf(node, 'columnCount', columns.length, MOST_COLUMNS);
  const rowCount = countOf(
    node,
    'rowCount',
    rows.length,
    Math.floor(MOST_CELLS / (columnCount || 1)),
  );
  const defaultItems: ItemDescription[][] = [];
  for (const item of node.children('item')) {
    const [row, column] = [Number(item.xml('row')), Number(item.xml('column'))];
    const cell = cellOf(item);
    if (isCount(row) && isCount(column) && row < rowCount && column < columnCount)
      (defaultItems[row] ??= [])[column] = cell;
    else item.warn('It is outside the table.');
  }
  return {
    defaultItems,
    rowCount,
    columnCount,
    horizontalHeaderLabels: columns.slice(0, columnCount),
    verticalHeaderLabels: rows.slice(0, rowCount),
  };
};
