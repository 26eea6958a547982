import { Text, type Line } from '@codemirror/state';
import type { Enum } from '../../core/enumeration';
import type { Const } from '../../core/readOnly';
import { NO_PROPERTIES, type Properties } from '../formats/Properties';
import { QTextBlockFormat } from '../formats/QTextBlockFormat';
import { QTextCharFormat } from '../formats/QTextCharFormat';
import { contentsOf, formatOf } from '../formats/QTextFormat';
import { formatAt, NO_RUNS } from '../formats/runs';
import { ABSOLUTE_MOVES, Move, MOVERS, type Goal, type LineLayout } from './moves';
import { checkSize, NO_STYLE, pieceOf, textOf, type BlockStyle, type Piece } from './Piece';
import { QTextBlock } from './QTextBlock';
import type { QTextDocument } from './QTextDocument';
import { QTextDocumentFragment } from './QTextDocumentFragment';
import { positionAfter, type Trail } from './Trail';

type Change = (format: Properties) => Properties;

const charsOf = (format: unknown, method: string): Properties =>
  contentsOf(format, QTextCharFormat, `QTextCursor.${method}`);
const blockOf = (format: unknown, method: string): Properties =>
  contentsOf(format, QTextBlockFormat, `QTextCursor.${method}`);
const becomes =
  (contents: Properties): Change =>
  () =>
    contents;
const gains =
  (contents: Properties): Change =>
  (format) =>
    format.merged(contents);

/** A place or a selection in a document, and the way to edit it. Other cursors' edits carry it along. */
export class QTextCursor {
  static readonly MoveAnchor: QTextCursor.MoveMode = 0;
  static readonly KeepAnchor: QTextCursor.MoveMode = 1;
  static readonly NoMove: QTextCursor.MoveOperation = Move.NoMove;
  static readonly Start: QTextCursor.MoveOperation = Move.Start;
  static readonly Up: QTextCursor.MoveOperation = Move.Up;
  static readonly StartOfLine: QTextCursor.MoveOperation = Move.StartOfLine;
  static readonly StartOfBlock: QTextCursor.MoveOperation = Move.StartOfBlock;
  static readonly StartOfWord: QTextCursor.MoveOperation = Move.StartOfWord;
  static readonly PreviousBlock: QTextCursor.MoveOperation = Move.PreviousBlock;
  static readonly PreviousCharacter: QTextCursor.MoveOperation = Move.PreviousCharacter;
  static readonly PreviousWord: QTextCursor.MoveOperation = Move.PreviousWord;
  static readonly Left: QTextCursor.MoveOperation = Move.Left;
  static readonly WordLeft: QTextCursor.MoveOperation = Move.WordLeft;
  static readonly End: QTextCursor.MoveOperation = Move.End;
  static readonly Down: QTextCursor.MoveOperation = Move.Down;
  static readonly EndOfLine: QTextCursor.MoveOperation = Move.EndOfLine;
  static readonly EndOfWord: QTextCursor.MoveOperation = Move.EndOfWord;
  static readonly EndOfBlock: QTextCursor.MoveOperation = Move.EndOfBlock;
  static readonly NextBlock: QTextCursor.MoveOperation = Move.NextBlock;
  static readonly NextCharacter: QTextCursor.MoveOperation = Move.NextCharacter;
  static readonly NextWord: QTextCursor.MoveOperation = Move.NextWord;
  static readonly Right: QTextCursor.MoveOperation = Move.Right;
  static readonly WordRight: QTextCursor.MoveOperation = Move.WordRight;
  static readonly WordUnderCursor: QTextCursor.SelectionType = 0;
  static readonly LineUnderCursor: QTextCursor.SelectionType = 1;
  static readonly BlockUnderCursor: QTextCursor.SelectionType = 2;
  static readonly Document: QTextCursor.SelectionType = 3;

  /** @internal The view whose lines it moves by; without one, any view of the document. */
  layout: LineLayout | undefined;
  private owner: QTextDocument | undefined;
  private trail: Trail | undefined;
  private head = -1;
  private tail = -1;
  private staysOnInsert = false;
  /** A format that was set without a selection, for the next text. */
  private nextFormat: Properties | undefined;
  private goal: Goal = {};

