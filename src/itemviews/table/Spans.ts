import { bisect } from '../../model/arrays';
import { countOf, type Axis, type SpliceChange } from '../../model/changes/ModelChange';
import type { Sections } from '../header/Sections';

type Extent = readonly [first: number, count: number];

/** A cell that covers its neighbours, in the model's rows and columns. */
export type Span = Readonly<Record<Axis, Extent>>;

/** A rectangle of shown rows and columns, with both ends included. */
export interface LineBox {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

/** A span as it is shown. */
export interface PlacedSpan extends LineBox {
  readonly span: Span;
}

const keyOf = (row: number, column: number): string => `${row} ${column}`;
const meets = ([a, m]: Extent, [b, n]: Extent): boolean => a < b + n && b < a + m;

/** The spans of a table. As in Qt, one covers the sections that are shown after its own. */
export class Spans {
  private all = new Map<string, Span>();
  private placed: PlacedSpan[] | undefined;
  private tallest = 0;

  constructor(private readonly sections: Readonly<Record<Axis, Sections>>) {}

  /** Says that sections were moved, hidden or shown. */
  invalidate(): void {
    this.placed = undefined;
  }

  clear(): void {
    this.all.clear();
    this.invalidate();
  }

  /** A span of one cell removes the one that starts there. */
  set(span: Span): void {
    const { row, column } = span;
    const isValid = [...row, ...column].every(Number.isInteger) && row[0] >= 0 && column[0] >= 0;
    const call = `setSpan(${row[0]}, ${column[0]}, ${row[1]}, ${column[1]})`;
    if (!isValid || row[1] < 1 || column[1] < 1)
      throw new RangeError(`${call} needs a cell and two counts of at least 1.`);
    const key = keyOf(row[0], column[0]);
    const replaced = this.all.get(key);
    for (const other of row[1] * column[1] > 1 ? this.all.values() : []) {
      if (other !== replaced && meets(row, other.row) && meets(column, other.column))
        throw new RangeError(
          `${call} overlaps the span at row ${other.row[0]}, column ${other.column[0]}.`,
        );
    }
    if (row[1] * column[1] > 1) this.all.set(key, span);
    else this.all.delete(key);
    this.invalidate();
  }

  /** Spans move, grow and shrink with the model's rows and columns. */
  follow(change: SpliceChange): void {
    const { axis, first, last } = change;
    const count = countOf(change);
    const spans = [...this.all.values()].map((span): Span => {
      const [start, length] = span[axis];
      const shrunk = (edge: number): number => (edge > last ? edge - count : Math.min(edge, first));
      const [from, to] =
        change.kind === 'remove'
          ? [shrunk(start), shrunk(start + length)]
          : [
              start + (start >= first ? count : 0),
              start + length + (start + length > first ? count : 0),
            ];
      return { ...span, [axis]: [from, to - from] };
    });
    const kept = spans.filter(({ row, column }) => row[1] * column[1] > 1);
    this.all = new Map(kept.map((span) => [keyOf(span.row[0], span.column[0]), span]));
    this.invalidate();
  }

  /** The spans that reach into a rectangle. */
  within({ top, left, bottom, right }: LineBox): PlacedSpan[] {
    if (!this.all.size) return [];
    const placed = (this.placed ??= this.place());
    const before = (line: number): number => bisect(placed.length, (at) => placed[at]!.top < line);
    return placed
      .slice(before(top - this.tallest), before(bottom + 1))
      .filter((each) => each.bottom >= top && each.right >= left && each.left <= right);
  }

  at(top: number, left: number): PlacedSpan | undefined {
    return this.within({ top, left, bottom: top, right: left })[0];
  }

  /** The least rectangle around `box` that cuts through no span. */
  closure(box: LineBox): LineBox {
    for (let grown = box; ; box = grown) {
      for (const each of this.within(box)) grown = union(grown, each);
      const { top, left, bottom, right } = grown;
      if (top === box.top && left === box.left && bottom === box.bottom && right === box.right)
        return box;
    }
  }

  private place(): PlacedSpan[] {
    const linesOf = (span: Span, axis: Axis): [number, number] => {
      const sections = this.sections[axis];
      const visual = sections.runs().visualIndex(span[axis][0]);
      if (visual < 0) return [0, -1];
      return [sections.linesBefore(visual), sections.linesBefore(visual + span[axis][1]) - 1];
    };
    this.tallest = 0;
    return [...this.all.values()]
      .map((span) => {
        const [[top, bottom], [left, right]] = [linesOf(span, 'row'), linesOf(span, 'column')];
        this.tallest = Math.max(this.tallest, bottom - top);
        return { span, top, left, bottom, right };
      })
      .filter(({ top, left, bottom, right }) => bottom >= top && right >= left)
      .sort((a, b) => a.top - b.top);
  }
}

export const union = (a: LineBox, b: LineBox): LineBox => ({
  top: Math.min(a.top, b.top),
  left: Math.min(a.left, b.left),
  bottom: Math.max(a.bottom, b.bottom),
  right: Math.max(a.right, b.right),
});
