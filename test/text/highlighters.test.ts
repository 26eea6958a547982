import { javascript } from '@codemirror/lang-javascript';
import { StreamLanguage } from '@codemirror/language';
import {
  LanguageHighlighter,
  QSyntaxHighlighter,
  QTextCharFormat,
  QTextCursor,
  QTextDocument,
} from 'react-qwidgets/text';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

beforeEach(() => vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

/** Each call takes `cost` on the fake clock. */
class Comments extends QSyntaxHighlighter {
  seen = [];
  cost = 0;
  highlightBlock(text) {
    this.seen.push(this.currentBlock().blockNumber());
    clock += this.cost;
    const isInside = this.previousBlockState() === 1 || text.includes('/*');
    if (isInside) this.setFormat(0, text.length, 'green');
    this.setCurrentBlockState(isInside && !text.includes('*/') ? 1 : 0);
    this.setCurrentBlockUserData({ length: text.length });
  }
}
let clock = 0;
const colorsOf = (block) =>
  block
    .layout()
    .formats()
    .map(({ start, length, format }) => `${start}+${length} ${format.foreground().color().name()}`);

test('an edit highlights its block, and the next for as long as states change', () => {
  const document = new QTextDocument('a\nb\nc */\nd\ne');
  const highlighter = new Comments(document);
  expect(highlighter.seen).toEqual([]);
  vi.runAllTimers();
  expect(highlighter.seen.splice(0)).toEqual([0, 1, 2, 3, 4]);
  const cursor = new QTextCursor(document.findBlockByNumber(1));
  cursor.insertText('x');
  expect(highlighter.seen.splice(0)).toEqual([1]);
  cursor.insertText('/*');
  expect(highlighter.seen.splice(0)).toEqual([1, 2]);
  expect([colorsOf(cursor.block()), cursor.block().userData()]).toEqual([
    ['0+4 #008000'],
    { length: 4 },
  ]);
  highlighter.setDocument(null);
  expect(colorsOf(cursor.block())).toEqual([]);
});

test('where there are frames it works in slices, and a read of a far block is still right', () => {
  vi.stubGlobal('requestAnimationFrame', () => 0);
  vi.spyOn(performance, 'now').mockImplementation(() => clock);
  const document = new QTextDocument('x\n'.repeat(30_000));
  const highlighter = Object.assign(new Comments(document), { cost: 1 });
  const calls = (work) => (work(), highlighter.seen.splice(0).length);
  const sliced = [
    () => vi.advanceTimersToNextTimer(),
    () => highlighter.rehighlight(),
    () => new QTextCursor(document).insertText('/*'),
  ];
  expect(sliced.map(calls)).toEqual([5, 5, 5]);
  const far = document.findBlockByNumber(29_000);
  expect([far.userState(), colorsOf(far), colorsOf(far.previous())]).toEqual([
    1,
    ['0+1 #008000'],
    ['0+1 #008000'],
  ]);
});

test('a highlighter that fails, or edits the text, is reported once and harms nothing', () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  class Meddler extends QSyntaxHighlighter {
    highlightBlock() {
      new QTextCursor(this.currentBlock()).insertText('!');
    }
  }
  const document = new QTextDocument('a\nb');
  new Meddler(document).rehighlight();
  new QTextCursor(document).insertText('x');
  expect(document.toPlainText()).toBe('xa\nb');
  expect(error.mock.calls.map(([{ message }]) => message)).toEqual([
    expect.stringMatching(/Meddler.highlightBlock\(\) failed in block 0.*cannot be changed/),
  ]);
});

test('a CodeMirror language gives formats without a view', () => {
  const format = new QTextCharFormat();
  format.setForeground('red');
  const document = new QTextDocument('/* a\nb */ let c');
  const highlighter = new LanguageHighlighter(document, javascript(), {
    comment: format,
    keyword: format,
  });
  expect(colorsOf(document.lastBlock())).toEqual(['0+4 #ff0000', '5+3 #ff0000']);
  highlighter.setLanguage(
    StreamLanguage.define({ token: (stream) => (stream.next() === 'c' ? 'keyword' : null) }),
  );
  expect(colorsOf(document.lastBlock())).toEqual(['9+1 #ff0000']);
  expect(() => highlighter.setFormats({ keywords: format })).toThrow('no token "keywords"');
  expect(() => highlighter.setLanguage(javascript)).toThrow('needs a CodeMirror language');
});
