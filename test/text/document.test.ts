import fc from 'fast-check';
import { QColor, QFont } from 'react-qwidgets';
import * as text from 'react-qwidgets/text';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { Column } from '../../src/text/document/Column';
import qt from '../probes/text/editor.json';

const { QTextBlockFormat, QTextCharFormat, QTextCursor, QTextDocument, QTextFormat } = text;

afterEach(() => vi.restoreAllMocks());

function cursorAt(document, anchor, position = anchor) {
  const cursor = new QTextCursor(document);
  cursor.setPosition(anchor);
  cursor.setPosition(position, QTextCursor.KeepAnchor);
  return cursor;
}

const blocksOf = (document) =>
  Array.from({ length: document.blockCount() }, (_, n) => document.findBlockByNumber(n));
const described = (document) =>
  blocksOf(document).map((block) => [
    block.text(),
    block.blockFormat().headingLevel(),
    block.blockFormat().alignment() & 15,
    block
      .textFormats()
      .map(({ start, length, format: f }) => [
        start,
        length,
        f.fontWeight(),
        f.fontItalic(),
        f.fontUnderline(),
        f.fontPointSize(),
        f.anchorHref(),
      ]),
  ]);

describe('as in Qt', () => {
  test.each([
    'QTextCursor',
    'QTextDocument',
    'QTextFormat',
    'QTextCharFormat',
    'QTextBlockFormat',
    'QTextOption',
  ])('the constants of %s', (name) => {
    const ours = Object.entries(text[name]).filter(([key]) => /^[A-Z]/.test(key));
    expect(ours.length).toBeGreaterThan(4);
    expect(qt[name]).toMatchObject(Object.fromEntries(ours));
  });

  test.each(qt['plain text'])('plain text %j', (given, ...expected) => {
    const document = new QTextDocument();
    document.setPlainText(given);
    expect([
      document.toPlainText(),
      document.toRawText(),
      document.blockCount(),
      document.isModified(),
      new QTextDocument(given).isModified(),
    ]).toEqual(expected);
  });

  test.each(qt.html)('setHtml(%j), also of its own toHtml()', (html, expected) => {
    const document = new QTextDocument();
    document.setHtml(html);
    expect(described(document)).toEqual(expected);
    document.setHtml(document.toHtml());
    expect(described(document)).toEqual(expected);
  });

  test.each(qt.insertHtml)(
    'in %j at %i, insertHtml(%j), which one undo takes back',
    (start, position, html, expected) => {
      const document = new QTextDocument(start);
      const before = described(document);
      cursorAt(document, position).insertHtml(html);
      expect(described(document)).toEqual(expected);
      document.undo();
      expect(described(document)).toEqual(before);
    },
  );
});

test('a block and its data follow their paragraph, until that is removed', () => {
  const document = new QTextDocument('a\nb\nc\nd');
  const [, b, c, d] = blocksOf(document);
  const data = { breakpoint: true };
  d.setUserData(data);
  d.setVisible(false);
  cursorAt(document, 0).insertText('x\ny\n');
  cursorAt(document, b.position(), c.position()).removeSelectedText();
  expect([b.isValid(), c.text(), c.blockNumber(), d.userData(), d.isVisible()]).toEqual([
    false,
    'c',
    3,
    data,
    false,
  ]);
  cursorAt(document, d.position()).deletePreviousChar();
  expect([c.text(), d.equals(c)]).toEqual(['cd', true]);
  document.setPlainText('new');
  expect([c.isValid(), document.begin().userData(), document.begin().isVisible()]).toEqual([
    false,
    null,
    true,
  ]);
});

test('a column holds what an array would, across its pages', () => {
  const operation = fc.tuple(fc.boolean(), fc.nat(5000), fc.nat(700), fc.nat(700));
  fc.assert(
    fc.property(fc.array(operation, { maxLength: 60, size: 'max' }), (operations) => {
      const [column, array] = [new Column(3000), new Array(3000).fill(undefined)];
      for (const [isSet, place, first, second] of operations) {
        const at = place % array.length;
        if (isSet)
          for (let n = at; n < Math.min(array.length, at + first); n++)
            column.set(n, (array[n] = second % 5 ? second : undefined));
        else {
          const removed = Math.min(first, array.length - at - 1);
          column.splice(at, removed, second % 3 && second);
          array.splice(at, removed, ...new Array(second % 3 && second).fill(undefined));
        }
        for (const hasValue of [true, false]) {
          const next = array.findIndex((value, n) => n >= at && (value !== undefined) === hasValue);
          expect(column.next(at, hasValue)).toBe(next < 0 ? array.length : next);
        }
      }
      expect(array.map((_, n) => column.get(n)).join()).toBe(array.join());
    }),
    { numRuns: 30 },
  );
});

