import { createRef } from 'react';
import { QPlainTextEdit } from 'react-qwidgets';
import { QTextCharFormat, QTextCursor, QTextDocument } from 'react-qwidgets/text';
import { nextFrame, render } from '../support/render';

export const numbered = (count: number) =>
  Array.from({ length: count }, (_, n) => `line ${n}`).join('\n');

export const settled = async () => {
  await nextFrame();
  await nextFrame();
};

/** An editor of 400 by 200 pixels, with the focus. */
export async function show(source, props = {}, Editor = QPlainTextEdit) {
  const text = typeof source === 'string' ? new QTextDocument(source) : source;
  const ref = createRef();
  const element = (more) => (
    <Editor
      ref={ref}
      accessibleName="Text"
      document={text}
      style={{ width: 400, height: 200 }}
      {...props}
      {...more}
    />
  );
  const { container, rerender, unmount } = render(element({}));
  ref.current.setFocus();
  await settled();
  const content = container.querySelector('[role=textbox]');
  return {
    text,
    edit: ref.current,
    container,
    content,
    unmount,
    rerender: (more) => rerender(element(more)),
  };
}

export function cursorAt(text, anchor: number, position = anchor) {
  const cursor = new QTextCursor(text);
  cursor.setPosition(anchor);
  cursor.setPosition(position, QTextCursor.KeepAnchor);
  return cursor;
}

export function filled(color: string) {
  const format = new QTextCharFormat();
  format.setBackground(color);
  return format;
}

/** The innermost element with exactly this text. */
export const byText = (parent: Element, text: string) =>
  [...parent.querySelectorAll('*')].findLast((each) => each.textContent === text);

/** Sends a clipboard event to the focused element, and gives its data. */
export function transfer(type: string, texts = {}) {
  const clipboardData = new DataTransfer();
  for (const [kind, text] of Object.entries(texts)) clipboardData.setData(kind, text);
  document.activeElement.dispatchEvent(
    new ClipboardEvent(type, { clipboardData, bubbles: true, cancelable: true }),
  );
  return Object.fromEntries(clipboardData.types.map((kind) => [kind, clipboardData.getData(kind)]));
}
