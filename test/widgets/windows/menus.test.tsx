import { createRef, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import {
  QAction,
  QActionGroup,
  QApplication,
  QDialog,
  QKeySequence,
  QLineEdit,
  QMainWindow,
  QMenu,
  QMenuBar,
  QPoint,
  QPushButton,
  QShortcut,
  QStatusBar,
  Qt,
  QToolBar,
  QWidget,
  useAction,
} from 'react-qwidgets';
import { accessibilityViolations } from '../../support/axe';
import { click, moveMouse, press, pressMouse, releaseMouse } from '../../support/input';
import { expectColor, pixelsOf } from '../../support/pixels';
import { boxOf, named, nextFrame, render } from '../../support/render';
import { describeWidget } from '../../support/widgetConformance';

const labelOf = (element) => element.ariaLabel ?? element.textContent.replace(/Ctrl.*/, '');
const item = (name) =>
  [...document.querySelectorAll<HTMLElement>('[role^=menuitem]')].find(
    (each) => labelOf(each) === name,
  );
const focused = () => labelOf(document.activeElement);
const openMenus = () =>
  [...document.querySelectorAll('[role=menu]:popover-open')].map((menu) => menu.ariaLabel);

function Window({ log = (_) => {}, ...props }) {
  const open = (
    <QAction
      text="&Open"
      shortcut="Ctrl+O"
      statusTip="Opens a file"
      onTriggered={() => log('open')}
    />
  );
  const fetch = (
    <QAction text="Fetch" objectName="fetch" checkable onToggled={(on) => log(`fetch ${on}`)} />
  );
  return (
    <QMainWindow style={{ width: 400, height: 200 }} {...props}>
      <QMenuBar objectName="bar" onTriggered={(action) => log(`bar ${action.text()}`)}>
        <QMenu title="&File" objectName="file">
          {open}
          {fetch}
          <QAction text="Push" enabled={false} shortcut="Ctrl+P" onTriggered={() => log('push')} />
          <QAction separator />
          <QAction separator />
          <QMenu title="&Sort" objectName="sort">
            <QActionGroup>
              <QAction text="Name" checkable defaultChecked />
              <QAction text="Date" checkable />
            </QActionGroup>
          </QMenu>
          <QAction separator />
        </QMenu>
        <QMenu title="Help">
          <QAction text="About" />
        </QMenu>
      </QMenuBar>
      <QToolBar>
        {open}
        {fetch}
      </QToolBar>
      <QLineEdit accessibleName="Field" />
      <QStatusBar objectName="status" defaultMessage="Ready" />
    </QMainWindow>
  );
}

describeWidget('QMenuBar', QMenuBar, { children: <QMenu title="File" /> });

describe('QKeySequence', () => {
  test.each([
    ['ctrl+shift+alt+meta+a', 'Meta+Ctrl+Alt+Shift+A'],
    ['Delete', 'Del'],
    ['Ctrl++', 'Ctrl++'],
    ['Ctrl+,', 'Ctrl+,'],
    ['Ctrl+K,Ctrl+C', 'Ctrl+K, Ctrl+C'],
    ['Page Down', 'PgDown'],
    ['Ctrl+Space', 'Ctrl+Space'],
    ['F13', 'F13'],
  ])('writes %s as Qt does', (text, written) =>
    expect(new QKeySequence(text).toString()).toBe(written),
  );

  test('has standard keys, and names a text that is no key', () => {
    expect(QKeySequence.keyBindings(QKeySequence.Copy).map(String)).toEqual(['Ctrl+C', 'Ctrl+Ins']);
    expect(new QKeySequence(Qt.ControlModifier | Qt.Key_O).equals(QKeySequence.Open)).toBe(true);
    expect(QKeySequence.fromString('bogus').isEmpty()).toBe(true);
    expect(() => new QKeySequence('Crtl+O')).toThrow('"Crtl+O" is not a key sequence');
  });
});

describe('menus', () => {
  test("have Qt's geometry and colours, and drop idle separators", async () => {
    const { container } = render(<Window />);
    expect([boxOf(named('bar')), boxOf(item('File')), boxOf(item('Help'))]).toEqual([
      [0, 0, 400, 19],
      [6, 0, 29, 19],
      [41, 0, 36, 19],
    ]);
    await click(item('File'));
    await moveMouse(item('Open'));
    await expect.poll(() => boxOf(named('file'))).toEqual([6, 19, 161, 90]);
    const pixel = await pixelsOf(named('file'));
    expectColor(pixel(3, 10), '#308cc6');
    expectColor(pixel(0, 40), '#959595');
    expect(named('status').textContent).toBe('Opens a file');
    expect(await accessibilityViolations(container)).toEqual([]);
    await press('Escape');
    expect([openMenus(), named('status').textContent]).toEqual([[], 'Ready']);
  });

  test.each([
    ['Fusion', '', [176, 46]],
    ['Windows', '', [162, 55]],
    ['Fusion', 'QMenu{border:2px solid blue;margin:3px;padding:4px}', [194, 64]],
    ['Fusion', 'QMenu::item{padding:2px 20px 2px 10px}', [173, 38]],
    ['Fusion', 'QMenu::item{min-height:30px;padding:1px}', [145, 66]],
    ['Fusion', 'QMenu::separator{height:3px;margin:2px 5px}', [176, 51]],
  ])('are as large as in Qt under %s %s', (style, sheet, size) => {
    render(
      <QApplication widgetStyle={style} styleSheet={sheet}>
        <QMenu objectName="menu" popupPos={new QPoint(0, 0)}>
          <QAction text="Hopen Hopen Hopen" />
          <QAction separator />
          <QAction text="Hs" checkable />
        </QMenu>
      </QApplication>,
    );
    expect(boxOf(named('menu')).slice(2)).toEqual(size);
  });

  test('work by keyboard, and give the focus back', async () => {
    const log = vi.fn();
    render(<Window log={log} />);
    document.querySelector('input').focus();
    await press('Alt+f');
    await expect.poll(focused).toBe('Open');
    await press('ArrowDown', 'ArrowDown');
    expect(focused()).toBe('Sort');
    await press('ArrowRight');
    await expect.poll(focused).toBe('Name');
    await press('ArrowLeft');
    expect([focused(), openMenus()]).toEqual(['Sort', ['File']]);
    await press('ArrowDown', 'ArrowRight');
    await expect.poll(focused).toBe('About');
    await press('ArrowLeft');
    await expect.poll(focused).toBe('Open');
    await press('s');
    await expect.poll(focused).toBe('Name');
    await press('d', 'Enter');
    expect([focused(), openMenus(), log.mock.calls]).toEqual(['Field', [], [['bar Date']]]);
    expect([item('Name').ariaChecked, item('Date').ariaChecked, item('Date').role]).toEqual([
      'false',
      'true',
      'menuitemradio',
    ]);
    await press('F10', 'ArrowRight');
    expect(focused()).toBe('Help');
    await press('Escape');
    expect(focused()).toBe('Field');
  });

  test('open submenus under the pointer, and choose on the release of a drag', async () => {
    const log = vi.fn();
    render(<Window log={log} />);
    await moveMouse(item('File'));
    await pressMouse();
    await moveMouse(item('Sort'), undefined, 3);
    await expect.poll(openMenus).toEqual(['File', 'Sort']);
    expect(boxOf(named('sort')).slice(0, 2)).toEqual([166, 87]);
    await moveMouse(item('Date'), undefined, 6);
    await releaseMouse();
    expect([openMenus(), log.mock.calls]).toEqual([[], [['bar Date']]]);
  });

  test('are context menus, and exec() gives the chosen action', async () => {
    const menu = createRef();
    render(
      <QWidget objectName="area" style={{ width: 200, height: 100 }}>
        <QMenu ref={menu} objectName="menu" title="Context" isContextMenu>
          <QAction text="Stage" data={7} />
        </QMenu>
      </QWidget>,
    );
    await click(named('area'), [30, 40], { button: 'right' });
    await expect.poll(() => boxOf(named('menu')).slice(0, 2)).toEqual([30, 40]);
    await click(named('area'), [5, 5]);
    expect(openMenus()).toEqual([]);
    const chosen = menu.current.exec(new QPoint(10, 10));
    await nextFrame();
    await click(item('Stage'));
    expect((await chosen).data()).toBe(7);
    const cancelled = menu.current.exec(new QPoint(10, 10));
    await nextFrame();
    await press('Escape');
    expect(await cancelled).toBeUndefined();
  });

  test('trigger with the props from before onAboutToHide', async () => {
    const log = vi.fn();
    function Owner() {
      const [target, setTarget] = useState('a.txt');
      return (
        <QMenu popupPos={target ? new QPoint(5, 5) : null} onAboutToHide={() => setTarget(null)}>
          <QAction text="Stage" onTriggered={() => log(target)} />
        </QMenu>
      );
    }
    render(<Owner />);
    await nextFrame();
    await click(item('Stage'));
    expect([log.mock.calls, openMenus()]).toEqual([[['a.txt']], []]);
  });

  test('drop from a button, and scroll when tall', async () => {
    const actions = Array.from({ length: 80 }, (_, at) => (
      <QAction key={at} text={`Branch ${at}`} />
    ));
    render(
      <QPushButton
        objectName="button"
        text="Go"
        menu={
          <QMenu objectName="menu" styleSheet="QMenu { menu-scrollable: 1 }">
            {actions}
          </QMenu>
        }
      />,
    );
    named('button').focus();
    await press('ArrowDown');
    await expect.poll(focused).toBe('Branch 0');
    await press('End');
    const [, top, , height] = boxOf(item('Branch 79'));
    expect([boxOf(named('menu'))[3], top + height]).toEqual([innerHeight, innerHeight]);
    await press('Escape');
    expect(document.activeElement).toBe(named('button'));
  });

  test("make room for a sheet's font, as Qt does", async () => {
    render(
      <QMenu objectName="menu" popupPos={new QPoint(0, 0)} styleSheet="::item { font-size: 20px }">
        <QAction text="&Open file now" />
      </QMenu>,
    );
    await expect.poll(() => boxOf(named('menu'))).toEqual([0, 0, 138, 24]);
  });

  test('go into columns when tall, unless they are scrollable', async () => {
    const rows = Math.floor(innerHeight / 22);
    const actions = Array.from({ length: rows + 2 }, (_, at) => (
      <QAction key={at} text={`${at}`} />
    ));
    render(
      <QMenu objectName="menu" popupPos={new QPoint(0, 0)}>
        {actions}
      </QMenu>,
    );
    await expect.poll(() => boxOf(named('menu'))).toEqual([0, 0, 240, 22 * rows]);
    expect(boxOf(item(`${rows + 1}`))).toEqual([120, 22, 120, 22]);
  });

  test('let a disabled item be current in the Windows style, but not chosen', async () => {
    const onTriggered = vi.fn();
    render(
      <QMenu widgetStyle="Windows" popupPos={new QPoint(0, 0)} onTriggered={onTriggered}>
        <QAction text="One" />
        <QAction text="Two" enabled={false} />
      </QMenu>,
    );
    await expect.poll(openMenus).toHaveLength(1);
    for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await press(key);
    expect(focused()).toBe('Two');
    expect(onTriggered).not.toHaveBeenCalled();
  });
});

describe('actions', () => {
  test('of one element share their state, and their shortcut fires once', async () => {
    const log = vi.fn();
    render(<Window log={log} />);
    await nextFrame();
    await press('Control+o', 'Control+p');
    await click(document.querySelector('button[data-action=fetch]'));
    expect(log.mock.calls).toEqual([['open'], ['fetch true']]);
    expect(item('Fetch').ariaChecked).toBe('true');
  });

  test('from useAction show wherever they are placed', async () => {
    const seen = [];
    function Bars({ enabled }) {
      const action = useAction({ text: 'Save...', enabled, onTriggered: () => seen.push(enabled) });
      return [0, 1].map((key) => (
        <QToolBar key={key}>
          <QAction action={action} />
        </QToolBar>
      ));
    }
    const { rerender } = render(<Bars enabled={false} />);
    const buttons = [...document.querySelectorAll('button')];
    expect(buttons.map((button) => [button.textContent, button.disabled])).toEqual([
      ['Save', true],
      ['Save', true],
    ]);
    rerender(<Bars enabled />);
    await click(buttons[1]);
    expect(seen).toEqual([true]);
  });

  test('shortcuts keep to their context, and leave a text field its keys', async () => {
    const log = vi.fn();
    const shortcut = (keys, context?, name = keys) => (
      <QShortcut keys={keys} context={context} onActivated={() => log(name)} />
    );
    const page = (open) => (
      <QWidget>
        {shortcut('Del')}
        {shortcut('Ctrl+K, Ctrl+B')}
        {shortcut('F2')}
        <QWidget>
          <QLineEdit defaultText="ab" />
          {shortcut('F2', Qt.WidgetWithChildrenShortcut, 'inner')}
        </QWidget>
        <QPushButton objectName="button" text="Go" />
        <QDialog open={open} modal>
          <QPushButton text="In" />
        </QDialog>
      </QWidget>
    );
    const { rerender } = render(page(false));
    await nextFrame();
    document.querySelector('input').focus();
    await press('Home', 'Delete', 'F2', 'Control+k', 'Control+b');
    named('button').focus();
    await press('Delete', 'F2');
    rerender(page(true));
    await press('F2');
    expect(log.mock.calls.flat()).toEqual(['inner', 'Ctrl+K, Ctrl+B', 'Del', 'F2']);
    expect(document.querySelector('input').value).toBe('b');
  });
});
