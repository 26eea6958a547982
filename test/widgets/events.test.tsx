// Qt's answers are those of test/probes/events/delivery.py.
import { createRef } from 'react';
import * as Q from 'react-qwidgets';
import { describe, expect, test, vi } from 'vitest';
import qt from '../probes/events/delivery.json';
import { click, drag, moveMouse, press, pressMouse, releaseMouse, wheel } from '../support/input';
import { boxOf, named, nextFrame, render } from '../support/render';

const { QEvent, QRect, QWidget, Qt } = Q;
const MOUSE = ['mousePress', 'mouseMove', 'mouseRelease', 'mouseDoubleClick'];
const SIZE = { width: 200, height: 200 };

/** Handlers that note their events as the probe does, and accept or ignore each. */
function logging(log, name, accepts, ignores = []) {
  const reasonOf = (event) =>
    Object.keys(qt.focusReasons).find((key) => Qt[key] === event.reason());
  const handler = (kind) => (event) => {
    const more = event.gotFocus
      ? ` ${reasonOf(event)}`
      : event.oldSize
        ? ` from ${event.oldSize().width()}`
        : '';
    log.push(`${name} ${kind}${more}`);
    event.setAccepted(accepts.includes(kind));
  };
  return {
    objectName: name,
    ...Object.fromEntries([...accepts, ...ignores].map((kind) => [`${kind}Event`, handler(kind)])),
  };
}

// Presses of different tests must not make a double click.
let spot = 0;
const freshSpot = () => [12 + 9 * (spot++ % 5), 15];

test("the constants and the first states of events are Qt's", () => {
  for (const [name, value] of Object.entries(qt.types))
    expect([name, QEvent[name]]).toEqual([name, value]);
  for (const [name, value] of Object.entries(qt.focusReasons))
    expect(Qt[name] ?? value).toBe(value);
  for (const [name, isAccepted] of Object.entries(qt.startsAccepted))
    expect(new Q[name](new Q.QPoint(), Qt.CopyAction, new Q.QMimeData()).isAccepted()).toBe(
      isAccepted,
    );
  const key = (code) => new Q.QKeyEvent(QEvent.KeyPress, code, Qt.ControlModifier);
  const copies = [Qt.Key_C, Qt.Key_Insert, Qt.Key_V].map((code) =>
    key(code).matches(Q.QKeySequence.Copy),
  );
  expect(copies).toEqual([true, true, false]);
});

