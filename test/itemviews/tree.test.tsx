import { createRef, useLayoutEffect } from 'react';
import {
  QAbstractItemView,
  QItemSelectionModel,
  QModelIndex,
  QPoint,
  QSize,
  QStandardItem,
  QStandardItemModel,
  Qt,
  QTreeView,
} from 'react-qwidgets';
import { describe, expect, test, vi } from 'vitest';
import { accessibilityViolations } from '../support/axe';
import {
  click,
  drag,
  moveMouse,
  press,
  pressMouse,
  releaseMouse,
  type,
  wheel,
} from '../support/input';
import { boxOf, nextFrame, render } from '../support/render';
import { describeWidget } from '../support/widgetConformance';
import { CountModel, node, NodeModel, numbered } from './models';
import { mountView } from './support';

const { ExtendedSelection, MultiSelection, ScrollPerPixel } = QAbstractItemView;
const files = (columns = 1) =>
  new NodeModel(
    [
      node('src', [node('app', [node('main')]), node('util')]),
      node('docs', [node('guide')]),
      node('readme'),
    ],
    columns,
  );
const box = (rect) => [rect.x(), rect.y(), rect.width(), rect.height()];
const root = new QModelIndex();

describeWidget('QTreeView', QTreeView, { model: files(), accessibleName: 'Files' });

