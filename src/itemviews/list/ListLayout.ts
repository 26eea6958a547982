import type { QSize } from '../../core/QSize';
import { equalLines, type Lines } from '../rows/RowHeights';
import type { ContentBox } from '../view/rowSpec';
import { LIST_ENUMS, type ListViewOptions } from './listOptions';
import { EqualCells, FreeCells, SingleFile, type Pair, type Segments } from './segments';

/** What the layout reads from its list. */
export interface ListSource {
  options(): ListViewOptions;
  count(): number;
  /** `width` is the room that wrapped text has, if it is known. */
  sizeHint(item: number, width?: number): QSize;
  /** The room for items across the axis that scrolls. */
  room(isVertical: boolean, wraps: boolean): number;
  /** Whether items wider than the viewport can be scrolled to. */
  scrollsSideways(): boolean;
}

const HINT_CACHE_LIMIT = 4096;

/** Where the items of a list are. It lays them out when first asked after `reset`. */
export class ListLayout {
  private built: Segments | undefined;
  private builds = 0;
  private readonly hints = new Map<number, QSize>();

  constructor(private readonly source: ListSource) {}

  isIconMode(): boolean {
    return this.source.options().viewMode === LIST_ENUMS.IconMode;
  }
  wraps(): boolean {
    return this.source.options().isWrapping ?? this.isIconMode();
  }
  flowsDown(): boolean {
    const { flow } = this.source.options();
    return flow === undefined ? !this.isIconMode() : flow === LIST_ENUMS.TopToBottom;
  }
  /** Whether the segments are stacked from top to bottom. */
  isVertical(): boolean {
    return this.flowsDown() !== this.wraps();
  }

  get segments(): Segments {
    return (this.built ??= this.build());
  }

  reset(): void {
    this.built = undefined;
    this.builds++;
    this.hints.clear();
  }

  /** Replaces items by ones that are not measured yet. */
  splice(at: number, removed: number, inserted: number): void {
    this.hints.clear();
    if (this.built instanceof SingleFile) this.built.lines.splice(at, removed, inserted);
    else if (removed !== inserted || !at || this.built instanceof FreeCells) this.reset();
  }

  /** The lines of one axis: the segments, or a single line that is as long as they are broad. */
  linesOf(isVertical: boolean): Lines {
    const across = equalLines(
      () => 1,
      () => this.segments.breadth(),
    );
    const lines = (): Lines => (isVertical === this.isVertical() ? this.segments.lines : across);
    return {
      count: () => lines().count(),
      start: (line) => lines().start(line),
      size: (line) => lines().size(line),
      lineAt: (position) => lines().lineAt(position),
      revision: () => lines().revision() + this.builds / 2 ** 20,
    };
  }

  itemsIn(segment: number): number[] {
    const first = this.segments.firstOf(segment);
    return Array.from(
      { length: this.segments.firstOf(segment + 1) - first },
      (_, at) => first + at,
    );
  }

  boxOf(item: number): ContentBox {
    const [along, across, length, breadth] = this.segments.cellOf(item);
    const [x, y, width, height] = this.isVertical()
      ? [across, along, breadth, length]
      : [along, across, length, breadth];
    const [isIcon, wraps, hasGrid] = [this.isIconMode(), this.wraps(), !!this.grid()];
    if (!isIcon && !wraps && !hasGrid) return [x, y, width, height];
    // In list mode an item fills its cell across the flow; otherwise it keeps its own size.
    const hint = this.hintOf(item);
    const ownWidth = !isIcon && this.flowsDown() ? width : Math.min(width, hint.width());
    const ownHeight =
      !isIcon && !wraps && !this.flowsDown() ? height : Math.min(height, hint.height());
    return [isIcon && hasGrid ? x + ((width - ownWidth) >> 1) : x, y, ownWidth, ownHeight];
  }

  /** The items whose boxes meet an area. */
  itemsMeeting([x, y, width, height]: ContentBox): number[] {
    const { lines } = this.segments;
    const [from, length] = this.isVertical() ? [y, height] : [x, width];
    const items: number[] = [];
    const last = lines.count() ? lines.lineAt(from + length) : -1;
    // With spacing, an item may reach into the next line.
    for (let segment = Math.max(0, lines.lineAt(from) - 1); segment <= last; segment++) {
      for (const item of this.itemsIn(segment)) {
        const [left, top, itemWidth, itemHeight] = this.boxOf(item);
        if (left < x + width && x < left + itemWidth && top < y + height && y < top + itemHeight)
          items.push(item);
      }
    }
    return items;
  }

  /** The item of a segment that is nearest, across, to another item. */
  nearestIn(segment: number, item: number): number {
    const middleOf = (each: number): number => {
      const [, across, , breadth] = this.segments.cellOf(each);
      return across + breadth / 2;
    };
    const distance = (each: number): number => Math.abs(middleOf(each) - middleOf(item));
    return this.itemsIn(segment).reduce((best, each) =>
      distance(each) < distance(best) ? each : best,
    );
  }

  private grid(): QSize | undefined {
    const { gridSize } = this.source.options();
    return gridSize?.isEmpty() === false ? (gridSize as QSize) : undefined;
  }

  private hintOf(given: number): QSize {
    const { uniformItemSizes, spacing = 0 } = this.source.options();
    const item = uniformItemSizes ? 0 : given;
    let hint = this.hints.get(item);
    if (!hint) {
      const isColumn = !this.isIconMode() && !this.wraps() && this.flowsDown();
      const width = isColumn ? this.source.room(true, false) - 2 * spacing : this.grid()?.width();
      if (this.hints.size >= HINT_CACHE_LIMIT) this.hints.clear();
      this.hints.set(item, (hint = this.source.sizeHint(item, width)));
    }
    return hint;
  }

  private build(): Segments {
    const { uniformItemSizes = false, spacing: wanted = 0 } = this.source.options();
    const [isVertical, wraps, grid] = [this.isVertical(), this.wraps(), this.grid()];
    const turned = (size: QSize): Pair =>
      isVertical ? [size.height(), size.width()] : [size.width(), size.height()];
    const spacing = grid ? 0 : wanted;
    const room = (): number => this.source.room(isVertical, wraps);
    const source = {
      count: () => this.source.count(),
      measure: (item: number) => turned(this.hintOf(item)),
      grid: grid && turned(grid),
      isUniform: uniformItemSizes,
      spacing,
      gap: this.isIconMode() ? spacing : 2 * spacing,
      get room() {
        return room();
      },
    };
    if (!wraps) return new SingleFile(source, !isVertical || this.source.scrollsSideways());
    return grid || uniformItemSizes ? new EqualCells(source) : new FreeCells(source);
  }
}
