import {
  ArrayModel,
  QAbstractItemModelTester,
  QIdentityProxyModel,
  QItemSelection,
  QItemSelectionModel,
  QPersistentModelIndex,
  QSortFilterProxyModel,
  QStandardItem,
  QStandardItemModel,
  QStringListModel,
  Qt,
} from 'react-qwidgets/core';
import { describe, expect, test, vi } from 'vitest';
import {
  cells,
  find,
  outline,
  parse,
  ROOT,
  standardModel,
  texts,
  TreeModel,
  watch,
} from './support';

const items = (text) => text.split(' ').map((each) => new QStandardItem(each));
const tested = (model) => new QAbstractItemModelTester(model).model();

describe('QStandardItemModel', () => {
  test("grows with Qt's signals", () => {
    const model = tested(new QStandardItemModel());
    const log = watch(model);
    model.appendRow(items('a b'));
    model.setItem(3, 2, new QStandardItem('d'));
    model.item(0).appendRow(new QStandardItem('k'));
    model.item(0).setText('a');
    expect(log).toEqual([
      'columnsInserted root 0 1',
      'rowsInserted root 0 0',
      'rowsInserted root 1 3',
      'columnsInserted root 2 2',
      'dataChanged d d',
      'columnsInserted a 0 0',
      'rowsInserted a 0 0',
    ]);
    expect([model.item(1, 1), model.item(0).parent(), model.item(0).flags()]).toEqual([
      null,
      null,
      47,
    ]);
  });

  test('sorts every level, with empty cells last in both orders', () => {
    const model = tested(standardModel('c(x y) z'));
    model.insertRow(0);
    const kept = new QPersistentModelIndex(find(model, 'x'));
    model.sort(0, Qt.DescendingOrder);
    expect([outline(model), kept.row(), kept.parent().row()]).toEqual(['z c(y x) undefined', 1, 1]);
  });

  test('header items follow their columns', () => {
    const model = tested(new QStandardItemModel());
    model.setHorizontalHeaderLabels(['Name', 'Size']);
    model.insertColumn(1);
    model.horizontalHeaderItem(2).setText('Bytes');
    expect([0, 1, 2, 3].map((at) => model.headerData(at, Qt.Horizontal))).toEqual([
      'Name',
      2,
      'Bytes',
      undefined,
    ]);
    model.clear();
    expect(model.horizontalHeaderItem(0)).toBe(null);
  });

  test('replacing an item takes its children along', () => {
    const model = tested(standardModel('a(x)'));
    const [old, child] = [model.item(0), new QPersistentModelIndex(find(model, 'x'))];
    model.setItem(0, standardModel('b(y z)').takeItem(0));
    expect([outline(model), child.isValid(), old.child(0).text(), old.child(0).model()]).toEqual([
      'b(y z)',
      false,
      'x',
      null,
    ]);
  });

  test('refuses an item that has a place, or a cycle', () => {
    const model = standardModel('a(x)');
    expect(() => model.appendRow(model.item(0).child(0))).toThrow('"x" already has a place');
    const [top] = model.takeRow(0);
    expect(() => top.child(0).appendRow(top)).toThrow('"a" cannot be put below itself');
  });

  test('auto-tristate sums up and passes down', () => {
    const model = standardModel('a(b(x y) z)');
    const all = cells(model).map((index) => model.itemFromIndex(index));
    for (const item of all) {
      item.setCheckable(true);
      item.setAutoTristate(item.hasChildren());
    }
    const states = () => all.map((item) => item.checkState()).join('');
    const log = watch(model);
    model.setData(find(model, 'x'), Qt.Checked, Qt.CheckStateRole);
    expect([states(), log]).toEqual([
      '11200',
      ['dataChanged x x', 'dataChanged b b', 'dataChanged a a'],
    ]);
    all[1].removeRow(1);
    expect(all[1].checkState()).toBe(Qt.Checked);
    all[0].setCheckState(Qt.Unchecked);
    expect(states()).toBe('00000');
  });

  test('a drag carries children, flags and roles, once', () => {
    const model = tested(standardModel('a(x) b'));
    model.item(0).setEditable(false);
    model.item(0).child(0).setData(7);
    model.dropMimeData(
      model.mimeData([find(model, 'x'), find(model, 'a')]),
      Qt.MoveAction,
      -1,
      -1,
      find(model, 'b'),
    );
    const copy = model.item(1).child(0);
    expect([outline(model), copy.isEditable(), copy.child(0).data()]).toEqual([
      'a(x) b(a(x))',
      false,
      7,
    ]);
  });
});