describe('as in Qt', () => {
  function nested({ accepts, ignores }) {
    const log = [];
    render(
      <QWidget {...logging(log, 'parent', MOUSE)} style={SIZE}>
        <Q.QFrame
          {...logging(log, 'child', accepts, ignores)}
          geometry={new QRect(10, 10, 50, 50)}
        />
      </QWidget>,
    );
    return log;
  }

  test.each(qt.strokes)('a press, a move and a release, with $accepts accepted', async (given) => {
    const [log, [x, y]] = [nested(given), freshSpot()];
    await moveMouse(named('parent'), [x, y]);
    await pressMouse();
    await moveMouse(named('parent'), [x + 3, y]);
    await releaseMouse();
    expect(log).toEqual(given.log);
  });

  test.each(qt.doubleClicks)('a double click, with $accepts accepted', async (given) => {
    const log = nested(given);
    await click(named('parent'), freshSpot(), { count: 2 });
    expect(log).toEqual(given.log);
  });

  // Qt's check box passes on a click beside its label, its slider a release, and its buttons use Left to move the focus.
  // Our list keeps Left from scrolling the page.
  const DIFFERENT = [
    'QCheckBox click',
    'QSlider click',
    'QPushButton Left',
    'QCheckBox Left',
    'QListWidget Left',
  ];
  const KEYS = { A: 'a', Left: 'ArrowLeft' };

  test.each(Object.entries(qt.reachingParent))(
    'a %s keeps or passes on its input',
    async (name, logs) => {
      const [log, ref, Widget] = [[], createRef(), Q[name]];
      render(
        <QWidget
          {...logging(log, 'parent', ['mousePress', 'mouseRelease', 'keyPress'])}
          style={SIZE}
        >
          <Widget ref={ref} geometry={new QRect(0, 0, 100, 30)} />
        </QWidget>,
      );
      for (const [what, expected] of Object.entries(logs)) {
        if (DIFFERENT.includes(`${name} ${what}`)) continue;
        ref.current.setFocus();
        await (what === 'click' ? click(named('parent'), freshSpot()) : press(KEYS[what] ?? what));
        expect([what, log.splice(0)]).toEqual([what, expected]);
      }
    },
  );

  test('widgets are resized, shown and hidden', async () => {
    const log = [];
    const kinds = ['show', 'hide', 'resize'];
    const scene = (visible, width) => (
      <QWidget {...logging(log, 'outer', kinds)} visible={visible} style={{ width, height: 100 }}>
        <Q.QVBoxLayout contentsMargins={0}>
          <Q.QFrame {...logging(log, 'inner', kinds)} />
        </Q.QVBoxLayout>
      </QWidget>
    );
    const { rerender } = render(scene(false, 100));
    for (const [step, ...props] of [
      ['show', true, 100],
      ['resize', true, 120],
      ['hide', false, 120],
    ]) {
      rerender(scene(...props));
      await nextFrame();
      expect(log.splice(0)).toEqual(qt.life[step]);
    }
  });

  test('the focus moves for a reason', async () => {
    const [log, first] = [[], createRef()];
    const kinds = ['focusIn', 'focusOut'];
    render(
      <>
        <Q.QLineEdit ref={first} {...logging(log, 'first', kinds)} />
        <Q.QSpinBox {...logging(log, 'second', kinds)} />
      </>,
    );
    first.current.setFocus();
    const steps = {
      tab: () => press('Tab'),
      backtab: () => press('Shift+Tab'),
      click: () => click(named('second'), [8, 8]),
      setFocus: first.current.setFocus,
    };
    for (const [name, step] of Object.entries(steps)) {
      log.length = 0;
      await step();
      expect(log).toEqual(qt.focus[name]);
    }
  });

  test.each(Object.entries(qt.contextMenu))(
    'a context menu is asked for under %s',
    async (policy, expected) => {
      const log = [];
      render(
        <QWidget {...logging(log, 'parent', ['contextMenu'])}>
          <Q.QFrame
            {...logging(log, 'child', [], ['contextMenu'])}
            contextMenuPolicy={Qt[policy]}
            onCustomContextMenuRequested={() => log.push('child requested')}
          />
        </QWidget>,
      );
      const request = new MouseEvent('contextmenu', { bubbles: true, cancelable: true, button: 2 });
      named('child').dispatchEvent(request);
      expect([log, request.defaultPrevented]).toEqual([expected, true]);
    },
  );

  test.each(Object.entries(qt.closing))('a dialog: %s', async (name, expected) => {
    const [how, answer] = name.split(' ');
    const [log, ref] = [[], createRef()];
    const handlers = logging(log, 'dialog', answer === 'accepted' ? ['close'] : [], ['close']);
    render(
      <Q.QDialog ref={ref} defaultOpen {...handlers}>
        <input />
      </Q.QDialog>,
    );
    await (how === 'escape' ? press('Escape') : ref.current[how]());
    await nextFrame();
    expect({ log, isVisible: ref.current.isVisible() }).toEqual(expected);
  });
});

test('a handler comes before the class, which gets only what is ignored', async () => {
  const [edit, list, spin, onClicked] = [createRef(), createRef(), createRef(), vi.fn()];
  const pressed = [];
  render(
    <>
      <Q.QLineEdit ref={edit} keyPressEvent={(event) => event.setAccepted(event.text() === 'b')} />
      <Q.QPushButton
        objectName="button"
        onClicked={onClicked}
        mousePressEvent={(event) => event.setAccepted(!event.modifiers())}
      />
      <Q.QSlider
        ref={spin}
        orientation={Qt.Horizontal}
        defaultValue={50}
        wheelEvent={(event) => event.setAccepted(event.angleDelta().y() === 120)}
      />
      <Q.QListWidget
        ref={list}
        defaultItems={[...'abc']}
        mousePressEvent={(event, view) => {
          pressed.push(view.indexAt(event.pos()).row());
          event.setAccepted(pressed.at(-1) === 2);
        }}
      />
    </>,
  );
  edit.current.setFocus();
  await press('a', 'b', 'c');
  await click(named('button'), [5, 5]);
  await click(named('button'), [20, 5], { modifiers: ['Shift'] });
  await moveMouse(spin.current.element());
  await wheel(0, -100);
  await wheel(0, 100);
  for (const row of [1, 2]) await click(document.querySelectorAll('[role=option]')[row]);
  await expect.poll(() => spin.current.value()).toBe(47);
  expect([
    edit.current.text(),
    onClicked.mock.calls.length,
    pressed,
    list.current.currentRow(),
  ]).toEqual(['ac', 1, [1, 2], 1]);
});

test("a view's key handler leaves its editor alone", async () => {
  const [table, log] = [createRef(), []];
  render(
    <Q.QTableWidget
      ref={table}
      defaultItems={[['a']]}
      keyPressEvent={(event) => (log.push(event.key()), event.ignore())}
    />,
  );
  await click(document.querySelector('[role=gridcell]'));
  await press('F2');
  await vi.waitUntil(() => document.activeElement.matches('input'));
  await press('x', 'Enter');
  expect([log, table.current.item(0, 0).text()]).toEqual([[Qt.Key_F2], 'x']);
});

