import { createRef } from 'react';
import { renderToString } from 'react-dom/server';
import {
  QFormLayout,
  QFormRow,
  QPlainTextEdit,
  QTextBrowser,
  QTextEdit,
  QWidget,
} from 'react-qwidgets';
import { QTextCharFormat, QTextCursor, QTextDocument, QTextFormat } from 'react-qwidgets/text';
import { commands, page } from 'vitest/browser';
import { describe, expect, test, vi } from 'vitest';
import qt from '../probes/text/editor.json';
import { accessibilityViolations } from '../support/axe';
import { click, moveMouse, press, pressMouse, releaseMouse, type } from '../support/input';
import { render } from '../support/render';
import { describeWidget } from '../support/widgetConformance';
import { byText, cursorAt, numbered, settled, show, transfer } from './support';

describeWidget('QPlainTextEdit', QPlainTextEdit, {
  accessibleName: 'Text',
  document: new QTextDocument('one\ntwo'),
});

function rich(html: string) {
  const text = new QTextDocument();
  text.setHtml(html);
  return text;
}
const boldParts = (text) => {
  const block = text.begin();
  return block
    .textFormats()
    .filter(({ format }) => format.font().bold())
    .map(({ start, length }) => block.text().substr(start, length));
};

test("the editor's methods do what Qt's do", async () => {
  const { edit, text, content } = await show('');
  for (const [[name, ...args], result, state] of qt.calls) {
    expect(edit[name](...args) ?? null).toBe(result);
    const cursor = edit.textCursor();
    expect([
      name,
      text.toPlainText(),
      cursor.anchor(),
      cursor.position(),
      text.isModified(),
      text.isUndoAvailable(),
    ]).toEqual([name, ...state]);
    await Promise.resolve();
    expect([...content.children].map((line) => line.textContent).join('\n')).toBe(state[0]);
  }
});

test('keys edit the document, in steps of undo, and every view follows', async () => {
  const other = await show('  end');
  const log = [];
  const { text, edit } = await show(other.text, {
    onTextChanged: (value) => log.push(value),
    onKeyDown: (event) => event.key === 'Delete' && event.preventDefault(),
  });
  await type('ab');
  await press('Enter', 'Tab', 'Delete', 'End', 'Backspace', 'Backspace', 'Home');
  expect([text.toPlainText(), edit.textCursor().position(), log.at(-1)]).toEqual([
    'ab\n\t  e',
    3,
    'ab\n\t  e',
  ]);
  expect([other.content.textContent, other.edit.textCursor().position()]).toEqual(['ab\t  e', 4]);
  await press('Control+z');
  expect(text.toPlainText()).toBe('ab\n\t  end');
  await press('Control+z', 'Control+z', 'Control+z');
  expect(text.toPlainText()).toBe('  end');
  await press('Control+Shift+Z', 'Control+Shift+ArrowLeft');
  expect(edit.textCursor().selectedText()).toBe('ab');
  await press('Escape', 'Tab');
  expect(edit.element().contains(document.activeElement)).toBe(false);
});

test("an input method's stages are one step of undo", async () => {
  const { text } = await show('');
  for (const stage of ['n', 'に', 'にh', 'にほ'])
    await commands.devtools('Input.imeSetComposition', {
      text: stage,
      selectionStart: stage.length,
      selectionEnd: stage.length,
    });
  await commands.devtools('Input.insertText', { text: '日本' });
  await expect.poll(() => text.toPlainText()).toBe('日本');
  expect(text.availableUndoSteps()).toBe(1);
});

test('read-only text can be selected but not changed, and signals tell of the cursor', async () => {
  const signals = {
    onCursorPositionChanged: vi.fn(),
    onSelectionChanged: vi.fn(),
    onCopyAvailable: vi.fn(),
  };
  const { text } = await show('abc', { readOnly: true, ...signals });
  await press('ArrowRight', 'Shift+End', 'x', 'Enter', 'Backspace', 'Control+x');
  transfer('paste', { 'text/plain': 'no' });
  expect(text.toPlainText()).toBe('abc');
  expect(Object.values(signals).map((each) => each.mock.calls)).toEqual([
    [
      [0, 1],
      [1, 3],
    ],
    [[]],
    [[true]],
  ]);
});