describe('structure', () => {
  test('tells level, place and expansion, and places items as Qt does', async () => {
    const model = files();
    const tree = await mountView({ model, defaultExpandedLevels: 1 });
    const aria = (name) =>
      ['level', 'posinset', 'setsize', 'expanded'].map((each) =>
        tree.row(name).getAttribute(`aria-${each}`),
      );
    expect(tree.viewport.role).toBe('tree');
    expect(tree.shown()).toEqual(['src', 'app', 'util', 'docs', 'guide', 'readme']);
    expect([aria('src'), aria('app'), aria('util')]).toEqual([
      ['1', '1', '3', 'true'],
      ['2', '1', '2', 'false'],
      ['2', '2', '2', null],
    ]);
    expect(box(tree.view.visualRect(model.find('util')))).toEqual([40, 28, 258, 14]);
    expect(tree.view.indexAt(new QPoint(5, 30)).data()).toBe('util');
    expect(tree.view.indexAt(new QPoint(5, 120)).isValid()).toBe(false);
    expect(tree.view.visualRect(model.find('main')).isValid()).toBe(false);

    tree.view.setRowHidden(0, model.find('src'), true);
    await tree.update({ rootIsDecorated: false, indentation: 10 });
    expect(aria('util')).toEqual(['2', '1', '1', null]);
    expect(box(tree.view.visualRect(model.find('util')))).toEqual([10, 14, 288, 14]);
    await tree.update({ rootIndex: model.find('docs') });
    expect(tree.shown()).toEqual(['guide']);
  });

  test('is a tree grid with several columns, which can be hidden, spanned and mirrored', async () => {
    const model = files(3);
    model.root.children[2].roles[Qt.CheckStateRole] = Qt.Checked;
    const tree = await mountView({ model, style: { width: 352, height: 150 } });
    const cells = (name) =>
      [...tree.row(name).querySelectorAll('[role=gridcell]')].map((cell) =>
        boxOf(cell, tree.viewport),
      );
    await tree.click('docs');
    expect(tree.viewport.role).toBe('treegrid');
    expect(await accessibilityViolations(tree.container)).toEqual([]);
    expect(tree.row('readme').querySelector('[role=checkbox]').ariaChecked).toBe('true');
    expect(tree.view.selectedIndexes().length).toBe(3);
    tree.view.hideColumn(1);
    tree.view.setFirstColumnSpanned(0, root, true);
    await nextFrame();
    expect(tree.view.selectedIndexes().length).toBe(2);
    expect([cells('src'), cells('docs')]).toEqual([
      [[0, 0, 350, 14]],
      [
        [0, 14, 100, 14],
        [100, 14, 250, 14],
      ],
    ]);
    await tree.update({ layoutDirection: Qt.RightToLeft });
    expect(cells('docs')).toEqual([
      [250, 14, 100, 14],
      [0, 14, 250, 14],
    ]);
    expect(box(tree.view.visualRect(model.find('docs')))).toEqual([250, 14, 80, 14]);
    await click(tree.viewport, [340, 21]);
    expect(tree.having('aria-expanded')).toEqual(['docs']);
  });

  test('expands in bulk, signals it, and remembers what a collapsed folder had open', async () => {
    const model = files();
    const [onExpanded, onCollapsed] = [vi.fn(), vi.fn()];
    const { view, shown } = await mountView({ model, onExpanded, onCollapsed });
    const after = async (change) => (change(), await nextFrame(), shown().join());
    expect(await after(() => view.expandAll())).toBe('src,app,main,util,docs,guide,readme');
    expect(onExpanded).toHaveBeenCalledTimes(7);
    expect(await after(() => view.collapse(model.find('src')))).toBe('src,docs,guide,readme');
    expect(onCollapsed.mock.lastCall[0].data()).toBe('src');
    expect(await after(() => view.expand(model.find('src')))).toContain('main');
    expect(await after(() => model.insert(model.root.children[2], 0, [node('late')]))).toContain(
      'late',
    );
    expect(await after(() => view.expandToDepth(0))).toBe('src,app,util,docs,guide,readme,late');
    expect(await after(() => view.collapseAll())).toBe('src,docs,readme');
    expect(await after(() => view.scrollTo(model.find('main')))).toBe(
      'src,app,main,util,docs,readme',
    );
    expect(() => view.expand(files().find('src'))).toThrow(
      /expand\(\) got an index of another model/,
    );
  });

  test('expands by default what arrives later, but not what was collapsed', async () => {
    const model = new NodeModel([]);
    const { view, shown } = await mountView({ model, defaultExpandedLevels: 2 });
    const after = async (change) => (change(), await nextFrame(), shown().join());
    const item = (name) => model.nodeOf(model.find(name));
    const deep = () => node('a', [node('b', [node('c', [node('d')])])]);
    expect(await after(() => model.insert(model.root, 0, [deep(), node('x'), node('y')]))).toBe(
      'a,b,c,x,y',
    );
    expect(await after(() => model.insert(item('x'), 0, [node('x1', [node('x2')])]))).toBe(
      'a,b,c,x,x1,x2,y',
    );
    expect(await after(() => model.move(item('x1'), 0, item('y'), 0))).toBe('a,b,c,x,x1,y,x2');
    view.collapse(model.find('x'));
    model.remove(item('x'), 0);
    expect(await after(() => model.insert(item('x'), 0, [node('again')]))).toBe('a,b,c,x,y,x2');
    const next = node('', [node('x', [node('x1')]), node('new', [node('child')]), deep()]);
    expect(await after(() => model.reset(() => (model.root = next)))).toBe('x,new,child,a,b,c');
    view.collapseAll();
    expect(await after(() => model.reverse(model.root))).toBe('a,new,x');
  });

  test('is up to date for a slot that was connected before it', async () => {
    const model = files();
    const ref = createRef();
    model.rowsInserted.connect((parent) => ref.current.expand(parent));
    const tree = await mountView({ model, ref });
    model.insert(model.root.children[2], 0, numbered(2));
    await nextFrame();
    expect(tree.shown()).toEqual(['src', 'docs', 'readme', 'n0', 'n1']);
  });

  test('fetches children on expanding, and more rows when the last comes into view', async () => {
    const model = new NodeModel([node('folder')]);
    const [folder] = model.root.children;
    let finish;
    model.hasChildren = (index) => [folder, model.root].includes(model.nodeOf(index));
    model.canFetchMore = (index) => model.nodeOf(index) === folder && folder.children.length < 60;
    model.fetchMore = vi.fn(async () => {
      await new Promise((done) => (finish = done));
      model.insert(folder, folder.children.length, numbered(30, `page${folder.children.length}-`));
    });
    const tree = await mountView({ model });
    tree.view.expand(model.find('folder'));
    await nextFrame();
    expect(tree.having('aria-busy')).toEqual(['folder']);
    finish();
    await nextFrame();
    expect([tree.shown()[1], tree.having('aria-busy'), model.fetchMore.mock.calls.length]).toEqual([
      'page0-0',
      [],
      1,
    ]);
    tree.view.scrollToBottom();
    await nextFrame();
    expect(model.fetchMore).toHaveBeenCalledTimes(2);
  });

  test('shares a model and a selection with another view, and lets go of them', async () => {
    const model = files();
    const selectionModel = new QItemSelectionModel(model);
    const [first, second] = [
      await mountView({ model, selectionModel }),
      await mountView({ model, selectionModel }),
    ];
    await first.click('docs');
    expect([second.current(), second.having('aria-selected')]).toEqual(['docs', ['docs']]);
    first.unmount();
    second.unmount();
    expect(
      selectionModel.selectionChanged.receivers() + selectionModel.currentChanged.receivers(),
    ).toBe(0);
    expect(model.changeProtocol.observers.length).toBe(1);
    expect(() => render(<QTreeView model={files()} selectionModel={selectionModel} />)).toThrow(
      /another model/,
    );
  });
});

