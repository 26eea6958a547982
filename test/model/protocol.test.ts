import {
  ArrayModel,
  QAbstractItemModelTester,
  QAbstractListModel,
  QItemSelection,
  QItemSelectionModel,
  QMimeData,
  QModelIndex,
  QPersistentModelIndex,
  QSortFilterProxyModel,
  QStandardItem,
  QStandardItemModel,
  QStringListModel,
  Qt,
} from 'react-qwidgets/core';
import { describe, expect, test, vi } from 'vitest';
import {
  collectUntil,
  find,
  outline,
  parse,
  ROOT,
  standardModel,
  texts,
  TreeModel,
  watch,
} from './support';

const { Select, ClearAndSelect, SelectCurrent, Rows } = QItemSelectionModel;

describe('begin and end', () => {
  test.each([
    [(m) => m.endInsertRows(), 'TreeModel.endInsertRows() needs a beginInsertRows() before it'],
    [(m) => m.endMoveColumns(), 'needs a beginMoveColumns() that returned true'],
    [
      (m) => m.beginRemoveRows(ROOT, 1, 2),
      'beginRemoveRows() got rows 1 to 2, but the parent has 2 rows',
    ],
    [(m) => m.beginInsertRows(ROOT, 0, -1), 'last must be at least first'],
    [(m) => m.beginInsertRows(undefined, 0, 0), 'needs a parent index of this model'],
    [(m) => m.beginMoveRows(ROOT, 0, 0, ROOT, 3), 'beginMoveRows() got destination 3'],
    [
      (m) => (m.beginRemoveRows(ROOT, 0, 0), m.endInsertRows()),
      'beginRemoveRows() is the open call',
    ],
    [(m) => (m.beginResetModel(), m.beginResetModel()), 'still lacks endResetModel()'],
  ])('misuse %# names the method', (misuse, message) => {
    const model = new TreeModel('a b');
    // Without a tester, what Qt puts up with is only warned of.
    new QAbstractItemModelTester(model);
    expect(() => misuse(model)).toThrow(message);
  });

  test('a throwing slot costs neither the change, nor other slots, nor the next change', () => {
    const model = new QStringListModel(['a', 'b']);
    const last = new QPersistentModelIndex(model.index(1));
    const disconnect = model.rowsAboutToBeRemoved.connect(() => JSON.parse('{'));
    const log = watch(model);
    expect(() => model.removeRow(0)).toThrow(SyntaxError);
    expect([outline(model), last.row(), log]).toEqual(['b', 0, ['rowsRemoved root 0 0']]);
    disconnect();
    expect(model.removeRow(0)).toBe(true);
  });

  test('changes inside a reset are covered by it', () => {
    const model = new TreeModel('a');
    const log = watch(model);
    model.beginResetModel();
    model.insert(ROOT, 0, parse('b'));
    model.endResetModel();
    expect(log).toEqual(['modelReset']);
  });

  test('a move into itself is refused, and rowsMoved names its parents as they are afterwards', () => {
    const model = new TreeModel('a(x) b');
    expect(model.moveRow(ROOT, 0, find(model, 'x'), 0)).toBe(false);
    const moved = vi.fn();
    model.rowsMoved.connect((...args) => moved(args[3].row()));
    model.moveRow(ROOT, 0, find(model, 'b'), 0);
    expect([outline(model), moved.mock.calls]).toEqual(['b(a(x))', [[0]]]);
  });

  test('two persistent indexes can be swapped by two calls', () => {
    const model = new QStringListModel(['a', 'b']);
    const kept = [0, 1].map((row) => new QPersistentModelIndex(model.index(row)));
    model.layoutAboutToBeChanged.emit();
    model.changePersistentIndex(model.index(0), model.index(1));
    model.changePersistentIndex(model.index(1), model.index(0));
    model.layoutChanged.emit();
    expect(kept.map((index) => index.row())).toEqual([1, 0]);
  });
});

test('a model keeps no dropped persistent index, selection model or proxy alive', async () => {
  const model = new TreeModel('a(b) c');
  const kept = new QPersistentModelIndex(find(model, 'c'));
  const dropped = (() => {
    const [selection, proxy] = [new QItemSelectionModel(model), new QSortFilterProxyModel(model)];
    selection.setCurrentIndex(find(model, 'b'), Select);
    outline(proxy);
    return [selection, proxy, new QPersistentModelIndex(find(model, 'a'))].map(
      (each) => new WeakRef(each),
    );
  })();
  expect(await collectUntil(() => model.persistentIndexList().length === 1)).toBe(true);
  expect(dropped.map((each) => each.deref())).toEqual([undefined, undefined, undefined]);
  expect(kept.data()).toBe('c');
});

