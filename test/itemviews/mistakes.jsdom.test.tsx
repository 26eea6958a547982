// @vitest-environment jsdom
import { act, createRef } from 'react';
import { createRoot } from 'react-dom/client';
import {
  parseStyleSheet,
  QAbstractListModel,
  QColumnView,
  QHeaderView,
  QListView,
  QModelIndex,
  QSortFilterProxyModel,
  QStringListModel,
  QStyledItemDelegate,
  QTableView,
  QTreeView,
  Qt,
  useArrayModel,
} from 'react-qwidgets';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import BENT from '../probes/model/bentProtocol.json';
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

class Counted extends QAbstractListModel {
  rows = ['row', 'row'];
  rowCount = (parent) => (parent?.isValid() ? 0 : this.rows.length);
  data = (index, role) => (role ? undefined : this.rows[index.row()].toString());
}

// Where Qt's views disagree with each other, ours all show what the model has.
test.each(Object.entries(BENT))('shows the rows after %s', async (script, inQt) => {
  for (const [at, View] of [QListView, QTreeView, QTableView, QTreeView].entries()) {
    const [model, view, proxy] = [new Counted(), createRef(), new QSortFilterProxyModel()];
    const needsView = /dataChanged|DataChanged|reset$|Layout$|All$/.test(script);
    if (at === 3 && !needsView) proxy.setSourceModel(model);
    await show(<View key={at} ref={view} model={proxy.sourceModel() ? proxy : model} />);
    await act(async () => {
      view.current.setCurrentIndex(view.current.model().index(1, 0));
      for (const [name, ...span] of script.split(', ').map((step) => step.split(' '))) {
        if (/\d/.test(name)) model.rows = Array(+name).fill('row');
        else if (name === 'dataChanged') model.dataChanged.emit(top, top);
        else if (name === 'headerDataChanged') model.headerDataChanged.emit(Qt.Vertical, 0, 1);
        else if (model[name]?.emit) model[name].emit();
        else
          (model[name] ? model : view.current)[name]?.(
            ...(span[0] ? [top, ...span.map(Number)] : []),
          );
      }
    });
    const expected = /All$/.test(script) ? inQt[at === 3 ? 1 : at] : model.rows.length;
    expect(inQt).toContain(model.rows.length);
    expect([at, container.textContent.split(/row|⚠/).length - 1]).toEqual([at, expected]);
    expect(view.current.currentIndex().row()).toBeLessThan(expected);
  }
  expect(warnings.length > 0).toBe(script !== '4, layoutChanged');
});

test.each([
  ['QPushbutton', 'QPushButton'],
  ['QTreeVeiw::item', 'QTreeView'],
  ['QDialog > QLable', 'QLabel'],
  ['.qframe', 'QFrame'],
  ['QLabelEx, QGLWidget, MyLabel, QMdiArea, QWebView, QtLabel', undefined],
])('names a misspelt class in %s', (selector, meant) => {
  const messages = parseStyleSheet(`${selector} { color: red }`).diagnostics.map(
    ({ message }) => message,
  );
  expect(messages).toEqual(meant ? [expect.stringContaining(`Did you mean "${meant}"`)] : []);
});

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
