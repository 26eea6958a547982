import { Text, type Line } from '@codemirror/state';
import { Signal } from '../../core/Signal';
import { joinRuns, sliceRuns, type Runs } from '../formats/runs';
import type { Properties } from '../formats/Properties';
import { Column } from './Column';
import { checkSize, isPlain, NO_STYLE, type BlockStyle, type Piece } from './Piece';
import type { Trail } from './Trail';

/** A change that can be made and taken back. It inserts, removes, or changes formats alone. */
export interface Edit {
  readonly from: number;
  readonly removed: Text;
  readonly inserted: Text;
  /** The styles of all the blocks that it touches; none if they have no formats. */
  readonly before: Piece['styles'];
  readonly after: Piece['styles'];
  /** For a change of formats, how many characters it covers. */
  readonly span?: number;
  /** Whether what it inserts are whole blocks, which go before the block at `from` and do not split it. */
  readonly goesBefore?: boolean;
  /** For a removal ahead of its cursor: when that is undone, cursors stay before the text. */
  readonly keepsCursors?: boolean;
}

export function inverseOf(edit: Edit, text: Text): Edit {
  const { from, removed, inserted, before, after } = edit;
  const goesBefore = removed.lines > 1 && text.lineAt(from).from === from;
  return {
    ...edit,
    removed: inserted,
    inserted: removed,
    before: after,
    after: before,
    goesBefore,
  };
}

/** A document's text, and what is kept for each block. Blocks count from 0, and `Text`'s lines from 1. */
export class Blocks {
  text = Text.empty;
  // prettier-ignore
  trail: Trail = { from: 0, removed: 0, added: 0, block: 0, removedBlocks: 0, addedBlocks: 0, joins: false, keepsCursors: false, next: undefined };
  readonly styles = new Column<BlockStyle>(1);
  readonly states = new Column<number>(1);
  readonly userData = new Column<object>(1);
  readonly hidden = new Column<true>(1);

  /** The text has changed. Its slots only keep their books: an edit may be under way. */
  readonly replaced = new Signal<[change: Trail, inserted: Text]>();
  /** The look of the blocks from `first` to `last` has changed. */
  readonly restyled = new Signal<[first: number, last: number]>();
  readonly visibilityChanged = new Signal();

  line(block: number): Line {
    return this.text.line(block + 1);
  }

  styleOf(block: number): BlockStyle {
    return this.styles.get(block) ?? NO_STYLE;
  }

  slice(from: number, to: number): Piece {
    const [first, last] = [this.text.lineAt(from), this.text.lineAt(to)];
    const styles = this.stylesOf(first, last)?.map((style, at, { length }) => {
      if (at && at < length - 1) return style;
      const line = at ? last : first;
      const end = Math.min(to, line.to) - line.from;
      return { ...style, runs: sliceRuns(style.runs, Math.max(0, from - line.from), end) };
    });
    return { text: this.text.slice(from, to), styles };
  }

  /** The edit that inserts `piece`. The block at `from` keeps its own formats. */
  insertion(from: number, { text, styles }: Piece): Edit {
    checkSize(this.text.length + text.length, this.text.lines + text.lines - 1);
    const line = this.text.lineAt(from);
    const before = this.stylesOf(line, line);
    const edit = { from, removed: Text.empty, inserted: text, before, after: undefined };
    if (!before && !styles) return edit;
    const own = before?.[0] ?? NO_STYLE;
    const [offset, last] = [from - line.from, text.lines - 1];
    const after = styles ? [...styles] : new Array<BlockStyle>(text.lines).fill(NO_STYLE);
    const whole = (at: number): Runs => sliceRuns(after[at]!.runs, 0, text.line(at + 1).length);
    const tail = sliceRuns(own.runs, offset, line.length);
    after[last] = { ...after[last]!, runs: joinRuns(whole(last), tail) };
    after[0] = { ...own, runs: joinRuns(sliceRuns(own.runs, 0, offset), after[0]!.runs) };
    return { ...edit, after };
  }

  removal(from: number, to: number): Edit {
    const [first, last] = [this.text.lineAt(from), this.text.lineAt(to)];
    const before = this.stylesOf(first, last);
    const edit = { from, removed: this.text.slice(from, to), inserted: Text.empty, before };
    if (!before) return { ...edit, after: undefined };
    const [head, tail] = [before[0]!, before.at(-1)!];
    const runs = joinRuns(
      sliceRuns(head.runs, 0, from - first.from),
      sliceRuns(tail.runs, to - last.from, last.length),
    );
    return { ...edit, after: [{ ...this.joinedStyle(from, to), runs }] };
  }

