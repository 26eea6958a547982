import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import {
  QAbstractItemView,
  QItemDelegate,
  QItemEditorFactory,
  QItemSelectionModel,
  QListView,
  QSpinBox,
  QStandardItem,
  QStandardItemModel,
  QStringListModel,
  QStyledItemDelegate,
  Qt,
  QTableView,
  WidgetEditorFactory,
} from 'react-qwidgets';
import { EDITOR_CODE } from '../../src/itemviews/editing/editorCode';
import { click, moveMouse, press, pressMouse, releaseMouse, type } from '../support/input';
import { pixelsOf } from '../support/pixels';
import { boxOf, nextFrame } from '../support/render';
import { mountView } from './support';

const editor = () => document.querySelector('[data-view-layer] :is(input,select,textarea)');
const letters = () => new QStringListModel(['a', 'b', 'c', 'd']);

function tableOf(rows) {
  const model = new QStandardItemModel(rows.length, rows[0].length);
  rows.forEach((row, y) => row.forEach((value, x) => model.setData(model.index(y, x), value)));
  return model;
}
const valuesOf = (model) =>
  Array.from({ length: model.rowCount() }, (_, y) =>
    Array.from({ length: model.columnCount() }, (_, x) => model.index(y, x).data()),
  );

async function editFirst(model, props = {}, View = QListView) {
  const mounted = await mountView({ model, ...props }, View);
  mounted.view.setFocus();
  mounted.view.setCurrentIndex(model.index(0, 0));
  await press('F2');
  return mounted;
}

