// The mouse and the keys in item views, against what the probes recorded in Qt.
import {
  QAbstractItemView,
  QEvent,
  QItemSelectionModel,
  QKeyEvent,
  QListView,
  QMouseEvent,
  QPoint,
  QRect,
  QStandardItemModel,
  QStyle,
  QStyledItemDelegate,
  QStyleOptionViewItem,
  Qt,
  QTableView,
  QTreeView,
} from 'react-qwidgets';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { editorsOf } from '../../src/itemviews/editing/Editors';
import { differences, headless, listOf, modeNamed, modifiersNamed, recorded } from './headless';
import { node, NodeModel } from './models';

const { NoUpdate, Select } = QItemSelectionModel;
const TYPES = {
  v: QEvent.MouseButtonPress,
  V: QEvent.MouseButtonDblClick,
  '>': QEvent.MouseMove,
  '~': QEvent.MouseMove,
  '^': QEvent.MouseButtonRelease,
};

afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

function send(view, kind, point, button = Qt.LeftButton, modifiers = 0) {
  const [changed, held] = ['>~', '^~'].map((kinds) => (kinds.includes(kind) ? 0 : button));
  view.mouse.handle(new QMouseEvent(TYPES[kind], point, point, changed, held, modifiers));
}

function click(view, index) {
  for (const kind of 'v^') send(view, kind, view.visualRect(index).center());
}

function setHint(view, hint, value) {
  const style = view.host.widget.style();
  vi.restoreAllMocks();
  const usual = style.styleHint.bind(style);
  vi.spyOn(style, 'styleHint').mockImplementation((asked, ...rest) =>
    asked === hint ? value : usual(asked, ...rest),
  );
}

