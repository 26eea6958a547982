import fc from 'fast-check';
import { createRef } from 'react';
import { flushSync } from 'react-dom';
import { describe, expect, test, vi } from 'vitest';
import {
  QAbstractItemView,
  QAbstractTableModel,
  QColumnView,
  QHeaderView,
  QListWidget,
  QListWidgetItem,
  QPoint,
  QStandardItem,
  QStandardItemModel,
  Qt,
  QTableView,
  QTableWidget,
  QTableWidgetItem,
  QTreeView,
  QTreeWidget,
  QTreeWidgetItem,
} from 'react-qwidgets';
import { accessibilityViolations } from '../support/axe';
import { click, drag, press, type } from '../support/input';
import { expectColor, pixelsOf } from '../support/pixels';
import { nextFrame, render } from '../support/render';
import { describeWidget } from '../support/widgetConformance';

function grid(rows = ['b,2,x', 'c,3,y', 'a,1,z']) {
  const model = new QStandardItemModel();
  model.setHorizontalHeaderLabels(['Name', 'Two', 'Kind']);
  for (const row of rows) model.appendRow(row.split(',').map((text) => new QStandardItem(text)));
  return model;
}

function folders() {
  const model = new QStandardItemModel();
  for (const name of 'AB') {
    model.appendRow(new QStandardItem(name));
    model
      .item(model.rowCount() - 1)
      .appendRows([...'xy'].map((each) => new QStandardItem(name + each)));
  }
  return model;
}

async function mount(View, props) {
  const ref = createRef();
  const element = (more?) => (
    <View ref={ref} aria-label="Items" style={{ width: 400, height: 200 }} {...props} {...more} />
  );
  const { container, rerender } = render(element());
  await nextFrame();
  const all = (selector, within = container) => [...within.querySelectorAll(selector)];
  const texts = (selector, within?) => all(selector, within).map((each) => each.textContent);
  return {
    view: ref.current,
    container,
    all,
    texts,
    update: (more) => (rerender(element(more)), nextFrame()),
    find: (text, role = 'gridcell') =>
      all(`[role=${role}]`).find((each) => each.textContent === text),
    titles: () => texts('[role=columnheader]'),
    rows: () =>
      all('[role=row]:has([role=gridcell])').map((row) => texts('[role=gridcell]', row).join()),
    selected: () => texts('[role=gridcell][aria-selected=true]').join(''),
    current: () => ref.current.currentIndex().data(),
  };
}

const sizes = (header) => Array.from({ length: header.count() }, (_, at) => header.sectionSize(at));

