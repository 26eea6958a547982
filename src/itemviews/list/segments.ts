import { lastWhere } from '../rows/Branch';
import { equalLines, RowHeights, type Lines } from '../rows/RowHeights';

/** A size or a place in a list's own terms: along the axis that scrolls, and across it. */
export type Pair = readonly [along: number, across: number];

/** What the layout of a list asks of its view. */
export interface SegmentSource {
  count(): number;
  /** The size that an item wants. */
  measure(item: number): Pair;
  readonly grid: Pair | undefined;
  readonly isUniform: boolean;
  readonly spacing: number;
  /** The room between neighbours. */
  readonly gap: number;
  /** The room across. */
  readonly room: number;
}

/** The items of a list in segments, which are the lines that scroll: one item each, or a wrapped run. */
export interface Segments {
  readonly lines: Lines;
  /** The first item of a segment; of the one past the end, the number of items. */
  firstOf(segment: number): number;
  segmentOf(item: number): number;
  /** An item's cell: its place, and its size. */
  cellOf(item: number): readonly [...place: Pair, ...size: Pair];
  /** The extent across. */
  breadth(): number;
}

/** One item in each segment. Items are measured as they come into view. */
export class SingleFile implements Segments {
  readonly lines: RowHeights;
  private widest = 0;

  constructor(
    private readonly source: SegmentSource,
    /** Whether an item may be broader than the room, so that the view scrolls across. */
    private readonly mayOverflow: boolean,
  ) {
    const { grid, isUniform, spacing } = source;
    this.lines = new RowHeights(
      (item) => {
        const [along, across] = source.measure(item);
        this.widest = Math.max(this.widest, grid?.[1] ?? across + 2 * spacing);
        return grid?.[0] ?? along + 2 * spacing;
      },
      () => isUniform || !!grid,
    );
    this.lines.reset(source.count());
  }

  firstOf(segment: number): number {
    return segment;
  }
  segmentOf(item: number): number {
    return item;
  }
  cellOf(item: number): readonly [number, number, number, number] {
    const { spacing } = this.source;
    const size = this.lines.size(item) - 2 * spacing;
    return [this.lines.start(item) + spacing, spacing, size, this.breadth() - 2 * spacing];
  }
  breadth(): number {
    return Math.max(this.source.room, this.mayOverflow ? this.widest : 0);
  }
}

/** Equal cells that wrap, placed by arithmetic alone. */
export class EqualCells implements Segments {
  readonly lines: Lines;
  private readonly size: Pair;
  private readonly perSegment: number;

  constructor(private readonly source: SegmentSource) {
    const { grid, spacing, gap, room } = source;
    this.size = grid ?? (source.count() ? source.measure(0) : [1, 1]);
    this.perSegment = Math.max(
      1,
      Math.floor((room - 1 - spacing + gap) / (this.size[1] + gap || 1)),
    );
    this.lines = equalLines(
      () => Math.ceil(source.count() / this.perSegment),
      () => this.size[0] + gap,
    );
  }

  firstOf(segment: number): number {
    return Math.min(segment * this.perSegment, this.source.count());
  }
  segmentOf(item: number): number {
    return Math.floor(item / this.perSegment);
  }
  cellOf(item: number): readonly [number, number, number, number] {
    const { spacing, gap } = this.source;
    const across = spacing + (item % this.perSegment) * (this.size[1] + gap);
    return [spacing + this.lines.start(this.segmentOf(item)), across, ...this.size];
  }
  breadth(): number {
    return this.size[1] + 2 * this.source.spacing;
  }
}

/** Items of their own sizes that wrap. As in Qt, all of them are measured. */
export class FreeCells implements Segments {
  readonly lines: Lines;
  private readonly firsts: number[] = [];
  private readonly starts = [0];
  private readonly places: Uint32Array;
  private readonly sizes: Uint32Array;
  private widest = 0;

  constructor(private readonly source: SegmentSource) {
    const { spacing, gap, room } = source;
    const { firsts, starts } = this;
    this.places = new Uint32Array(source.count());
    this.sizes = new Uint32Array(source.count());
    for (let item = 0, place = Infinity; item < this.places.length; item++) {
      const [along, across] = source.measure(item);
      if (place + across >= room) {
        firsts.push(item);
        starts.push(starts.at(-1)!);
        place = spacing;
      }
      starts[firsts.length] = Math.max(starts.at(-1)!, starts.at(-2)! + along + gap);
      this.places[item] = place;
      this.sizes[item] = across;
      this.widest = Math.max(this.widest, place + across);
      place += across + gap;
    }
    this.lines = {
      count: () => firsts.length,
      start: (line) => starts[line] ?? starts.at(-1)!,
      size: (line) => (line < firsts.length ? starts[line + 1]! - starts[line]! : 0),
      lineAt: (position) =>
        Math.max(
          0,
          Math.min(
            lastWhere(starts, (start) => start <= position),
            firsts.length - 1,
          ),
        ),
      revision: () => 0,
    };
  }

  firstOf(segment: number): number {
    return this.firsts[segment] ?? this.places.length;
  }
  segmentOf(item: number): number {
    return lastWhere(this.firsts, (first) => first <= item);
  }
  cellOf(item: number): readonly [number, number, number, number] {
    const { spacing, gap } = this.source;
    const segment = this.segmentOf(item);
    return [
      spacing + this.starts[segment]!,
      this.places[item]!,
      this.lines.size(segment) - gap,
      this.sizes[item]!,
    ];
  }
  breadth(): number {
    return this.widest;
  }
}