test('many scattered edits in one task, and a new document, reach the view', async () => {
  const { text, content, edit, rerender } = await show(numbered(1500));
  for (let found = text.find('line'); !found.isNull(); found = text.find('line', found))
    found.insertText('row');
  edit.moveCursor(QTextCursor.End);
  await expect.poll(() => byText(content, 'row 1499')).toBeTruthy();
  rerender({ document: new QTextDocument('other') });
  await type('an');
  expect([content.textContent, text.blockCount(), edit.verticalScrollBar().maximum()]).toEqual([
    'another',
    1500,
    0,
  ]);
  expect([text.contentsChanged.receivers(), text.blocks.replaced.receivers()]).toEqual([0, 0]);
});

test('the clipboard gets the text as it is, or what the application makes of it', async () => {
  const exact = `\ta\u00a0b  \n\u2028${'x'.repeat(1_000_000)}\n`;
  const { rerender, text } = await show(exact, { lineWrapMode: QPlainTextEdit.NoWrap });
  expect(transfer('copy')).toEqual({});
  await press('Control+a');
  expect(transfer('copy')['text/plain'] === exact).toBe(true);
  await press('Control+End', 'ArrowLeft', 'y');
  expect(text.findBlockByNumber(1).text().slice(-3)).toBe('xxy');
  rerender({ createMimeDataFromSelection: (cursor) => `<${cursor.selectedText()}>` });
  await press('Shift+ArrowLeft');
  expect(transfer('cut')).toEqual({ 'text/plain': '<y>' });
  await press('Shift+ArrowLeft');
  const dataTransfer = new DataTransfer();
  document.activeElement.dispatchEvent(new DragEvent('dragstart', { dataTransfer, bubbles: true }));
  expect(dataTransfer.getData('text/plain')).toBe('<x>');
  await press('ArrowRight');
  transfer('paste', { 'text/plain': '1\r\n2', 'text/html': '<b>no</b>' });
  expect(text.toPlainText().slice(-5)).toBe('x1\n2\n');
});

describe('rich text', () => {
  test('keeps its formats through typing, undo, cut and paste', async () => {
    const { text, edit, content } = await show(rich('a <b>bold</b> c'), {}, QTextEdit);
    const marked = new QTextCharFormat();
    marked.setProperty(QTextFormat.UserProperty, 7);
    cursorAt(text, 2, 6).mergeCharFormat(marked);
    edit.setTextCursor(cursorAt(text, 4));
    await type('XY');
    await press('Backspace');
    expect([boldParts(text), getComputedStyle(byText(content, 'boXld')).fontWeight]).toEqual([
      ['boXld'],
      '700',
    ]);
    edit.setTextCursor(cursorAt(text, 2, 7));
    const copied = transfer('cut');
    await press('End');
    transfer('paste', copied);
    expect([
      text.toPlainText(),
      boldParts(text),
      edit.currentCharFormat().intProperty(QTextFormat.UserProperty),
    ]).toEqual(['a  cboXld', ['boXld'], 7]);
    edit.setCurrentCharFormat(new QTextCharFormat());
    await type('z');
    await press('Shift+Enter', 'w');
    expect([text.toRawText(), boldParts(text)]).toEqual(['a  cboXldz\u2028w', ['boXld']]);
    expect(edit.cursorRect().y() - edit.cursorRect(cursorAt(text, 0)).y()).toBe(14);
    while (text.isUndoAvailable()) await press('Control+z');
    expect([text.toPlainText(), boldParts(text)]).toEqual(['a bold c', ['bold']]);
  });

  test('keeps them when it is dragged', async () => {
    const { text, edit, content } = await show(rich('<b>bold</b> and more text'), {}, QTextEdit);
    edit.setTextCursor(cursorAt(text, 0, 4));
    await moveMouse(content, [15, 10]);
    await pressMouse();
    await moveMouse(content, [23, 10], 4);
    await moveMouse(content, [300, 10], 5);
    await releaseMouse();
    await expect
      .poll(() => [text.toPlainText(), boldParts(text)])
      .toEqual([' and more textbold', ['bold']]);
  });

  test('reports what a paste cannot keep', async () => {
    const { text, rerender } = await show('', {}, QTextEdit);
    const onDropped = vi.fn();
    text.contentDropped.connect(onDropped);
    const data = { 'text/html': '<table><tr><td><b>a</b></table>', 'text/plain': 'p' };
    transfer('paste', data);
    rerender({ acceptRichText: false });
    transfer('paste', data);
    expect([text.toPlainText(), onDropped.mock.calls]).toEqual(['ap', [[['tables']]]]);
  });

  test('has links in a browser', async () => {
    const onAnchorClicked = vi.fn();
    const html = `<a href="#end">down</a>${'<p>.</p>'.repeat(50)}<a name="end"></a>here`;
    const { content, edit } = await show(rich(html), { onAnchorClicked }, QTextBrowser);
    await click(byText(content, 'down'));
    await expect.poll(() => edit.firstVisibleBlock().blockNumber()).toBeGreaterThan(40);
    await press('Enter');
    expect(onAnchorClicked.mock.calls).toEqual([['#end'], ['#end']]);
  });
});

