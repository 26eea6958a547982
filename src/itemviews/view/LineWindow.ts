import { Virtualizer } from '@tanstack/react-virtual';
import type { Lines } from '../rows/RowHeights';

/** How many lines before the viewport a new span starts. */
const LINES_BEHIND = 64;
const ignore = (): undefined => undefined;

/**
 * Has @tanstack/react-virtual choose the lines to mount. It visits every line that it knows on any
 * change, so it is given a span of them, which moves when its choice reaches an end of the span.
 */
export class LineWindow {
  private first = 0;
  private count = 0;
  /** How far a span reaches from the viewport's first line. It grows until it holds a page. */
  private linesAhead = 128;
  private revision = NaN;
  private readonly virtualizer = new Virtualizer(this.options(0));

  constructor(
    private readonly lines: Lines,
    private readonly overscan: number,
  ) {}

  /** The lines in and near a viewport that starts `offset` pixels into `line`. All get measured. */
  linesAt(line: number, offset: number, viewport: number): number[] {
    const { lines, virtualizer } = this;
    for (;;) {
      if (lines.revision() !== this.revision) this.placeSpan(line);
      virtualizer.scrollRect = { width: 0, height: Math.max(1, viewport) };
      virtualizer.scrollOffset = lines.start(line) + offset - lines.start(this.first);
      const found = virtualizer.getVirtualIndexes().map((at) => this.first + at);
      const end = this.first + this.count;
      const isCut =
        (this.first > 0 && found[0] === this.first) ||
        (end < lines.count() && found.at(-1) === end - 1);
      if (isCut && this.first !== Math.max(0, line - LINES_BEHIND)) this.placeSpan(line);
      // No more lines than pixels, however thin they are.
      else if (isCut && end - line <= Math.max(viewport, this.overscan)) {
        this.linesAhead *= 2;
        this.placeSpan(line);
      } else {
        for (const each of found) lines.size(each);
        if (lines.revision() === this.revision) return found;
      }
    }
  }

  private placeSpan(line: number): void {
    const { lines, virtualizer } = this;
    this.first = Math.max(0, line - LINES_BEHIND);
    this.count = Math.min(lines.count(), line + this.linesAhead) - this.first;
    this.revision = lines.revision();
    virtualizer.setOptions(this.options(this.overscan));
    virtualizer.measure();
  }

  private options(overscan: number): ConstructorParameters<typeof Virtualizer>[0] {
    // The axis reads and writes the element itself, as only it knows where the span lies.
    return {
      count: this.count,
      overscan,
      estimateSize: (at) =>
        this.lines.start(this.first + at + 1) - this.lines.start(this.first + at),
      getScrollElement: () => null,
      scrollToFn: ignore,
      observeElementRect: ignore,
      observeElementOffset: ignore,
    };
  }
}
