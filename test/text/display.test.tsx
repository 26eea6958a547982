import { javascript } from '@codemirror/lang-javascript';
import { QFont, QPlainTextEdit, QPoint, QStyle, QStyleOptionButton, Qt } from 'react-qwidgets';
import {
  LanguageHighlighter,
  QSyntaxHighlighter,
  QTextBlockFormat,
  QTextCursor,
  QTextDocument,
  QTextFormat,
  QTextOption,
} from 'react-qwidgets/text';
import { describe, expect, test, vi } from 'vitest';
import qt from '../probes/text/editor.json';
import { accessibilityViolations } from '../support/axe';
import { click, press } from '../support/input';
import { pixelsOf } from '../support/pixels';
import { boxOf } from '../support/render';
import { byText, cursorAt, filled, numbered, settled, show } from './support';

const NO_WRAP = { lineWrapMode: QPlainTextEdit.NoWrap };
const WIDE = `${'wide '.repeat(200)}\n`;
const colorOf = (parent, text) =>
  byText(parent, text) && getComputedStyle(byText(parent, text)).color;

/** Qt's way to paint line numbers. */
const LINE_NUMBERS = {
  width: 50,
  paint(painter, rect, edit) {
    let block = edit.firstVisibleBlock();
    let top = edit.blockBoundingGeometry(block).translated(edit.contentOffset()).top();
    for (; block.isValid() && top <= rect.bottom(); block = block.next()) {
      if (block.isVisible())
        painter.drawText(
          0,
          top,
          50,
          edit.fontMetrics().height(),
          Qt.AlignRight,
          `${block.blockNumber()}`,
        );
      top += edit.blockBoundingRect(block).height();
    }
  },
};

test('places and positions agree with each other and with the page', async () => {
  const { edit, text, content } = await show(`a\tb\n${numbered(1000)}`, {
    ...NO_WRAP,
    tabStopDistance: 50,
    gutters: [{ width: 30 }],
  });
  const rect = edit.cursorRect(cursorAt(text, 2));
  expect([
    rect.x(),
    rect.y(),
    rect.height(),
    edit.viewport().mapToGlobal(new QPoint()).x(),
  ]).toEqual([54, 4, 14, 31]);
  edit.verticalScrollBar().setValue(4 + 14 * 500);
  expect(edit.firstVisibleBlock().blockNumber()).toBe(500);
  const cursor = edit.cursorForPosition(new QPoint(300, 20));
  expect([cursor.blockNumber(), cursor.atBlockEnd(), edit.cursorRect(cursor).y()]).toEqual([
    501,
    true,
    14,
  ]);
  const place = edit.blockBoundingGeometry(cursor.block()).translated(edit.contentOffset());
  expect(boxOf(byText(content, 'line 500')).slice(0, 2)).toEqual([
    31,
    edit.viewport().mapToGlobal(place.topLeft()).y(),
  ]);
  edit.centerCursor();
  expect(edit.firstVisibleBlock().blockNumber()).toBe(0);
});

describe('as in Qt', () => {
  const sample = () => show('a\tb\ncc\ndd\nee', { ...NO_WRAP, tabStopDistance: 50 });

  test('the places of cursors and blocks', async () => {
    const { edit, text } = await sample();
    const box = (rect) => [rect.x(), rect.y(), rect.width(), rect.height()];
    const place = (n) =>
      edit.blockBoundingGeometry(text.findBlockByNumber(n)).translated(edit.contentOffset());
    expect({
      cursorRect: qt.places.cursorRect.map(([at]) => [
        at,
        box(edit.cursorRect(cursorAt(text, at))),
      ]),
      cursorForPosition: qt.places.cursorForPosition.map(([x, y]) => [
        x,
        y,
        edit.cursorForPosition(new QPoint(x, y)).position(),
      ]),
      blocks: [0, 1, 2].map((n) => [place(n).top(), place(n).height()]),
    }).toEqual(qt.places);
  });

  test('the lines that a full-width selection fills', async () => {
    const { edit, text } = await sample();
    const format = filled('red');
    format.setProperty(QTextFormat.FullWidthSelection, true);
    for (const [anchor, position, lines] of qt['full width']) {
      edit.setExtraSelections([{ cursor: cursorAt(text, anchor, position), format }]);
      const pixel = await pixelsOf(edit.element());
      expect([0, 1, 2, 3].filter((line) => pixel(300, 12 + 14 * line) === '#ff0000')).toEqual(
        lines,
      );
    }
  });
});

