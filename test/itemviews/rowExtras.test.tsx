import {
  QIcon,
  QListView,
  QStyledItemDelegate,
  Qt,
  QTableView,
  QTreeView,
  RowExtrasDelegate,
} from 'react-qwidgets';
import { expect, test, vi } from 'vitest';
import { accessibilityViolations } from '../support/axe';
import { click, moveMouse, parkMouse, press } from '../support/input';
import { expectColor, pixelsOf } from '../support/pixels';
import { boxOf, nextFrame } from '../support/render';
import { node, NodeModel } from './models';
import { mountView } from './support';

const LONG = 'a long name '.repeat(10).trim();
const STATUS = { text: 'M', accessibleName: 'Modified', objectName: 'modified' };

async function mountExtras(extrasOf, props = {}, View = QTreeView) {
  const model = new NodeModel([node('a'), node(LONG), node('c')]);
  const itemDelegate = new RowExtrasDelegate(extrasOf);
  const mounted = await mountView({ model, itemDelegate, ...props }, View);
  const all = (text) =>
    [...mounted.viewport.querySelectorAll('span')].filter((each) => each.firstChild?.data === text);
  const named = (name) => mounted.viewport.querySelector(`[aria-label="${name}"]`);
  return { ...mounted, model, all, named };
}

test.each([
  ['a tree', QTreeView, Qt.LeftToRight],
  ['a list', QListView, Qt.LeftToRight],
  ['a table', QTableView, Qt.LeftToRight],
  ['a right-to-left tree', QTreeView, Qt.RightToLeft],
])('in %s the text gives way to extras at both ends', async (_name, View, layoutDirection) => {
  const { all, named, viewport, view, model, container } = await mountExtras(
    (index) =>
      index.row() === 1
        ? [
            { text: '+', accessibleName: 'Add', onClicked() {} },
            false,
            STATUS,
            { text: '7', badge: true, side: 'start' },
          ]
        : [],
    { layoutDirection, wordWrap: false, horizontalScrollBarPolicy: Qt.ScrollBarAlwaysOff },
    View,
  );
  const parts = [all('7')[0], all(LONG)[0], named('Add'), named('Modified')];
  if (layoutDirection === Qt.RightToLeft) parts.reverse();
  const boxes = parts.map((part) => part.getBoundingClientRect());
  boxes.slice(1).forEach((box, at) => expect(box.left).toBeGreaterThanOrEqual(boxes[at].right));
  const cell = view.visualRect(model.index(1, 0));
  const { left } = viewport.getBoundingClientRect();
  if (layoutDirection === Qt.RightToLeft) expect(boxes[0].left - left).toBe(cell.x());
  else expect(boxes[3].right - left).toBe(cell.right() + 1);
  expect(await accessibilityViolations(container)).toEqual([]);
});

test('the size hint, the check box and the editor make room', async () => {
  const styleSheet = 'RowLabel { width: 30px; height: 28px; padding: 0 }';
  const { view, model, row, update, container } = await mountExtras(
    () => [{ text: 's', side: 'start' }, { text: 'e' }],
    { styleSheet, rootIsDecorated: false },
  );
  const index = model.index(0, 0);
  model.flags = () => Qt.ItemIsEnabled | Qt.ItemIsUserCheckable | Qt.ItemIsEditable;
  model.root.children[0].roles[Qt.CheckStateRole] = Qt.Unchecked;
  const setData = (model.setData = vi.fn(() => true));
  await click(row('a'), [10, 14]);
  expect(setData).not.toHaveBeenCalled();
  await click(row('a'), [40, 14]);
  expect(setData).toHaveBeenCalledOnce();
  view.edit(index);
  await nextFrame();
  const editor = container.querySelector('input').getBoundingClientRect();
  const item = row('a').getBoundingClientRect();
  expect(editor.left - item.left).toBeGreaterThan(45);
  expect(item.right - editor.right).toBeGreaterThanOrEqual(30);
  await press('Escape');
  const hint = view.sizeHintForIndex(index);
  await update({ itemDelegate: new QStyledItemDelegate() });
  expect([hint.width() - view.sizeHintForIndex(index).width(), hint.height()]).toEqual([60, 28]);
});

