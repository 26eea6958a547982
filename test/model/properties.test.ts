import fc from 'fast-check';
import {
  ArrayModel,
  QAbstractItemModelTester,
  QIdentityProxyModel,
  QItemSelection,
  QItemSelectionModel,
  QPersistentModelIndex,
  QSortFilterProxyModel,
  QStandardItemModel,
  Qt,
} from 'react-qwidgets/core';
import { expect, test } from 'vitest';
import { cells, outline, ROOT, rowsOf, TreeModel } from './support';

const EFFORT = Number(process.env.FUZZ_EFFORT ?? 1);

/** Runs a scenario on seeded streams of choices. `pick(n)` gives a number below n. */
function forRandomChoices(runs, scenario) {
  const property = fc.property(
    fc.infiniteStream(fc.noBias(fc.nat()), { noHistory: true }),
    (stream) => {
      scenario((n) => stream.next().value % n);
    },
  );
  fc.assert(property, { seed: 20, numRuns: runs * EFFORT });
}

const oneOf = (pick, list) => list[pick(list.length)];
const word = (pick) => Array.from({ length: 1 + pick(3) }, () => oneOf(pick, 'abcd')).join('');
const keyOf = (index) => index.model().itemKey(index.toModelIndex());
const keysOf = (indexes) => indexes.map(keyOf).sort();

let lastId = 0;
const newItems = (pick, count, depth = 2) =>
  Array.from({ length: count }, () => ({
    id: `k${++lastId}`,
    text: word(pick),
    children: depth && !pick(3) ? newItems(pick, 1 + pick(3), depth - 1) : [],
  }));

function changeTree(pick, model, most = 3) {
  const anyParent = () => (pick(3) ? oneOf(pick, [ROOT, ...cells(model)]) : ROOT);
  const parent = anyParent();
  const rows = model.rowCount(parent);
  const row = pick(rows || 1);
  const count = 1 + pick(Math.min(most, rows - row) || 1);
  const kind = rows ? pick(12) : 0;
  if (kind < 2) model.insert(parent, pick(rows + 1), newItems(pick, 1 + pick(most)));
  else if (kind < 4) model.removeRows(row, count, parent);
  else if (kind < 7)
    model.rename(
      parent,
      row,
      Array.from({ length: count }, () => word(pick)),
    );
  else if (kind < 10) {
    const target = pick(3) ? anyParent() : parent;
    model.moveRows(parent, row, count, target, pick(model.rowCount(target) + 1));
  } else if (kind < 11) model.reverse(parent);
  else model.reset();
}

function changeRules(pick, proxy) {
  oneOf(pick, [
    () => proxy.setFilterFixedString(oneOf(pick, ['', 'a', 'b', 'ab'])),
    () => proxy.sort(pick(3) ? 0 : -1, pick(2)),
    () => proxy.setRecursiveFilteringEnabled(!!pick(2)),
    () => proxy.setAutoAcceptChildRows(!!pick(2)),
  ])();
}

/** What a proxy must show, worked out afresh. */
function naiveTree(proxy, parent = ROOT, isInherited = false) {
  const source = proxy.sourceModel();
  const matches = (index) => proxy.filterRegularExpression().test(index.data());
  const leads = (index) =>
    proxy.isRecursiveFilteringEnabled() && cells(source, index).some(matches);
  const rows = rowsOf(source, parent).filter(
    (index) => isInherited || matches(index) || leads(index),
  );
  const sign = proxy.sortOrder() === Qt.DescendingOrder ? -1 : 1;
  if (proxy.sortColumn() === 0) rows.sort((a, b) => sign * a.data().localeCompare(b.data()));
  const inherits = (index) => proxy.autoAcceptChildRows() && (isInherited || matches(index));
  return rows.map((index) => [
    keyOf(index),
    index.data(),
    naiveTree(proxy, index, inherits(index)),
  ]);
}

const shownTree = (model, parent = ROOT) =>
  rowsOf(model, parent).map((index) => [keyOf(index), index.data(), shownTree(model, index)]);

