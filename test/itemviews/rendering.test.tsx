import { Profiler } from 'react';
import { QItemSelectionModel, QStyledItemDelegate, QTreeView } from 'react-qwidgets';
import { expect, onTestFinished, test, vi } from 'vitest';
import { moveMouse, parkMouse } from '../support/input';
import { pixelsOf } from '../support/pixels';
import { nextFrame } from '../support/render';
import { CountModel, node, NodeModel, numbered } from './models';
import { mountView } from './support';

const jump = ({ view }, row) => (view.verticalScrollBar().setValue(row), nextFrame());

test('rewrites the rows after a jump, in reading order, but keeps the current one', async () => {
  const model = new CountModel(1000);
  const tree = await mountView({ model });
  await jump(tree, 100);
  tree.view.setCurrentIndex(model.index(102));
  await nextFrame();
  const [before, current] = [tree.rows(), tree.row('row 102')];
  await jump(tree, 500);
  expect(tree.rows().filter((row) => before.includes(row)).length).toBeGreaterThan(10);
  expect([tree.row('row 102'), tree.current(), tree.shown()[0]]).toEqual([
    current,
    'row 102',
    'row 500',
  ]);
  expect(tree.having('aria-selected')).toEqual(['row 102']);
  await jump(tree, 20);
  const places = tree.rows().map((row) => +row.getAttribute('aria-posinset'));
  expect(places).toEqual(places.toSorted((a, b) => a - b));
  expect([tree.row('row 102') === current, tree.top('row 21')]).toEqual([true, 14]);
});

test('never hands the state of an index widget to another row', async () => {
  const indexWidget = (index) => <input aria-label={index.data()} />;
  const tree = await mountView({ model: new CountModel(1000), indexWidget });
  const inputs = () => [...tree.viewport.querySelectorAll('input')];
  for (const input of inputs()) input.value = input.ariaLabel;
  await jump(tree, 13);
  const filled = inputs().filter((input) => input.value);
  expect(filled.length).toBeGreaterThan(0);
  expect(filled.map((input) => input.value)).toEqual(filled.map((input) => input.ariaLabel));
});

test('paints new rows once when they bring a scroll bar', async () => {
  const widths = [];
  class Delegate extends QStyledItemDelegate {
    paint(painter, option, index) {
      if (index.data() === 'n3') widths.push(option.rect.width());
      super.paint(painter, option, index);
    }
  }
  const model = new NodeModel([node('folder', numbered(100))]);
  const tree = await mountView({ model, itemDelegate: new Delegate() });
  tree.view.expandAll();
  await nextFrame();
  expect(widths).toEqual([tree.view.visualRect(model.find('n3')).width()]);
  tree.view.collapseAll();
  await nextFrame();
  expect(tree.shown()).toEqual(['folder']);
});

test('renders once for 10,000 changes in a tick', async () => {
  let commits = 0;
  const Counted = (props) => (
    <Profiler id="tree" onRender={() => commits++}>
      <QTreeView headerHidden {...props} />
    </Profiler>
  );
  const model = new NodeModel(numbered(10_000));
  const tree = await mountView({ model }, Counted);
  const commitsFor = async (count) => {
    commits = 0;
    for (let at = 1; at <= count; at++) model.setData(model.index(0, 0), `${at} of ${count}`, 0);
    await nextFrame();
    return commits;
  };
  expect([await commitsFor(1), await commitsFor(10_000)]).toEqual([1, 1]);
  expect(tree.shown()[0]).toBe('10000 of 10000');
});

test('a header that was hidden shows the sizes that were set meanwhile', async () => {
  const tree = await mountView({ model: new NodeModel(numbered(3)) });
  tree.view.header().setStretchLastSection(false);
  tree.view.setColumnWidth(0, 77);
  await nextFrame();
  await tree.update({ headerHidden: false });
  expect(tree.container.querySelector('[role=columnheader]').offsetWidth).toBe(77);
});

test('the usual delegate repaints only the current and the selected rows when the focus comes', async () => {
  const paint = vi.spyOn(QStyledItemDelegate.prototype, 'paint');
  onTestFinished(() => paint.mockRestore());
  const model = new NodeModel(numbered(5));
  const tree = await mountView({ model });
  tree.view.selectionModel().select(model.find('n3'), QItemSelectionModel.Select);
  tree.view.selectionModel().setCurrentIndex(model.find('n1'), QItemSelectionModel.NoUpdate);
  await nextFrame();
  paint.mockClear();
  tree.view.setFocus();
  await nextFrame();
  expect(paint.mock.calls.map(([, , index]) => index.data())).toEqual(['n1', 'n3']);
});

test('hover and focus render the frame only when something can show them', async () => {
  await parkMouse();
  // Read in each render of the widget, and by nothing else.
  let renders = 0;
  const properties = {
    get counted() {
      return ++renders && true;
    },
  };
  const tree = await mountView({ model: new CountModel(3), properties });
  const { view } = tree;
  renders = 0;
  view.setFocus();
  await moveMouse(view.element());
  await nextFrame();
  expect([renders, view.hasFocus(), view.underMouse()]).toEqual([0, true, true]);

  const corner = async () => (await pixelsOf(view.element()))(1, 1);
  await tree.update({
    styleSheet: 'QTreeView { border: 4px solid blue } QTreeView:focus { border-color: red }',
  });
  expect(await corner()).toBe('#ff0000');
  view.clearFocus();
  await nextFrame();
  expect(await corner()).toBe('#0000ff');
});