test('signals that the traces leave out', () => {
  const document = new QTextDocument('ab');
  const log = [];
  for (const name of ['redoAvailable', 'contentsChange'])
    document[name].connect((...args) => log.push(`${name} ${args}`));
  document.cursorPositionChanged.connect((cursor) => log.push(`cursor ${cursor.position()}`));
  cursorAt(document, 1).insertText('x');
  document.undo();
  document.setPlainText('four');
  expect(log).toEqual([
    'contentsChange 1,0,1',
    'cursor 2',
    'redoAvailable true',
    'contentsChange 1,1,0',
    'redoAvailable false',
    'contentsChange 0,3,5',
  ]);
});

test('without a view, Up and Down keep the column and pass hidden blocks', () => {
  const document = new QTextDocument('abcd\nx\nhidden\nabcd');
  document.findBlockByNumber(2).setVisible(false);
  const cursor = cursorAt(document, 3);
  const down = () => [cursor.movePosition(QTextCursor.Down), cursor.position()];
  expect([down(), down(), down()]).toEqual([
    [true, 6],
    [true, 17],
    [false, 17],
  ]);
});

test('formats are values: copied, merged and compared by content', () => {
  const [color, mark] = [new QColor('red'), {}];
  const format = new QTextCharFormat();
  format.setForeground(color);
  format.setProperty(QTextFormat.UserProperty, mark);
  const document = new QTextDocument();
  new QTextCursor(document).insertText('a', format);
  const copy = new QTextCharFormat(format);
  color.setBlue(255);
  format.setFont(new QFont('Serif', 20, QFont.Bold));
  const kept = cursorAt(document.clone(), 1).charFormat();
  expect([kept.foreground().color().name(), kept.equals(copy), kept.equals(format)]).toEqual([
    '#ff0000',
    true,
    false,
  ]);
  expect(kept.property(QTextFormat.UserProperty)).toBe(mark);
  kept.merge(format);
  expect([kept.font().family(), kept.font().pointSize(), kept.font().bold()]).toEqual([
    'Serif',
    20,
    true,
  ]);
});

test('what HTML loses is reported, and its words stay', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const document = new QTextDocument();
  document.setHtml('<table><tr><td>a<td>b</table><ol><li>c</ol><img src=x alt=cat>');
  expect(document.toPlainText()).toBe('a\nb\n1. c\ncat');
  expect(warn.mock.calls[0][0]).toContain('cannot keep tables, lists, images');
  const onDropped = vi.fn();
  document.contentDropped.connect(onDropped);
  new QTextCursor(document).insertHtml('<b>x</b><hr>');
  expect([onDropped.mock.calls, warn.mock.calls.length]).toEqual([[[['rules']]], 1]);
});

test('text stays text in toHtml()', () => {
  const format = new QTextCharFormat();
  format.setFontFamily('x";color:red"><script>');
  format.setAnchorHref(' javascript:alert(1)');
  const document = new QTextDocument();
  new QTextCursor(document).insertText('<b>&  \t"\n\nend', format);
  expect(document.toHtml()).not.toMatch(/<script|<b>|javascript/);
  document.setHtml(document.toHtml());
  expect(document.toPlainText()).toBe('<b>&  \t"\n\nend');
});

test('bad input is refused with its cause, and changes nothing', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const document = new QTextDocument('kept');
  const cursor = cursorAt(document, 0, 4);
  expect(() => cursor.insertText('\n'.repeat(5_000_000))).toThrow('at most 5,000,000 blocks');
  expect(() => document.setPlainText('x'.repeat(200_000_001))).toThrow(
    'at most 200,000,000 characters',
  );
  expect(() => document.setHtml('x'.repeat(4_000_001))).toThrow(
    'at most 4,000,000 characters of HTML',
  );
  expect(() => document.setPlainText(undefined)).toThrow('setPlainText() needs a string');
  expect(() => cursor.setCharFormat(new QTextBlockFormat())).toThrow(
    'needs a QTextCharFormat, but got QTextBlockFormat',
  );
  expect(() => cursor.movePosition(99)).toThrow('no operation 99');
  expect(() => document.find(3)).toThrow('a string or a RegExp');
  cursor.setPosition(5);
  expect(warn.mock.calls[0][0]).toContain('5 is outside the document');
  expect([cursor.selectedText(), document.isUndoAvailable()]).toEqual(['kept', false]);
});
