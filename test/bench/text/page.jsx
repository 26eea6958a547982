// Runs in the page: the same text, font and size in our editor or in bare CodeMirror.
import { standardKeymap, history } from '@codemirror/commands';
import { javascript } from '@codemirror/lang-javascript';
import { defaultHighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { QFont, QPlainTextEdit, Qt } from 'react-qwidgets';
import {
  LanguageHighlighter,
  QSyntaxHighlighter,
  QTextCharFormat,
  QTextDocument,
} from 'react-qwidgets/text';
import { frame, settle } from '../support/frames.js';

const SIZE = { width: 800, height: 600 };
const TOKENS = /(\b(?:const|return|function)\b)|("[^"]*")|(\b\d+\b)|(\/\/.*)/g;
const KINDS = ['keyword', 'string', 'number', 'comment'];
const kindOf = (match) => match.findLastIndex(Boolean) - 1;

let watcher;

/** The same rules, as Qt and as CodeMirror have them written. */
class Rules extends QSyntaxHighlighter {
  formats = ['purple', 'red', 'green', 'brown'].map((color) => {
    const format = new QTextCharFormat();
    format.setForeground(color);
    return format;
  });
  highlightBlock(text) {
    for (const match of text.matchAll(TOKENS))
      this.setFormat(match.index, match[0].length, this.formats[kindOf(match)]);
    this.setCurrentBlockState(0);
    watcher?.();
  }
}
const rules = StreamLanguage.define({
  token(stream) {
    TOKENS.lastIndex = stream.pos;
    const match = TOKENS.exec(stream.string);
    TOKENS.lastIndex = 0;
    const isHere = match?.index === stream.pos;
    stream.pos = isHere ? match.index + match[0].length : (match?.index ?? stream.string.length);
    return isHere ? KINDS[kindOf(match)] : null;
  },
});

const NUMBERS = {
  width: 60,
  paintBlock: (painter, rect, block) =>
    painter.drawText(rect, Qt.AlignRight, `${block.blockNumber() + 1}`),
};

const EDITORS = {
  ours(parent, text, { highlighter, gutter }) {
    const document = new QTextDocument(text);
    if (highlighter === 'rules') new Rules(document);
    else new LanguageHighlighter(document, javascript());
    const props = {
      font: new QFont('monospace', 9),
      lineWrapMode: QPlainTextEdit.NoWrap,
      gutters: gutter ? [NUMBERS] : [],
    };
    flushSync(() =>
      createRoot(parent).render(<QPlainTextEdit document={document} style={SIZE} {...props} />),
    );
  },
  CodeMirror(parent, doc, { highlighter, gutter }) {
    const extensions = [
      history(),
      keymap.of(standardKeymap),
      highlighter === 'rules' ? rules : javascript().language,
      syntaxHighlighting(defaultHighlightStyle),
      gutter ? lineNumbers() : [],
      EditorView.theme({
        '&': { width: `${SIZE.width}px`, height: `${SIZE.height}px` },
        '.cm-scroller': { font: '12px/14px monospace' },
      }),
    ];
    new EditorView({ parent, doc, extensions });
  },
};

const find = (selector) => document.querySelector(selector);
const lineOf = (n) => `const value${n} = compute(${n}, "text"); // note`;
let text;

window.bench = {
  settle,
  prepare(lines, isOneLine) {
    text = Array.from({ length: lines }, (_, n) => lineOf(n)).join('\n');
    if (isOneLine) text = text.replaceAll('// note\n', '').slice(0, 1_000_000);
  },
  async open(editor, options) {
    EDITORS[editor](find('#root'), text, options);
    text = undefined;
    await settle();
  },
  wait: (ms) => new Promise((done) => setTimeout(done, ms)),
  async scroll(frames, step) {
    for (let n = 0; n < frames; n++) {
      find('.cm-scroller').scrollTop += step;
      await frame();
    }
  },
  /** How long the highlighter keeps the thread at one go, until it has been through every line. */
  async jumpToEnd() {
    const slices = [];
    const began = performance.now();
    let start;
    let end;
    watcher = () => {
      if (start !== undefined) return;
      start = performance.now();
      queueMicrotask(() => {
        slices.push((end = performance.now()) - start);
        start = undefined;
      });
    };
    find('.cm-scroller').scrollTop = 1e9;
    do await bench.wait(1000);
    while (performance.now() - end < 900);
    slices.sort((a, b) => a - b);
    return { longest: slices.at(-1), usual: slices[slices.length >> 1], total: end - began };
  },
  frame,
  is: {
    coloured: () => !!find('.cm-line span'),
    showing: (words) => find('.cm-content').textContent.includes(words),
  },
};