  /** A null cursor, one at the start of a document or a block, or a copy. */
  constructor(source?: QTextDocument | QTextBlock | QTextCursor | null) {
    if (source instanceof QTextCursor) Object.assign(this, source, { goal: { ...source.goal } });
    else if (source) {
      const isBlock = source instanceof QTextBlock;
      if (!isBlock && !source.blocks)
        throw new TypeError(
          'new QTextCursor() needs a QTextDocument, a QTextBlock or a QTextCursor.',
        );
      this.owner = isBlock ? (source.document() ?? undefined) : source;
      if (this.owner) this.place(isBlock ? source.position() : 0);
    }
  }

  isNull(): boolean {
    return !this.owner;
  }
  document(): QTextDocument | null {
    return this.owner ?? null;
  }
  position(): number {
    while (this.trail?.next) {
      const change = (this.trail = this.trail.next);
      const stays = change.keepsCursors || this.staysOnInsert;
      if (change.from < this.head || (change.from === this.head && !stays))
        this.nextFormat = undefined;
      this.head = positionAfter(change, this.head, stays);
      this.tail = positionAfter(change, this.tail, change.keepsCursors);
    }
    return this.head;
  }
  anchor(): number {
    this.position();
    return this.tail;
  }
  block(): QTextBlock {
    return this.owner ? QTextBlock.at(this.owner, this.blockNumber()) : new QTextBlock();
  }
  blockNumber(): number {
    return (this.line()?.number ?? 1) - 1;
  }
  positionInBlock(): number {
    return this.owner ? this.position() - this.line()!.from : 0;
  }
  /** The position within the line, which differs from that in the block where a view wraps it. */
  columnNumber(): number {
    const start = new QTextCursor(this);
    start.movePosition(Move.StartOfLine);
    return this.position() - start.position();
  }
  atStart(): boolean {
    return this.position() === 0;
  }
  atEnd(): boolean {
    return this.position() === this.owner?.blocks.text.length;
  }
  atBlockStart(): boolean {
    return this.position() === this.line()?.from;
  }
  atBlockEnd(): boolean {
    return this.position() === this.line()?.to;
  }
  /** Whether both are at the same position of the same document. */
  equals(other: QTextCursor): boolean {
    return this.owner === other.owner && this.position() === other.position();
  }
  keepPositionOnInsert(): boolean {
    return this.staysOnInsert;
  }
  setKeepPositionOnInsert(keeps: boolean): void {
    this.position();
    this.staysOnInsert = keeps;
  }

  /** As in Qt, a position outside the document gets a warning, and the cursor stays. */
  setPosition(position: number, mode = QTextCursor.MoveAnchor): void {
    if (!Number.isInteger(position))
      throw new TypeError(`QTextCursor.setPosition() needs a whole number, but got ${position}.`);
    const end = this.owner?.blocks.text.length;
    if (end === undefined) return;
    if (position >= 0 && position <= end) this.place(position, mode ? this.anchor() : position);
    else
      console.warn(`QTextCursor.setPosition(): ${position} is outside the document, 0 to ${end}.`);
  }

  /** Returns whether all `count` moves could be made. */
  movePosition(
    operation: QTextCursor.MoveOperation,
    mode = QTextCursor.MoveAnchor,
    count = 1,
  ): boolean {
    this.nextFormat = undefined;
    if (operation === Move.NoMove) return !this.isNull();
    const mover = MOVERS[operation];
    if (!mover) throw new RangeError(`QTextCursor.movePosition() knows no operation ${operation}.`);
    if (!this.owner) return false;
    const { text, hidden } = this.owner.blocks;
    const layout = this.layout ?? this.owner.layouts.at(0);
    const goal = operation === Move.Up || operation === Move.Down ? this.goal : {};
    const isHidden = (line: number): boolean => !!hidden.get(line - 1);
    for (let left = ABSOLUTE_MOVES.includes(operation) ? 1 : count; left > 0; left--) {
      const position = this.position();
      const [line, anchor] = [text.lineAt(position), mode ? position : this.tail];
      const target = mover({ text, line, position, anchor, layout, goal, isHidden });
      if (target === undefined) return false;
      this.place(target, mode ? this.tail : target);
      this.goal = goal;
      // Being at the start of a word already counts as a success, except at the ends of a block.
      const isAtWord = operation === Move.StartOfWord && position > line.from && position < line.to;
      if (target === position && !isAtWord) return false;
    }
    return true;
  }

