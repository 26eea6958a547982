import { createRef } from 'react';
import { describe, expect, test, vi } from 'vitest';
import {
  QApplication,
  QComboBox,
  QCompleter,
  QIntValidator,
  QLineEdit,
  QStandardItem,
  QStandardItemModel,
  QStringListModel,
  QStyledItemDelegate,
  Qt,
  QTableView,
  QTreeView,
} from 'react-qwidgets';
import QT_POPUPS from '../probes/itemviews/comboView.json';
import { accessibilityViolations } from '../support/axe';
import { click, moveMouse, press, pressMouse, releaseMouse, type, wheel } from '../support/input';
import { pixelsOf } from '../support/pixels';
import { boxOf, named, nextFrame, render } from '../support/render';
import { describeWidget } from '../support/widgetConformance';

const items = ['Alpha', 'Beta', 'Gamma ray'];
const popup = () => document.querySelector('[popover]');
const options = () => [...document.querySelectorAll('[role=option]')];
const offered = () => options().map((option) => option.textContent);
const active = () =>
  document.getElementById(document.activeElement.getAttribute('aria-activedescendant'))
    ?.textContent;

function mount(props, application = {}) {
  const ref = createRef();
  const element = (more) => (
    <QApplication {...application}>
      <form style={{ padding: 100 }} onSubmit={(event) => event.preventDefault()}>
        <QComboBox
          ref={ref}
          objectName="combo"
          aria-label="Letter"
          items={items}
          {...props}
          {...more}
        />
      </form>
    </QApplication>
  );
  const { rerender, container } = render(element());
  ref.current.setFocus();
  const update = (more) => rerender(element(more));
  return { combo: ref.current, root: named('combo'), container, update };
}
const textsOf = (combo) => Array.from({ length: combo.count() }, (_, row) => combo.itemText(row));

describeWidget(
  'QComboBox',
  QComboBox,
  { items, accessibleName: 'Letter' },
  {
    prop: 'currentIndex',
    signal: 'onCurrentIndexChanged',
    values: [0, 2],
    async change(root) {
      await click(root);
      await click(options()[2]);
    },
    read: (root) => items.indexOf(root.textContent),
  },
);