describe('headers', () => {
  test.each([
    ['', 'Fusion', [43, 18, 13, 26]],
    ['', 'Windows', [47, 22, 17, 30]],
    ['QHeaderView::section { padding: 5px }', 'Fusion', [53, 28, 23, 26]],
    [
      'QHeaderView::section { min-height: 30px; min-width: 60px; border: 0; padding: 2px }',
      'Fusion',
      [64, 34, 64, 26],
    ],
    ['QHeaderView::section { font-size: 18px }', 'Fusion', [58, 25, 16, 26]],
  ])("have Qt's sizes: %s %s", async (styleSheet, widgetStyle, expected) => {
    const { view } = await mount(QTableView, { model: grid(), styleSheet, widgetStyle });
    const [top, side] = [view.horizontalHeader(), view.verticalHeader()];
    expect([top.sizeHint().width(), top.height(), side.width(), top.minimumSectionSize()]).toEqual(
      expected,
    );
  });

  test('a click sorts, as does the keyboard, and a third click can clear', async () => {
    const onSortIndicatorChanged = vi.fn();
    const header = { onSortIndicatorChanged, sortIndicatorClearable: true };
    const { rows, find, container } = await mount(QTreeView, {
      model: grid(),
      sortingEnabled: true,
      header,
    });
    expect(rows()).toEqual(['c,3,y', 'b,2,x', 'a,1,z']);
    await click(find('Kind', 'columnheader'));
    expect([rows()[0], find('Kind', 'columnheader').ariaSort]).toEqual(['b,2,x', 'ascending']);
    await press('F6', 'Enter');
    expect([rows()[0], find('Kind', 'columnheader').ariaSort]).toEqual(['a,1,z', 'descending']);
    expect(await accessibilityViolations(container)).toEqual([]);
    await press('Enter', 'Escape');
    expect(onSortIndicatorChanged.mock.calls).toEqual([
      [2, 0],
      [2, 1],
      [-1, 0],
    ]);
    expect(document.activeElement.role).toBe('treegrid');
  });

  test('a controlled sort indicator waits for its prop', async () => {
    const header = (section) => ({ sortIndicator: { section, order: Qt.AscendingOrder } });
    const { rows, find, update } = await mount(QTreeView, {
      model: grid(),
      sortingEnabled: true,
      header: header(0),
    });
    await click(find('Kind', 'columnheader'));
    expect(rows()[0]).toBe('a,1,z');
    await update({ header: header(2) });
    expect(rows()[0]).toBe('b,2,x');
  });

  test('the mouse and the keyboard resize, fit and move sections', async () => {
    const [onSectionResized, onSectionMoved] = [vi.fn(), vi.fn()];
    const { view, titles, rows } = await mount(QTreeView, {
      model: grid(),
      header: { onSectionResized, onSectionMoved },
    });
    const header = view.header();
    await drag(header.element(), [99, 8], [139, 8]);
    expect([sizes(header), onSectionResized.mock.lastCall]).toEqual([
      [140, 100, 158],
      [0, 130, 140],
    ]);
    await click(header.element(), [139, 8], { count: 2 });
    expect(header.sectionSize(0)).toBe(43);
    await drag(header.element(), [300, 8], [20, 8]);
    expect([titles(), rows()[0], onSectionMoved.mock.calls]).toEqual([
      ['Name', 'Kind', 'Two'],
      'b,x,2',
      [[2, 2, 1]],
    ]);
    await press('F6', 'Home', 'Shift+ArrowRight', 'ArrowRight', 'Control+ArrowRight');
    expect([header.sectionSize(0), titles()]).toEqual([53, ['Name', 'Two', 'Kind']]);
  });

  test('a cascading resize takes from the next sections', async () => {
    const { view } = await mount(QTableView, {
      model: grid(),
      horizontalHeader: { cascadingSectionResizes: true },
    });
    await drag(view.horizontalHeader().element(), [99, 8], [199, 8]);
    expect(sizes(view.horizontalHeader())).toEqual([200, 26, 74]);
  });

  test('props reach sections that come later, and fitted ones follow their contents', async () => {
    const model = new QStandardItemModel();
    const sectionResizeMode = { 0: QHeaderView.ResizeToContents, 1: QHeaderView.Stretch };
    const horizontalHeader = { sectionResizeMode, hiddenSections: [2], defaultSizes: { 3: 50 } };
    const { view } = await mount(QTableView, {
      model,
      horizontalHeader,
      verticalHeader: { visible: false },
    });
    model.setColumnCount(4);
    model.appendRow(new QStandardItem('Hello world'));
    expect(sizes(view.horizontalHeader())).toEqual([75, 273, 0, 50]);
  });

  test('saved state has a lasting format, and bad state changes nothing', async () => {
    const saved = 'QHeaderView/1:{"sections":[[2,1,60,0],[0,1,-1,0],[1,1,-1,1]],"sort":[2,0]}';
    const { view, titles } = await mount(QTableView, { model: grid() });
    const header = view.horizontalHeader();
    expect(header.restoreState(saved)).toBe(true);
    for (const bad of [
      '',
      saved.replace('/1', '/2'),
      saved.replace('[0,1,', '[2,1,'),
      saved.slice(0, -4),
    ])
      expect(header.restoreState(bad)).toBe(false);
    await nextFrame();
    expect([titles(), sizes(header), header.saveState()]).toEqual([
      ['Kind', 'Name'],
      [100, 0, 60],
      saved,
    ]);

    const model = new QStandardItemModel();
    const late = await mount(QTableView, { model, horizontalHeader: { defaultState: saved } });
    model.setHorizontalHeaderLabels(['a', 'b', 'c', 'd']);
    await nextFrame();
    expect(late.titles()).toEqual(['c', 'a', 'd']);
  });

  test('a sheet styles sections by state, the corner and the grid', async () => {
    const styleSheet = `QHeaderView::section { border: 0; background: #00f } QHeaderView::section:last { background: #0ff }
      QHeaderView::section:checked { background: #f00 } QTableCornerButton::section { border: 0; background: #0f0 }
      QTableView { gridline-color: #f0f }`;
    const { view, find } = await mount(QTableView, { model: grid(), styleSheet });
    await click(find('2'));
    const at = await pixelsOf(view.element());
    for (const [x, y, color] of [
      [5, 5, '#00ff00'],
      [20, 5, '#0000ff'],
      [120, 5, '#ff0000'],
      [220, 5, '#00ffff'],
      [113, 60, '#ff00ff'],
    ])
      expectColor(at(x, y), color);
  });
});