test('wrap modes, and moves by wrapped lines', async () => {
  const { edit, text, rerender } = await show(`aa ${'b'.repeat(60)}`);
  const shape = (props) => {
    rerender(props);
    return [
      edit.blockBoundingRect(text.begin()).height() / 14,
      edit.horizontalScrollBar().maximum() > 0,
    ];
  };
  const modes = [
    NO_WRAP,
    { wordWrapMode: QTextOption.WordWrap },
    { wordWrapMode: QTextOption.WrapAnywhere },
    {},
  ];
  expect(modes.map(shape)).toEqual([
    [1, true],
    [2, true],
    [2, false],
    [3, false],
  ]);
  const cursor = edit.textCursor();
  const moved = (operation) => (cursor.movePosition(operation), cursor.position());
  expect(
    [QTextCursor.Up, QTextCursor.Down, QTextCursor.Up, QTextCursor.EndOfLine].map(moved),
  ).toEqual([0, 3, 0, 2]);
});

test('block backgrounds and full-width selections fill the width, under marks on words', async () => {
  const text = new QTextDocument(`a\n\nc    d\n${WIDE}`);
  const green = new QTextBlockFormat();
  green.setBackground('#00ff00');
  cursorAt(text, 0, 2).setBlockFormat(green);
  const line = filled('#ff0000');
  line.setProperty(QTextFormat.FullWidthSelection, true);
  const extraSelections = [
    { cursor: cursorAt(text, 3), format: line },
    { cursor: cursorAt(text, 3, 9), format: filled('#0000ff') },
    { cursor: cursorAt(text, 4, 8), format: filled('#ffff00') },
  ];
  const { edit } = await show(text, { ...NO_WRAP, extraSelections });
  const pixel = await pixelsOf(edit.element());
  expect([pixel(390, 10), pixel(390, 25), pixel(390, 40), pixel(20, 40), pixel(8, 34)]).toEqual([
    '#00ff00',
    '#00ff00',
    '#ff0000',
    '#ffff00',
    '#0000ff',
  ]);
  edit.horizontalScrollBar().setValue(2000);
  await settled();
  expect((await pixelsOf(edit.element()))(390, 40)).toBe('#ff0000');
});

test("a sheet gives the font and the colours, and a language's suit them", async () => {
  const text = new QTextDocument('let a');
  new LanguageHighlighter(text, javascript());
  const { content, rerender, edit } = await show(text);
  expect(colorOf(content, 'let')).toBe('rgb(122, 31, 162)');
  rerender({
    styleSheet: 'QPlainTextEdit { color: #eeeeee; background: #111111; font-size: 24px }',
  });
  expect([
    colorOf(content, 'let'),
    colorOf(content, 'let a'),
    edit.blockBoundingRect(text.begin()).height(),
  ]).toEqual(['rgb(215, 163, 245)', 'rgb(238, 238, 238)', 28]);
  expect((await pixelsOf(edit.element()))(300, 100)).toBe('#111111');
});

test('a jump far ahead is highlighted at once, and corrected when the state gets there', async () => {
  class Comments extends QSyntaxHighlighter {
    highlightBlock(line) {
      const isInside = this.previousBlockState() === 1 || line === '/*';
      this.setFormat(0, line.length, isInside ? '#008000' : '#ff0000');
      this.setCurrentBlockState(+isInside);
    }
  }
  const text = new QTextDocument(`/*\n${numbered(30_000)}`);
  new Comments(text);
  const { edit, content } = await show(text, { font: new QFont('DejaVu Sans', 9) });
  edit.moveCursor(QTextCursor.End);
  await expect
    .poll(() => colorOf(content, 'line 29999'), { timeout: 30_000 })
    .toBe('rgb(0, 128, 0)');
});