describe('QComboBox', () => {
  test.each([
    [{}, {}, [101, 22]],
    [{ items: [] }, {}, [79, 22]],
    [{ frame: false }, {}, [99, 20]],
    [{ minimumContentsLength: 20 }, {}, [190, 22]],
    [
      {
        minimumContentsLength: 2,
        sizeAdjustPolicy: QComboBox.AdjustToMinimumContentsLengthWithIcon,
      },
      {},
      [66, 24],
    ],
    [{}, { widgetStyle: 'Windows' }, [103, 20]],
    [{}, { styleSheet: 'QComboBox { padding: 3px }' }, [97, 24]],
    [
      {},
      { styleSheet: '* { border: 1px solid; padding: 3px 5px } *::drop-down { width: 30px }' },
      [115, 24],
    ],
  ])("has Qt's size with %j and %j", (props, application, size) => {
    expect(boxOf(mount(props, application).root).slice(2)).toEqual(size);
  });

  test.each([
    [{}, {}, [0, -22, 200, 68]],
    [{ editable: true }, {}, [0, 25, 200, 44]],
    [{}, { widgetStyle: 'Windows' }, [0, 25, 200, 46]],
    [{}, { styleSheet: 'QComboBox QAbstractItemView { border: 2px solid }' }, [0, -22, 200, 70]],
    [{}, { styleSheet: 'QComboBox { combobox-popup: 0 }' }, [0, 25, 200, 44]],
  ])("opens Qt's popup with %j and %j", async (props, application, box) => {
    const style = { width: 200, height: 26 };
    const { root } = mount({ ...props, style, defaultCurrentIndex: 1 }, application);
    await press('F4');
    await expect.poll(() => boxOf(popup(), root)).toEqual(box);
  });

  test('keys and the wheel skip what is disabled, and only the popup waits for Enter', async () => {
    const onActivated = vi.fn();
    const { combo, root, container } = mount({
      items: ['a', { text: 'b', enabled: false }, { separator: true }, 'c & d', 'e'],
      onActivated,
    });
    await press('ArrowDown', 'End', 'ArrowDown', 'Home', 'Space', 'ArrowDown');
    expect([active(), combo.currentText(), root.ariaExpanded]).toEqual(['c & d', 'a', 'true']);
    expect(await accessibilityViolations(container)).toEqual([]);
    await press('Escape', 'Alt+ArrowDown', 'End', 'Enter', 'c');
    await moveMouse(root);
    await wheel(0, -120);
    await expect.poll(() => onActivated.mock.calls.flat()).toEqual([3, 4, 0, 4, 3, 0]);
  });

  test('one press, a drag and a release choose', async () => {
    const { combo, root } = mount({});
    await moveMouse(root);
    await pressMouse();
    await moveMouse(options()[2], undefined, 4);
    await releaseMouse();
    expect([combo.currentIndex(), popup(), document.activeElement]).toEqual([2, null, root]);
  });

  test('mounts few of 100,000 items, around the current one', async () => {
    const many = Array.from({ length: 100_000 }, (_, row) => `item ${row}`);
    const { combo } = mount({ items: many, defaultCurrentIndex: 60_000 });
    await press('Space');
    await nextFrame();
    expect(offered()).toEqual(expect.arrayContaining(['item 59999', 'item 60001']));
    expect(options().length).toBeLessThan(100);
    await press('End', 'Enter');
    expect(combo.currentText()).toBe('item 99999');
  });

  test('follows its item through changes of the model and of the items', () => {
    const model = new QStringListModel();
    const { combo, update } = mount({ model });
    const seen = [
      () => model.setStringList(items),
      () => combo.setCurrentIndex(1),
      () => model.insertRows(0, 1),
      () => model.removeRows(2, 1),
    ].map((change) => (change(), `${combo.currentIndex()} ${combo.currentText()}`));
    expect(seen).toEqual(['0 Alpha', '1 Beta', '2 Beta', '2 Gamma ray']);
    update({ model: null });
    combo.setCurrentIndex(1);
    update({ model: null, items: ['New', ...items] });
    expect([combo.currentIndex(), combo.currentText()]).toEqual([2, 'Beta']);
  });

  test('shows a placeholder, submits data, and resets with its form', async () => {
    const choices = [{ text: 'One', data: 1 }];
    const { combo, root } = mount({ items: choices, placeholderText: 'Pick', name: 'n' });
    const form = root.closest('form');
    expect([root.textContent, combo.currentIndex()]).toEqual(['Pick', -1]);
    await press('ArrowDown');
    expect(new FormData(form).get('n')).toBe('1');
    form.reset();
    await expect.poll(() => root.textContent).toBe('Pick');
  });

  test('names a bad item', () => {
    expect(() => mount({ items: ['a', 3] })).toThrow('items[1] must be a string');
  });

  test.each([
    ['InsertAtBottom', 'Alpha,Beta,Gamma ray,Bz'],
    ['InsertAtTop', 'Bz,Alpha,Beta,Gamma ray'],
    ['InsertAtCurrent', 'Bz,Beta,Gamma ray'],
    ['InsertAfterCurrent', 'Alpha,Bz,Beta,Gamma ray'],
    ['InsertAlphabetically', 'Alpha,Beta,Bz,Gamma ray'],
    ['NoInsert', 'Alpha,Beta,Gamma ray'],
  ])('puts a typed text where %s says', async (policy, texts) => {
    const { combo } = mount({ editable: true, insertPolicy: QComboBox[policy] });
    await press('Control+a', 'B', 'z', 'Enter');
    expect([textsOf(combo).join(), combo.currentText()]).toEqual([texts, 'Bz']);
  });

  test('completes inline, and validates', async () => {
    const { combo, update } = mount({ editable: true });
    await press('Control+a', 'g', 'a');
    expect([combo.currentText(), combo.lineEdit().selectedText()]).toEqual([
      'gamma ray',
      'mma ray',
    ]);
    await press('Enter');
    expect([combo.currentIndex(), combo.currentText(), combo.count()]).toEqual([2, 'Gamma ray', 3]);
    combo.clearEditText();
    update({ validator: new QIntValidator(0, 99) });
    await type('4x2');
    expect(combo.currentText()).toBe('42');
  });
});