describe('input', () => {
  test('signals clicks in the order that Qt does, and toggles by branch and double click', async () => {
    const log = [];
    const names = ['Pressed', 'Clicked', 'DoubleClicked', 'Activated', 'Expanded', 'Collapsed'];
    const signals = Object.fromEntries(
      names.map((name) => [`on${name}`, (index) => log.push(`${name} ${index.data()}`)]),
    );
    const tree = await mountView({ model: files(), ...signals });
    await tree.click('docs', { count: 2 });
    await click(tree.viewport, [10, 21]);
    await press('Enter');
    expect(log).toEqual([
      'Pressed docs',
      'Clicked docs',
      'DoubleClicked docs',
      'Activated docs',
      'Expanded docs',
      'Collapsed docs',
      'Activated docs',
    ]);
  });

  test('moves, expands and searches by keyboard', async () => {
    const tree = await mountView({ model: files() });
    const after = async (...keys) => (await press(...keys), tree.current());
    expect(await after('Tab')).toBe('src');
    expect(tree.having('aria-selected')).toEqual([]);
    expect(await after('ArrowRight', 'ArrowRight', 'ArrowDown')).toBe('util');
    expect(await after('ArrowLeft', 'ArrowLeft', 'End')).toBe('readme');
    await press('Home');
    await type('do');
    expect([tree.current(), tree.having('aria-selected')]).toEqual(['docs', ['docs']]);
    await press('Home', '*');
    expect(tree.having('aria-expanded')).toEqual(['src', 'app']);
  });

  test('moves between cells as Qt does when single items are selected', async () => {
    const tree = await mountView({
      model: files(3),
      selectionBehavior: QAbstractItemView.SelectItems,
    });
    const visited = [];
    for (const key of ['Tab', 'ArrowRight', 'ArrowRight', 'ArrowDown', 'ArrowRight', 'ArrowLeft']) {
      await press(key);
      visited.push(tree.current());
    }
    expect(visited).toEqual(['src', 'src', 'app', 'util', 'util:1', 'src']);
  });

  test('selects ranges across levels, and skips what is disabled', async () => {
    const model = files();
    model.root.children[0].children[1].flags = Qt.ItemIsSelectable;
    const tree = await mountView({
      model,
      defaultExpandedLevels: 2,
      selectionMode: ExtendedSelection,
    });
    const selected = () => tree.having('aria-selected').join();
    await tree.click('main');
    await tree.click('guide', { modifiers: ['Shift'] });
    expect(selected()).toBe('main,docs,guide');
    await tree.click('docs', { modifiers: ['Control'] });
    expect(selected()).toBe('main,guide');
    await press('ArrowUp', 'Shift+ArrowUp');
    expect(selected()).toBe('app,main');
    await press('Control+a');
    expect(selected()).toBe('src,app,main,docs,guide,readme');
    await click(tree.viewport, [100, 130]);
    expect(selected()).toBe('');
    await tree.update({ selectionMode: MultiSelection });
    await drag(tree.viewport, [100, 7], [100, 35]);
    await drag(tree.viewport, [100, 21], [100, 35]);
    expect(selected()).toBe('src');
  });

  test('scrolls while a selecting drag is beyond the edge', async () => {
    const tree = await mountView({ model: new CountModel(100), selectionMode: ExtendedSelection });
    await moveMouse(tree.viewport, [100, 7]);
    await pressMouse();
    await moveMouse(tree.viewport, [100, 200]);
    await expect.poll(() => tree.view.selectedIndexes().length).toBeGreaterThan(12);
    await releaseMouse();
    expect(tree.view.verticalScrollBar().value()).toBeGreaterThan(1);
  });

  test('toggles check boxes without selecting, and checks the folder above', async () => {
    const model = new QStandardItemModel();
    const [folder, first, second] = ['folder', 'first', 'second'].map(
      (text) => new QStandardItem(text),
    );
    for (const item of [folder, first, second]) item.setCheckable(true);
    folder.setAutoTristate(true);
    folder.appendRows([first, second]);
    model.appendRow(folder);
    const tree = await mountView({ model, defaultExpandedLevels: 1 });
    await click(tree.viewport, [50, 21]);
    expect([
      tree.row('folder').ariaChecked,
      tree.having('aria-checked'),
      tree.having('aria-selected'),
    ]).toEqual(['mixed', ['first'], []]);
    await press('End', 'Space');
    expect(tree.having('aria-checked')).toEqual(['folder', 'first', 'second']);
  });

  test('asks for a context menu in viewport coordinates, and copies the current text', async () => {
    const onCustomContextMenuRequested = vi.fn();
    const tree = await mountView({ model: files(), onCustomContextMenuRequested });
    const askedFor = () => tree.view.indexAt(onCustomContextMenuRequested.mock.lastCall[0]).data();
    await click(tree.viewport, [100, 27], { button: 'right' });
    expect([askedFor(), tree.current(), onCustomContextMenuRequested.mock.calls.length]).toEqual([
      'docs',
      'docs',
      1,
    ]);
    await press('End', 'ContextMenu');
    expect(askedFor()).toBe('readme');
    const copied = new Promise((done) =>
      addEventListener('copy', (event) => done(event.clipboardData.getData('text')), {
        once: true,
      }),
    );
    await press('Control+c');
    expect(await copied).toBe('readme');
  });
});

