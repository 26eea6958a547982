// @vitest-environment jsdom
import { act, createRef } from 'react';
import { createRoot } from 'react-dom/client';
import { QPlainTextEdit } from 'react-qwidgets';
import { QTextCursor, QTextDocument } from 'react-qwidgets/text';
import { expect, test, vi } from 'vitest';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

test('an editor with a document works where nothing can be measured', async () => {
  const error = vi.spyOn(console, 'error');
  const [text, ref] = [new QTextDocument('one'), createRef()];
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  const gutters = [{ width: 20, paintBlock: (painter, rect) => painter.drawText(rect, 0, '#') }];
  await act(async () =>
    root.render(<QPlainTextEdit ref={ref} document={text} gutters={gutters} />),
  );
  await act(async () => {
    ref.current.appendPlainText('two');
    ref.current.moveCursor(QTextCursor.Down);
    ref.current.find('two');
    await new Promise((done) => setTimeout(done, 50));
  });
  expect(container.querySelector('[role=textbox]').textContent).toBe('onetwo');
  expect([ref.current.textCursor().selectedText(), error.mock.calls]).toEqual(['two', []]);
  act(() => root.unmount());
});
