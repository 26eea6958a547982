import { QListView, QTableView, QTreeView, Qt } from 'react-qwidgets';
import { expect, test } from 'vitest';
import { accessibilityViolations } from '../support/axe';
import { nextFrame } from '../support/render';
import { node, NodeModel, numbered } from './models';
import { mountView } from './support';

/** The titles and cells under an element in reading order: its children, and then what it owns. */
function readingOrder(element) {
  if (/header|gridcell/.test(element.role)) return [element.textContent];
  const ids = element.getAttribute('aria-owns')?.split(' ') ?? [];
  const owned = ids.map((id) => document.getElementById(id));
  const children = [...element.children].filter((child) => !owned.includes(child));
  return [...children, ...owned].flatMap(readingOrder);
}

test.each([
  [QTableView, {}, '1 2 n0 n0:1 1 n1 n1:1 2'],
  [QTreeView, { headerHidden: false }, '1 2 n0 n0:1 n1 n1:1'],
])(
  'titles come first, and each cell is at the place of its title: %#',
  async (View, props, order) => {
    const { viewport } = await mountView({ model: new NodeModel(numbered(2), 2), ...props }, View);
    expect(readingOrder(viewport).join(' ')).toBe(order);
  },
);

test('a treegrid counts and numbers its rows, through expansion and without its header', async () => {
  const model = new NodeModel([node('open', numbered(5, 'c')), ...numbered(1000)], 2);
  const tree = await mountView({ model, headerHidden: false });
  const told = () => [tree.viewport.ariaRowCount, tree.row('n0').ariaRowIndex];
  expect(told()).toEqual(['1002', '3']);
  tree.view.expand(model.index(0, 0));
  await nextFrame();
  expect(told()).toEqual(['1007', '8']);
  await tree.update({ headerHidden: true });
  expect(told()).toEqual(['1006', '7']);
});

test.each([
  ['list', QListView, 1],
  ['tree', QTreeView, 1],
  ['treegrid', QTreeView, 2],
  ['table', QTableView, 2],
])('an open editor leaves a %s valid, and stays on its item', async (_, View, columns) => {
  const model = new NodeModel(numbered(100), columns);
  model.flags = () => Qt.ItemIsEnabled | Qt.ItemIsEditable;
  const props = View === QTreeView ? { headerHidden: false } : {};
  const { view, container, viewport } = await mountView({ model, ...props }, View);
  view.edit(model.index(50, 0));
  await nextFrame();
  viewport.scrollBy(0, 20);
  await nextFrame();
  const editor = document.activeElement.closest('[data-qwidget]');
  const top = editor.getBoundingClientRect().top - viewport.getBoundingClientRect().top;
  expect([document.activeElement.ariaLabel, top]).toEqual([
    'n50',
    view.visualRect(model.index(50, 0)).y(),
  ]);
  expect(await accessibilityViolations(container)).toEqual([]);
});