test('the find bar searches as you type, goes round, and gives the focus back', async () => {
  const { edit, container, content, text } = await show(`${numbered(3000)}\nLine 7 (`);
  text.findBlockByNumber(7).setVisible(false);
  const found = () => [edit.textCursor().blockNumber(), edit.textCursor().selectedText()];
  await press('Control+f');
  await type('line 7 ');
  expect(found()).toEqual([3000, 'Line 7 ']);
  await press('Backspace', 'Enter');
  expect(found()).toEqual([70, 'line 7']);
  await press('Shift+Enter');
  await expect.poll(() => content.querySelector('.q-selected')?.textContent).toBe('Line 7');
  expect(await accessibilityViolations(container)).toEqual([]);
  await type(' (');
  const status = () => container.querySelector('[role=status]').textContent;
  await click(container.querySelector('[aria-label="Match case"]'));
  expect(status()).toBe('No matches');
  await click(container.querySelector('[aria-label="Regular expression"]'));
  expect(status()).toBe('Invalid expression');
  await press('Escape');
  expect([document.activeElement, container.querySelector('[role=search]'), found()]).toEqual([
    content,
    null,
    [3000, 'Line 7 ('],
  ]);
});

describe('in a form', () => {
  test('it is submitted, validated, labelled and reset', async () => {
    const [text, ref] = [rich('<b>first</b>'), createRef()];
    const { container } = render(
      <form>
        <input name="body" defaultValue="before" />
        <label htmlFor="body">Body</label>
        <QTextEdit
          ref={ref}
          name="body"
          document={text}
          inputProps={{ id: 'body', required: true }}
        />
      </form>,
    );
    const form = container.firstChild;
    const sent = () => new FormData(form).getAll('body');
    await click(container.querySelector('label'));
    await expect.element(page.getByRole('textbox', { name: 'Body' })).toHaveFocus();
    await type('x');
    expect(sent()).toEqual(['before', 'xfirst']);
    ref.current.clear();
    expect(form.checkValidity()).toBe(false);
    text.setPlainText(numbered(5000));
    expect([form.checkValidity(), sent()]).toEqual([true, ['before', numbered(5000)]]);
    form.reset();
    expect([sent(), boldParts(text)]).toEqual([['before', 'first'], ['first']]);
  });

  test.each([{}, { name: 'notes' }])("a form layout's label names it (%j)", async (props) => {
    render(
      <QWidget>
        <QFormLayout>
          <QFormRow label="Notes">
            <QPlainTextEdit document={new QTextDocument()} {...props} />
          </QFormRow>
        </QFormLayout>
      </QWidget>,
    );
    await settled();
    await expect
      .element(page.getByRole('textbox', { name: 'Notes' }))
      .toHaveAttribute('contenteditable');
  });

  test('the server sends the start of the text, and all of it for the form', () => {
    const container = document.createElement('div');
    container.innerHTML = renderToString(
      <QPlainTextEdit name="log" document={new QTextDocument(numbered(5000))} />,
    );
    expect(container.querySelector('[role=textbox]').children.length).toBe(200);
    expect(container.querySelector('textarea[name=log]').value).toBe(numbered(5000));
  });
});

test('mistakes are named', async () => {
  const text = new QTextDocument();
  expect(() => render(<QPlainTextEdit document="text" />)).toThrow('needs a QTextDocument');
  expect(() => render(<QTextEdit document={text} html="x" />)).toThrow(
    'both `document` and `html`',
  );
  const { edit } = await show('');
  expect(() => edit.setTextCursor(new QTextCursor(text))).toThrow("not of the editor's document");
});