describe("a combo box's view", () => {
  const VIEWS = { tree: <QTreeView defaultExpandedLevels={1} />, table: <QTableView /> };
  const cell = (text) =>
    [...popup().querySelectorAll('[role=option],[role=gridcell]')].find(
      (each) => each.textContent === text,
    );
  function modelOf(kind) {
    const model = new QStandardItemModel();
    for (const name of 'ab') {
      const item = new QStandardItem(name);
      item.setCheckable(kind === 'checkable' || kind === 'unselectable');
      item.setSelectable(kind !== 'unselectable');
      item.appendRow([new QStandardItem(`in ${name}`), new QStandardItem(`in ${name}2`)]);
      model.appendRow([item, new QStandardItem(`${name}2`)]);
    }
    return model;
  }

  test.each(QT_POPUPS)('%s: %j does what it does in Qt', async (kind, steps, expected) => {
    const model = modelOf(kind);
    const { combo } = mount({ model, view: VIEWS[kind], style: { width: 250 } });
    await press('F4');
    for (const step of steps) await (/^[A-Z]/.test(step) ? press(step) : click(cell(step)));
    expect({
      isOpen: !!popup(),
      row: combo.currentIndex(),
      text: combo.currentText(),
      checks: [0, 1].map((row) => model.item(row).checkState()),
    }).toEqual(expected);
  });

  test("Fusion's menu shows the boxes of checkable items, where Qt has them", async () => {
    mount({ model: modelOf('checkable'), style: { width: 200 } });
    await press('F4');
    const before = await pixelsOf(cell('b'));
    await moveMouse(cell('b'), [18, 11]);
    await pressMouse();
    await releaseMouse();
    const after = await pixelsOf(cell('b'));
    const hasTick = (pixel) => [14, 16, 18, 20].some((x) => pixel(x, 14) < '#60');
    expect([hasTick(before), hasTick(after), boxOf(cell('b').lastChild, cell('b'))[0]]).toEqual([
      false,
      true,
      35,
    ]);
  });

  test('a delegate that takes a press has the click, and the popup stays', async () => {
    const [model, seen] = [modelOf('checkable'), new Set()];
    class Spy extends QStyledItemDelegate {
      editorEvent(event, ...rest) {
        seen.add(event.type());
        return super.editorEvent(event, ...rest);
      }
    }
    const { combo } = mount({ model, itemDelegate: new Spy() });
    await press('F4');
    await moveMouse(cell('b'), [9, 7]);
    await pressMouse();
    await releaseMouse();
    expect([model.item(1).checkState(), combo.currentIndex(), !!popup()]).toEqual([
      Qt.Checked,
      0,
      true,
    ]);
    expect([...seen].sort()).toEqual([2, 3, 5]);
  });

  test('a tree opens by keys and by its branches, grows, and comes back to its item', async () => {
    const [model, onCurrentIndexChanged] = [modelOf('tree'), vi.fn()];
    const { combo, root, container } = mount({
      model,
      onCurrentIndexChanged,
      style: { width: 250 },
    });
    combo.setView(<QTreeView headerHidden />);
    await press('F4');
    const closed = popup().offsetHeight;
    await moveMouse(cell('b'), [8, 7]);
    await pressMouse();
    await releaseMouse();
    await expect.poll(() => popup().offsetHeight).toBe(closed + 14);
    expect(await accessibilityViolations(container)).toEqual([]);
    await press('Home', 'ArrowRight', 'ArrowDown', 'Enter');
    expect([root.textContent, onCurrentIndexChanged.mock.calls]).toEqual(['in a', [[0]]]);
    model.item(0).insertRow(0, new QStandardItem('new'));
    await press('F4');
    expect([combo.currentIndex(), combo.view().currentIndex().data()]).toEqual([1, 'in a']);
    await press('Escape');
    model.removeRow(0);
    expect([combo.currentModelIndex().data(), combo.view()]).toEqual(['b', null]);
  });

  test('currentText names an item at any depth', async () => {
    const onTextActivated = vi.fn();
    const props = { model: modelOf('tree'), view: VIEWS.tree, onTextActivated };
    const { combo, root, update } = mount({ ...props, currentText: 'in b' });
    await press('F4', 'ArrowUp', 'ArrowUp', 'Enter');
    expect([root.textContent, onTextActivated.mock.calls]).toEqual(['in b', [['in a']]]);
    update({ currentText: 'a' });
    expect(combo.currentModelIndex().data()).toBe('a');
  });
});

describe('QCompleter', () => {
  function mountLine(completer) {
    render(<QLineEdit aria-label="Word" autoFocus completer={completer} />);
    return document.activeElement;
  }

  test('offers what matches, previews with the arrows, and chooses with Enter or a click', async () => {
    const [completer, activated] = [new QCompleter(['one', 'Only', 'once', 'two']), vi.fn()];
    completer.activated.connect(activated);
    const input = mountLine(completer);
    await type('on');
    expect([offered(), input.role, input.ariaExpanded]).toEqual([
      ['one', 'once'],
      'combobox',
      'true',
    ]);
    await press('ArrowUp');
    expect([input.value, active()]).toEqual(['once', 'once']);
    await press('ArrowDown');
    expect(input.value).toBe('on');
    await press('ArrowDown', 'Enter');
    expect([input.value, popup(), activated.mock.lastCall[0]]).toEqual(['one', null, 'one']);
    completer.setCaseSensitivity(Qt.CaseInsensitive);
    completer.setFilterMode(Qt.MatchContains);
    await press('Control+a', 'N', 'L');
    await click(options()[0]);
    expect([input.value, document.activeElement]).toEqual(['Only', input]);
  });

  test('shows everything when unfiltered, and items that arrive later', async () => {
    const model = new QStringListModel();
    const completer = new QCompleter(model);
    completer.setCompletionMode(QCompleter.UnfilteredPopupCompletion);
    mountLine(completer);
    await type('B');
    model.setStringList(items);
    await expect.poll(() => [offered(), active()]).toEqual([items, 'Beta']);
  });
});