describe('editing', () => {
  test('a double click opens an editor over the item, Enter commits and the focus returns', async () => {
    const model = letters();
    const list = await mountView({ model }, QListView);
    await list.click('b', { count: 2 });
    expect(boxOf(editor())).toEqual(boxOf(list.row('b')));
    await type('new');
    await press('Enter');
    expect([model.stringList(), editor()]).toEqual([['a', 'new', 'c', 'd'], null]);
    expect(document.activeElement).toBe(list.viewport);
  });

  test('type-ahead and arrows never take the keys of an editor, and Escape drops its text', async () => {
    const model = letters();
    const list = await editFirst(model);
    await type('c d');
    await press('ArrowDown', 'Home');
    expect([editor().value, list.current()]).toEqual(['c d', 'a']);
    await press('Escape');
    expect([model.stringList()[0], document.activeElement]).toEqual(['a', list.viewport]);
  });

  test('a click elsewhere commits', async () => {
    const model = letters();
    const list = await editFirst(model);
    await type('x');
    await list.click('c');
    expect([model.stringList()[0], list.current(), editor()]).toEqual(['x', 'c', null]);
  });

  test('keeps its text while its row scrolls away, moves, or goes through a keyed reset', async () => {
    class Keyed extends QStringListModel {
      itemKey = (index) => index.data();
    }
    const model = new Keyed(Array.from({ length: 5000 }, (_, row) => `row ${row}`));
    const { view } = await editFirst(model);
    await type('ke');
    view.scrollToBottom();
    await nextFrame();
    await type('p');
    model.insertRows(0, 2);
    await nextFrame();
    model.setStringList(['other', 'row 0']);
    await nextFrame();
    await type('t');
    await press('Enter');
    expect(model.stringList()).toEqual(['other', 'kept']);
  });

  test('closes when its row is removed, and the view gets the focus', async () => {
    const model = letters();
    const list = await editFirst(model);
    await type('x');
    model.removeRows(0, 1);
    await nextFrame();
    expect([model.stringList(), editor()]).toEqual([['b', 'c', 'd'], null]);
    expect(document.activeElement).toBe(list.viewport);
  });

  test('a refused value stays in its editor, also when the focus leaves', async () => {
    class Picky extends QStringListModel {
      setData(index, value, role) {
        return value !== 'bad' && super.setData(index, value, role);
      }
    }
    const model = new Picky(['a', 'b', 'c']);
    const list = await editFirst(model);
    await type('bad');
    await press('Enter');
    await list.click('c');
    expect([editor().value, editor().ariaInvalid]).toEqual(['bad', 'true']);
    await click(editor());
    await press('End', 'g', 'e', 'Enter');
    expect([model.stringList()[0], editor()]).toEqual(['badge', null]);
  });

  test('Enter and Escape belong to an input method while it composes', async () => {
    const model = letters();
    await editFirst(model);
    const composition = { text: 'に', selectionStart: 1, selectionEnd: 1 };
    await commands.devtools('Input.imeSetComposition', composition);
    for (const key of ['Enter', 'Escape'])
      await commands.devtools('Input.dispatchKeyEvent', { type: 'rawKeyDown', key });
    expect(editor().value).toBe('に');
    await commands.devtools('Input.insertText', { text: '日' });
    await press('Enter');
    expect(model.stringList()[0]).toBe('日');
  });

  test('typing starts an edit in a table, Tab goes on, and values keep their types', async () => {
    const model = tableOf([
      ['a', 1],
      [false, new Date(2020, 0, 2, 3, 4)],
    ]);
    const { view } = await mountView({ model }, QTableView);
    view.setFocus();
    view.setCurrentIndex(model.index(0, 0));
    await type('xy');
    await press('Tab');
    await type('1x.005');
    await press('Tab', 'ArrowDown', 'Tab', 'ArrowUp', 'Enter');
    expect(valuesOf(model)).toEqual([
      ['xy', 1.005],
      [true, new Date(2020, 0, 3, 3, 4)],
    ]);
  });

  test('the default editors are the widgets that a sheet names, and round nothing', async () => {
    const values = ['a', 1, 1.1, true, new Date(2020, 0, 2), 5n, 'a\nb', 1e-30];
    const model = tableOf(values.map((value) => [value]));
    const classes =
      'QLineEdit QSpinBox QDoubleSpinBox QComboBox QDateTimeEdit QLineEdit QPlainTextEdit';
    const { view, update } = await mountView({ model }, QTableView);
    for (const [row, name] of classes.split(' ').entries()) {
      await update({ styleSheet: `${name} { background: #102030; border: none }` });
      view.edit(model.index(row, 0));
      await nextFrame();
      const root = document.querySelector('[data-view-layer] [data-qwidget]');
      expect([name, (await pixelsOf(root))(75, 2)]).toEqual([name, '#102030']);
      await press('Escape');
    }
    for (const [row, keys] of [
      [2, ['ArrowDown']],
      [5, ['x', 'Enter', 'Backspace', '7']],
      [7, []],
    ]) {
      view.edit(model.index(row, 0));
      await nextFrame();
      await press(...keys, 'Enter');
    }
    expect([2, 5, 7].map((row) => model.index(row, 0).data())).toEqual([0.1, 7n, 1e-30]);
  });

  test("a field stands in until the editors' code is there, and stays once it is typed in", async () => {
    const [model, { value }] = [tableOf([[1], [2]]), EDITOR_CODE];
    let arrive;
    const hold = () => {
      const code = new Promise((resolve) => (arrive = () => resolve({ default: value })));
      Object.assign(EDITOR_CODE, { value: undefined, state: 'unasked', load: () => code });
    };
    onTestFinished(() => void (EDITOR_CODE.value = value));
    hold();
    await editFirst(model, {}, QTableView);
    await type('4e');
    await press('Enter');
    arrive();
    await type('1');
    expect([editor().value, editor().role]).toEqual(['4e1', null]);
    hold();
    await press('Tab');
    arrive();
    await expect.poll(() => editor().role).toBe('spinbutton');
    await press('7', 'Enter');
    expect(valuesOf(model)).toEqual([[40], [7]]);
  });

  test('the widget editors step a number and choose a boolean from a popup', async () => {
    const model = tableOf([[1, false]]);
    const itemDelegate = new QStyledItemDelegate();
    itemDelegate.setItemEditorFactory(new WidgetEditorFactory());
    await editFirst(model, { itemDelegate }, QTableView);
    await press('ArrowUp', 'Tab', 'Space');
    await click(document.querySelectorAll('[role=option]')[1]);
    await press('Enter');
    expect(valuesOf(model)).toEqual([[2, true]]);
  });

  test('a ported delegate keeps its four methods', async () => {
    class Doubling extends QStyledItemDelegate {
      createEditor() {
        return ({ value, onChange }) => <QSpinBox value={value} onValueChanged={onChange} />;
      }
      setEditorData(open, index) {
        open.setValue(index.data() * 2);
      }
      setModelData(open, model, index) {
        model.setData(index, open.value() / 2);
      }
      updateEditorGeometry(open, option) {
        open.setGeometry(option.rect.adjusted(10, 0, 0, 0));
      }
    }
    const [model, itemDelegate, hints] = [tableOf([[4]]), new Doubling(), []];
    itemDelegate.closeEditor.connect((_, hint) => void hints.push(hint));
    const list = await editFirst(model, { itemDelegate });
    const root = editor().closest('[data-qwidget=QSpinBox]');
    expect([editor().value, boxOf(root, list.viewport)[0]]).toEqual(['8', 10]);
    await press('ArrowUp', 'Enter');
    expect([valuesOf(model), hints]).toEqual([[[4.5]], [QStyledItemDelegate.SubmitModelCache]]);
  });

  test('a persistent editor follows the model and stays after a commit', async () => {
    const model = letters();
    const { view } = await mountView({ model }, QListView);
    view.openPersistentEditor(model.index(1));
    model.setData(model.index(1), 'B');
    await nextFrame();
    await click(editor());
    await press('End', '!', 'Enter');
    expect([model.stringList()[1], editor().value]).toEqual(['B!', 'B!']);
    view.closePersistentEditor(model.index(1));
    await expect.poll(editor).toBe(null);
  });

  test('triggers, flags and objects without an editor keep an item from being edited', async () => {
    const model = tableOf([['a'], ['b'], [{}]]);
    model.item(1).setEditable(false);
    const { view } = await editFirst(model, { editTriggers: QAbstractItemView.NoEditTriggers });
    expect(editor()).toBe(null);
    expect([2, 1, 0].map((row) => view.edit(model.index(row, 0)))).toEqual([false, false, true]);
    const [factory, Editor] = [new QItemEditorFactory(), () => null];
    factory.registerEditor(Object, Editor);
    expect(factory.createEditor({})).toBe(Editor);
  });

  test('a delegate that throws is reported, and the text stays', async () => {
    class Broken extends QStyledItemDelegate {
      setModelData() {
        throw new Error('no');
      }
    }
    const onItemError = vi.fn();
    await editFirst(letters(), { itemDelegate: new Broken(), onItemError });
    await press('x', 'Enter');
    expect(editor().value).toBe('x');
    expect(onItemError.mock.calls[0][0].message).toBe(
      'Broken.setModelData() failed for row 0, column 0: no',
    );
  });

  test('QItemDelegate paints the selection and ignores ::item', async () => {
    const model = letters();
    const styleSheet = 'QListView::item { color: red; min-height: 40px }';
    const list = await mountView(
      { model, styleSheet, itemDelegate: new QItemDelegate() },
      QListView,
    );
    await list.click('b');
    // The focus frame tints its item, so it goes to another one.
    list.view.selectionModel().setCurrentIndex(model.index(0, 0), QItemSelectionModel.NoUpdate);
    await nextFrame();
    expect([list.row('b').offsetHeight, (await pixelsOf(list.row('b')))(100, 7)]).toEqual([
      14,
      '#308cc6',
    ]);
  });
});

