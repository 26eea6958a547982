// @vitest-environment jsdom
import { act } from 'react';
import { createRoot } from 'react-dom/client';
import {
  QColumnView,
  QHeaderView,
  QListView,
  QModelIndex,
  QStringListModel,
  QStyledItemDelegate,
  QTableView,
  QTreeView,
  Qt,
  useArrayModel,
} from 'react-qwidgets';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { node, NodeModel, numbered } from './models';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
const VIEWS = [QListView, QTreeView, QTableView, QColumnView];
let root, container, warnings;

beforeEach(() => {
  root = createRoot((container = document.createElement('div')));
  warnings = [];
  vi.spyOn(console, 'warn').mockImplementation((text) => warnings.push(text));
});
afterEach(async () => {
  await act(async () => root.unmount());
  vi.restoreAllMocks();
});

const show = async (element) => act(async () => root.render(element));
const top = new QModelIndex();
const touch = (model) => model.dataChanged.emit(model.index(0, 0), model.index(0, 0), []);

test.each([
  [
    (model) => model.beginInsertRows(top, 3, 3),
    /beginInsertRows\(\) was not followed by endInsertRows/,
  ],
  [(model) => model.beginResetModel(), /not followed by endResetModel/],
  [(model) => model.layoutAboutToBeChanged.emit(), /not followed by layoutChanged/],
  [
    (model) => (
      model.beginInsertRows(top, 3, 4),
      model.root.children.push(node('x', [], { parent: model.root })),
      model.endInsertRows()
    ),
    /rows 3 to 4, so rowCount\(\) should go from 3 to 5, but it is 4/,
  ],
])('names an unbalanced or miscounted change: %#', async (makeMistake, message) => {
  makeMistake(new NodeModel(numbered(3)));
  await Promise.resolve();
  expect(warnings).toEqual([expect.stringMatching(message)]);
});

test.each(VIEWS)(
  'view %# names rows that came with no signal, and no sound change',
  async (View) => {
    const model = new NodeModel(numbered(3));
    await show(<View model={model} />);
    await act(async () => {
      model.insert(model.root, 0, numbered(2, 'x'));
      model.remove(model.root, 0);
      model.reverse(model.root);
      model.reset(() => {});
    });
    expect(warnings).toEqual([]);
    model.root.children.push(node('y', [], { parent: model.root }));
    await act(async () => touch(model));
    await act(async () => touch(model));
    expect(warnings).toEqual([
      expect.stringMatching(
        /NodeModel.rowCount\(\) is 5, but its view was told of 4.*beginInsertRows/,
      ),
    ]);
  },
);

test('a tree names children that came with no signal', async () => {
  const model = new NodeModel([node('a', numbered(1))]);
  await show(<QTreeView model={model} defaultExpandedLevels={1} />);
  model.root.children[0].children.push(node('y'));
  await act(async () => touch(model));
  expect(warnings).toEqual([expect.stringMatching(/is 2 under row 0/)]);
});

test.each([
  ...[...VIEWS, QHeaderView].map((View) => [View, { model: ['a'] }, /an array. Use useArrayModel/]),
  ...VIEWS.map((View) => [
    View,
    { itemDelegate: QStyledItemDelegate },
    /new QStyledItemDelegate\(\)/,
  ]),
  [QTableView, { itemDelegateForColumn: { 1: QStyledItemDelegate } }, /itemDelegateForColumn\[1\]/],
  [QTreeView, { itemDelegate: () => null }, /use the indexWidget prop/],
  [QListView, { model: QStringListModel }, /the class QStringListModel itself/],
])('refuses a prop of the wrong kind: %#', async (View, props, message) => {
  await expect(show(<View {...props} />)).rejects.toThrow(message);
});

test.each(VIEWS)(
  'view %# names a model that is made on every render, but no real switch',
  async (View) => {
    const kept = [['a'], ['b'], ['c'], ['d']].map((rows) => new QStringListModel(rows));
    for (const model of [...kept, ...kept]) await show(<View model={model} />);
    expect(warnings).toEqual([]);
    for (let count = 0; count < 5; count++)
      await show(<View model={new QStringListModel(['x'])} />);
    expect(warnings).toEqual([expect.stringMatching(/new model on every render.*useInstance/)]);
  },
);

test('names JSX in place of text', async () => {
  const model = new NodeModel([node('a', [], { roles: { [Qt.DisplayRole]: <b>a</b> } })]);
  model.headerData = (section, orientation, role) => (role ? undefined : <b>Name</b>);
  await show(<QTreeView model={model} />);
  expect(warnings.sort()).toEqual([
    expect.stringMatching(/title is JSX.*paintSection/),
    expect.stringMatching(/DisplayRole is JSX.*indexWidget/),
  ]);
});

test('useArrayModel is empty while its data loads', async () => {
  function Names({ names }) {
    return <QListView model={useArrayModel(names, { key: String, text: String })} />;
  }
  for (const names of [undefined, ['ant'], null]) {
    await show(<Names names={names} />);
    expect(container.textContent).toBe(names?.[0] ?? '');
  }
});
