import { Virtualizer } from '@tanstack/react-virtual';
import type { Lines } from '../rows/RowHeights';

/** Lines on each side of the viewport that the virtualizer knows. It visits all of them on any change. */
const SPARE_LINES = 128;
const ignore = (): undefined => undefined;

/** Finds the lines to mount, by giving @tanstack/react-virtual a bounded span of them. */
export class LineWindow {
  private first = 0;
  private count = 0;
  private revision = NaN;
  private readonly virtualizer = new Virtualizer(this.options(0));

  constructor(
    private readonly lines: Lines,
    private readonly overscan: number,
  ) {}

  /** The lines in and near a viewport that starts `offset` pixels into `line`. All get measured. */
  linesAt(line: number, offset: number, viewport: number): number[] {
    const { lines, virtualizer, overscan } = this;
    for (;;) {
      const position = lines.start(line) + offset;
      const from = Math.max(0, line - overscan);
      // No more lines than pixels, however thin they are.
      const last = Math.min(lines.lineAt(position + viewport), line + Math.ceil(viewport));
      const to = Math.min(lines.count(), last + 1 + overscan);
      if (lines.revision() !== this.revision || from < this.first || to > this.first + this.count) {
        this.first = Math.max(0, from - SPARE_LINES);
        this.count = Math.min(lines.count(), to + SPARE_LINES) - this.first;
        this.revision = lines.revision();
        virtualizer.setOptions(this.options(overscan));
        virtualizer.measure();
      }
      virtualizer.scrollRect = { width: 0, height: Math.max(1, viewport) };
      virtualizer.scrollOffset = position - lines.start(this.first);
      const found = virtualizer.getVirtualIndexes().map((at) => this.first + at);
      for (const each of found) lines.size(each);
      if (lines.revision() === this.revision) return found;
    }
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