describe('proxies', () => {
  const sorted = (source) => {
    const proxy = tested(new QSortFilterProxyModel(source));
    proxy.sort(0);
    return proxy;
  };

  test('one change under a sorted proxy is one signal', () => {
    const source = new TreeModel('c a e');
    const proxy = sorted(source);
    const log = watch(proxy);
    source.insert(ROOT, 0, parse('b'));
    source.rename(ROOT, 2, ['d']);
    source.moveRow(ROOT, 0, find(source, 'e'), 0);
    expect(log).toEqual([
      'rowsInserted root 1 1',
      'rowsMoved root 0 0 root 3',
      'dataChanged d d',
      'rowsMoved root 0 0 e 0',
    ]);
  });

  test('overrides decide rows, columns and order; headers and the sort column follow', () => {
    class Custom extends QSortFilterProxyModel {
      limit = 9;
      filterAcceptsRow(row, parent) {
        return this.sourceModel().index(row, 0, parent).data().length < this.limit;
      }
      filterAcceptsColumn(column) {
        return this.sourceModel().headerData(column, Qt.Horizontal) !== 'Hidden';
      }
      lessThan(left, right) {
        return left.data().length < right.data().length;
      }
    }
    const source = new QStandardItemModel();
    source.setHorizontalHeaderLabels(['Hidden', 'Name']);
    for (const row of ['. aaa', '.. bb', '... c']) source.appendRow(items(row));
    const proxy = tested(new Custom(source));
    proxy.sort(0);
    expect([outline(proxy), proxy.headerData(0, Qt.Horizontal)]).toEqual(['c bb aaa', 'Name']);
    proxy.limit = 3;
    proxy.invalidateFilter();
    source.insertColumn(1, items('x y z'));
    expect([outline(proxy), proxy.sortColumn()]).toEqual(['y x', 1]);
    source.removeColumn(2);
    expect([outline(proxy), proxy.sortColumn()]).toEqual(['x y', -1]);
  });

  test('a slot may edit the source or the filter while the proxy removes rows', () => {
    const source = new QStringListModel(['b', 'c', 'd', 'e']);
    const proxy = sorted(source);
    const selection = new QItemSelectionModel(proxy);
    selection.setCurrentIndex(find(proxy, 'd'), QItemSelectionModel.Select);
    selection.currentChanged.connect((current) => {
      proxy.setData(current, 'z');
      proxy.setFilterRegularExpression(/[^b]/);
    });
    source.removeRow(2);
    expect([outline(proxy), selection.currentIndex().data()]).toEqual(['e z', 'z']);
  });

  test('a slot may change the source while the proxy inserts rows', () => {
    const source = new TreeModel('b d');
    const proxy = sorted(source);
    const disconnect = proxy.rowsInserted.connect(() => (disconnect(), source.removeRows(0, 1)));
    source.insert(ROOT, 2, parse('a c e'));
    expect(outline(proxy)).toBe('a c d e');
  });

  test('without dynamicSortFilter an edit leaves the row where it is', () => {
    const proxy = sorted(new QStringListModel(['b', 'a']));
    proxy.setDynamicSortFilter(false);
    proxy.setData(proxy.index(0, 0), 'c');
    expect(outline(proxy)).toBe('c b');
    proxy.invalidate();
    expect(outline(proxy)).toBe('b c');
  });

  test('removals, drops and selections map to the source', () => {
    const source = new QStringListModel(['c', 'a', 'd', 'b']);
    const proxy = sorted(source);
    const firstTwo = new QItemSelection(proxy.index(0, 0), proxy.index(1, 0));
    expect(
      proxy
        .mapSelectionToSource(firstTwo)
        .indexes()
        .map((index) => index.row()),
    ).toEqual([1, 3]);
    proxy.dropMimeData(proxy.mimeData([find(proxy, 'd')]), Qt.CopyAction, 2, 0, ROOT);
    proxy.removeRows(0, 2);
    expect(outline(source)).toBe('d c d');
    expect(() => proxy.data(source.index(0))).toThrow('needs an index of the proxy itself');
    expect(() => proxy.setSourceModel(new QIdentityProxyModel(proxy))).toThrow('its own source');
  });

  test('an asynchronous fetchMore runs once, however many ask', async () => {
    const source = new TreeModel('a');
    source.canFetchMore = (parent) => parent.data() === 'a' && !source.rowCount(parent);
    source.hasChildren = (parent) => source.canFetchMore(parent) || source.rowCount(parent) > 0;
    source.fetchMore = vi.fn(async (parent) => source.insert(parent, 0, await parse('y x')));
    const proxies = [sorted(source), new QIdentityProxyModel(source)];
    expect(proxies[0].hasChildren(proxies[0].index(0, 0))).toBe(true);
    await Promise.all(proxies.map((proxy) => proxy.fetchMore(proxy.index(0, 0))));
    expect([...proxies.map((proxy) => outline(proxy)), source.fetchMore.mock.calls.length]).toEqual(
      ['a(x y)', 'a(y x)', 1],
    );
  });
});

