import { QAbstractItemView, QColor, QListView, QSize, Qt } from 'react-qwidgets';
import { expect, test } from 'vitest';
import { drag, press } from '../support/input';
import { boxOf, nextFrame } from '../support/render';
import { describeWidget } from '../support/widgetConformance';
import { CountModel, node, NodeModel, numbered } from './models';
import { mountView } from './support';

const TEXTS = ['a', 'bb bb', 'Hello there', 'd', 'e\ne', 'ff', 'g'];
const style = { width: 202, height: 152 };
const { IconMode, LeftToRight } = QListView;

function sample(count, hasIcons = false) {
  const roles = (at) => ({
    [Qt.DisplayRole]: TEXTS[at % 7],
    [Qt.DecorationRole]: hasIcons ? new QColor('red') : undefined,
  });
  return new NodeModel(numbered(count).map(({ name }, at) => node(name, [], { roles: roles(at) })));
}

describeWidget('QListView', QListView, { model: sample(3), accessibleName: 'Words' });

// The second, fifth and sixth item.
test.each([
  ['a list', sample(7), {}, '0,14,200,14 0,56,200,28 0,84,200,14'],
  ['icons in a list', sample(7, true), {}, '0,26,186,26 0,104,186,30 0,134,186,26'],
  ['spacing', sample(7), { spacing: 5 }, '5,29,176,14 5,101,176,28 5,139,176,14'],
  ['a grid', sample(7), { gridSize: new QSize(60, 30) }, '0,30,186,14 0,120,186,28 0,150,186,14'],
  ['a row', sample(7), { flow: LeftToRight }, '14,0,41,150 141,0,14,150 155,0,16,150'],
  [
    'wrapped rows',
    sample(20),
    { flow: LeftToRight, isWrapping: true, spacing: 3 },
    '23,3,41,14 168,3,14,28 3,37,16,14',
  ],
  ['wrapped columns', sample(40), { isWrapping: true }, '0,14,72,14 0,56,72,28 0,84,72,14'],
  [
    'icon mode',
    sample(30, true),
    { viewMode: IconMode, spacing: 6 },
    '50,6,41,49 50,61,38,63 94,61,38,49',
  ],
  [
    'icons on a grid',
    sample(12, true),
    { viewMode: IconMode, gridSize: new QSize(60, 60) },
    '69,0,41,49 71,60,38,60 131,60,38,49',
  ],
])('lays out %s as Qt does', async (_, model, props, expected) => {
  const list = await mountView({ model, style, ...props }, QListView);
  expect([1, 4, 5].map((at) => boxOf(list.rows()[at], list.viewport)).join(' ')).toBe(expected);
});

test('shows one column, hides rows, and scrolls sideways to long text', async () => {
  const model = new NodeModel([node('short'), node('hidden'), node('long '.repeat(12))], 2);
  const list = await mountView({ model, style, modelColumn: 1 }, QListView);
  list.view.setRowHidden(1, true);
  await nextFrame();
  await press('Tab', 'ArrowDown');
  expect([list.viewport.role, list.shown()[0], list.rows()[1].ariaPosInSet]).toEqual([
    'listbox',
    'short:1',
    '2',
  ]);
  expect([list.view.currentIndex().row(), list.view.currentIndex().column()]).toEqual([2, 1]);
  expect(list.view.horizontalScrollBar().maximum()).toBeGreaterThan(100);
  await list.update({ horizontalScrollBarPolicy: Qt.ScrollBarAlwaysOff });
  expect(list.rows()[1].offsetWidth).toBe(200);
});

test('moves through a grid of 10,000,000 icons, and selects with a rubber band', async () => {
  const props = {
    viewMode: IconMode,
    gridSize: new QSize(60, 30),
    selectionMode: QAbstractItemView.ExtendedSelection,
  };
  const list = await mountView({ model: new CountModel(10_000_000), style, ...props }, QListView);
  await drag(list.viewport, [170, 55], [80, 5]);
  expect(list.having('aria-selected')).toEqual(['row 1', 'row 2', 'row 4', 'row 5']);
  await press('ArrowDown', 'ArrowRight', 'ArrowRight');
  expect(list.current()).toBe('row 6');
  await press('End', 'ArrowUp');
  expect([list.view.currentIndex().row(), list.rows().length < 45]).toEqual([9_999_996, true]);
});
