import { QColor, type ColorLike } from '../../core/QColor';
import { QFont } from '../../core/QFont';
import type { Const } from '../../core/readOnly';
import { QTextBlock } from '../document/QTextBlock';
import type { QTextDocument } from '../document/QTextDocument';
import { NO_PROPERTIES, type Properties } from '../formats/Properties';
import { QTextCharFormat } from '../formats/QTextCharFormat';
import { formatOf } from '../formats/QTextFormat';
import { NO_RUNS, type Run, type Runs } from '../formats/runs';
import { checkDocument } from './Highlighter';
import { HighlightQueue } from './HighlightQueue';

/** A call cannot be interrupted, so this is how much of a block it gets. */
const LONGEST_TEXT = 20_000;

function toProperties(look: Const<QTextCharFormat> | Const<QFont> | ColorLike): Properties {
  if (look instanceof QTextCharFormat) return look.contents;
  const format = new QTextCharFormat();
  if (look instanceof QFont) format.setFont(look);
  else format.setForeground(new QColor(look as ColorLike));
  return format.contents;
}

/** Colours a document block by block. Subclass it, and implement `highlightBlock`. */
export abstract class QSyntaxHighlighter {
  // Private to the language, so that they cannot clash with a subclass's members.
  #queue: HighlightQueue | undefined;
  #block = -1;
  #length = 0;
  /** One for each character of the current block, from the first `setFormat` on. */
  #formats: Properties[] | undefined;
  #hasFailed = false;

  constructor(document?: QTextDocument | null) {
    this.#attach(document ?? null);
  }

  /** Called for each block that has changed, and for the next while the state that it leaves changes. */
  protected abstract highlightBlock(text: string): void;

  document(): QTextDocument | null {
    return this.#queue?.document ?? null;
  }
  /** `null` takes the highlighter, and its formats, off the document. */
  setDocument(document: QTextDocument | null): void {
    this.#attach(document);
  }
  /** Highlights every block again. In a browser, what does not fit into this frame follows in slices. */
  rehighlight(): void {
    this.#queue?.redo(0, this.#queue.document.blockCount() - 1);
  }
  rehighlightBlock(block: QTextBlock): void {
    if (block.isValid() && block.document() === this.document())
      this.#queue!.redo(block.blockNumber(), block.blockNumber());
  }

  /** Replaces what earlier calls gave these characters. A colour or a font stands for a format with it alone. */
  protected setFormat(
    start: number,
    count: number,
    format: Const<QTextCharFormat> | Const<QFont> | ColorLike,
  ): void {
    if (!(start >= 0 && start < this.#length && count > 0)) return;
    this.#formats ??= new Array<Properties>(this.#length).fill(NO_PROPERTIES);
    this.#formats.fill(toProperties(format), start, start + count);
  }
  protected format(position: number): QTextCharFormat {
    return formatOf(QTextCharFormat, this.#formats?.[position] ?? NO_PROPERTIES);
  }
  protected currentBlock(): QTextBlock {
    return this.document()?.findBlockByNumber(this.#block) ?? new QTextBlock();
  }
  protected previousBlockState(): number {
    return this.#stateOf(this.#block - 1);
  }
  protected currentBlockState(): number {
    return this.#stateOf(this.#block);
  }
  protected setCurrentBlockState(state: number): void {
    this.currentBlock().setUserState(state);
  }
  protected currentBlockUserData<Data extends object = object>(): Data | null {
    return this.currentBlock().userData<Data>();
  }
  protected setCurrentBlockUserData(data: object | null): void {
    if (this.#queue) this.#queue.setsData = true;
    this.currentBlock().setUserData(data);
  }

  #stateOf(block: number): number {
    return block < 0 ? -1 : (this.#queue?.document.blocks.states.get(block) ?? -1);
  }

  #attach(document: QTextDocument | null): void {
    checkDocument(document, 'QSyntaxHighlighter');
    this.#queue?.stop();
    this.#queue?.document.replaceHighlighter(this.#queue, undefined);
    this.#queue = document
      ? new HighlightQueue(document, (block) => this.#highlight(document, block))
      : undefined;
    document?.replaceHighlighter(undefined, this.#queue);
  }

  #highlight({ blocks, editing }: QTextDocument, block: number): Runs {
    const text = blocks.line(block).text.slice(0, LONGEST_TEXT);
    const { lockedBy } = editing;
    this.#block = block;
    this.#length = text.length;
    editing.lockedBy = 'highlightBlock';
    try {
      this.highlightBlock(text);
    } catch (cause) {
      // Once, because it is likely to fail for every block. The text still shows and can be edited.
      if (!this.#hasFailed)
        console.error(
          new Error(
            `${this.constructor.name}.highlightBlock() failed in block ${block}: ${cause}`,
            { cause },
          ),
        );
      this.#hasFailed = true;
    }
    const formats = this.#formats;
    editing.lockedBy = lockedBy;
    this.#block = -1;
    this.#length = 0;
    this.#formats = undefined;
    if (!formats) return NO_RUNS;
    const runs: Run[] = [];
    for (let start = 0, end = 1; start < formats.length; end++) {
      if (formats[end] === formats[start]) continue;
      runs.push({ length: end - start, format: formats[start]! });
      start = end;
    }
    return runs;
  }
}
