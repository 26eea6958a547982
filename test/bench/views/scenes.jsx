// Runs in the page. Each scene gives what to render, and steps: what to do, and what must then be on the screen.
import { createRef } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import {
  QAbstractItemModel,
  QAbstractItemView,
  QAbstractTableModel,
  QApplication,
  QCheckBox,
  QComboBox,
  QGridLayout,
  QLabel,
  QLayoutItem,
  QLineEdit,
  QListView,
  QModelIndex,
  QPushButton,
  QSize,
  QTableView,
  QTreeView,
  Qt,
} from 'react-qwidgets';
import { frame, settle, task } from '../support/frames.js';
import { theme } from '../support/theme.js';

const SIZE = { width: 600, height: 600 };
const ROOT = new QModelIndex();
const host = document.getElementById('host');
const root = createRoot(host);
const view = createRef();

/** Computes its cells, so that only the view's costs are measured. */
class Numbers extends QAbstractTableModel {
  first = 0;
  constructor(rows, columns = 1, varies = false) {
    super();
    Object.assign(this, { rows, columns, varies });
  }
  rowCount() {
    return this.rows;
  }
  columnCount() {
    return this.columns;
  }
  itemKey(index) {
    return this.first + index.row();
  }
  data(index, role = Qt.DisplayRole) {
    const number = this.first + index.row();
    if (role === Qt.SizeHintRole && this.varies) return new QSize(100, 16 + ((number * 7) % 5) * 8);
    return role === Qt.DisplayRole ? `${number}:${index.column()}` : undefined;
  }
  prepend() {
    this.beginInsertRows(ROOT, 0, 0);
    this.first--;
    this.rows++;
    this.endInsertRows();
  }
  dropFirstByReset() {
    this.beginResetModel();
    this.first++;
    this.rows--;
    this.endResetModel();
  }
}

/** Whether a cell with this text lies within the box of the element that scrolls it. */
function shows(text) {
  const scroller = [...host.querySelectorAll('[role=listbox], [role=grid], [role=tree]')].at(-1);
  const label = [...(scroller?.querySelectorAll('span') ?? [])].find(
    (each) => each.textContent === text,
  );
  if (!label) return false;
  const [inner, outer] = [label, scroller].map((each) => each.getBoundingClientRect());
  return (
    inner.top >= outer.top - 1 &&
    inner.bottom <= outer.bottom + 1 &&
    inner.left < outer.right &&
    inner.right > outer.left
  );
}

const isAllSelected = () =>
  !!host.querySelector('[aria-selected=true]') && !host.querySelector('[aria-selected=false]');
const render = (element) => flushSync(() => root.render(element));
const bar = () => view.current.verticalScrollBar();

function scrolling(View, model, props) {
  const last = `${model.rows - 1}:0`;
  const toTop = { run: () => bar().setValue(0), check: () => shows('0:0'), isTimed: false };
  return {
    mount: {
      run: () =>
        render(
          <View
            ref={view}
            model={model}
            selectionMode={QAbstractItemView.ExtendedSelection}
            style={SIZE}
            {...props}
          />,
        ),
      check: () => shows('0:0'),
    },
    'scroll frame': {
      frames: 60,
      async run() {
        for (let row = 3; row <= 180; row += 3) {
          bar().setValue(row);
          await frame();
        }
      },
      check: () => shows('180:0'),
    },
    'bar to end': { run: () => bar().setValue(bar().maximum()), check: () => shows(last) },
    // Wheeling through millions of rows would take hours, so it starts 300 rows before the end.
    'near the end': {
      run: () => bar().setValue(bar().maximum() - 300),
      check: () => !shows(last),
      isTimed: false,
    },
    'wheel to end': { wheel: true, check: () => shows(last) },
    'back to top': toTop,
    'End key': {
      run: () => view.current.setFocus(),
      key: View === QTableView ? 'Control+End' : 'End',
      check: () => shows(`${model.rows - 1}:${model.columns - 1}`),
    },
    'select all': { key: 'Control+a', check: isAllSelected },
  };
}

