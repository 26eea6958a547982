import { describe, expect, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import {
  QAbstractItemView,
  QAction,
  QLabel,
  QListView,
  QListWidget,
  QMenu,
  QStringListModel,
  Qt,
  QTableWidget,
  QTreeWidget,
  QWidget,
} from 'react-qwidgets';
import { press, type } from '../support/input';
import { boxOf, named, nextFrame, render } from '../support/render';
import { mountView } from './support';

const { InternalMove, DragDrop, ExtendedSelection } = QAbstractItemView;
const [CUT, COPY, PASTE] = ['x', 'c', 'v'].map((key) => `ControlOrMeta+${key}`);
const indicator = () => document.querySelector('[data-drop-indicator]');

async function listOf(strings, props = {}) {
  const model = new QStringListModel([...strings]);
  const list = await mountView({ model, dragDropMode: DragDrop, ...props }, QListView);
  return { ...list, model, text: () => model.stringList().join('') };
}

describe('by keyboard', () => {
  const heard = ({ container }) => container.querySelector('[aria-live=polite]').textContent;
  async function keys({ view }, ...names) {
    view.setFocus();
    await press(...names);
    await nextFrame();
  }

  test('reorders a list, shows what is cut and where it goes, and says so', async () => {
    const list = await listOf('abcd', {
      dragDropMode: InternalMove,
      selectionMode: ExtendedSelection,
    });
    await keys(list, 'Home', 'Shift+ArrowDown', CUT, 'ArrowDown');
    expect(heard(list)).toMatch(/^Cut/);
    const cut = [...document.querySelectorAll('[data-cut]')];
    expect(cut.map((each) => boxOf(each))).toEqual(['a', 'b'].map((name) => boxOf(list.row(name))));
    expect(boxOf(indicator(), list.viewport)).toEqual([0, 41, 298, 1]);
    await keys(list, PASTE);
    expect([list.text(), list.current(), heard(list)]).toEqual(['cabd', 'a', 'Dropped after c']);
    expect(document.querySelector('[data-cut], [data-drop-indicator]')).toBeNull();
    await keys(list, 'End', CUT, 'Home', 'Alt+ArrowUp');
    expect([heard(list), boxOf(indicator(), list.viewport)[1]]).toEqual(['before c', 0]);
    await keys(list, PASTE);
    expect(list.text()).toBe('dcab');
  });

  test('drops on, before and after an item of a tree, but not into itself', async () => {
    const defaultItems = ['a', 'b', 'c'];
    const tree = await mountView(
      { defaultItems, headerHidden: true, dragDropMode: InternalMove },
      QTreeWidget,
    );
    await keys(tree, 'End', CUT, 'Home', PASTE, 'ArrowRight');
    expect(tree.view.topLevelItem(0).child(0).text(0)).toBe('c');
    await keys(tree, CUT, 'ArrowDown', PASTE);
    expect([heard(tree), indicator()]).toEqual(['Cannot drop here', null]);
    await keys(tree, 'End', 'Alt+ArrowDown', PASTE);
    expect(tree.shown()).toEqual(['b', 'a', 'c']);
    await keys(tree, 'End', CUT, 'Home', 'Alt+ArrowUp', PASTE);
    expect([tree.shown(), tree.view.topLevelItemCount()]).toEqual([['c', 'b', 'a'], 3]);
  });

  test('moves a cell of a table over another', async () => {
    const table = await mountView(
      { defaultItems: [['a', 'b']], dragDropMode: InternalMove },
      QTableWidget,
    );
    await keys(table, 'Home', CUT, 'ArrowRight', PASTE);
    expect([0, 1].map((column) => table.view.item(0, column)?.text() ?? '')).toEqual(['', 'a']);
  });

  test('copies and moves to an empty view, and still copies the text', async () => {
    const from = await listOf('ab');
    const to = await mountView({ dragDropMode: DragDrop }, QListWidget);
    const field = to.container.appendChild(document.createElement('input'));
    await keys(from, 'Home', COPY);
    field.focus();
    await press(PASTE);
    await keys(to, PASTE);
    await keys(from, 'End', CUT);
    await keys(to, 'End', PASTE);
    expect([from.text(), to.shown(), field.value]).toEqual(['a', ['a', 'b'], 'a']);
  });

  test('a cut copies where the model offers no move, and a copy never moves', async () => {
    const [from, to] = [await listOf('ab'), await listOf('x')];
    const offer = vi.spyOn(from.model, 'supportedDragActions');
    for (const [action, key] of [
      [Qt.CopyAction, CUT],
      [Qt.MoveAction, COPY],
    ]) {
      offer.mockReturnValue(action);
      await keys(from, 'Home', key);
      await keys(to, 'End', PASTE);
    }
    expect([from.text(), to.text()]).toEqual(['ab', 'xa']);
  });

  test('moves an item as it is at the drop, and leaves an editor its own keys', async () => {
    const [from, to] = [await listOf('abc'), await listOf('x')];
    await keys(from, 'End', CUT, 'F2', CUT, PASTE, PASTE);
    await type('!');
    await press('Enter');
    from.model.removeRow(0);
    await keys(to, 'Home', PASTE);
    expect([from.text(), to.text()]).toEqual(['b', 'xcc!']);
  });

  test.each([
    ['Escape', () => press('Escape'), 'ab'],
    ['a refusal', (_, to) => vi.spyOn(to.model, 'dropMimeData').mockReturnValue(false), 'ab'],
    ['a removal', (from) => from.model.removeRow(0), 'b'],
    ['a reset', (from) => from.model.setStringList(['c']), 'c'],
    ['another model', (from) => from.update({ model: new QStringListModel(['c']) }), 'ab'],
    ['unmounting', (from) => from.unmount(), 'ab'],
  ])('nothing moves after %s', async (_, interfere, left) => {
    const [from, to] = [await listOf('ab'), await listOf('x')];
    await keys(from, 'Home', CUT);
    await keys(to, 'Home');
    expect(indicator()).not.toBeNull();
    await interfere(from, to);
    await keys(to, PASTE);
    expect([from.text(), to.text()]).toEqual([left, 'x']);
  });
});

describe('by touch', () => {
  async function touch(type, element?, at?) {
    const [x, y, width, height] = element ? boxOf(element) : [];
    const [dx, dy] = at ?? [width / 2, height / 2];
    const touchPoints = element ? [{ x: x + dx, y: y + dy }] : [];
    await commands.devtools('Input.dispatchTouchEvent', { type, touchPoints });
    await nextFrame();
  }
  const ghost = () => document.querySelector(':popover-open');
  async function pickUp(element) {
    await touch('touchStart', element);
    await expect.poll(() => ghost()?.textContent).toBe(element.textContent);
  }
  const numbers = Array.from({ length: 200 }, (_, row) => `${row}`);

  test('a resting finger drags, also while its row scrolls out of the page', async () => {
    const list = await listOf(numbers, { dragDropMode: InternalMove });
    await pickUp(list.row('3'));
    list.view.setCurrentIndex(list.model.index(100, 0));
    await touch('touchMove', list.viewport, [50, 143]);
    await expect.poll(() => list.shown(), { timeout: 10_000 }).toContain('199');
    await touch('touchMove', list.row('195'), [50, 12]);
    expect(indicator()).not.toBeNull();
    await touch('touchEnd');
    expect(list.model.stringList().slice(194, 197)).toEqual(['195', '3', '196']);
    expect([indicator(), ghost()]).toEqual([null, null]);
  });

  test('drags to another view, unless the touch is cancelled', async () => {
    const [from, to] = [
      await listOf('ab', { defaultDropAction: Qt.MoveAction }),
      await listOf('x'),
    ];
    for (const [name, end] of [
      ['a', 'touchCancel'],
      ['b', 'touchEnd'],
    ]) {
      await pickUp(from.row(name));
      await touch('touchMove', to.viewport);
      await touch(end);
    }
    expect([from.text(), to.text()]).toEqual(['a', 'xb']);
  });

  test("the browser's own request for a menu waits while the finger may drag", async () => {
    const onCustomContextMenuRequested = vi.fn();
    const list = await listOf('abc', { dragDropMode: InternalMove, onCustomContextMenuRequested });
    await touch('touchStart', list.row('a'));
    list.row('a').dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true }));
    await touch('touchMove', list.viewport);
    await touch('touchEnd');
    expect([list.text(), onCustomContextMenuRequested.mock.calls]).toEqual(['bca', []]);
  });

  test('a swipe scrolls', async () => {
    const list = await listOf(numbers, { dragDropMode: InternalMove });
    // With the clock stopped, a slow machine cannot make it a rest.
    const send = (type, ...touchPoints) =>
      commands.devtools('Input.dispatchTouchEvent', { type, touchPoints });
    vi.useFakeTimers({ toFake: ['setTimeout'] });
    await send('touchStart', { x: 50, y: 120 });
    for (const y of [80, 40, 20, 20]) await send('touchMove', { x: 50, y });
    await send('touchEnd');
    vi.useRealTimers();
    await expect.poll(() => list.viewport.scrollTop).toBeGreaterThan(50);
    expect([list.model.stringList(), list.having('aria-selected')]).toEqual([numbers, []]);
  });

  test.each([InternalMove, undefined])(
    'a finger that rests and lifts asks for the menu of an item (%#)',
    async (dragDropMode) => {
      const [onCustomContextMenuRequested, onClicked] = [vi.fn(), vi.fn()];
      const list = await listOf('abc', { dragDropMode, onCustomContextMenuRequested, onClicked });
      await touch('touchStart', list.row('b'));
      await expect.poll(() => list.having('aria-selected')).toEqual(['b']);
      await touch('touchEnd');
      await press('ArrowDown', 'Shift+F10');
      const asked = onCustomContextMenuRequested.mock.calls.map(([pos]) =>
        list.view.indexAt(pos).data(),
      );
      expect([asked, list.text(), onClicked.mock.calls]).toEqual([['b', 'c'], 'abc', []]);
    },
  );

  test('and for that of any other widget', async () => {
    const onRequest = vi.fn();
    render(
      <>
        <QLabel objectName="label" text="Label" onCustomContextMenuRequested={onRequest} />
        <QWidget objectName="owner" style={{ width: 80, height: 80 }}>
          <QMenu isContextMenu>
            <QAction text="Stage" />
          </QMenu>
        </QWidget>
      </>,
    );
    for (const name of ['label', 'owner']) {
      vi.useFakeTimers({ toFake: ['setTimeout'], shouldAdvanceTime: true });
      await touch('touchStart', named(name));
      vi.advanceTimersByTime(500);
      vi.useRealTimers();
      await touch('touchEnd');
    }
    expect([onRequest.mock.calls.length, ghost()?.textContent]).toEqual([1, 'Stage']);
  });
});