  /** The formats of the block that is left when the text from `from` to `to` is removed. */
  joinedStyle(from: number, to: number): Omit<BlockStyle, 'runs'> {
    const [first, last] = [this.text.lineAt(from), this.text.lineAt(to)];
    const { block } = this.styleOf((from === first.from ? last : first).number - 1);
    return { block, separator: this.styleOf(first.number - 1).separator };
  }

  /** The edit that changes the style of each block from position `from` to `to`. */
  restyling(from: number, to: number, change: (style: BlockStyle, line: Line) => BlockStyle): Edit {
    const [first, last] = [this.text.lineAt(from), this.text.lineAt(to)];
    const after: BlockStyle[] = [];
    for (let block = first.number - 1; block < last.number; block++)
      after.push(change(this.styleOf(block), this.line(block)));
    const before = this.stylesOf(first, last) ?? after.map(() => NO_STYLE);
    return { from, span: to - from, removed: Text.empty, inserted: Text.empty, before, after };
  }

  /** The edit that changes the format of each character from `from` to `to`, separators included. */
  reformatting(from: number, to: number, change: (format: Properties) => Properties): Edit {
    return this.restyling(from, to, ({ runs, block, separator }, line) => {
      const [start, end] = [Math.max(0, from - line.from), Math.min(to, line.to) - line.from];
      const middle = sliceRuns(runs, start, end).map(({ length, format }) => ({
        length,
        format: change(format),
      }));
      return {
        runs: joinRuns(sliceRuns(runs, 0, start), middle, sliceRuns(runs, end, line.length)),
        block,
        separator: line.from > from ? change(separator) : separator,
      };
    });
  }

  apply({ from, removed, inserted, before, after, goesBefore, keepsCursors = false }: Edit): void {
    const line = this.text.lineAt(from);
    const first = line.number - 1;
    const [removedBlocks, addedBlocks] = [removed.lines - 1, inserted.lines - 1];
    this.styles.splice(first + 1, removedBlocks, addedBlocks);
    if (before || after) {
      for (let at = 0; at < (after?.length ?? 1); at++)
        this.styles.set(first + at, after && !isPlain(after[at]!) ? after[at] : undefined);
    }
    if (!removed.length && !inserted.length)
      return this.restyled.emit(first, first + (after?.length ?? 1) - 1);

    // When a block is split its start keeps the state and the data, and when two are joined the second's win.
    const kept = removedBlocks || goesBefore ? first : first + 1;
    for (const column of [this.states, this.userData, this.hidden])
      column.splice(kept, removedBlocks, addedBlocks);
    const joins = removedBlocks > 0 && from > line.from;
    this.text = this.text.replace(from, from + removed.length, inserted);
    const change = {
      from,
      removed: removed.length,
      added: inserted.length,
      removedBlocks,
      addedBlocks,
    };
    this.announce(
      { ...change, block: joins ? first + 1 : kept, joins, keepsCursors, next: undefined },
      inserted,
    );
  }

  /** Replaces everything. */
  reset({ text, styles }: Piece): void {
    const old = this.text;
    for (const column of [this.styles, this.states, this.userData, this.hidden])
      column.splice(0, old.lines, text.lines);
    styles?.forEach((style, block) => isPlain(style) || this.styles.set(block, style));
    this.text = text;
    const blocks = {
      block: 0,
      removedBlocks: old.lines,
      addedBlocks: text.lines,
      joins: false,
      keepsCursors: false,
    };
    this.announce(
      { from: 0, removed: old.length, added: text.length, ...blocks, next: undefined },
      text,
    );
  }

  private announce(change: Trail, inserted: Text): void {
    this.trail = this.trail.next = change;
    this.replaced.emit(change, inserted);
  }

  private stylesOf(first: Line, last: Line): BlockStyle[] | undefined {
    if (this.styles.next(first.number - 1, true) >= last.number) return undefined;
    return Array.from({ length: last.number - first.number + 1 }, (_, at) =>
      this.styleOf(first.number - 1 + at),
    );
  }
}
