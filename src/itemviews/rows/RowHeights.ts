import { clamp } from '../../core/clamp';
import { lastWhere } from './Branch';

/** Rows or columns laid end to end along one axis, in the order they are shown. */
export interface Lines {
  count(): number;
  /** Where a line starts, in pixels. `start(count())` is the total length. */
  start(line: number): number;
  /** The line that covers a position, or the nearest one. */
  lineAt(position: number): number;
  /** A line's size. If that was only an estimate, this measures it, which moves later lines. */
  size(line: number): number;
  /** A number that changes whenever a start does. */
  revision(): number;
}

/** Equal lines, whose number and size are asked each time. */
export function equalLines(count: () => number, size: () => number): Lines {
  return {
    count,
    size,
    start: (line) => line * size(),
    lineAt: (position) => clamp(Math.floor(position / (size() || 1)), 0, count() - 1),
    revision: () => count() * 65536 + size(),
  };
}

interface Run {
  count: number;
  /** Undefined until measured. */
  readonly size: number | undefined;
  line: number;
  start: number;
}

/** Beyond this, measurements far from the latest one go back to being estimates. */
const RUN_LIMIT = 2048;

/** Heights that are measured when first needed and kept as runs. The first one is the estimate for the rest. */
export class RowHeights implements Lines {
  private runs: Run[] = [];
  private total = 0;
  private estimate: number | undefined;
  /** How many runs know their `line` and `start`. */
  private placed = 0;
  private changes = 0;

  constructor(
    private readonly measure: (line: number) => number,
    private readonly isUniform: () => boolean,
  ) {}

  count(): number {
    return this.total;
  }
  revision(): number {
    return this.changes;
  }

  start(line: number): number {
    const run = this.runs[this.runOf(line)];
    return run ? run.start + (line - run.line) * (run.size ?? this.usual()) : 0;
  }

  lineAt(position: number): number {
    this.place();
    const run = this.runs[lastWhere(this.runs, ({ start }) => start <= position)];
    if (!run) return 0;
    const within = Math.floor((position - run.start) / (run.size ?? this.usual()) || 0);
    return run.line + Math.min(within, run.count - 1);
  }

  size(line: number): number {
    if (this.isUniform()) return this.usual();
    let size = this.runs[this.runOf(line)]?.size;
    if (size === undefined && line < this.total) {
      size = this.measure(line);
      this.replace(line, 1, 1, size);
      if (size !== this.usual()) this.changes++;
      if (this.runs.length > RUN_LIMIT) this.forgetFarFrom(line);
    }
    return size ?? 0;
  }

  /** Forgets everything. */
  reset(count: number): void {
    this.estimate = undefined;
    this.splice(0, this.total, count);
  }

  /** Replaces lines by ones that are not measured yet. */
  splice(at: number, removed: number, inserted: number): void {
    this.replace(at, removed, inserted, undefined);
    if (!this.total || (at === 0 && this.isUniform())) this.estimate = undefined;
    this.changes++;
  }

  private usual(): number {
    if (this.estimate === undefined && this.total) {
      this.estimate = Math.max(1, this.measure(0));
      this.placed = 0;
    }
    return this.estimate ?? 0;
  }

  private replace(at: number, removed: number, count: number, size: number | undefined): void {
    const { runs } = this;
    // Counts alone are used here, as placing runs would measure while the model is changing.
    let [first, line] = [0, 0];
    while (first < runs.length && line + runs[first]!.count < at) line += runs[first++]!.count;
    let [last, end] = [first, line];
    while (last < runs.length && end <= at + removed) end += runs[last++]!.count;
    const pieces: Run[] = [];
    const add = (length: number, each: number | undefined): void => {
      const previous = pieces.at(-1);
      if (previous && previous.size === each) previous.count += length;
      else if (length > 0) pieces.push({ count: length, size: each, line: 0, start: 0 });
    };
    add(at - line, runs[first]?.size);
    add(count, size);
    add(end - at - removed, runs[last - 1]?.size);
    runs.splice(first, last - first, ...pieces);
    this.total += count - removed;
    this.placed = Math.min(this.placed, first);
  }

  private forgetFarFrom(line: number): void {
    const at = this.runOf(line);
    const from = this.runs[at - RUN_LIMIT / 4]?.line ?? 0;
    const to = this.runs[at + RUN_LIMIT / 4]?.line ?? this.total;
    this.splice(to, this.total - to, this.total - to);
    this.splice(0, from, from);
  }

  private runOf(line: number): number {
    this.place();
    return lastWhere(this.runs, (run) => run.line <= line);
  }

  private place(): void {
    const usual = this.usual();
    for (; this.placed < this.runs.length; this.placed++) {
      const [run, previous] = [this.runs[this.placed]!, this.runs[this.placed - 1]];
      run.line = previous ? previous.line + previous.count : 0;
      run.start = previous ? previous.start + previous.count * (previous.size ?? usual) : 0;
    }
  }
}