describe('gutters', () => {
  test("Qt's line numbers stay beside their lines, also past nodes and hidden blocks", async () => {
    const text = new QTextDocument(WIDE + numbered(100_000).slice(7));
    const blockNodes = [{ block: 50_002, node: <p style={{ height: 33, margin: 0 }}>note</p> }];
    for (let n = 50_004; n < 60_000; n++) text.findBlockByNumber(n).setVisible(false);
    const { edit, container } = await show(text, {
      ...NO_WRAP,
      gutters: [LINE_NUMBERS],
      blockNodes,
    });
    const offsets = (n) =>
      [`${n}`, `line ${n}`].map(
        (each) => byText(container, each) && boxOf(byText(container, each)),
      );
    const isBeside = (n) => offsets(n).every(Boolean) && offsets(n)[0][1] === offsets(n)[1][1];
    const { x } = byText(container, '1').getBoundingClientRect();
    edit.horizontalScrollBar().setValue(300);
    await settled();
    expect([
      isBeside(1),
      byText(container, '1').getBoundingClientRect().x,
      offsets(1)[1][0],
    ]).toEqual([true, x, 51 - 300]);
    edit.setTextCursor(new QTextCursor(text.findBlockByNumber(50_003)));
    edit.centerCursor();
    await expect.poll(() => [50_001, 50_002, 60_000].map(isBeside)).toEqual([true, true, true]);
    expect([
      offsets(50_002)[1][1] - offsets(50_001)[1][1],
      offsets(60_000)[1][1] - offsets(50_003)[1][1],
    ]).toEqual([14 + 33, 14]);
    await press('End', 'ArrowRight');
    expect(edit.textCursor().blockNumber()).toBe(60_000);
    await press('ArrowUp');
    expect(edit.textCursor().blockNumber()).toBe(50_003);
  });

  test('their buttons are real, and leave the selection alone', async () => {
    const [onStaged, onClicked] = [vi.fn(), vi.fn()];
    const buttons = {
      width: 24,
      paintBlock(painter, rect, block, edit) {
        if (onStaged.mock.calls.flat().includes(block.text())) return;
        const option = Object.assign(new QStyleOptionButton(), {
          rect,
          text: '+',
          state: QStyle.State_Enabled,
        });
        option.accessibleName = `Stage ${block.text()}`;
        option.onClicked = () => (onStaged(block.text()), edit.update());
        edit.style().drawControl(QStyle.CE_PushButton, option, painter);
      },
    };
    const { edit, container, content } = await show(numbered(5), {
      readOnly: true,
      gutters: [buttons, { width: 20, onClicked }],
    });
    expect(await accessibilityViolations(container)).toEqual([]);
    await press('Shift+ArrowDown');
    await click(container.querySelector('[aria-label="Stage line 3"]'));
    expect([edit.textCursor().selectionEnd(), document.activeElement]).toEqual([7, content]);
    await press('Tab', 'Enter');
    expect(onStaged.mock.calls).toEqual([['line 3'], ['line 1']]);
    await expect.poll(() => document.activeElement).toBe(content);
    await click(edit.element(), [35, 40]);
    expect(onClicked.mock.calls.map(([block]) => block.text())).toEqual(['line 2']);
  });
});

test('nodes between lines are windowed, keep their state and their keys, and stay out of a copy', async () => {
  const text = new QTextDocument(WIDE + numbered(20_000));
  const blockNodes = Array.from({ length: 2000 }, (_, n) => ({
    block: text.findBlockByNumber(10 * n),
    height: 30,
    node: <input aria-label={`note ${n}`} />,
  }));
  const { edit, container, rerender } = await show(text, { ...NO_WRAP, blockNodes });
  expect(container.querySelectorAll('input').length).toBeLessThan(20);
  const input = container.querySelector('[aria-label="note 0"]');
  await click(input);
  await press('h', 'Home', 'o');
  cursorAt(text, 3).insertText('\n');
  rerender({ blockNodes: [...blockNodes] });
  edit.horizontalScrollBar().setValue(300);
  await settled();
  expect([input.isConnected, input.value, boxOf(input)[0], text.begin().text()]).toEqual([
    true,
    'oh',
    1,
    'wid',
  ]);
  const copied = [];
  container.addEventListener('copy', (event) =>
    copied.push(event.clipboardData.getData('text/plain')),
  );
  edit.setFocus();
  await press('Control+a', 'Control+c');
  expect(copied.map((each) => each === text.toPlainText())).toEqual([true]);
});

test('a node that grows moves the lines below it', async () => {
  const blockNodes = [{ block: 1, node: <div id="grows" style={{ height: 10 }} /> }];
  const { edit, text } = await show('a\nb', { blockNodes });
  document.getElementById('grows').style.height = '40px';
  await expect.poll(() => edit.blockBoundingGeometry(text.lastBlock()).top()).toBe(54);
});

test('a log follows its end until the user leaves it, and then keeps its place while old lines go', async () => {
  const { edit, text } = await show('', { readOnly: true, maximumBlockCount: 300 });
  let count = 0;
  const append = async (lines) => {
    for (let n = 0; n < lines; n++) edit.appendPlainText(`line ${count++}`);
    await settled();
  };
  const fromEnd = () => edit.verticalScrollBar().maximum() - edit.verticalScrollBar().value();
  for (const lines of [5, 100, 1000, 1]) {
    await append(lines);
    expect(fromEnd()).toBe(0);
  }
  expect([text.blockCount(), text.begin().text()]).toEqual([300, 'line 806']);
  edit.verticalScrollBar().setValue(1404);
  await settled();
  const first = edit.firstVisibleBlock().text();
  // The browser's scrolling is left alone for a moment after a scroll.
  await new Promise((done) => setTimeout(done, 150));
  await append(20);
  expect(edit.firstVisibleBlock().text()).toBe(first);
});