describe('drag and drop', () => {
  const { InternalMove, DragDrop } = QAbstractItemView;
  async function hold(from, to, at?) {
    await moveMouse(from);
    await pressMouse();
    await moveMouse(from, [from.offsetWidth / 2 + 8, 7], 2);
    await moveMouse(to, at, 2);
    await moveMouse(to, at);
  }
  async function dragTo(...route) {
    await hold(...route);
    await releaseMouse();
    await nextFrame();
  }
  function folders() {
    const model = new QStandardItemModel();
    for (const name of ['one', 'two']) {
      const folder = new QStandardItem(name);
      folder.appendRow(new QStandardItem(`in ${name}`));
      model.appendRow(folder);
    }
    return model;
  }

  test('moves the selected rows to the indicator', async () => {
    const model = letters();
    const selectionMode = QAbstractItemView.ExtendedSelection;
    const list = await mountView({ model, selectionMode, dragDropMode: InternalMove }, QListView);
    await list.click('c');
    await list.click('a', { modifiers: ['Control'] });
    await hold(list.row('a'), list.row('d'), [50, 9]);
    await expect
      .poll(() => boxOf(document.querySelector('[data-drop-indicator]'), list.viewport))
      .toEqual([0, 56, 298, 1]);
    await releaseMouse();
    await expect.poll(() => list.shown()).toEqual(['b', 'd', 'a', 'c']);
    expect(list.having('aria-selected')).toEqual(['a', 'c']);
  });

  test('copies or moves between views, and loses nothing to a refusal', async () => {
    const [source, target] = [letters(), new QStringListModel(['x'])];
    const from = await mountView({ model: source, dragDropMode: DragDrop }, QListView);
    const to = await mountView({ model: target, dragDropMode: DragDrop }, QListView);
    await dragTo(from.row('a'), to.viewport);
    await from.update({ defaultDropAction: Qt.MoveAction });
    await dragTo(from.row('b'), to.viewport);
    const refusal = vi.spyOn(target, 'dropMimeData').mockReturnValue(false);
    await dragTo(from.row('c'), to.viewport);
    expect(refusal).toHaveBeenCalledOnce();
    await to.update({ dragDropMode: InternalMove });
    await dragTo(from.row('d'), to.viewport);
    expect(refusal).toHaveBeenCalledOnce();
    expect([source.stringList().join(''), target.stringList().join('')]).toEqual(['acd', 'xab']);
  });

  test('opens a folder that it rests on, and never moves one into itself', async () => {
    const model = folders();
    const tree = await mountView({ model, dragDropMode: InternalMove, autoExpandDelay: 0 });
    tree.view.expand(model.index(0, 0));
    await nextFrame();
    await dragTo(tree.row('one'), tree.row('in one'));
    expect(tree.shown()).toEqual(['one', 'in one', 'two']);
    await hold(tree.row('one'), tree.row('two'));
    await expect.poll(() => tree.shown()).toContain('in two');
    await releaseMouse();
    await expect.poll(() => model.rowCount()).toBe(1);
    expect(model.item(0).child(1).child(0).text()).toBe('in one');
  });

  test('a move in a table overwrites one cell and empties the other', async () => {
    const model = tableOf([
      ['a', 'b'],
      ['c', 'd'],
    ]);
    await mountView({ model, dragDropMode: InternalMove }, QTableView);
    const cells = document.querySelectorAll('[role=gridcell]');
    await dragTo(cells[0], cells[3]);
    expect(valuesOf(model).map((row) => row.map((value) => value ?? ''))).toEqual([
      ['', 'b'],
      ['c', 'a'],
    ]);
  });

  test('scrolls near an edge', async () => {
    const model = new QStringListModel(Array.from({ length: 200 }, (_, row) => `${row}`));
    const list = await mountView({ model, dragDropMode: InternalMove }, QListView);
    await hold(list.row('3'), list.viewport, [50, 143]);
    await expect.poll(() => list.view.verticalScrollBar().value()).toBeGreaterThan(0);
  });

  test('takes data from outside', async () => {
    class Notes extends QStringListModel {
      mimeTypes = () => ['text/plain'];
      dropMimeData(data) {
        this.setStringList([data.text()]);
        return true;
      }
    }
    const model = new Notes();
    const list = await mountView({ model, dragDropMode: QAbstractItemView.DropOnly }, QListView);
    const outside = list.container.appendChild(document.createElement('div'));
    Object.assign(outside, { draggable: true, textContent: 'drag me' });
    outside.ondragstart = ({ dataTransfer }) => dataTransfer.setData('text/plain', 'hello');
    await dragTo(outside, list.viewport);
    expect(model.stringList()).toEqual(['hello']);
  });
});
