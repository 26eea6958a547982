import { createRef } from 'react';
import * as Q from 'react-qwidgets';
import { expect, test, vi } from 'vitest';
import { click, press, type } from '../support/input';
import { boxOf, named, render } from '../support/render';

const { Qt, QGuiApplication } = Q;

test('QDesktopServices opens the web, and refuses what runs code', () => {
  const open = vi.spyOn(window, 'open').mockReturnValue(null);
  // prettier-ignore
  const refused = ['javascript:void 0', ' JaVa\tScript:void 0', 'data:text/html,x', 'vbscript:x', 'file:///x', 'blob:x', 'help:x', '', 'http://'];
  expect(refused.filter(Q.QDesktopServices.openUrl)).toEqual([]);
  expect(Q.QDesktopServices.openUrl('https://example.org/a b')).toBe(true);
  expect(open.mock.calls).toEqual([['https://example.org/a%20b', '_blank', 'noopener,noreferrer']]);
  const handler = vi.fn();
  Q.QDesktopServices.setUrlHandler('help', handler);
  expect(Q.QDesktopServices.openUrl('help:index')).toBe(true);
  Q.QDesktopServices.unsetUrlHandler('help');
  expect(handler.mock.calls.map(String)).toEqual(['help:index']);
});

test.each([false, true])(
  'what QClipboard is given can be pasted (without the newer API: %s)',
  async (isOld) => {
    if (isOld) vi.spyOn(navigator, 'clipboard', 'get').mockReturnValue(undefined);
    let copied;
    render(
      <>
        <Q.QPushButton
          objectName="copy"
          text="Copy"
          onClicked={() => (copied = QGuiApplication.clipboard().setText(`<${isOld}>`))}
        />
        <Q.QLineEdit objectName="edit" />
      </>,
    );
    await click(named('copy'));
    expect(await copied).toBe(true);
    await click(named('edit'));
    await press('Control+v');
    expect(named('edit').querySelector('input').value).toBe(`<${isOld}>`);
    if (isOld)
      await expect(QGuiApplication.clipboard().text()).rejects.toThrow('did not let the page read');
  },
);

test('a handler can ask for the pointer and the modifiers', async () => {
  const seen = [];
  const note = () => seen.push(Q.QCursor.pos(), QGuiApplication.keyboardModifiers());
  render(<Q.QPushButton objectName="button" text="Button" onClicked={note} />);
  const [x, y] = boxOf(named('button'));
  await click(named('button'), [5, 6]);
  await press('Shift+Space');
  const at = new Q.QPoint(x + 5, y + 6);
  expect(seen).toEqual([at, 0, at, Qt.ShiftModifier]);
  expect(QGuiApplication.screenAt(at).size()).toEqual(new Q.QSize(innerWidth, innerHeight));
});

test("override cursors nest, over a widget's own", () => {
  render(
    <Q.QLabel
      objectName="label"
      text="x"
      cursor={new Q.QCursor(new Q.QPixmap('data:,a"b'), 1, 2)}
    />,
  );
  const cursor = () => getComputedStyle(named('label')).cursor;
  QGuiApplication.setOverrideCursor(Qt.WaitCursor);
  QGuiApplication.setOverrideCursor(Qt.CrossCursor);
  const seen = [cursor()];
  for (let times = 0; times < 2; times++) {
    QGuiApplication.restoreOverrideCursor();
    seen.push(cursor());
  }
  expect(seen).toEqual(['crosshair', 'wait', 'url("data:,a\\"b") 1 2, default']);
});

test('the undo actions follow the stack, and have the standard keys', async () => {
  const stack = new Q.QUndoStack();
  function Bar() {
    const { undo, redo } = Q.useUndoActions(stack);
    return (
      <Q.QToolBar objectName="bar">
        <Q.QAction action={undo} />
        <Q.QAction action={redo} />
        <Q.QPushButton objectName="add" onClicked={() => stack.push(new Q.QUndoCommand('add'))} />
      </Q.QToolBar>
    );
  }
  render(<Bar />);
  await click(named('add'));
  await expect.poll(() => named('bar').textContent).toBe('Undo addRedo');
  await press('Control+z');
  await expect.poll(() => named('bar').textContent).toBe('UndoRedo add');
});

test('QDataWidgetMapper shows a row, and writes what the user changed', async () => {
  const model = new Q.QStandardItemModel(2, 4);
  // prettier-ignore
  [['Ada', 36.555, true, 'b'], ['Bob', '7', false, 'a']].forEach((row, at) => row.forEach((value, column) => model.setData(model.index(at, column), value)));
  const mapper = new Q.QDataWidgetMapper(model);
  mapper.toFirst();
  const { container } = render(
    <>
      <Q.QLineEdit objectName="name" ref={mapper.refFor(0)} />
      <Q.QDoubleSpinBox ref={mapper.refFor(1)} />
      <Q.QCheckBox ref={mapper.refFor(2)} />
      <Q.QComboBox items={['a', 'b']} ref={mapper.refFor(3)} />
    </>,
  );
  const shown = () =>
    ['text', 'value', 'isChecked', 'currentText'].map((name, at) =>
      mapper.mappedWidgetAt(at)[name](),
    );
  const row = (at) => [0, 1, 2, 3].map((column) => model.index(at, column).data());
  await expect.poll(shown).toEqual(['Ada', 36.55, true, 'b']);
  await click(container.querySelector('input'));
  await type('m');
  await press('Tab', 'Tab', 'Space', 'Tab');
  expect(row(0)).toEqual(['Adam', 36.555, false, 'b']);

  mapper.setSubmitPolicy(Q.QDataWidgetMapper.ManualSubmit);
  mapper.toNext();
  mapper.toNext();
  model.insertRows(0, 1);
  model.setData(model.index(2, 0), 'Bo');
  await expect.poll(shown).toEqual(['Bo', 7, false, 'a']);
  await click(container.querySelector('input'));
  await type('b');
  await press('Tab', 'ArrowUp', 'Enter');
  expect(row(2)).toEqual(['Bo', '7', false, 'a']);
  expect([mapper.submit(), mapper.currentIndex(), ...row(2)]).toEqual([
    true,
    2,
    'Bob',
    8,
    false,
    'a',
  ]);
});

test('a window takes its saved size, within the viewport, and refuses a bad string', () => {
  const ref = createRef();
  render(<Q.QMainWindow ref={ref} style={{ width: '50%', height: 200 }} />);
  const window = ref.current;
  const [first, usual] = [window.saveGeometry(), window.size()];
  expect(window.restoreGeometry('Geometry/1:{"size":[300,9000],"place":null}')).toBe(true);
  const bad = [
    undefined,
    'x',
    'Geometry/2:{}',
    'Geometry/1:{"size":[-1,2],"place":null}',
    window.saveState(),
  ];
  expect(bad.filter((each) => window.restoreGeometry(each))).toEqual([]);
  expect(window.saveGeometry()).toBe(`Geometry/1:{"size":[300,${innerHeight}],"place":null}`);
  window.restoreGeometry(first);
  expect(window.size()).toEqual(usual);
});