describe('QTableView', () => {
  test('reaches the last of 1,000,000 by 1,000 cells with few in the page', async () => {
    class Huge extends QAbstractTableModel {
      rowCount = () => 1_000_000;
      columnCount = () => 1000;
      data = (index, role = 0) => (role ? undefined : `${index.row()}/${index.column()}`);
    }
    const { view, find, all } = await mount(QTableView, { model: new Huge() });
    await click(find('0/0'));
    await press('Control+End', 'Control+a');
    const { x, y } = find('999999/999').getBoundingClientRect();
    expect(view.indexAt(view.viewport().mapFromGlobal(new QPoint(x + 5, y + 5))).data()).toBe(
      '999999/999',
    );
    expect(find('1000000', 'rowheader').getBoundingClientRect().y).toBe(y);
    expect(find('1000', 'columnheader').getBoundingClientRect().x).toBe(x);
    expect(all('[role=gridcell]').length).toBeLessThan(80);
  });

  test('headers and the corner select', async () => {
    const { view, find, selected, container } = await mount(QTableView, { model: grid() });
    await click(find('1', 'rowheader'));
    await click(find('3', 'rowheader'), undefined, { modifiers: ['Control'] });
    expect(selected()).toBe('b2xa1z');
    await drag(view.horizontalHeader().element(), [150, 8], [250, 8]);
    expect(selected()).toBe('2x3y1z');
    await click(view.element(), [6, 6]);
    expect(selected()).toBe('b2xc3ya1z');
    expect(await accessibilityViolations(container)).toEqual([]);
  });

  test('Tab visits each cell and then leaves; Ctrl+C copies what is selected', async () => {
    const { find, current } = await mount(QTableView, { model: grid(['a,b,c', 'd,e\t"f",g']) });
    await click(find('c'));
    await press('Tab');
    expect(current()).toBe('d');
    await press('Shift+ArrowUp', 'Shift+ArrowRight');
    const copied = new Promise((done) =>
      window.addEventListener('copy', (event) => done(event.clipboardData.getData('text/plain')), {
        once: true,
      }),
    );
    await press('Control+c');
    expect(await copied).toBe('a\tb\nd\t"e\t""f"""');
    await press('Control+End', 'Tab');
    expect(document.activeElement.role).not.toBe('grid');
  });

  test('spans cover cells, count once for keys and selection, and follow the model', async () => {
    const model = grid();
    const { view, rows, find, current, selected } = await mount(QTableView, { model });
    view.setSpan(0, 0, 2, 2);
    expect(() => view.setSpan(1, 1, 2, 2)).toThrow('overlaps the span at row 0, column 0');
    const rect = view.visualRect(model.index(1, 1));
    expect([rect.x(), rect.y(), rect.width(), rect.height()]).toEqual([0, 0, 199, 59]);
    await click(find('y'));
    expect(rows()).toEqual(['b,x', 'y', 'a,1,z']);
    await press('Shift+ArrowLeft');
    expect([current(), selected()]).toEqual(['b', 'bxy']);
    model.insertRow(1);
    model.removeColumn(0);
    expect([view.rowSpan(0, 0), view.columnSpan(0, 0)]).toEqual([3, 1]);
  });

  test('mirrors from right to left', async () => {
    const { view, find, current } = await mount(QTableView, {
      model: grid(),
      layoutDirection: Qt.RightToLeft,
    });
    expect(find('Name', 'columnheader').getBoundingClientRect().x).toBe(
      find('b').getBoundingClientRect().x,
    );
    expect([view.columnViewportPosition(0), view.columnAt(384)]).toEqual([285, 0]);
    await click(find('b'));
    await press('ArrowLeft');
    expect(current()).toBe('2');
  });

  test('shows what a naive table would under random changes', async () => {
    const model = grid([]);
    const { view, all, texts } = await mount(QTableView, {
      model,
      style: { width: 400, height: 700 },
    });
    const [hidden, heights] = [new Set(), new Map()];
    let serial = 0;
    const kinds = fc.constantFrom('add', 'add', 'remove', 'hide', 'resize', 'sort', 'swap', 'edit');
    for (const [kind, a] of fc.sample(fc.tuple(kinds, fc.nat(99)), { seed: 3, numRuns: 50 })) {
      const [count, row] = [model.rowCount(), a % (model.rowCount() || 1)];
      const item = model.item(row);
      flushSync(() => {
        if (kind === 'add' && count < 12)
          model.insertRow(
            row,
            [0, 1, 2].map(() => new QStandardItem(`${a}.${serial++}`)),
          );
        else if (kind === 'swap') view.horizontalHeader().moveSection(a % 3, (a >> 2) % 3);
        else if (!count) return;
        else if (kind === 'sort') model.sort(a % 3, a % 2);
        else if (kind === 'edit') model.item(row, 1).setText(`e${serial++}`);
        else if (kind === 'hide')
          view.setRowHidden(row, !hidden.delete(item) && !!hidden.add(item));
        else if (kind === 'resize')
          view.setRowHeight(row, heights.set(item, 20 + (a % 30)).get(item));
        else model.removeRow(row);
      });
      const order = [0, 1, 2].map((visual) => view.horizontalHeader().logicalIndex(visual));
      const items = Array.from({ length: model.rowCount() }, (_, at) => model.item(at));
      expect(
        all('[role=row]:has([role=gridcell])').map((each) => [
          each.offsetHeight,
          texts('[role=gridcell]', each),
        ]),
      ).toEqual(
        items
          .filter((each) => !hidden.has(each))
          .map((each) => [
            heights.get(each) ?? 30,
            order.map((column) => model.item(each.row(), column).text()),
          ]),
      );
    }
  });
});