test('a tab page is shown and hidden, and a filter sees that', async () => {
  const [tabs, log] = [createRef(), []];
  const eventFilter = (_, event) => (log.push(event.type()), false);
  const { unmount } = render(
    <Q.QTabWidget ref={tabs}>
      <Q.QTabPage title="One">1</Q.QTabPage>
      <Q.QTabPage title="Two">
        <Q.QLabel text="2" eventFilter={eventFilter} />
      </Q.QTabPage>
    </Q.QTabWidget>,
  );
  for (const index of [0, 1, 0, 1]) {
    tabs.current.setCurrentIndex(index);
    await nextFrame();
  }
  unmount();
  expect(log).toEqual([QEvent.Resize, QEvent.Show, QEvent.Hide, QEvent.Show, QEvent.Hide]);
});

test('a close button, close() and leaving the page can be refused', async () => {
  const [window_, dock] = [createRef(), createRef()];
  let mayClose = false;
  const closeEvent = (event) => event.setAccepted(mayClose);
  render(
    <Q.QMainWindow ref={window_} closeEvent={closeEvent} style={{ width: 400, height: 200 }}>
      <Q.QDockWidget ref={dock} objectName="dock" windowTitle="Dock" closeEvent={closeEvent} />
    </Q.QMainWindow>,
  );
  for (mayClose of [false, true]) {
    const mayLeave = dispatchEvent(new Event('beforeunload', { cancelable: true }));
    await click(named('dock').querySelector('[aria-label^=Close]'));
    await nextFrame();
    expect([mayLeave, !dock.current.isVisible(), window_.current.close()]).toEqual([
      mayClose,
      mayClose,
      mayClose,
    ]);
  }
  await expect.poll(() => window_.current.isVisible()).toBe(false);
});

describe('drag and drop', () => {
  function Source({ results }) {
    function mouseMoveEvent(event, widget) {
      if (event.pos().x() < 20) return;
      const [dragged, data] = [new Q.QDrag(widget), new Q.QMimeData()];
      data.setText('red');
      dragged.setMimeData(data);
      dragged.exec(Qt.CopyAction | Qt.MoveAction).then((action) => results.push(action));
    }
    return (
      <Q.QLabel
        objectName="source"
        text="Red"
        geometry={new QRect(0, 0, 50, 50)}
        mouseMoveEvent={mouseMoveEvent}
      />
    );
  }

  test.each([
    [
      'is accepted',
      ['dragEnter', 'dragMove', 'drop'],
      [],
      ['child dragEnter', 'child dragMove', 'child drop'],
      Qt.MoveAction,
    ],
    [
      'is refused at a place',
      ['dragEnter', 'drop', 'dragLeave'],
      ['dragMove'],
      ['child dragEnter', 'child dragMove', 'child dragLeave'],
      Qt.IgnoreAction,
    ],
    [
      'is left to the parent',
      ['drop'],
      ['dragEnter'],
      ['child dragEnter', 'parent drop'],
      Qt.MoveAction,
    ],
  ])('a QDrag that %s', async (_, accepts, ignores, expected, action) => {
    const [log, results] = [[], []];
    render(
      <QWidget {...logging(log, 'parent', ['drop'])} style={SIZE}>
        <Source results={results} />
        <Q.QFrame
          {...logging(log, 'child', accepts, ignores)}
          geometry={new QRect(100, 0, 100, 50)}
        />
      </QWidget>,
    );
    await drag(named('source'), freshSpot(), [150, 20]);
    await expect.poll(() => results).toEqual([action]);
    expect([...new Set(log)]).toEqual(expected);
  });

  test("a widget takes a view's items, and a view's own handler comes before its model", async () => {
    const [seen, target] = [[], createRef()];
    const dropEvent = (event) => {
      seen.push([event.mimeData().formats().length > 0, event.pos().x(), event.dropAction()]);
      event.acceptProposedAction();
    };
    const at = (x) => new QRect(x, 0, 100, 100);
    render(
      <QWidget style={{ width: 300, height: 100 }}>
        <Q.QListWidget objectName="source" geometry={at(0)} defaultItems={['a']} dragEnabled />
        <Q.QFrame geometry={at(100)} dropEvent={dropEvent} />
        <Q.QListWidget ref={target} geometry={at(200)} acceptDrops dropEvent={dropEvent} />
      </QWidget>,
    );
    for (const x of [150, 251]) await drag(named('source'), [10, 8], [x, 50]);
    await expect
      .poll(() => seen)
      .toEqual([
        [true, 50, Qt.CopyAction],
        [true, 50, Qt.CopyAction],
      ]);
    expect(target.current.count()).toBe(0);
  });

  test.each([
    [undefined, ['text', 0]],
    [false, ['', 1]],
  ])(
    'text goes to a field whose acceptDrops is %s, or else to its parent',
    async (acceptDrops, expected) => {
      const [edit, dropEvent] = [createRef(), vi.fn((event) => event.accept())];
      render(
        <QWidget objectName="parent" dropEvent={dropEvent} style={SIZE}>
          <div
            draggable
            style={{ width: 50 }}
            onDragStart={({ dataTransfer }) => dataTransfer.setData('text/plain', 'text')}
          />
          <Q.QLineEdit ref={edit} acceptDrops={acceptDrops} geometry={new QRect(100, 0, 100, 30)} />
        </QWidget>,
      );
      await drag(named('parent'), [10, 10], [150, 15]);
      await expect.poll(() => [edit.current.text(), dropEvent.mock.calls.length]).toEqual(expected);
    },
  );

  test('exec() says what it lacks', () => {
    const ref = createRef();
    render(<QWidget ref={ref} />);
    const dragged = new Q.QDrag(ref.current);
    expect(() => dragged.exec()).toThrow('setMimeData');
    dragged.setMimeData(new Q.QMimeData());
    expect(() => dragged.exec()).toThrow('mouseMoveEvent');
  });
});

