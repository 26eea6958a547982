import { QHeaderView, QListView, QSize, QTableView, QTreeView, QWidget, Qt } from 'react-qwidgets';
import { expect, test } from 'vitest';
import recorded from '../probes/itemviews/indexWidgets.json';
import { click, type } from '../support/input';
import { nextFrame } from '../support/render';
import { node, NodeModel, numbered } from './models';
import { mountView } from './support';

const VIEWS = { QTableView, QTreeView, QListView };
const style = { width: 400, height: 300 };
const cells = (count) =>
  new NodeModel(
    numbered(count).map(({ name }) => node(name, [], { roles: { [Qt.DisplayRole]: 'cell' } })),
    2,
  );

function fit(view) {
  view.resizeColumnToContents?.(0);
  view.resizeRowsToContents?.();
}

test.each(Object.keys(VIEWS))('%s makes the room for a widget that Qt makes', async (name) => {
  for (const { hint, least, most, [name]: size } of recorded) {
    const model = cells(3);
    const { view, unmount } = await mountView({ model, style }, VIEWS[name]);
    const limits = { minimumSize: new QSize(...least), maximumSize: new QSize(...most) };
    view.setIndexWidget(model.index(1, 0), <QWidget sizeHint={new QSize(...hint)} {...limits} />);
    // In the same tick, as ported code does it.
    fit(view);
    await nextFrame();
    const rect = view.visualRect(model.index(1, 0));
    expect([rect.width(), rect.height()], `${hint} ${least} ${most}`).toEqual(size);
    unmount();
  }
});

const box = <div style={{ width: 210, height: 44 }} />;

test('a widget far out of view counts in a fitted column, until it is removed', async () => {
  const model = cells(500);
  const horizontalHeader = { sectionResizeMode: QHeaderView.ResizeToContents };
  const { view } = await mountView({ model, horizontalHeader }, QTableView);
  view.setIndexWidget(model.index(400, 0), box);
  await nextFrame();
  expect(view.columnWidth(0)).toBe(211);
  view.setIndexWidget(model.index(400, 0), null);
  await nextFrame();
  expect(view.columnWidth(0)).toBe(28);
});

test('the nodes of the prop count too', async () => {
  const model = new NodeModel(numbered(500), 2);
  const indexWidget = (index) => index.row() % 2 === 1 && index.column() === 0 && box;
  const { view } = await mountView({ model, indexWidget });
  view.resizeColumnToContents(0);
  view.scrollTo(model.index(301, 0));
  await nextFrame();
  const heights = [300, 301].map((row) => view.visualRect(model.index(row, 0)).height());
  expect([view.columnWidth(0), ...heights]).toEqual([210, 14, 44]);
});

test('a widget that is too large stays within its cell', async () => {
  const model = cells(3);
  const { view, viewport } = await mountView({ model }, QTableView);
  view.setIndexWidget(model.index(0, 0), <p style={{ width: 500, height: 500, margin: 0 }} />);
  await nextFrame();
  const { left, top } = viewport.getBoundingClientRect();
  const isAt = (x, y) =>
    document.elementsFromPoint(left + x, top + y).some((each) => each.matches('p'));
  expect([isAt(50, 10), isAt(150, 10), isAt(50, 45)]).toEqual([true, false, false]);
});

test.each(Object.keys(VIEWS))(
  'in a %s, a set widget keeps its state and follows its item',
  async (name) => {
    const model = new NodeModel(numbered(500));
    const { view, viewport, container } = await mountView({ model }, VIEWS[name]);
    const input = () => viewport.querySelector('input');
    const after = (action) => (action(), nextFrame());
    await after(() => view.setIndexWidget(model.index(1, 0), <input aria-label="Note" />));
    await click(input());
    await type('ke');
    await after(() => view.scrollToBottom());
    await type('pt');
    viewport.focus();
    await after(() => view.scrollToBottom());
    expect(input()).toBe(null);
    await after(() => model.reverse(model.root));
    await after(() => view.scrollTo(model.find('n1')));
    const top = input().getBoundingClientRect().top - viewport.getBoundingClientRect().top;
    expect([input().value, top]).toEqual(['kept', view.visualRect(model.find('n1')).y()]);
    await after(() => model.remove(model.root, 498));
    expect(container.querySelector('input')).toBe(null);
  },
);
