import { QTextCursor, QTextDocument } from '../../entries/text';
import { lineOf, type Row, type Side } from './diffRows';
import { lineEdits } from './lineEdits';

const UNSHOWABLE = /(?!\t)[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029]/gu;
const PLAIN = /^[\t -~]*$/;
const CONTROL_PICTURES = 0x2400;

/** A line with a sign for each character that would break it, reorder it or not show. Its length stays. */
export const shownText = (text: string): string =>
  PLAIN.test(text)
    ? text
    : text.replace(UNSHOWABLE, (character) =>
        character < ' '
          ? String.fromCharCode(CONTROL_PICTURES + character.charCodeAt(0))
          : '\ufffd',
      );

const textsOf = (rows: readonly Row[], side: Side): string[] =>
  rows.map((row) => shownText(lineOf(row, side)?.text ?? ''));

const joined = (texts: readonly string[]): string => (texts.length ? `${texts.join('\n')}\n` : '');

/** The document of a pane: a block for each row, and an empty one after the last newline. */
export class PaneText {
  readonly document = new QTextDocument();
  #rows: readonly Row[];
  #texts: readonly string[];

  constructor(
    rows: readonly Row[],
    private readonly side: Side,
  ) {
    this.#rows = rows;
    this.#texts = textsOf(rows, side);
    this.document.setUndoRedoEnabled(false);
    this.document.setPlainText(joined(this.#texts));
  }

  /** Changes only the lines that differ, so that the view keeps its place and its caret, which `kept` gives. */
  setRows(rows: readonly Row[], kept: () => number[]): void {
    if (rows === this.#rows) return;
    const texts = textsOf(rows, this.side);
    const cursor = new QTextCursor(this.document);
    for (const [first, count, inserted] of lineEdits(this.#texts, texts, kept()).reverse()) {
      cursor.setPosition(this.#startOf(first));
      cursor.setPosition(this.#startOf(first + count), QTextCursor.KeepAnchor);
      cursor.removeSelectedText();
      cursor.insertText(joined(inserted));
    }
    [this.#rows, this.#texts] = [rows, texts];
  }

  /** A cursor that selects whole rows, and ends at `to`. */
  selecting(from: number, to: number): QTextCursor {
    const cursor = new QTextCursor(this.document);
    const startAt = (row: number): number => this.#startOf(Math.min(row, this.#rows.length));
    cursor.setPosition(startAt(from + +(to < from)));
    cursor.setPosition(startAt(to + +(to >= from)), QTextCursor.KeepAnchor);
    return cursor;
  }

  /** The rows that a cursor is in or selects some of. */
  rowsAt(cursor: QTextCursor): [first: number, last: number] {
    const rowAt = (position: number): number => this.document.findBlock(position).blockNumber();
    return [rowAt(cursor.selectionStart()), rowAt(cursor.selectionEnd() - +cursor.hasSelection())];
  }

  /** The selection as it is in the file: with its own characters and line endings, and without fillers. */
  exactText(cursor: QTextCursor): string {
    const [first, last] = this.rowsAt(cursor);
    const from = cursor.selectionStart() - this.#startOf(first);
    const to = cursor.selectionEnd() - this.#startOf(last);
    const lines = this.#rows.slice(first, last + 1).map((row) => lineOf(row, this.side));
    const final = lines.findLastIndex((line) => line);
    return lines
      .map((line, at) => {
        if (!line) return '';
        const end = first + at === last ? to : Infinity;
        const ending = end > line.text.length ? line.ending || (at < final ? '\n' : '') : '';
        return line.text.slice(at ? 0 : from, end) + ending;
      })
      .join('');
  }

  #startOf(row: number): number {
    return this.document.findBlockByNumber(row).position();
  }
}