test('a filter can keep a key from a shortcut, and hears when the page loses the focus', async () => {
  const log = [];
  function eventFilter(_, event) {
    if (event.type() === QEvent.ShortcutOverride) event.setAccepted(event.key() === Qt.Key_F7);
    if (event.type() === QEvent.WindowDeactivate) log.push('deactivated');
    return false;
  }
  render(
    <QWidget>
      <Q.QPushButton
        autoFocus
        eventFilter={eventFilter}
        keyPressEvent={() => log.push('key')}
        focusInEvent={() => log.push('focus')}
      />
      <Q.QShortcut keys={['F7', 'F8']} onActivated={() => log.push('shortcut')} />
    </QWidget>,
  );
  await press('F7', 'F8');
  dispatchEvent(new Event('blur'));
  expect(log).toEqual(['focus', 'key', 'shortcut', 'deactivated']);
});

test('a viewport has margins, and points are within it', async () => {
  const [ref, points] = [createRef(), []];
  const mousePressEvent = (event) => points.push(event.pos());
  render(
    <Q.QPlainTextEdit
      ref={ref}
      style={SIZE}
      viewportMargins={new Q.QMargins(10, 20, 30, 40)}
      mousePressEvent={mousePressEvent}
    />,
  );
  await click(ref.current.element(), [100, 100]);
  expect([ref.current.viewport().size(), points]).toEqual([
    new Q.QSize(158, 138),
    [new Q.QPoint(89, 79)],
  ]);
});

test('a widget knows its relatives, and the application its windows', async () => {
  const [main, group, edit, dialog, field] = Array.from({ length: 5 }, createRef);
  render(
    <QWidget ref={main} style={SIZE} contentsMargins={new Q.QMargins(1, 2, 3, 4)}>
      <Q.QFrame ref={group} geometry={new QRect(10, 20, 100, 50)} focusProxy={edit}>
        <Q.QLineEdit ref={edit} />
      </Q.QFrame>
      <Q.QDialog ref={dialog}>
        <Q.QSpinBox ref={field} />
      </Q.QDialog>
    </QWidget>,
  );
  const { QApplication } = Q;
  group.current.setFocus();
  expect([
    edit.current.parentWidget(),
    edit.current.window(),
    main.current.focusWidget(),
    main.current.parentWidget(),
  ]).toEqual([group.current, main.current, edit.current, null]);
  expect([group.current.x(), group.current.y(), main.current.contentsRect()]).toEqual([
    10,
    20,
    new QRect(1, 2, 196, 194),
  ]);
  expect([QApplication.topLevelWidgets(), QApplication.activeModalWidget()]).toEqual([
    [main.current, dialog.current],
    null,
  ]);
  dialog.current.open();
  await expect.poll(QApplication.focusWidget).toBe(field.current);
  expect([
    QApplication.activeWindow(),
    QApplication.activeModalWidget(),
    main.current.isActiveWindow(),
  ]).toEqual([dialog.current, dialog.current, false]);
  dialog.current.resize(300, 150);
  dialog.current.move(40, 30);
  expect([boxOf(document.querySelector('dialog')).slice(0, 2), dialog.current.size()]).toEqual([
    [40, 30],
    new Q.QSize(300, 150),
  ]);
});
