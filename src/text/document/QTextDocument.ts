import { Text } from '@codemirror/state';
import type { Enum } from '../../core/enumeration';
import { Signal } from '../../core/Signal';
import type { ViewedDocument } from '../../widgets/inputs/textEdit/withDocument';
import { readHtml } from '../formats/readHtml';
import { writeHtml } from '../formats/writeHtml';
import type { Highlighter } from '../highlighting/Highlighter';
import { renderDocumentEdit } from '../view/DocumentEdit';
import type { DocumentEditProps } from '../view/documentEditProps';
import { Blocks } from './Blocks';
import { Editing } from './Editing';
import type { LineLayout } from './moves';
import { plainTextOf, textOf } from './Piece';
import { QTextBlock } from './QTextBlock';
import { QTextCursor } from './QTextCursor';
import { Find, Search } from './search';

/**
 * Text in blocks, with formats and a history. It needs no DOM. Edit it with a `QTextCursor`, and show it as the
 * `document` of a `QPlainTextEdit`, a `QTextEdit` or a `QTextBrowser`. It holds at most 200,000,000 characters
 * in 5,000,000 blocks: an edit that would pass either throws a `RangeError` and changes nothing.
 */
export class QTextDocument {
  static readonly FindBackward: QTextDocument.FindFlags = Find.FindBackward;
  static readonly FindCaseSensitively: QTextDocument.FindFlags = Find.FindCaseSensitively;
  static readonly FindWholeWords: QTextDocument.FindFlags = Find.FindWholeWords;
  static readonly UndoStack: QTextDocument.Stacks = 1;
  static readonly RedoStack: QTextDocument.Stacks = 2;
  static readonly UndoAndRedoStacks: QTextDocument.Stacks = 3;

  /** One range that covers an edit, or all those of an edit block. A change of formats removes and adds as many. */
  readonly contentsChange = new Signal<
    [position: number, charsRemoved: number, charsAdded: number]
  >();
  readonly contentsChanged = new Signal();
  readonly blockCountChanged = new Signal<[count: number]>();
  /** Emitted for the cursor that made an edit. */
  readonly cursorPositionChanged = new Signal<[cursor: QTextCursor]>();
  readonly modificationChanged = new Signal<[isModified: boolean]>();
  readonly undoAvailable = new Signal<[isAvailable: boolean]>();
  readonly redoAvailable = new Signal<[isAvailable: boolean]>();
  readonly undoCommandAdded = new Signal();
  /**
   * HTML that was set, inserted or pasted held something that a document cannot keep, such as `'tables'` or
   * `'images'`. Its text is kept. Without a slot, the console gets a warning. Not in Qt.
   */
  readonly contentDropped = new Signal<[kinds: readonly string[]]>();

  /** What an editor renders when this is its `document`. It is for the editors to call. */
  readonly view: ViewedDocument<DocumentEditProps>['view'] = renderDocumentEdit;

  /** @internal */
  readonly blocks = new Blocks();
  /** @internal */
  readonly editing = new Editing(this, this.blocks, () => {
    for (const highlighter of this.highlighters) highlighter.settle?.();
  });
  /** @internal */
  highlighters: readonly Highlighter[] = [];
  /** @internal */
  readonly highlightersChanged = new Signal();
  /** @internal Those of the views that show it. */
  layouts: readonly LineLayout[] = [];
  /** @internal While a gutter is painted, reading a block does not wait for a highlighter. */
  isPainting = false;

  constructor(text = '') {
    if (text !== '') this.setPlainText(text);
  }

  /** A document with the same text and formats, and no history. */
  clone(): QTextDocument {
    const copy = new QTextDocument();
    copy.editing.reset(this.blocks.slice(0, this.blocks.text.length), false);
    return copy;
  }

  /** Forgets the history. `\n`, `\r\n`, `\r` and U+2029 each start a block. */
  setPlainText(text: string): void {
    this.editing.reset({ text: textOf(text, 'QTextDocument.setPlainText') }, true);
  }
  /** As in Qt, a no-break space becomes a space. `toRawText` alters nothing. */
  toPlainText(): string {
    return plainTextOf(this.blocks.text);
  }
  /** Has U+2029 between blocks. */
  toRawText(): string {
    return this.blocks.text.sliceString(0, undefined, '\u2029');
  }
  /** Reads Qt's subset of HTML, and forgets the history. See `contentDropped`. */
  setHtml(html: string): void {
    const { piece, dropped } = readHtml(html);
    this.editing.reset(piece, true);
    this.reportDropped(dropped);
  }
  toHtml(): string {
    return writeHtml(this.blocks.slice(0, this.blocks.text.length));
  }
  clear(): void {
    this.editing.reset({ text: Text.empty }, false);
  }
  isEmpty(): boolean {
    return !this.blocks.text.length;
  }
  /** Counts a separator after each block. */
  characterCount(): number {
    return this.blocks.text.length + 1;
  }
  /** U+2029 at the end of a block, and '' outside the document. */
  characterAt(position: number): string {
    if (!(position >= 0 && position < this.characterCount())) return '';
    return this.blocks.text.sliceString(position, position + 1, '\u2029') || '\u2029';
  }
  /** Grows with each edit. */
  revision(): number {
    return this.editing.revision;
  }