  hasSelection(): boolean {
    return this.position() !== this.anchor();
  }
  selectionStart(): number {
    return Math.min(this.position(), this.anchor());
  }
  selectionEnd(): number {
    return Math.max(this.position(), this.anchor());
  }
  /** As in Qt, it has U+2029 between blocks. */
  selectedText(): string {
    return (
      this.owner?.blocks.text.sliceString(this.selectionStart(), this.selectionEnd(), '\u2029') ??
      ''
    );
  }
  selection(): QTextDocumentFragment {
    return new QTextDocumentFragment(this);
  }
  clearSelection(): void {
    if (this.owner) this.place(this.position());
    this.nextFormat = undefined;
  }
  select(type: QTextCursor.SelectionType): void {
    const line = this.line();
    if (!line) return;
    this.clearSelection();
    if (type === QTextCursor.BlockUnderCursor) {
      // With the separator before it, so that removing the selection removes the block.
      if (line.length) this.place(line.to, Math.max(0, line.from - 1));
      return;
    }
    const [start, end] =
      type === QTextCursor.WordUnderCursor
        ? [Move.StartOfWord, Move.EndOfWord]
        : type === QTextCursor.LineUnderCursor
          ? [Move.StartOfLine, Move.EndOfLine]
          : [Move.Start, Move.End];
    this.movePosition(start);
    this.movePosition(end, QTextCursor.KeepAnchor);
  }

  /** Until `endEditBlock`, all edits are one step of undo, and the document's signals wait. */
  beginEditBlock(): void {
    this.owner?.editing.begin(false, this.position());
  }
  /** As `beginEditBlock`, but the edits become part of the last step. */
  joinPreviousEditBlock(): void {
    this.owner?.editing.begin(true);
  }
  endEditBlock(): void {
    this.owner?.editing.end();
  }

  /** Replaces the selection. `\n`, `\r\n`, `\r` and U+2029 each start a block. */
  insertText(text: string, format?: Const<QTextCharFormat>): void {
    const contents = format ? charsOf(format, 'insertText') : this.formatHere();
    this.insertPlain(textOf(text, 'QTextCursor.insertText'), contents);
  }
  insertBlock(format?: Const<QTextBlockFormat>, charFormat?: Const<QTextCharFormat>): void {
    const block = format ? blockOf(format, 'insertBlock') : this.style().block;
    const separator = charFormat ? charsOf(charFormat, 'insertBlock') : this.formatHere();
    this.insert({
      text: Text.of(['', '']),
      styles: [NO_STYLE, { runs: NO_RUNS, block, separator }],
    });
  }
  insertFragment(fragment: QTextDocumentFragment): void {
    if (!(fragment instanceof QTextDocumentFragment))
      throw new TypeError('QTextCursor.insertFragment() needs a QTextDocumentFragment.');
    const { piece, dropped, isPlainText } = fragment;
    const { owner } = this;
    if (!owner) return;
    if (isPlainText) return this.insertPlain(piece.text, this.formatHere());
    const [first, line] = [piece.styles?.[0], owner.blocks.text.lineAt(this.selectionStart())];
    // At the start of a block, the first block's format comes along too.
    const startsBlock = line.from === this.selectionStart();
    owner.editing.group(() => {
      this.insert(piece);
      if (first?.block.values.size && startsBlock)
        owner.editing.make(
          owner.blocks.restyling(line.from, line.from, (style) => ({
            ...style,
            block: first.block,
          })),
        );
    });
    owner.reportDropped(dropped);
  }
  /** What the document cannot keep is reported by its `contentDropped`. */
  insertHtml(html: string): void {
    this.insertFragment(QTextDocumentFragment.fromHtml(html));
  }
  removeSelectedText(): void {
    if (this.hasSelection())
      this.owner!.editing.group(() => this.remove(this.selectionStart(), this.selectionEnd()));
  }
  deleteChar(): void {
    if (this.hasSelection()) return this.removeSelectedText();
    const end = new QTextCursor(this);
    end.movePosition(Move.NextCharacter, QTextCursor.KeepAnchor);
    this.remove(end.selectionStart(), end.selectionEnd());
  }
  /** Removes the selection, or one code point: an accent goes before its letter. */
  deletePreviousChar(): void {
    const position = this.position();
    if (this.hasSelection() || position <= 0) return this.removeSelectedText();
    const before = this.owner!.blocks.text.sliceString(Math.max(0, position - 2), position);
    this.remove(position - [...before].at(-1)!.length, position);
  }

