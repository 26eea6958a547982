import { QAction, QMenu, QPlainTextEdit, QWidget } from 'react-qwidgets';
import { QTextDocument } from 'react-qwidgets/text';
import { expect, onTestFinished, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { click, press } from '../support/input';
import { render } from '../support/render';
import { byText, cursorAt, numbered, settled, show } from './support';

/** Whether each request was kept from the browser. Its own menu never opens, since it would take the next keys. */
function watchRequests() {
  const taken = [];
  const note = (event: Event) => {
    taken.push(event.defaultPrevented);
    event.preventDefault();
  };
  window.addEventListener('contextmenu', note);
  onTestFinished(() => window.removeEventListener('contextmenu', note));
  return taken;
}

test("the browser's menu serves until the application asks for its own", async () => {
  const taken = watchRequests();
  const { content, rerender } = await show('text');
  await click(content, [10, 10], { button: 'right' });
  rerender({ onCustomContextMenuRequested() {} });
  await click(content, [10, 10], { button: 'right' });
  expect(taken).toEqual([false, true]);
});

test('the request tells the place, past gutters and scrolling, and leaves a selection under it', async () => {
  const onCustomContextMenuRequested = vi.fn();
  const { edit, text, content } = await show(numbered(200), {
    onCustomContextMenuRequested,
    gutters: [{ width: 50 }],
  });
  const start = text.findBlockByNumber(100).position();
  edit.setTextCursor(cursorAt(text, start, start + 8));
  edit.centerCursor();
  await settled();
  const asked = () => {
    const [pos] = onCustomContextMenuRequested.mock.lastCall;
    return edit
      .cursorForPosition(edit.viewport().mapFromGlobal(edit.mapToGlobal(pos)))
      .blockNumber();
  };
  await click(byText(content, 'line 100'), [20, 7], { button: 'right' });
  expect([asked(), edit.textCursor().selectedText()]).toEqual([100, 'line 100']);
  await click(byText(content, 'line 103'), [-20, 7], { button: 'right' });
  expect(asked()).toBe(103);
  await click(byText(content, 'line 98'), [20, 7]);
  await press('ContextMenu');
  expect(onCustomContextMenuRequested).toHaveBeenCalledTimes(3);
  expect(Math.abs(asked() - 98)).toBeLessThan(2);
});

test('the menu of a widget around it acts on the text, and gives the focus back', async () => {
  const text = new QTextDocument('one');
  const { container } = render(
    <QWidget>
      <QPlainTextEdit accessibleName="Text" document={text} />
      <QMenu isContextMenu>
        <QAction text="Clear" onTriggered={() => text.clear()} />
      </QMenu>
    </QWidget>,
  );
  const content = container.querySelector('[role=textbox]');
  await click(content, [10, 10], { button: 'right' });
  await page.getByRole('menuitem', { name: 'Clear' }).click();
  expect([text.isEmpty(), document.activeElement]).toEqual([true, content]);
});