test('a tree 10,000 levels deep works in every model', () => {
  const DEPTH = 10_000;
  const chain = (leaf) => {
    let items = [{ id: leaf }];
    for (let level = 1; level < DEPTH; level++) items = [{ id: `n${level}`, children: items }];
    return items;
  };
  const bottomOf = (model) =>
    model.match(
      model.index(0, 0),
      Qt.DisplayRole,
      'leaf',
      1,
      Qt.MatchStartsWith | Qt.MatchRecursive,
    )[0];
  const array = new ArrayModel(chain('leaf'), {
    key: (i) => i.id,
    children: (i) => i.children,
    text: (i) => i.id,
  });
  const proxy = new QSortFilterProxyModel(array);
  proxy.setRecursiveFilteringEnabled(true);
  proxy.setFilterFixedString('leaf');
  const selection = new QItemSelectionModel(proxy);
  selection.setCurrentIndex(bottomOf(proxy), Select);
  proxy.setSourceModel(
    new ArrayModel(chain('leaf'), {
      key: (i) => i.id,
      children: (i) => i.children,
      text: (i) => i.id,
    }),
  );
  expect(texts(selection.selectedIndexes())).toEqual(['leaf']);
  new QAbstractItemModelTester(proxy).disconnect();
  proxy.sourceModel().setItems([]);
  expect([proxy.rowCount(), selection.hasSelection()]).toEqual([0, false]);

  const model = new QStandardItemModel();
  let item = model.invisibleRootItem();
  for (let level = 1; level <= DEPTH; level++) {
    item.appendRow((item = new QStandardItem(level < DEPTH ? 'n' : 'leaf')));
    item.setCheckable(true);
  }
  const leaf = new QPersistentModelIndex(bottomOf(model));
  for (let above = item.parent(); above; above = above.parent()) above.setAutoTristate(true);
  model.item(0).setCheckState(Qt.Checked);
  model.sort(0);
  expect(leaf.data(Qt.CheckStateRole)).toBe(Qt.Checked);
  model.dropMimeData(model.mimeData([model.index(0, 0)]), Qt.CopyAction, -1, -1, ROOT);
  model.removeRow(0);
  expect([leaf.isValid(), bottomOf(model).data()]).toEqual([false, 'leaf']);
});

describe('match', () => {
  const model = standardModel('Apple(apricot) banana a.b avocado');
  test.each([
    ['a', Qt.MatchStartsWith | Qt.MatchWrap, 'a.b avocado Apple'],
    [
      'a',
      Qt.MatchStartsWith | Qt.MatchCaseSensitive | Qt.MatchWrap | Qt.MatchRecursive,
      'a.b avocado apricot',
    ],
    ['.', Qt.MatchContains, 'a.b'],
    ['BANANA', Qt.MatchFixedString, 'banana'],
    ['BANANA', Qt.MatchExactly, ''],
    ['[!b]*[a-o]', Qt.MatchWildcard, 'a.b avocado'],
    [/o$/g, Qt.MatchRegularExpression, 'avocado'],
  ])('%s with flags %i', (value, flags, expected) => {
    expect(texts(model.match(model.index(1, 0), Qt.DisplayRole, value, -1, flags)).join(' ')).toBe(
      expected,
    );
  });
});

test('the default drop inserts between rows and overwrites on a row, as in Qt', () => {
  const model = new QStringListModel(['a', 'b', 'c']);
  const copy = new QMimeData();
  const [format] = model.mimeTypes();
  copy.setData(format, model.mimeData([model.index(0)]).data(format));
  model.dropMimeData(copy, Qt.CopyAction, 1, 0, ROOT);
  model.dropMimeData(copy, Qt.CopyAction, -1, -1, ROOT);
  model.dropMimeData(copy, Qt.CopyAction, -1, -1, model.index(2));
  expect(outline(model)).toBe('a a a c a');
  for (const junk of ['', '7', '[null]', '[{"line":1e9,"row":0,"column":0,"roles":[]}]']) {
    copy.setData(format, junk);
    expect(model.dropMimeData(copy, Qt.CopyAction, 0, 0, ROOT)).toBe(false);
  }
});