/** A copy of a model that learns of changes only through its signals, as a view does. */
function mirror(model) {
  let tree = shownTree(model);
  const listAt = (parent) => (parent.isValid() ? listAt(parent.parent())[parent.row()][2] : tree);
  let finishMove;
  model.rowsInserted.connect((parent, first, last) =>
    listAt(parent).splice(first, 0, ...shownTree(model, parent).slice(first, last + 1)),
  );
  model.rowsRemoved.connect((parent, first, last) =>
    listAt(parent).splice(first, last - first + 1),
  );
  model.rowsAboutToBeMoved.connect((from, first, last, to, row) => {
    const [source, target, count] = [listAt(from), listAt(to), last - first + 1];
    finishMove = () =>
      target.splice(
        source === target && row > last ? row - count : row,
        0,
        ...source.splice(first, count),
      );
  });
  model.rowsMoved.connect(() => finishMove());
  model.dataChanged.connect((top, bottom) => {
    for (let row = top.row(); row <= bottom.row(); row++)
      listAt(top.parent())[row][1] = top.siblingAtRow(row).data();
  });
  for (const signal of [model.layoutChanged, model.modelReset])
    signal.connect(() => (tree = shownTree(model)));
  return () => tree;
}

test('persistent indexes and the selection follow their items through any change', () => {
  forRandomChoices(15, (pick) => {
    const source = new TreeModel();
    source.reset(newItems(pick, 6));
    const model = pick(2) ? source : new QIdentityProxyModel(source);
    new QAbstractItemModelTester(model);
    const selection = new QItemSelectionModel(model);
    const selected = new Set();
    let kept = [];
    model.modelReset.connect(() => (kept = []));
    for (let step = 0; step < 25; step++) {
      const index = oneOf(pick, [ROOT, ...cells(model)]);
      if (index.isValid()) {
        kept.push([new QPersistentModelIndex(index), keyOf(index)]);
        if (!pick(3)) kept.splice(pick(kept.length), 1)[0][0].release();
        selection.select(index, QItemSelectionModel.Toggle);
        if (!selected.delete(keyOf(index))) selected.add(keyOf(index));
      }
      changeTree(pick, source);
      const byKey = new Map(cells(model).map((cell) => [keyOf(cell), cell]));
      for (const [persistent, key] of kept)
        expect(persistent.equals(byKey.get(key) ?? ROOT)).toBe(true);
      const expected = [...selected].filter((key) => byKey.has(key)).sort();
      expect(keysOf(selection.selectedIndexes())).toEqual(expected);
      expect(keysOf([...byKey.values()].filter((cell) => selection.isSelected(cell)))).toEqual(
        expected,
      );
    }
  });
});

test('selected rectangles agree with a plain grid while rows and columns come and go', () => {
  forRandomChoices(15, (pick) => {
    const model = new QStandardItemModel(6, 5);
    const selection = new QItemSelectionModel(model);
    const grid = Array.from({ length: 6 }, () => Array(5).fill(false));
    for (let step = 0; step < 25; step++) {
      const corner = () => model.index(pick(grid.length), pick(grid[0].length));
      const range = new QItemSelection(corner(), corner());
      const command = oneOf(pick, ['Select', 'Deselect', 'Toggle']);
      selection.select(range, QItemSelectionModel[command]);
      for (const index of range.indexes()) {
        const line = grid[index.row()];
        line[index.column()] = command === 'Toggle' ? !line[index.column()] : command === 'Select';
      }
      const [row, column] = [pick(grid.length), pick(grid[0].length)];
      oneOf(pick, [
        () =>
          model.insertRow(row) &&
          grid.splice(
            row,
            0,
            grid[0].map(() => false),
          ),
        () => model.insertColumn(column) && grid.forEach((line) => line.splice(column, 0, false)),
        () => grid.length > 2 && model.removeRow(row) && grid.splice(row, 1),
        () =>
          grid[0].length > 2 &&
          model.removeColumn(column) &&
          grid.forEach((line) => line.splice(column, 1)),
      ])();
      expect(cells(model).map((index) => selection.isSelected(index))).toEqual(grid.flat());
      expect(selection.selectedIndexes()).toHaveLength(grid.flat().filter(Boolean).length);
    }
  });
});

