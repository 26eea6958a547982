import type { Line } from '@codemirror/state';
import { NO_PROPERTIES } from '../formats/Properties';
import { QTextBlockFormat } from '../formats/QTextBlockFormat';
import { QTextCharFormat } from '../formats/QTextCharFormat';
import { formatOf } from '../formats/QTextFormat';
import { rangesOf, sliceRuns, type FormatRange } from '../formats/runs';
import type { Blocks } from './Blocks';
import type { BlockStyle } from './Piece';
import type { QTextDocument } from './QTextDocument';
import { blockAfter, type Trail } from './Trail';

/** A base for what an application keeps with a block. Any other object will do too. */
export class QTextBlockUserData {}

/** A paragraph of a document. It follows that paragraph through edits, and is invalid once that is removed. */
export class QTextBlock {
  private owner: QTextDocument | undefined;
  private number = -1;
  private trail: Trail | undefined;

  /** An invalid block, or a copy. */
  constructor(other?: QTextBlock) {
    this.owner = other?.owner;
    this.number = other?.number ?? -1;
    this.trail = other?.trail;
  }

  /** @internal */
  static at(document: QTextDocument, number: number): QTextBlock {
    const block = new QTextBlock();
    block.owner = document;
    if (Number.isInteger(number) && number >= 0 && number < document.blockCount()) {
      block.number = number;
      block.trail = document.blocks.trail;
    }
    return block;
  }

  isValid(): boolean {
    return this.blockNumber() >= 0;
  }
  document(): QTextDocument | null {
    return this.owner ?? null;
  }
  blockNumber(): number {
    while (this.trail?.next) {
      this.number = blockAfter(this.trail.next, this.number);
      this.trail = this.number < 0 ? undefined : this.trail.next;
    }
    return this.number;
  }
  position(): number {
    return this.line()?.from ?? 0;
  }
  /** Counts the separator at the end. */
  length(): number {
    return (this.line()?.length ?? -1) + 1;
  }
  text(): string {
    return this.line()?.text ?? '';
  }
  contains(position: number): boolean {
    return position >= this.position() && position < this.position() + this.length();
  }
  next(): QTextBlock {
    return this.isValid() ? QTextBlock.at(this.owner!, this.number + 1) : new QTextBlock();
  }
  /** Before an invalid block of a document, such as `end()`, comes its last. */
  previous(): QTextBlock {
    const { owner } = this;
    if (!owner) return new QTextBlock();
    return QTextBlock.at(owner, (this.isValid() ? this.number : owner.blockCount()) - 1);
  }
  equals(other: QTextBlock): boolean {
    return this.owner === other.owner && this.blockNumber() === other.blockNumber();
  }

  blockFormat(): QTextBlockFormat {
    return formatOf(QTextBlockFormat, this.style()?.block ?? NO_PROPERTIES);
  }
  /** The format of text that is typed into the block while it is empty. */
  charFormat(): QTextCharFormat {
    return formatOf(QTextCharFormat, this.style()?.separator ?? NO_PROPERTIES);
  }
  /** The formats that the characters have in the document. */
  textFormats(): FormatRange[] {
    return rangesOf(sliceRuns(this.style()?.runs ?? [], 0, this.length() - 1));
  }
  /** `formats()` are those that highlighters lay over the document's. */
  layout(): { formats(): FormatRange[] } {
    const formats = (): FormatRange[] =>
      [...((this.isValid() && this.owner?.highlighters) || [])]
        .flatMap((highlighter) => rangesOf(highlighter.runsOf(this.number)))
        .filter(({ format }) => !format.isEmpty());
    return { formats };
  }

  /** -1 until it is set. If a highlighter has not got this far, it does so now. */
  userState(): number {
    return this.highlighted('state')?.states.get(this.number) ?? -1;
  }
  setUserState(state: number): void {
    this.blocks()?.states.set(this.number, state === -1 ? undefined : state);
  }
  userData<Data extends object = object>(): Data | null {
    return (this.highlighted('data')?.userData.get(this.number) as Data | undefined) ?? null;
  }
  setUserData(data: object | null): void {
    this.blocks()?.userData.set(this.number, data ?? undefined);
  }
  isVisible(): boolean {
    return !this.blocks()?.hidden.get(this.number);
  }
  /** A hidden block takes no room in any view. It is still part of the text, and of a copy that spans it. */
  setVisible(visible: boolean): void {
    const blocks = this.blocks();
    if (!blocks || visible === this.isVisible()) return;
    blocks.hidden.set(this.number, visible ? undefined : true);
    blocks.visibilityChanged.emit();
  }

  private blocks(): Blocks | undefined {
    return this.isValid() ? this.owner!.blocks : undefined;
  }
  private highlighted(wanted: 'state' | 'data'): Blocks | undefined {
    const blocks = this.blocks();
    if (blocks && !this.owner!.isPainting)
      for (const highlighter of this.owner!.highlighters) highlighter.reach?.(this.number, wanted);
    return blocks;
  }
  private line(): Line | undefined {
    return this.blocks()?.line(this.number);
  }
  private style(): BlockStyle | undefined {
    return this.blocks()?.styleOf(this.number);
  }
}