describe('scrolling', () => {
  test("has Qt's ranges and pages", async () => {
    const tree = await mountView({ model: new CountModel(40) });
    const bar = tree.view.verticalScrollBar();
    expect([bar.maximum(), bar.pageStep()]).toEqual([30, 10]);
    await tree.click('row 3');
    await press('PageDown');
    expect([tree.current(), bar.value()]).toEqual(['row 13', 4]);
    tree.view.scrollTo(tree.view.model().index(20), QAbstractItemView.PositionAtCenter);
    expect(tree.view.verticalScrollBar().value()).toBe(15);
    tree.view.scrollTo(tree.view.model().index(20), QAbstractItemView.PositionAtTop);
    await tree.update({ verticalScrollMode: ScrollPerPixel });
    expect([bar.value(), bar.maximum(), tree.shown()[0]]).toEqual([280, 412, 'row 20']);
  });

  test('reaches the last of 10,000,000 rows by bar, wheel and End', async () => {
    const tree = await mountView({ model: new CountModel(10_000_000), uniformRowHeights: true });
    const bar = tree.view.verticalScrollBar();
    bar.setValue(5_000_000);
    await nextFrame();
    expect([tree.shown()[0], tree.top('row 5000000'), tree.rows().length < 25]).toEqual([
      'row 5000000',
      0,
      true,
    ]);
    expect(tree.viewport.scrollHeight).toBeLessThan(2_000_000);
    bar.setValue(bar.maximum() - 20);
    await moveMouse(tree.viewport);
    await wheel(0, 1000);
    await expect
      .poll(() => [tree.shown().at(-1), bar.value()])
      .toEqual(['row 9999999', bar.maximum()]);
    await press('Tab', 'Home');
    expect(tree.shown()[0]).toBe('row 0');
    await press('End');
    expect(tree.shown().at(-1)).toBe('row 9999999');
  });

  test('scrolls to an item before it knows its size', async () => {
    const model = new CountModel(500);
    const Early = (props) => {
      useLayoutEffect(
        () => props.ref.current.scrollTo(model.index(200), QAbstractItemView.PositionAtBottom),
        [props.ref],
      );
      return <QTreeView headerHidden {...props} />;
    };
    const tree = await mountView({ model, style: { height: 'calc(422px)' } }, Early);
    expect(tree.shown().at(-1)).toBe('row 200');
  });

  test('opens 10,000 levels to reach an item', async () => {
    const leaf = node('leaf');
    let top = leaf;
    for (let level = 1; level < 10_000; level++) top = node(`n${level}`, [top]);
    const model = new NodeModel([top]);
    const tree = await mountView({ model });
    tree.view.setCurrentIndex(model.indexOf(leaf));
    await nextFrame();
    expect([tree.rows().at(-1).ariaLabel, tree.rows().at(-1).ariaLevel]).toEqual(['leaf', '10000']);
  });

  test('goes on natively past the edge of the span that the browser scrolls', async () => {
    const tree = await mountView({ model: new CountModel(1_000_000), uniformRowHeights: true });
    for (let pass = 0; pass < 3; pass++) {
      tree.viewport.scrollTop = 14 * 71_420;
      await nextFrame();
    }
    expect(tree.view.verticalScrollBar().value()).toBeGreaterThan(130_000);
  });
});