function proxyScenario({ rows, most, steps, isWatched }) {
  return (pick) => {
    const source = new TreeModel();
    source.reset(newItems(pick, rows));
    const inner = new QSortFilterProxyModel(source);
    const proxies = pick(3) ? [inner] : [inner, new QSortFilterProxyModel(inner)];
    const mirrors = isWatched ? proxies.map(mirror) : [];
    if (isWatched && rows < 50) proxies.forEach((proxy) => new QAbstractItemModelTester(proxy));
    const kept = [];
    for (let step = 0; step < steps; step++) {
      const index = oneOf(pick, [ROOT, ...rowsOf(inner, oneOf(pick, [ROOT, ...rowsOf(inner)]))]);
      if (index.isValid()) kept.push([new QPersistentModelIndex(index), keyOf(index)]);
      if (pick(3)) changeTree(pick, source, most);
      else changeRules(pick, oneOf(pick, proxies));
      for (const [persistent, key] of kept)
        if (persistent.isValid()) expect(keyOf(persistent)).toBe(key);
      if (!isWatched && pick(8)) continue;
      proxies.forEach((proxy, at) => {
        const expected = JSON.stringify(naiveTree(proxy));
        expect(JSON.stringify(shownTree(proxy))).toBe(expected);
        if (isWatched) expect(JSON.stringify(mirrors[at]())).toBe(expected);
      });
    }
  };
}

test('a sorting and filtering proxy, and its signals, agree with a naive one', () => {
  forRandomChoices(20, proxyScenario({ rows: 6, most: 3, steps: 30, isWatched: true }));
});

test('so does a proxy of which only some levels have been read', () => {
  forRandomChoices(25, proxyScenario({ rows: 6, most: 3, steps: 40, isWatched: false }));
});

test('so does a proxy over long lists, where scattered changes are gathered', () => {
  forRandomChoices(1, proxyScenario({ rows: 700, most: 500, steps: 15, isWatched: true }));
});

/** A new immutable value: some items gone, new, renamed, shuffled, or moved anywhere. */
function nextValue(pick, items, odds) {
  const loose = [];
  const take = (list) => {
    const kept = list.flatMap((item) => {
      const children = take(item.children);
      const fate = pick(odds);
      const next =
        fate === 0
          ? { ...item, text: word(pick), children }
          : children === item.children
            ? item
            : { ...item, children };
      if (fate === 1) loose.push(next);
      if (fate === 2) loose.push(...children);
      return fate === 1 || fate === 2 ? [] : fate === 3 ? [...newItems(pick, 1), next] : [next];
    });
    return kept.length === list.length && kept.every((item, at) => item === list[at]) ? list : kept;
  };
  const put = (list, item) => {
    const at = pick(list.length + 1);
    if (!list[at] || pick(2)) return list.toSpliced(at, 0, item);
    return list.with(at, { ...list[at], children: put(list[at].children, item) });
  };
  const rest = take(items);
  return loose.reduce(put, rest.length ? rest : newItems(pick, 3));
}

function arrayScenario(rows, steps) {
  const treeOf = (items) => items.map(({ id, text, children }) => [id, text, treeOf(children)]);
  return (pick) => {
    let items = newItems(pick, rows);
    const model = new ArrayModel(items, {
      key: (item) => item.id,
      children: (item) => item.children,
      text: (item) => item.text,
    });
    const proxy = new QSortFilterProxyModel(model);
    for (let n = 0; n < 4; n++) changeRules(pick, proxy);
    if (rows < 50) new QAbstractItemModelTester(model);
    const copy = mirror(model);
    for (let step = 0; step < steps; step++) {
      const kept = cells(model).map((index) => [new QPersistentModelIndex(index), keyOf(index)]);
      outline(proxy);
      model.setItems((items = nextValue(pick, items, oneOf(pick, [5, 12]))));
      const expected = JSON.stringify(treeOf(items));
      expect(JSON.stringify(shownTree(model))).toBe(expected);
      expect(JSON.stringify(copy())).toBe(expected);
      expect(JSON.stringify(shownTree(proxy))).toBe(JSON.stringify(naiveTree(proxy)));
      expect(kept.filter(([index, key]) => !index.equals(model.indexFromKey(key)))).toEqual([]);
    }
  };
}

test('ArrayModel reaches any new value through signals that keep every surviving item', () => {
  forRandomChoices(15, arrayScenario(6, 6));
  forRandomChoices(1, arrayScenario(500, 2));
});