  /** The format of the character before the cursor; at the start of a block, of the one after it. */
  charFormat(): QTextCharFormat {
    return formatOf(QTextCharFormat, this.formatHere());
  }
  /** Formats the selection, or without one the text that is inserted next. */
  setCharFormat(format: Const<QTextCharFormat>): void {
    this.changeChars(becomes(charsOf(format, 'setCharFormat')));
  }
  mergeCharFormat(format: Const<QTextCharFormat>): void {
    this.changeChars(gains(charsOf(format, 'mergeCharFormat')));
  }
  blockFormat(): QTextBlockFormat {
    return this.block().blockFormat();
  }
  /** Formats every block that the selection touches. */
  setBlockFormat(format: Const<QTextBlockFormat>): void {
    this.changeBlocks('block', becomes(blockOf(format, 'setBlockFormat')));
  }
  mergeBlockFormat(format: Const<QTextBlockFormat>): void {
    this.changeBlocks('block', gains(blockOf(format, 'mergeBlockFormat')));
  }
  blockCharFormat(): QTextCharFormat {
    return this.block().charFormat();
  }
  setBlockCharFormat(format: Const<QTextCharFormat>): void {
    this.changeBlocks('separator', becomes(charsOf(format, 'setBlockCharFormat')));
  }
  mergeBlockCharFormat(format: Const<QTextCharFormat>): void {
    this.changeBlocks('separator', gains(charsOf(format, 'mergeBlockCharFormat')));
  }

  /** @internal */
  place(position: number, anchor = position): void {
    if (position !== this.position()) this.nextFormat = undefined;
    this.trail = this.owner!.blocks.trail;
    this.head = position;
    this.tail = anchor;
    this.goal = {};
  }

  /** @internal Makes a user's edit, which need not be at the cursor. */
  replace(from: number, to: number, text: Text): void {
    const isSelection = from === this.selectionStart() && to === this.selectionEnd();
    // Single characters that are deleted in a row are one step of undo.
    if (!text.length && !isSelection) return this.remove(from, to);
    if (!isSelection) this.place(to, from);
    this.insertPlain(text, this.formatHere());
  }

  private line(): Line | undefined {
    return this.owner?.blocks.text.lineAt(this.position());
  }
  private style(): BlockStyle {
    return this.owner?.blocks.styleOf(this.blockNumber()) ?? NO_STYLE;
  }
  private formatHere(): Properties {
    const line = this.line();
    if (!line || this.nextFormat) return this.nextFormat ?? NO_PROPERTIES;
    const { runs, separator } = this.style();
    return line.length ? formatAt(runs, Math.max(0, this.head - line.from - 1)) : separator;
  }

  private insertPlain(text: Text, format: Properties): void {
    if (!this.owner) return;
    const { blocks } = this.owner;
    const { block } = blocks.joinedStyle(this.selectionStart(), this.selectionEnd());
    this.insert(pieceOf(text, format, block));
  }

  private insert(piece: Piece): void {
    if (!this.owner) return;
    const { blocks, editing } = this.owner;
    const { text } = blocks;
    const [from, to] = [this.selectionStart(), this.selectionEnd()];
    // Before the selection goes, so that a refusal loses nothing.
    checkSize(
      text.length - (to - from) + piece.text.length,
      text.lines - (text.lineAt(to).number - text.lineAt(from).number) + piece.text.lines - 1,
    );
    const work = (): void => {
      this.removeSelectedText();
      if (piece.text.length) editing.make(blocks.insertion(from, piece), this);
    };
    this.goal = {};
    if (from < to || piece.text.lines > 1) editing.group(work);
    else work();
  }

  private remove(from: number, to: number): void {
    if (from === to) return;
    this.goal = {};
    this.nextFormat = undefined;
    const { blocks, editing } = this.owner!;
    editing.make({ ...blocks.removal(from, to), keepsCursors: this.position() === from }, this);
  }

  private changeChars(change: Change): void {
    const { owner } = this;
    if (!this.hasSelection()) this.nextFormat = owner && change(this.formatHere());
    else
      owner!.editing.make(
        owner!.blocks.reformatting(this.selectionStart(), this.selectionEnd(), change),
      );
  }

  private changeBlocks(part: 'block' | 'separator', change: Change): void {
    if (!this.owner) return;
    const { blocks, editing } = this.owner;
    const [{ from }, { to }] = [
      blocks.text.lineAt(this.selectionStart()),
      blocks.text.lineAt(this.selectionEnd()),
    ];
    const edit = blocks.restyling(from, to, (style) => ({ ...style, [part]: change(style[part]) }));
    editing.make({ ...edit, span: to + 1 - from });
  }
}

export declare namespace QTextCursor {
  type MoveMode = Enum<'MoveMode'>;
  type MoveOperation = Enum<'MoveOperation'>;
  type SelectionType = Enum<'SelectionType'>;
}