describe('faults that other trees have', () => {
  test('the focus survives when the current row scrolls away or is removed', async () => {
    const model = new NodeModel([node('folder', [node('only')]), ...numbered(200)]);
    const tree = await mountView({ model, defaultExpandedLevels: 1 });
    await tree.click('n1');
    tree.view.scrollToBottom();
    await nextFrame();
    expect([tree.current(), tree.shown().includes('n1')]).toEqual(['n1', false]);
    model.remove(model.root, 2);
    await nextFrame();
    expect([tree.current(), tree.having('aria-selected'), tree.shown().at(-1)]).toEqual([
      'n2',
      ['n2'],
      'n199',
    ]);
    await press('ArrowUp', 'ArrowUp');
    expect([tree.current(), tree.shown()[0]]).toEqual(['only', 'only']);
    model.remove(model.root, 0);
    await nextFrame();
    expect([tree.current(), document.activeElement]).toEqual(['n0', tree.viewport]);
  });

  test('neither varying heights nor inserts above make the view jump', async () => {
    const sized = (items) =>
      items.map((item, at) =>
        Object.assign(item, { roles: { [Qt.SizeHintRole]: new QSize(0, 14 + ((at * 7) % 30)) } }),
      );
    const model = new NodeModel(sized(numbered(5000)));
    const tree = await mountView({ model, verticalScrollMode: ScrollPerPixel });
    tree.view.scrollTo(model.find('n3000'), QAbstractItemView.PositionAtTop);
    await nextFrame();
    const element = tree.row('n3000');
    model.insert(model.root, 10, sized(numbered(500, 'above')));
    model.insert(model.root, 3499, sized(numbered(3, 'near')));
    model.remove(model.root, 0, 7);
    await nextFrame();
    expect([tree.top('n3000'), tree.row('n3000')]).toEqual([0, element]);
    // Each step brings rows into view that had only an estimated height.
    for (let step = 0; step < 4; step++) {
      const [name] = tree.shown();
      const before = tree.top(name);
      tree.viewport.scrollTop -= 100;
      await nextFrame();
      expect(tree.top(name)).toBe(before + 100);
    }
  });

  test('expansion, selection and the scroll position survive a reset when items have keys', async () => {
    const build = (extra) => [
      ...extra,
      ...numbered(50, 'folder').map(({ name }) => node(name, numbered(3, `${name}/`))),
    ];
    const model = new NodeModel(build([]));
    const tree = await mountView({ model });
    tree.view.expand(model.find('folder21'));
    tree.view.setCurrentIndex(model.find('folder21/1'));
    tree.view.scrollTo(model.find('folder20'), QAbstractItemView.PositionAtTop);
    await nextFrame();
    const before = tree.shown();
    model.reset(() => (model.root = node('', build(numbered(9, 'new')))));
    await nextFrame();
    expect([tree.shown(), tree.current(), tree.having('aria-selected')]).toEqual([
      before,
      'folder21/1',
      ['folder21/1'],
    ]);
  });

  test('the rows equal the model under a stream of random changes', async () => {
    const model = new NodeModel(numbered(8));
    const tree = await mountView({ model, style: { width: 300, height: 4000 } });
    const open = new Set();
    const flatten = ({ children }) =>
      children.flatMap((child) => [child, ...(open.has(child) ? flatten(child) : [])]);
    let seed = 1;
    const random = (limit) => (seed = (seed * 48271) % 0x7fffffff) % limit;
    for (let step = 0; step < 120; step++) {
      const items = flatten(model.root);
      const [item, other] = [items[random(items.length)], items[random(items.length)]];
      const row = item.parent.children.indexOf(item);
      const changes = [
        () => model.insert(item, 0, numbered(2, `s${step}-`)),
        () => items.length > 9 && model.remove(item.parent, row),
        () => model.move(item.parent, row, other.parent, random(9)),
        () => model.reverse(item.parent),
        () => model.setData(model.indexOf(item), `renamed${step}`, Qt.DisplayRole),
        () => (open.add(item), tree.view.expand(model.indexOf(item))),
      ];
      changes[random(changes.length)]();
      if (step % 4) continue;
      await Promise.resolve();
      expect(tree.shown()).toEqual(flatten(model.root).map((each) => model.indexOf(each).data()));
    }
  });
});

test.each(['QHeaderView', 'QScrollBar'])(
  'a click on the %s gives the tree the focus and, as in Qt, no current item',
  async (className) => {
    const tree = await mountView({ model: new NodeModel(numbered(50)), headerHidden: false });
    await press('Shift');
    await click(tree.container.querySelector(`[data-qwidget=${className}]`), [7, 7]);
    expect(document.activeElement).toBe(tree.viewport);
    expect(tree.view.currentIndex().isValid()).toBe(false);
  },
);