describe('QItemSelectionModel', () => {
  // Qt 6.4's results.
  test.each([
    [2, 2, 1, 1],
    [0, 0, 2, 0],
    [5, 4, 2, 3],
    [2, 0, 6, -1],
  ])('current row %i, after removeRows(%i, %i), is %i', (current, first, count, expected) => {
    const model = new QStandardItemModel(6, 3);
    const selection = new QItemSelectionModel(model);
    selection.setCurrentIndex(model.index(current, 1), Select);
    model.removeRows(first, count);
    expect([selection.currentIndex().row(), selection.hasSelection()]).toEqual([expected, false]);
  });

  test('Current replaces the last command, and the signal has the net change', () => {
    const model = standardModel('a b c d');
    const selection = new QItemSelectionModel(model);
    const range = (from, to) => new QItemSelection(find(model, from), find(model, to));
    selection.select(find(model, 'a'), Select);
    selection.select(range('b', 'c'), Select);
    const changes = [];
    selection.selectionChanged.connect((...both) =>
      changes.push(both.map((each) => texts(each.indexes()))),
    );
    selection.select(range('c', 'd'), SelectCurrent);
    expect([texts(selection.selectedRows()), changes]).toEqual([['a', 'c', 'd'], [[['d'], ['b']]]]);
  });

  test('selecting ten million rows reads none of them', () => {
    class Huge extends QAbstractListModel {
      rowCount = () => 10_000_000;
      data = () => 'x';
    }
    const model = new Huge();
    const index = vi.spyOn(model, 'index');
    const selection = new QItemSelectionModel(model);
    selection.select(
      new QItemSelection(model.index(0), model.index(9_999_999)),
      ClearAndSelect | Rows,
    );
    model.layoutAboutToBeChanged.emit();
    model.layoutChanged.emit();
    expect([selection.isSelected(model.index(5_000_000)), selection.hasSelection()]).toEqual([
      true,
      true,
    ]);
    expect(index.mock.calls.length).toBeLessThan(20);
  });

  test('keys carry it over a reset, to any parent; a loss is signalled', () => {
    const model = new TreeModel('staged changed(x y)');
    const selection = new QItemSelectionModel(model);
    selection.select(find(model, 'y'), Select);
    selection.setCurrentIndex(find(model, 'x'), Select);
    const signalled = vi.fn();
    selection.currentChanged.connect(signalled);
    selection.selectionChanged.connect(signalled);
    model.reset(parse('staged(x) changed(y)'));
    expect(
      texts([...selection.selectedIndexes(), selection.currentIndex().parent()]).sort(),
    ).toEqual(['staged', 'x', 'y']);
    expect(signalled).not.toHaveBeenCalled();
    model.reset(parse('changed(y)'));
    expect([texts(selection.selectedIndexes()), selection.currentIndex().data()]).toEqual([
      ['y'],
      'changed',
    ]);
    expect(signalled).toHaveBeenCalledTimes(2);
  });

  test("another model's index is refused", () => {
    const selection = new QItemSelectionModel(new TreeModel('a'));
    expect(() => selection.select(new TreeModel('a').index(0, 0), Select)).toThrow('another model');
  });
});

describe('QAbstractItemModelTester', () => {
  test.each([
    [
      { parent: () => new QModelIndex() },
      'at cell (0, 0) > (0, 0): parent() returned QModelIndex(), but index() found the cell under cell (0, 0)',
    ],
    [{ data: () => 'text' }, 'at cell (0, 0): data() returned "text" for Qt.FontRole'],
    [{ itemKey: () => 1 }, 'at cell (1, 0): itemKey() returned 1, as it did for cell (0, 0)'],
    [{ rowCount: () => undefined }, 'at the root: rowCount() returned undefined'],
    [{ flags: (index) => index.internalPointer().flags }, 'at the root: the model threw TypeError'],
  ])('fault %# is named with its place', (overrides, message) => {
    expect(
      () => new QAbstractItemModelTester(Object.assign(new TreeModel('a(x) b'), overrides)),
    ).toThrow(`TreeModel is faulty ${message}`);
  });

  test.each([
    [
      (m) => (m.beginInsertRows(ROOT, 0, 1), m.top.children.pop(), m.endInsertRows()),
      'rowCount() should be 4, but is 1',
    ],
    [
      (m) => (m.beginRemoveRows(ROOT, 0, 0), m.top.children.pop(), m.endRemoveRows()),
      '"b" should be in row 0, but "a" is',
    ],
    [(m) => (m.top.children.pop(), m.reset()), 'went from 2 to 1 with no signal'],
    [(m) => m.dataChanged.emit(find(m, 'a'), find(m, 'x')), 'different parents'],
    [
      (m) => (m.layoutAboutToBeChanged.emit(), m.top.children.reverse(), m.layoutChanged.emit()),
      'changePersistentIndexList()',
    ],
  ])('wrong change %# is caught', (change, message) => {
    const model = new TreeModel('a(x) b');
    new QAbstractItemModelTester(model);
    expect(() => change(model)).toThrow(message);
  });
});
