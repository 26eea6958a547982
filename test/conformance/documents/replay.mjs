// Runs a trace of documents/record.py on the library.
import { replay as replaySteps } from '../models/replay.mjs';

export const SUITES = ['cursors', 'undo', 'formats', 'states', 'find', 'highlighter'];

/** What steps and checks can call besides the library; record.py has the twins. */
function vocabulary(text) {
  const blocks = (doc) =>
    Array.from({ length: doc.blockCount() }, (_, n) => doc.findBlockByNumber(n));
  const look = (format) => `${format.fontWeight()}${format.fontItalic() ? 'i' : ''}`;
  const looks = (ranges) =>
    ranges
      .filter(({ format }) => look(format) !== '400')
      .flatMap(({ start, length, format }) =>
        Array.from({ length }, (_, at) => `${start + at}:${look(format)}`),
      )
      .join(' ');

  function chars(weight, italic) {
    const format = new text.QTextCharFormat();
    if (weight) format.setFontWeight(weight);
    if (italic) format.setFontItalic(true);
    return format;
  }

  class Comments extends text.QSyntaxHighlighter {
    highlightBlock(line) {
      let inside = this.previousBlockState() === 1;
      for (let at = 0; at < line.length; at++) {
        inside ||= line.startsWith('/*', at);
        if (inside) this.setFormat(at, 2, chars(700, false));
        inside &&= !line.startsWith('*/', at);
      }
      this.setCurrentBlockState(+inside);
    }
  }

  return {
    Comments,
    chars,
    look,
    document: (contents) => new text.QTextDocument(contents),
    indented(indent) {
      const format = new text.QTextBlockFormat();
      format.setIndent(indent);
      return format;
    },
    formats: (doc) =>
      blocks(doc).map(
        (b) => `${b.blockFormat().indent()} ${look(b.charFormat())} | ${looks(b.textFormats())}`,
      ),
    highlights: (doc) =>
      blocks(doc).map((b) => `${b.userState()} | ${looks(b.layout().formats())}`),
    layout: (doc) =>
      blocks(doc)
        .map((b) => `${b.position()}+${b.length()}`)
        .join(' '),
    states: (doc) => blocks(doc).map((b) => b.userState()),
    span: (c) =>
      c.isNull()
        ? 'null'
        : `${c.anchor()}-${c.position()} in ${c.blockNumber()}:${c.positionInBlock()}`,
    status: (doc) =>
      [
        doc.isUndoAvailable() && 'undo',
        doc.isRedoAvailable() && 'redo',
        doc.isModified() && 'modified',
      ]
        .filter(Boolean)
        .join(' '),
    find: (doc, ...args) => doc.find(...args),
    listen(source, names) {
      const log = [];
      for (const name of names.split(' '))
        source[name].connect((...args) => log.push(`${name}(${args})`));
      return () => log.splice(0).sort();
    },
  };
}

/** The first difference from Qt, if there is one. */
export const replay = (text, trace) => replaySteps({ ...text, ...vocabulary(text) }, trace);