describe('item widgets', () => {
  test.each([QStandardItem, QListWidgetItem, QTableWidgetItem])(
    'an item takes its icon as a URL, and a lone string as its text (%#)',
    (Item) => {
      const shown = (item) => [item.icon().pixmap(16).url(), item.text()];
      expect(shown(new Item('data:,icon', 'text'))).toEqual(['data:,icon', 'text']);
      expect(shown(new Item('text'))).toEqual(['', 'text']);
    },
  );

  test('QListWidget takes plain items and item objects, and keeps them sorted', async () => {
    const signals = {
      onItemClicked: vi.fn(),
      onItemChanged: vi.fn(),
      onCurrentRowChanged: vi.fn(),
    };
    const defaultItems = ['c', { text: 'a', data: { [Qt.UserRole]: 7 } }];
    const { view, texts, find } = await mount(QListWidget, {
      defaultItems,
      sortingEnabled: true,
      ...signals,
    });
    const item = new QListWidgetItem('b', view);
    expect([view.row(item), view.item(0).data(Qt.UserRole), item.flags()]).toEqual([1, 7, 0x35]);
    await nextFrame();
    await click(find('b', 'option'));
    item.setText('z');
    await nextFrame();
    expect([texts('[role=option]'), view.selectedItems()[0] === item]).toEqual([
      ['a', 'c', 'z'],
      true,
    ]);
    expect(signals.onItemClicked.mock.lastCall[0]).toBe(item);
    expect([
      signals.onItemChanged.mock.calls.length,
      signals.onCurrentRowChanged.mock.calls,
    ]).toEqual([1, [[1]]]);
    expect([view.takeItem(2) === item, item.listWidget(), view.count()]).toEqual([true, null, 2]);
  });

  test('QTreeWidget builds rows from plain data and from items', async () => {
    const defaultItems = [
      { columns: ['src', 'dir'], expanded: true, children: [{ columns: ['a.ts', 3] }] },
    ];
    const onItemClicked = vi.fn();
    const { view, rows, find } = await mount(QTreeWidget, {
      headerLabels: ['Name', 'Size'],
      defaultItems,
      onItemClicked,
    });
    const folder = new QTreeWidgetItem(['lib', '', 'late']);
    const file = new QTreeWidgetItem(folder, ['b.ts', '4']);
    view.addTopLevelItem(folder);
    folder.setExpanded(true);
    view.setColumnCount(3);
    await nextFrame();
    expect(rows()).toEqual(['src,dir,', 'a.ts,3,', 'lib,,late', 'b.ts,4,']);
    await click(find('4'));
    expect([onItemClicked.mock.lastCall[0] === file, onItemClicked.mock.lastCall[1]]).toEqual([
      true,
      1,
    ]);
    expect(() => view.addTopLevelItem(file)).toThrow('"b.ts" is in a tree already');

    const model = view.model();
    model.moveRow(view.indexFromItem(folder), 0, model.index(0, 0), 0);
    expect([file.parent().text(0), file.isSelected()]).toEqual(['src', true]);
    view.topLevelItem(0).setDisabled(true);
    await nextFrame();
    expect(find('b.ts').ariaDisabled).toBe('true');
    expect(view.topLevelItem(0).clone().child(1).text(0)).toBe('a.ts');
  });

  test('QTableWidget sorts by lessThan and tells of cells', async () => {
    class ByLength extends QTableWidgetItem {
      lessThan = (other) => this.text().length < other.text().length;
    }
    const onCellClicked = vi.fn();
    const { view, rows, all, update } = await mount(QTableWidget, {
      defaultItems: [[1], [2]],
      columnCount: 2,
      onCellClicked,
    });
    view.setItem(0, 1, new ByLength('aaa'));
    view.setItem(1, 1, new ByLength('b'));
    view.sortItems(1);
    await update({ rowCount: 3 });
    expect(rows()).toEqual(['2,b', '1,aaa', ',']);
    await click(all('[role=gridcell]').at(-1));
    expect([onCellClicked.mock.calls, view.item(2, 1)]).toEqual([[[2, 1]], null]);
    expect(() => view.setItem(3, 0, new QTableWidgetItem())).toThrow("outside the table's 3 rows");
  });
});