test('a button shows on hover and on the current row, and works by mouse, keys and screen reader', async () => {
  const clicked = [];
  const { named, row, having, viewport } = await mountExtras((index) => [
    {
      text: 'x',
      accessibleName: `No ${index.row()}`,
      enabled: false,
      onClicked: () => clicked.push('no'),
    },
    {
      icon: QIcon.fromPathData('M2 7h12v2H2z'),
      accessibleName: `Go ${index.row()}`,
      showOnHover: true,
      onClicked: () => clicked.push(index.row()),
    },
  ]);
  const shown = () => [0, 1, 2].filter((at) => getComputedStyle(named(`Go ${at}`)).opacity === '1');
  await parkMouse();
  expect(shown()).toEqual([]);
  await moveMouse(row('c'));
  expect(shown()).toEqual([2]);
  await click(named('Go 2'));
  await click(named('No 2'));
  expect([clicked, having('aria-selected')]).toEqual([[2], []]);
  await parkMouse();
  viewport.focus();
  await press('Home', 'Tab');
  expect([document.activeElement, shown()]).toEqual([named('Go 0'), [0]]);
  await press('Enter');
  named('Go 1').click();
  expect(clicked).toEqual([2, 0, 1]);
});

test("a sheet colours extras, and the selection's colour wins unless they have their own", async () => {
  const styleSheet = `
    QPushButton, QLabel { min-width: 80px }
    QTreeView::item { height: 24px; padding-right: 5px }
    QTreeView::item:selected { background: #000080; color: #ffff00 }
    #modified, #kept { color: #ff0000 } #kept:selected { color: #00ff00 }
    RowBadge { background: #008000; color: #ffffff; padding: 0 8px }
    RowButton:hover { background: #ff00ff }`;
  const {
    all,
    named,
    row,
    click: select,
  } = await mountExtras(
    (index) => [
      STATUS,
      { text: 'K', objectName: 'kept' },
      { text: 'B', badge: true },
      { text: '+', accessibleName: `Add ${index.row()}`, onClicked() {} },
    ],
    { styleSheet },
  );
  const colors = () => ['M', 'K', 'B'].map((text) => getComputedStyle(all(text)[0]).color);
  expect(colors()).toEqual(['rgb(255, 0, 0)', 'rgb(255, 0, 0)', 'rgb(255, 255, 255)']);
  await select('a');
  expect(colors()).toEqual(['rgb(255, 255, 0)', 'rgb(0, 255, 0)', 'rgb(255, 255, 255)']);
  await moveMouse(named('Add 0'));
  const [x, , width, height] = boxOf(named('Add 0'), row('a'));
  expect([width < 30, height, row('a').offsetWidth - x - width]).toEqual([true, 24, 5]);
  const pixel = await pixelsOf(row('a'));
  expectColor(pixel(x + 1, 1), '#ff00ff');
  expectColor(pixel(x - 2, 12), '#008000');
  // The selection goes on behind the extras.
  expectColor(pixel(x - 2, 1), '#000080');
});

test("an extra's name is its tool tip, as plain text", async () => {
  const { named } = await mountExtras(() => [{ text: 'M', accessibleName: '<b>x</b>' }]);
  await moveMouse(named('<b>x</b>'), undefined, 2);
  const tip = () => document.querySelector('[role=tooltip]')?.textContent;
  await expect.poll(tip, { timeout: 10_000 }).toBe('<b>x</b>');
});

test.each([
  [{ badge: true }, 'Extra 1 needs a text or an icon'],
  [{ text: 'a', side: 'left' }, 'Extra 1 has the side "left"'],
  [{ icon: new QIcon(), onClicked() {} }, 'needs an accessibleName'],
])('a faulty extra is reported with its place: %#', async (extra, message) => {
  const onItemError = vi.fn();
  await mountExtras(() => [STATUS, extra], { onItemError });
  expect(onItemError.mock.calls[0][0].message).toContain(message);
});