describe('in a list', () => {
  const SIGNALS = {
    s: 'onSelectionChanged',
    k: 'onCurrentChanged',
    P: 'onPressed',
    C: 'onClicked',
    D: 'onDoubleClicked',
    A: 'onActivated',
    E: 'onEntered',
    W: 'onViewportEntered',
  };

  /** After a click on the second item, with the third selected too. `state` also empties the log. */
  function started(model, mode, letters, props = {}) {
    const log = [];
    const slots = [...letters].map((letter) => [SIGNALS[letter], () => log.push(letter)]);
    const view = headless(QListView, {
      model,
      selectionMode: modeNamed(mode),
      editTriggers: 0,
      ...Object.fromEntries(slots),
      ...props,
    });
    const { selection } = view;
    editorsOf(view);
    click(view, model.index(1, 0));
    if (selection.allowsMany()) selection.model.select(model.index(2, 0), Select);
    const state = () => {
      const selected = selection.model.selectedIndexes().map((index) => index.data());
      return `${selected.sort().join('')}/${selection.current().data()}/${log.splice(0).join('')}`;
    };
    return { view, log, state };
  }

  function gesture([mode, button, held, setup], events) {
    const model = listOf('0123456');
    model.item(5).setEnabled(false);
    model.item(6).setSelectable(false);
    const itemDelegate = new QStyledItemDelegate();
    const letters = setup === 'tracks' ? 'skPCDAEW' : 'skPCDA';
    vi.restoreAllMocks();
    const { view, log, state } = started(model, mode, letters, { itemDelegate });
    if (mode === 'Single') view.selection.setCurrent(model.index(2, 0));
    if (setup === 'drags') view.extensions.push({ mayDrag: () => true });
    if (setup === 'quick') setHint(view, QStyle.SH_ItemView_ActivateItemOnSingleClick, 1);
    if (setup.startsWith('takes'))
      itemDelegate.editorEvent = (event) => log.push('g') && event.type() === TYPES[setup[5]];
    if (setup === 'edits') {
      const { DoubleClicked, SelectedClicked } = QAbstractItemView;
      view.options = { ...view.options, editTriggers: DoubleClicked | SelectedClicked };
      view.focus = 'self';
      itemDelegate.createEditor = () => (log.push('e'), () => null);
    }
    state();
    const states = events.match(/../g).map(([kind, item]) => {
      const y = item === '-' ? 200 : view.visualRect(model.index(+item, 0)).center().y();
      const point = new QPoint('>~'.includes(kind) ? 55 : 50, y);
      send(view, kind, point, Qt[`${button}Button`], modifiersNamed(held));
      if (setup === 'edits') vi.runAllTimers();
      editorsOf(view).release();
      return state();
    });
    return states.join(' ');
  }

  test('mouse gestures select and signal as in Qt', () => {
    vi.useFakeTimers();
    const ownWays = [
      // The next test has these three.
      /: (v5\^5|~3~5)/,
      /takesv: (v3>|v2\^|v1\^)/,
      /takes.: .*V/,
      // Qt deselects the item on which such a drag ends, and moves the anchor in the middle of the other.
      /Single Left Control.*: v[2-]>[34]/,
      /Extended Left Control.Shift.*: v\d>/,
    ];
    expect(differences(recorded('itemviews/gestures'), gesture, ownWays)).toEqual([]);
  });

  test.each([
    ['a disabled item is not clicked', 'plain', 'v5^5', '12/1/ 12/1/'],
    ['a delegate that takes a press keeps the drag', 'takesv', 'v3>4^4', '12/1/g 12/1/g 12/1/'],
    [
      'a delegate gets the end of a double click',
      'takesv',
      'v4^4V4^4',
      '12/1/g 12/1/gC 12/1/DgA 12/1/g',
    ],
  ])('unlike in Qt, %s', (_, setup, events, states) => {
    expect(gesture(['Extended', 'Left', 'No', setup], events)).toBe(states);
  });

  test('a slot may remove the item that is pressed', () => {
    const model = listOf('abcd');
    const onCurrentChanged = (current) => current.data() === 'd' && model.removeRow(3);
    const { view, state } = started(model, 'Extended', 'PC', { onCurrentChanged });
    state();
    click(view, model.index(3, 0));
    expect(state()).toBe('bc/c/');
  });

  test('keys and setCurrentIndex() select as in Qt', () => {
    const play = ([mode, held], keys) => {
      const model = listOf('abcdef');
      const { view, state } = started(model, mode, 'sk');
      state();
      const states = keys.split(' ').map((key) => {
        if (key === 'Aside') view.selection.model.setCurrentIndex(model.index(4, 0), NoUpdate);
        else if (+key) view.selection.setCurrent(model.index(+key, 0));
        else
          view.keys.press(new QKeyEvent(QEvent.KeyPress, Qt[`Key_${key}`], modifiersNamed(held)));
        return state();
      });
      return states.join(' ');
    };
    expect(differences(recorded('itemviews/selectingKeys'), play)).toEqual([]);
  });
});

test("a table's headers select as in Qt", () => {
  const play = ([mode, behavior], steps) => {
    const model = new QStandardItemModel(4, 4);
    const selectionBehavior = QAbstractItemView[`Select${behavior}`];
    const view = headless(QTableView, { model, selectionMode: modeNamed(mode), selectionBehavior });
    const all = [0, 1, 2, 3];
    click(view, model.index(1, 1));
    const states = steps.split(' ').map((step) => {
      if (step === 'hidden') {
        view.columnHeader.setHidden(0, true);
        view.rowHeader.move(3, 0);
      } else if (step === 'large') {
        for (const section of all) view.columnHeader.resize(section, 400);
        for (const section of all) view.rowHeader.resize(section, 200);
        view.horizontal.setValue(2);
      } else if (/[RC]/.test(step)) {
        view.selectors[step[0] === 'R' ? 'row' : 'column'].selectAndShow(+step[1]);
      } else {
        const { owner } = step[0] === 'r' ? view.rowHeader : view.columnHeader;
        const held =
          (step.includes('^') && Qt.ControlModifier) | (step.includes('+') && Qt.ShiftModifier);
        step.match(/\d/g).forEach((section, at) => owner.select(+section, held, at > 0));
      }
      const bit = (row, column) =>
        view.selection.model.isSelected(model.index(row, column)) << column;
      const cells = all.map((row) => all.reduce((sum, at) => sum + bit(row, at), 0).toString(16));
      const current = view.selection.current();
      return `${cells.join('')}/${current.row()}${current.column()}/${view.vertical.value()}`;
    });
    return states.join(' ');
  };
  expect(differences(recorded('itemviews/headerSelection'), play)).toEqual([]);
});