describe('editing and dragging', () => {
  test('typing edits a cell of a table, also an empty one, and Tab goes on', async () => {
    const onCellChanged = vi.fn();
    const { view, rows, find } = await mount(QTableWidget, {
      defaultItems: [['a']],
      columnCount: 2,
      onCellChanged,
    });
    await click(find('a'));
    await type('x');
    await press('Tab');
    await type('y');
    await press('Enter');
    expect([rows(), view.item(0, 1).text(), onCellChanged.mock.calls]).toEqual([
      ['x,y'],
      'y',
      [
        [0, 0],
        [0, 1],
      ],
    ]);
  });

  test('a drag moves a cell of a table, and an item of a tree as itself', async () => {
    const dragDropMode = QAbstractItemView.InternalMove;
    const table = await mount(QTableWidget, {
      defaultItems: [
        ['a', 'b'],
        ['c', 'd'],
      ],
      dragDropMode,
    });
    await click(table.find('a'));
    await drag(table.find('a'), [20, 15], [150, 45]);
    await expect.poll(table.rows).toEqual([',b', 'c,a']);

    const tree = await mount(QTreeWidget, {
      defaultItems: ['a', 'b', 'c'],
      columnCount: 2,
      dragDropMode,
    });
    const item = tree.view.topLevelItem(0);
    await drag(tree.find('a'), [40, 7], [40, 35]);
    await expect.poll(() => item.parent()?.text(0)).toBe('c');
  });
});

describe('QColumnView', () => {
  test('opens a column for each level, and a preview for a leaf', async () => {
    const [model, onCurrentChanged] = [folders(), vi.fn()];
    const previewWidget = (index) => <p>About {index.data()}</p>;
    const { view, all, texts, find, container } = await mount(QColumnView, {
      model,
      previewWidget,
      onCurrentChanged,
    });
    const columns = () => all('[role=listbox]').map((list) => texts('[role=option]', list).join());
    await click(find('B', 'option'));
    await press('ArrowRight', 'ArrowDown');
    expect([columns(), texts('p'), document.activeElement.ariaLabel]).toEqual([
      ['A,B', 'Bx,By'],
      ['About By'],
      'B',
    ]);
    expect([onCurrentChanged.mock.calls.length, view.horizontalScrollBar().value()]).toEqual([
      3, 256,
    ]);
    expect(await accessibilityViolations(container)).toEqual([]);
    flushSync(() => model.removeRow(1));
    expect([columns(), document.activeElement.ariaLabel]).toEqual([['A', 'Ax,Ay'], 'Items']);
  });

  test('a grip and the keyboard resize a column', async () => {
    const { view, all, find } = await mount(QColumnView, {
      model: folders(),
      selectionMode: QAbstractItemView.SingleSelection,
    });
    await drag(all('[data-qwidget=QColumnViewGrip]')[0], [5, 5], [-95, 5]);
    await click(find('A', 'option'));
    await press('Shift+ArrowRight');
    expect(view.columnWidths()).toEqual([166, 256]);
  });
});

const named = { 'aria-label': 'Items' };
describeWidget('QHeaderView', QHeaderView, { model: grid(), ...named });
describeWidget('QTableView', QTableView, { model: grid(), ...named });
describeWidget('QColumnView', QColumnView, { model: folders(), ...named });
describeWidget('QTableWidget', QTableWidget, { defaultItems: [['a', 'b']], ...named });
describeWidget('QTreeWidget', QTreeWidget, { defaultItems: ['a', 'b'], ...named });
describeWidget(
  'QListWidget',
  QListWidget,
  { defaultItems: ['a', 'b'], ...named },
  {
    prop: 'currentRow',
    signal: 'onCurrentRowChanged',
    values: [0, 1],
    change: (root) => click(root.querySelectorAll('[role=option]')[1]),
    read: (root) =>
      [...root.querySelectorAll('[role=option]')].findIndex((each) => each.ariaSelected === 'true'),
  },
);