/** Folders of ten. An item is its number in level order. */
class Folders extends QAbstractItemModel {
  constructor(count) {
    super();
    this.count = count;
  }
  numberOf(index) {
    return index?.isValid() ? index.internalId() : 0;
  }
  indexOf(number) {
    return number ? this.createIndex((number - 1) % 10, 0, number) : ROOT;
  }
  index(row, _column, parent) {
    return this.indexOf(this.numberOf(parent) * 10 + row + 1);
  }
  parent(index) {
    return this.indexOf(Math.floor((this.numberOf(index) - 1) / 10));
  }
  rowCount(parent) {
    return Math.max(0, Math.min(10, this.count - this.numberOf(parent) * 10));
  }
  columnCount() {
    return 1;
  }
  data(index, role = Qt.DisplayRole) {
    return role === Qt.DisplayRole ? `${index.internalId()}:0` : undefined;
  }
  dropLast() {
    const last = this.indexOf(this.count);
    this.beginRemoveRows(last.parent(), last.row(), last.row());
    this.count--;
    this.endRemoveRows();
  }
}

function folders(count) {
  const model = new Folders(count);
  const element = (
    <QTreeView
      ref={view}
      model={model}
      selectionMode={QAbstractItemView.ExtendedSelection}
      defaultExpandedLevels={Infinity}
      style={SIZE}
    />
  );
  return {
    mount: { run: () => render(element), check: () => shows('111:0') },
    'select all': { run: () => view.current.selectAll(), check: isAllSelected },
    'then a page down': { run: () => bar().setValue(100), check: isAllSelected },
    'then a removal': { run: () => model.dropLast(), check: isAllSelected },
    'then select one': {
      run() {
        bar().setValue(0);
        view.current.setCurrentIndex(model.index(0, 0));
      },
      check: () => host.querySelectorAll('[aria-selected=true]').length === 1,
    },
  };
}

function changing(model) {
  const middle = model.rows / 2;
  return {
    mount: {
      run: () => render(<QTreeView ref={view} model={model} style={SIZE} />),
      check: () => shows('0:0'),
    },
    '10,000 inserts': {
      run() {
        for (let count = 0; count < 10_000; count++) model.prepend();
      },
      check: () => shows('-10000:0'),
    },
    'select in the middle': {
      run() {
        view.current.setCurrentIndex(model.index(middle - model.first, 0));
        view.current.scrollTo(view.current.currentIndex());
      },
      check: () => shows(`${middle}:0`),
      isTimed: false,
    },
    'keyed reset': {
      run: () => model.dropFirstByReset(),
      check: () =>
        shows(`${middle}:0`) &&
        host.querySelector('[aria-selected=true]')?.textContent === `${middle}:0`,
    },
  };
}

function combo(count) {
  const items = Array.from({ length: count }, (_, row) => `${row}:0`);
  return {
    mount: {
      run: () => render(<QComboBox ref={view} items={items} />),
      check: () => host.textContent.includes('0:0'),
    },
    open: {
      run() {
        view.current.setFocus();
        view.current.showPopup();
      },
      check: () => shows('1:0'),
    },
    'End key': { key: 'End', check: () => shows(items.at(-1)) },
  };
}

function widgets(count) {
  const kinds = [
    (text) => <QPushButton text={text} />,
    (text) => <QLabel text={text} />,
    (text) => <QLineEdit defaultText={text} />,
    (text) => <QCheckBox text={text} />,
  ];
  const form = (
    <QGridLayout>
      {Array.from({ length: count }, (_, at) => (
        <QLayoutItem key={at} row={Math.floor(at / 8)} column={at % 8}>
          {kinds[at % 4](`w${at}`)}
        </QLayoutItem>
      ))}
    </QGridLayout>
  );
  const hasBackground = (color) =>
    [...host.querySelectorAll('[data-qwidget=QLabel]')]
      .at(-1)
      ?.querySelectorAll('*')
      .values()
      .some((each) => getComputedStyle(each).backgroundColor === color);
  const under = (color) => {
    const sheet = theme(color);
    return {
      run: () => render(<QApplication styleSheet={sheet}>{form}</QApplication>),
      check: () => hasBackground(color),
    };
  };
  return { mount: under('rgb(25, 35, 45)'), 'switch theme': under('rgb(60, 20, 20)') };
}

const SCENES = {
  list: (rows) => scrolling(QListView, new Numbers(rows), { uniformItemSizes: true }),
  table: (rows) => scrolling(QTableView, new Numbers(rows, 1000)),
  heights: (rows) => scrolling(QTreeView, new Numbers(rows, 1, true)),
  changes: (rows) => changing(new Numbers(rows)),
  folders,
  combo,
  widgets,
};

let steps;
window.bench = {
  settle,
  prepare(scene, size) {
    steps = SCENES[scene](size);
    return JSON.parse(JSON.stringify(steps));
  },
  async act(name) {
    await task();
    await steps[name].run?.();
    await settle();
  },
  is: { done: (name) => steps[name].check() },
};