  blockCount(): number {
    return this.blocks.text.lines;
  }
  findBlock(position: number): QTextBlock {
    const isInside = position >= 0 && position < this.characterCount();
    return QTextBlock.at(this, isInside ? this.blocks.text.lineAt(position).number - 1 : -1);
  }
  findBlockByNumber(number: number): QTextBlock {
    return QTextBlock.at(this, number);
  }
  /** The same as `findBlockByNumber`: a document does not know where its views wrap. */
  findBlockByLineNumber(number: number): QTextBlock {
    return QTextBlock.at(this, number);
  }
  begin(): QTextBlock {
    return this.firstBlock();
  }
  /** The invalid block after the last. */
  end(): QTextBlock {
    return QTextBlock.at(this, -1);
  }
  firstBlock(): QTextBlock {
    return QTextBlock.at(this, 0);
  }
  lastBlock(): QTextBlock {
    return QTextBlock.at(this, this.blockCount() - 1);
  }
  maximumBlockCount(): number {
    return this.editing.maximumBlockCount;
  }
  /** Earlier blocks are dropped; 0 is no limit. As in Qt, it turns undo off. */
  setMaximumBlockCount(count: number): void {
    if (!Number.isInteger(count))
      throw new TypeError(
        `QTextDocument.setMaximumBlockCount() needs a whole number, but got ${count}.`,
      );
    this.editing.maximumBlockCount = count;
    this.setUndoRedoEnabled(false);
  }
  /** Has the views draw the text again. They follow every change of the document without it. */
  markContentsDirty(_position: number, _length: number): void {
    this.blocks.restyled.emit(0, this.blockCount() - 1);
  }

  /**
   * A cursor that selects the next match, or a null cursor. From a cursor, the search starts beyond its selection.
   * A match lies within one block.
   */
  find(
    sought: string | RegExp,
    from: number | QTextCursor = 0,
    flags: QTextDocument.FindFlags = 0,
  ): QTextCursor {
    const start =
      typeof from === 'number'
        ? from
        : Math.max(0, flags & Find.FindBackward ? from.selectionStart() : from.selectionEnd());
    const match = new Search(sought, flags).from(this.blocks.text, start);
    const cursor = new QTextCursor(match && this);
    if (match) cursor.place(match[1], match[0]);
    return cursor;
  }

  /** Moves `cursor` to where the change was. */
  undo(cursor?: QTextCursor): void {
    this.editing.travel('undo', this.moverOf(cursor));
  }
  redo(cursor?: QTextCursor): void {
    this.editing.travel('redo', this.moverOf(cursor));
  }
  isUndoAvailable(): boolean {
    return this.availableUndoSteps() > 0;
  }
  isRedoAvailable(): boolean {
    return this.availableRedoSteps() > 0;
  }
  /** How often `undo` can be called. Qt counts each edit within a step. */
  availableUndoSteps(): number {
    return this.editing.history.done.length;
  }
  availableRedoSteps(): number {
    return this.editing.history.undone.length;
  }
  clearUndoRedoStacks(stacks = QTextDocument.UndoAndRedoStacks): void {
    if (stacks & QTextDocument.RedoStack) this.editing.history.clearUndone();
    if (stacks & QTextDocument.UndoStack) this.editing.history.clearDone();
    this.editing.settle();
  }
  isUndoRedoEnabled(): boolean {
    return this.editing.isUndoEnabled;
  }
  setUndoRedoEnabled(enabled: boolean): void {
    this.editing.isUndoEnabled = enabled;
    if (!enabled) this.clearUndoRedoStacks();
  }
  isModified(): boolean {
    return this.editing.history.isModified;
  }
  setModified(modified = true): void {
    const { history } = this.editing;
    if (modified !== history.isModified) history.savedAt = modified ? -1 : history.done.length;
    this.editing.settle();
  }

  /** @internal */
  reportDropped(kinds: readonly string[]): void {
    if (!kinds.length) return;
    if (this.contentDropped.receivers()) this.contentDropped.emit(kinds);
    else
      console.warn(
        `A QTextDocument cannot keep ${kinds.join(', ')}; only their text was kept. Connect to contentDropped to handle this.`,
      );
  }

  /** @internal */
  replaceHighlighter(old: Highlighter | undefined, next: Highlighter | undefined): void {
    this.highlighters = [
      ...this.highlighters.filter((each) => each !== old),
      ...(next ? [next] : []),
    ];
    this.highlightersChanged.emit();
  }

  private moverOf(cursor: QTextCursor | undefined): ((position: number) => void) | undefined {
    return cursor instanceof QTextCursor && cursor.document() === this
      ? (position) => cursor.place(position)
      : undefined;
  }
}

export declare namespace QTextDocument {
  type FindFlags = Enum<'FindFlag'>;
  type Stacks = Enum<'Stacks'>;
}
