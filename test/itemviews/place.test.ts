// The user's place through keyed resets and lazy loading.
import { QAbstractItemView, QListView, QModelIndex, QTableView, QTreeView } from 'react-qwidgets';
import { describe, expect, test, vi } from 'vitest';
import { headless } from './headless';
import { node, NodeModel, numbered } from './models';

const currentOf = (view) => view.selection.current().data();
const selectedOf = (view) => view.selection.model.selectedIndexes().map((index) => index.data());
const dropFrom = (model, parent, isDropped) =>
  model.reset(() => (parent.children = parent.children.filter((_, at) => !isDropped(at))));

describe.each([QListView, QTreeView, QTableView])('after a keyed reset, view %#', (View) => {
  test.each([
    ['the next item', 500, (at) => at === 500, 'n501'],
    ['the one before the last', 999, (at) => at === 999, 'n998'],
    ['the nearer end of a removed block', 500, (at) => at >= 495 && at < 900, 'n494'],
    ['the next item, whatever went above', 500, (at) => at <= 500, 'n501'],
    ['nothing, if nothing is left', 500, () => true, undefined],
  ])('makes current %s', (_, row, isDropped, expected) => {
    const model = new NodeModel(numbered(1000));
    const onCurrentChanged = vi.fn();
    const selectionMode = QAbstractItemView.SingleSelection;
    const view = headless(View, { model, selectionMode, onCurrentChanged });
    view.selection.setCurrent(model.index(row, 0));
    view.vertical.setValue(0);
    dropFrom(model, model.root, isDropped);
    expect([currentOf(view), ...selectedOf(view)]).toEqual(
      expected ? [expected, expected] : [undefined],
    );
    expect(onCurrentChanged.mock.lastCall[0].data()).toBe(expected);
    expect(view.vertical.value()).toBe(0);
  });
});

test("the last item of a folder leaves the folder current, and a folder's removal its neighbour", () => {
  const model = new NodeModel([node('a', [node('a1')]), node('b', [node('b1')]), node('c')]);
  const view = headless(QTreeView, { model });
  view.selection.setCurrent(model.find('a1'));
  dropFrom(model, model.root.children[0], () => true);
  expect(currentOf(view)).toBe('a');
  view.selection.setCurrent(model.find('b1'));
  dropFrom(model, model.root, (at) => at === 1);
  expect(currentOf(view)).toBe('c');
});

test('a hidden neighbour is passed over', () => {
  const model = new NodeModel(numbered(4));
  const view = headless(QListView, { model });
  view.setRowHidden(2, new QModelIndex(), true);
  view.selection.setCurrent(model.find('n1'));
  dropFrom(model, model.root, (at) => at === 1);
  expect([currentOf(view), selectedOf(view)]).toEqual(['n3', ['n3']]);
});

/** Loads each folder of `disk` when `answer` is called. An answer from before `version` changed is dropped. */
class Remote extends NodeModel {
  version = 0;
  waiting = [];
  asked = [];

  constructor(disk) {
    super([]);
    this.disk = disk;
  }
  hasChildren(parent) {
    return this.nodeOf(parent).name in this.disk;
  }
  canFetchMore(parent) {
    return this.hasChildren(parent) && !this.rowCount(parent);
  }
  async fetchMore(parent) {
    const [folder, version] = [this.nodeOf(parent), this.version];
    this.asked.push(folder.name);
    await new Promise((resolve) => this.waiting.push(resolve));
    const items = this.disk[folder.name].map((name) => node(name));
    if (version === this.version) this.insert(folder, 0, items);
  }
  reload() {
    this.version++;
    this.reset(() => (this.root.children = []));
  }
}

async function answer(view, rounds = 5) {
  for (let round = 0; round < rounds; round++) {
    view.frames.current();
    view.committed();
    for (const resolve of view.model.waiting.splice(0)) resolve();
    await new Promise((done) => setTimeout(done));
  }
}

const names = (count, prefix) => numbered(count, prefix).map(({ name }) => name);

async function deepInTree() {
  const model = new Remote({
    '': [...names(100, 'top'), 'src'],
    src: ['lib', 'main'],
    lib: names(100, 'file'),
  });
  const view = headless(QTreeView, { model, selectionMode: QAbstractItemView.MultiSelection });
  for (const name of ['src', 'lib']) {
    await answer(view, 1);
    view.expansion.set(model.find(name), true);
  }
  await answer(view, 1);
  for (const name of ['main', 'file50']) view.selection.setCurrent(model.find(name));
  return { model, view };
}

test.each([1, 2])(
  'everything returns with the rows of a lazy model, after %i resets',
  async (resets) => {
    const { model, view } = await deepInTree();
    const state = () => [view.rowCount(), view.topLine(), currentOf(view), selectedOf(view).sort()];
    const before = state();
    for (let count = 0; count < resets; count++) {
      model.reload();
      await answer(view, 1);
    }
    await answer(view);
    expect(before[3]).toEqual(['file50', 'main']);
    expect(state()).toEqual(before);
  },
);

test('a current item that does not return leaves its neighbour current', async () => {
  const { model, view } = await deepInTree();
  model.disk.lib.splice(50, 1);
  model.reload();
  await answer(view);
  expect([currentOf(view), selectedOf(view)]).toEqual(['file51', ['main']]);
});

test('what the user chooses while rows load is not overruled', async () => {
  const { model, view } = await deepInTree();
  model.reload();
  await answer(view, 1);
  view.selection.setCurrent(model.find('top30'));
  const top = view.topLine();
  await answer(view);
  expect([currentOf(view), selectedOf(view), view.topLine()]).toEqual(['top30', ['top30'], top]);
});

test.each([QListView, QTableView])('flat view %# returns to its place too', async (View) => {
  const model = new Remote({ '': names(200, 'row') });
  const view = headless(View, { model });
  await answer(view);
  view.selection.setCurrent(model.find('row150'));
  const top = view.topLine();
  model.reload();
  await answer(view);
  expect([currentOf(view), selectedOf(view), view.topLine()]).toEqual(['row150', ['row150'], top]);
});

test.each([
  ['a change of the model', (view, folder) => view.model.dataChanged.emit(folder, folder, [])],
  ['opening it again', (view, folder) => [false, true].map((on) => view.expansion.set(folder, on))],
])('a fetch that %s asks for during another is made afterwards', async (_, askAgain) => {
  const model = new Remote({ '': ['folder'], folder: ['file'] });
  const view = headless(QTreeView, { model });
  await answer(view);
  view.expansion.set(model.find('folder'), true);
  model.version++;
  askAgain(view, model.find('folder'));
  await answer(view);
  expect([view.rowCount(), model.asked]).toEqual([2, ['', 'folder', 'folder']]);
});

test('a fetch that marks its folder and then fails is not repeated', async () => {
  const model = new Remote({ '': ['folder'], folder: [] });
  const view = headless(QTreeView, { model, onItemError() {} });
  await answer(view);
  model.fetchMore = vi.fn(async (parent = new QModelIndex()) => {
    model.dataChanged.emit(parent, parent, []);
    await new Promise((resolve) => model.waiting.push(resolve));
    throw new Error('Offline');
  });
  view.expansion.set(model.find('folder'), true);
  await answer(view);
  expect(model.fetchMore).toHaveBeenCalledOnce();
});
