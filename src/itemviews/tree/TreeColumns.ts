import type { Lines } from '../rows/RowHeights';

const DEFAULT_WIDTH = 100;

/** The columns of a tree, as lines in the order they are shown. The last one fills the viewport. */
export class TreeColumns implements Lines {
  private readonly widths = new Map<number, number>();
  private readonly hidden = new Set<number>();
  private changes = 0;

  constructor(private readonly source: { count(): number; viewport(): number; changed(): void }) {}

  count(): number {
    return this.source.count();
  }
  revision(): number {
    return (this.changes * 4096 + this.count()) * 65536 + this.source.viewport();
  }
  start(line: number): number {
    let position = 0;
    for (let at = 0; at < line; at++) position += this.size(at);
    return position;
  }
  size(line: number): number {
    const width = this.hidden.has(line) ? 0 : (this.widths.get(line) ?? DEFAULT_WIDTH);
    const isLast = line === this.shown().at(-1);
    return isLast ? Math.max(width, this.source.viewport() - this.start(line)) : width;
  }
  lineAt(position: number): number {
    return this.shown().findLast((column) => this.start(column) <= position) ?? 0;
  }

  /** The model columns that are not hidden, in the order they are shown. */
  shown(): number[] {
    return Array.from({ length: this.count() }, (_, at) => at).filter((at) => !this.hidden.has(at));
  }
  /** The line that shows a model column. */
  lineOf(column: number): number {
    return column;
  }
  isHidden(column: number): boolean {
    return this.hidden.has(column);
  }
  setHidden(column: number, hide: boolean): void {
    this.hidden[hide ? 'add' : 'delete'](column);
    this.change();
  }
  setWidth(column: number, width: number): void {
    this.widths.set(column, width);
    this.change();
  }

  private change(): void {
    this.changes++;
    this.source.changed();
  }
}
