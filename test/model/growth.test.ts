// The short cuts that only large models take.
import {
  ArrayModel,
  QAbstractItemModelTester,
  QItemSelection,
  QItemSelectionModel,
  QSortFilterProxyModel,
  Qt,
} from 'react-qwidgets/core';
import { expect, test, vi } from 'vitest';
import { collectUntil, ROOT, rowsOf, texts, TreeModel } from './support';

const { ClearAndSelect, Deselect, Rows } = QItemSelectionModel;

const items = (count, make) => Array.from({ length: count }, (_, at) => make(at));

function modelOf(list) {
  const model = new TreeModel();
  model.reset(list);
  return model;
}

test('a long sorted proxy maps both ways through hundreds of single changes', () => {
  let seed = 1;
  const pick = (limit) => (seed = (seed * 48271) % 0x7fffffff) % limit;
  const item = () => ({ id: `k${seed}`, text: `${pick(900)}` });
  const source = modelOf(items(2000, item));
  const proxy = new QSortFilterProxyModel(source);
  proxy.setFilterRegularExpression(/[^0]$/);
  proxy.sort(0);
  for (let step = 1; step <= 600; step++) {
    const rows = source.rowCount();
    if (step % 7 === 0) source.insert(ROOT, rows, [item()]);
    else if (pick(2)) source.insert(ROOT, pick(rows), items(1 + pick(3), item));
    else source.removeRows(pick(rows - 3), 1 + pick(3));
    if (step % 75) continue;
    const expected = rowsOf(source)
      .filter((index) => !index.data().endsWith('0'))
      .sort((a, b) => +(a.data() > b.data()) - +(a.data() < b.data()));
    const shown = rowsOf(proxy).map((index) => proxy.mapToSource(index).row());
    expect(shown).toEqual(expected.map((index) => index.row()));
    expect(expected.map((index) => proxy.mapFromSource(index).row())).toEqual([...shown.keys()]);
  }
});

function selectedFolders(model) {
  const selection = new QItemSelectionModel(model);
  const all = new QItemSelection();
  for (const folder of rowsOf(model))
    all.select(model.index(0, 0, folder), model.index(1, 0, folder));
  selection.select(all, ClearAndSelect);
  return selection;
}

const folders = () =>
  items(1200, (at) => ({ id: `f${at}`, children: [{ id: `b${at}` }, { id: `a${at}` }] }));

test('a selection under very many parents makes its ranges only when they are read', () => {
  const model = modelOf(folders());
  const selection = selectedFolders(model);
  const changes = [];
  selection.selectionChanged.connect((...change) => changes.push(change));
  const index = vi.spyOn(model, 'index');
  selection.select(selection.selection(), Deselect | Rows);
  const [[selected, deselected]] = changes;
  expect([selected.count(), deselected.count(), selection.hasSelection()]).toEqual([
    0,
    1200,
    false,
  ]);
  expect(index).not.toHaveBeenCalled();
  expect(texts(deselected.at(7).indexes())).toEqual(['b7', 'a7']);
  expect(deselected.indexes()).toHaveLength(2400);
});

test('sorting keeps such a selection without tracking its rows', () => {
  const proxy = new QSortFilterProxyModel(modelOf(folders()));
  const selection = selectedFolders(proxy);
  const before = texts(selection.selectedIndexes()).sort();
  let tracked;
  proxy.layoutAboutToBeChanged.connect(() => (tracked = proxy.persistentIndexList().length));
  proxy.sort(0, Qt.DescendingOrder);
  expect(tracked).toBe(1200);
  expect(texts(selection.selectedIndexes()).sort()).toEqual(before);
});

test('the model stops tracking the parents of a selection that is dropped', async () => {
  const model = modelOf(folders());
  selectedFolders(model);
  expect(model.persistentIndexList()).toHaveLength(1200);
  expect(await collectUntil(() => !model.persistentIndexList().length)).toBe(true);
});

test('a keyed reset looks for the selection where it was, and then everywhere', () => {
  const list = items(20_000, (at) => ({ id: `k${at}` }));
  const model = modelOf(list);
  const selection = new QItemSelectionModel(model);
  selection.setCurrentIndex(model.index(15_000, 0), ClearAndSelect);
  let asked = 0;
  model.itemKey = (index) => ++asked && index.data();
  model.reset(list.slice(5));
  expect(selection.currentIndex().row()).toBe(14_995);
  expect(asked).toBeLessThan(2000);
  model.reset(list.toReversed());
  expect(selection.selectedIndexes().map((index) => index.row())).toEqual([4999]);
});

test('an ArrayModel finds its keys when it is filled, emptied and replaced whole', () => {
  const model = new ArrayModel([], { key: (item) => item.id, children: (item) => item.children });
  new QAbstractItemModelTester(model);
  const found = () => ['a', 'b', 'c', 'd'].filter((key) => model.indexFromKey(key).isValid());
  const seen = [];
  for (const signal of [model.rowsAboutToBeInserted, model.rowsInserted])
    signal.connect(() => seen.push(found().join('')));
  model.setItems([{ id: 'a', children: [{ id: 'b' }] }]);
  model.setItems([{ id: 'c' }, { id: 'd' }]);
  model.setItems([{ id: 'c', children: [{ id: 'a' }] }, { id: 'd' }]);
  expect(seen).toEqual(['', 'ab', '', 'cd', 'cd', 'acd']);
  expect(model.rowCount(model.indexFromKey('d'))).toBe(0);
  model.setItems([]);
  expect(found()).toEqual([]);
});