describe('ArrayModel', () => {
  const options = {
    key: (item) => item.id,
    children: (item) => item.children,
    text: (item) => item.id,
  };

  test.each([
    ['a b c d', 'b c d a', ['rowsMoved root 0 0 root 4']],
    ['a b c d', 'a x(y) z d', ['rowsRemoved root 1 2', 'rowsInserted root 1 2']],
    ['a(x y) b', 'a b(x y)', ['rowsMoved a 0 1 b 0']],
    ['a(x)', 'x(a)', ['rowsMoved a 0 0 root 0', 'rowsMoved root 1 1 x 0']],
    ['a(x)', 'b(x)', ['rowsInserted root 0 0', 'rowsMoved a 0 0 b 0', 'rowsRemoved root 1 1']],
  ])('%s becomes %s', (before, after, signals) => {
    const model = tested(new ArrayModel(parse(before), options));
    const log = watch(model);
    model.setItems(parse(after));
    expect([outline(model), log.filter((line) => !line.startsWith('data'))]).toEqual([
      after,
      signals,
    ]);
  });

  test('identical subtrees are not read', () => {
    const [value, key] = [parse('a(x y) b'), vi.fn(options.key)];
    const model = new ArrayModel(value, { ...options, key });
    const log = watch(model);
    key.mockClear();
    model.setItems([value[0], { id: 'b' }]);
    expect([log, key.mock.calls.length]).toEqual([['dataChanged b b'], 1]);
  });

  test('a duplicate or missing key is refused, and nothing changes', () => {
    const value = parse('a(x) b');
    const model = new ArrayModel(value, options);
    expect(() => model.setItems(parse('c c'))).toThrow('two items have the key "c"');
    expect(() => model.setItems([value[0], ...parse('b(x)')])).toThrow(
      'key "x", under "a" and under "b"',
    );
    expect(() => model.setItems([{}])).toThrow('gave undefined for item 0 at the top level');
    expect(outline(model)).toBe('a(x) b');
    model.setItems(parse('b(x)'));
    expect(outline(model)).toBe('b(x)');
  });

  test('columns give roles, flags and edits, also through a proxy', () => {
    const [file, onCheck] = [{ id: 'a', size: 3 }, vi.fn()];
    const size = { header: 'Size', text: (item) => item.size, onEdit: (_, value) => value > 0 };
    const model = tested(
      new ArrayModel([file], { ...options, columns: [{ checked: () => true, onCheck }, size] }),
    );
    const proxy = new QSortFilterProxyModel(model);
    const [first, second] = cells(proxy);
    expect([
      texts([first, second]),
      first.data(Qt.CheckStateRole),
      proxy.headerData(1, Qt.Horizontal),
    ]).toEqual([['a', 3], Qt.Checked, 'Size']);
    expect([first.flags(), second.flags()]).toEqual([
      33 | Qt.ItemIsUserCheckable,
      33 | Qt.ItemIsEditable,
    ]);
    expect([
      proxy.setData(second, 1),
      proxy.setData(second, -1),
      proxy.setData(first, 'b'),
    ]).toEqual([true, false, false]);
    proxy.setData(first, Qt.Unchecked, Qt.CheckStateRole);
    expect([onCheck.mock.calls, model.itemFromIndex(second)]).toEqual([[[file, false]], file]);
  });
});

test('a line counts as selected when all its selectable cells are', () => {
  const model = new QStandardItemModel(3, 2);
  model.itemFromIndex(model.index(1, 0)).setSelectable(false);
  const selection = new QItemSelectionModel(model);
  const state = () =>
    [0, 1].flatMap((at) => [selection.isRowSelected(at), selection.isColumnSelected(at)]);
  for (const [row, column] of [
    [0, 0],
    [1, 1],
  ])
    selection.select(model.index(row, column), QItemSelectionModel.Select);
  expect(state()).toEqual([false, false, true, false]);
  selection.select(model.index(2, 0), QItemSelectionModel.Select);
  expect(state()).toEqual([false, true, true, false]);
});