test('Left and Right do in a tree what they do in Qt', () => {
  const roots = [
    node('open', [node('inner', [node('deep')]), node('leaf')]),
    node('closed', [node('unseen')]),
    node('dull', [node('off', [], { flags: Qt.ItemIsSelectable }), node('on')]),
    node('last'),
  ];
  const model = new NodeModel(roots, 3);
  const view = headless(QTreeView, { model, autoScroll: false }, [150, 300]);
  const play = ([behavior, expandable, enters, scrolled, key], cell) => {
    const selectionBehavior = QAbstractItemView[`Select${behavior}`];
    view.options = { ...view.options, selectionBehavior, itemsExpandable: expandable === '1' };
    setHint(view, QStyle.SH_ItemView_ArrowKeysNavigateIntoChildren, +enters);
    for (const name of ['open', 'inner', 'dull', 'closed'])
      view.expansion.set(model.find(name), name !== 'closed');
    const from = model.find(cell.slice(0, -1), +cell.at(-1));
    view.selection.setCurrent(from);
    view.horizontal.setValue(+scrolled);
    const wasOpen = view.expansion.isExpanded(from);
    view.keys.press(new QKeyEvent(QEvent.KeyPress, Qt[`Key_${key}`]));
    const to = view.selection.current();
    return [
      !to.equals(from) && to.internalPointer().name + to.column(),
      view.expansion.isExpanded(from) !== wasOpen && 'toggles',
      view.horizontal.value() !== +scrolled && 'scrolls',
    ]
      .filter(Boolean)
      .join(' ');
  };
  // Where rows are selected whole, we enter a folder from any of its cells.
  const ownWays = [/^Rows . 1 .* Right: (open|inner|dull)[12]/];
  expect(differences(recorded('itemviews/treeSideways'), play, ownWays)).toEqual([]);
});

test('a check box takes the events, and gets the states, that it does in Qt', () => {
  const FLAGS = { E: Qt.ItemIsEnabled, C: Qt.ItemIsUserCheckable, T: Qt.ItemIsUserTristate };
  const { widget } = headless(QListView, { model: listOf('a') }).host;
  const offer = (event, flags = 'EC', isEnabled = 1, state = 0) => {
    const model = listOf(['text']);
    const item = model.item(0);
    item.setFlags([...flags].reduce((sum, flag) => sum | FLAGS[flag], 0));
    item.setData(state === 'None' ? undefined : +state, Qt.CheckStateRole);
    const option = new QStyleOptionViewItem();
    Object.assign(option, { widget, rect: new QRect(0, 0, 100, 20), state: +isEnabled });
    const isTaken = new QStyledItemDelegate().editorEvent(event, model, option, item.index());
    return `${+isTaken} ${item.data(Qt.CheckStateRole) ?? 'None'}`;
  };
  const eventOf = (kind, name, x) => {
    const [at, button] = [new QPoint(+x || 0, 10), Qt[`${name}Button`]];
    return x
      ? new QMouseEvent(QEvent[kind], at, at, button, button)
      : new QKeyEvent(QEvent[kind], Qt[`Key_${name}`]);
  };
  const play = ([group], name) =>
    group === 'events'
      ? offer(eventOf(...name.split(' ')))
      : offer(eventOf('KeyPress', 'Space'), ...name.split(' '));
  // Browsers send no Select key.
  expect(differences(recorded('itemviews/checkBox'), play, [/Select/])).toEqual([]);
});
