import { bisect } from '../../model/arrays';

/** What neighbouring sections have in common. Undefined stands for the header's default. */
export interface SectionTraits {
  readonly size?: number | undefined;
  readonly mode?: number | undefined;
  readonly isHidden?: boolean;
  /** Whether `size` was measured from the present contents. */
  readonly isFitted?: boolean;
}

/** Sections that are neighbours both in the model and in the header, and are alike. */
export interface Run extends SectionTraits {
  /** The logical index of the first. */
  readonly logical: number;
  readonly count: number;
}

interface PlacedRun extends Run {
  visual: number;
  /** The number of shown sections before it. */
  line: number;
  start: number;
}

const continues = (a: Run, b: Run): boolean =>
  a.logical + a.count === b.logical &&
  a.size === b.size &&
  a.mode === b.mode &&
  !a.isHidden === !b.isHidden &&
  !a.isFitted === !b.isFitted;

const part = (run: Run, from: number, to: number): Run => ({
  ...run,
  logical: run.logical + from,
  count: to - from,
});

function merged(runs: readonly Run[]): PlacedRun[] {
  const result: PlacedRun[] = [];
  for (const run of runs) {
    if (run.count <= 0) continue;
    const previous = result.at(-1);
    const whole =
      previous && continues(previous, run)
        ? part(result.pop()!, 0, previous.count + run.count)
        : run;
    result.push({ ...whole, visual: 0, line: 0, start: 0 });
  }
  return result;
}

/** The order, sizes and visibility of sections, as runs: a million equal ones are one object. */
export class SectionRuns {
  count = 0;
  /** Grows with every change. */
  revision = 0;
  private runs: PlacedRun[] = [];
  private usual = 0;
  /** How many runs know where they are. Appending edits, as measuring does, then cost little. */
  private placed = 0;
  private isInOrder = true;
  private byLogical: PlacedRun[] | undefined;

  /** In visual order. */
  all(): readonly Run[] {
    return this.runs;
  }
  isMoved(): boolean {
    return !this.isInOrder;
  }
  sizeOf(run: SectionTraits): number {
    return run.size ?? this.usual;
  }

  setUsualSize(size: number): void {
    if (size === this.usual) return;
    this.usual = size;
    this.placed = 0;
    this.revision++;
  }

  replaceAll(runs: readonly Run[]): void {
    this.runs = merged(runs);
    this.count = 0;
    this.isInOrder = true;
    for (const run of this.runs) {
      this.isInOrder &&= run.logical === this.count;
      this.count += run.count;
    }
    this.edited(0);
  }

  /** The last run that begins at or before a value. */
  find(key: 'visual' | 'line' | 'start', value: number): Readonly<PlacedRun> | undefined {
    return this.runs[this.indexOf(key, value)];
  }

  /** How many sections are shown, and their total size. */
  totals(): [lines: number, length: number] {
    const last = this.find('visual', Infinity);
    if (!last) return [0, 0];
    const shown = last.isHidden ? 0 : last.count;
    return [last.line + shown, last.start + shown * this.sizeOf(last)];
  }

  logicalIndex(visual: number): number {
    if (!this.has(visual)) return -1;
    const run = this.find('visual', visual)!;
    return run.logical + visual - run.visual;
  }

  visualIndex(logical: number): number {
    if (!this.has(logical)) return -1;
    if (this.isInOrder) return logical;
    this.totals();
    const sorted = (this.byLogical ??= this.runs.toSorted((a, b) => a.logical - b.logical));
    const run = sorted[bisect(sorted.length, (at) => sorted[at]!.logical <= logical) - 1]!;
    return run.visual + logical - run.logical;
  }

  /** The runs from one visual index up to another. */
  between(from: number, to: number): Run[] {
    if (from >= to || !this.count) return [];
    return this.runs
      .slice(this.indexOf('visual', from), this.indexOf('visual', to - 1) + 1)
      .map((run) => part(run, Math.max(0, from - run.visual), Math.min(run.count, to - run.visual)))
      .filter((run) => run.count > 0);
  }

  /** Changes one section. */
  edit(visual: number, traits: SectionTraits): void {
    const at = this.indexOf('visual', visual);
    const run = this.runs[at]!;
    const offset = visual - run.visual;
    const first = Math.max(0, at - 1);
    const pieces = merged([
      ...this.runs.slice(first, at),
      part(run, 0, offset),
      { ...part(run, offset, offset + 1), ...traits },
      part(run, offset + 1, run.count),
      ...this.runs.slice(at + 1, at + 2),
    ]);
    this.runs.splice(first, at + 2 - first, ...pieces);
    this.edited(first);
  }

  move(from: number, to: number): void {
    const moved = this.between(from, from + 1);
    const [before, after] =
      from < to
        ? [
            [...this.between(0, from), ...this.between(from + 1, to + 1)],
            this.between(to + 1, this.count),
          ]
        : [this.between(0, to), [...this.between(to, from), ...this.between(from + 1, this.count)]];
    this.replaceAll([...before, ...moved, ...after]);
  }

  /** Adds sections to the model. As in Qt, they appear at the same visual index. */
  insert(first: number, count: number): void {
    const shifted = (runs: Run[]): Run[] =>
      renumbered(runs, [first], (logical) => (logical < first ? logical : logical + count));
    const [before, after] = [this.between(0, first), this.between(first, this.count)];
    this.replaceAll([...shifted(before), { logical: first, count }, ...shifted(after)]);
  }

  remove(first: number, count: number): void {
    const end = first + count;
    this.replaceAll(
      renumbered(this.runs, [first, end], (logical) =>
        logical < first ? logical : logical < end ? -1 : logical - count,
      ),
    );
  }

  /** Follows a move in the model: sections keep their traits, and the header's own order stays. */
  moveInModel(first: number, count: number, landing: number): void {
    const end = first + count;
    const cuts = [first, end, landing < first ? landing : landing + count].sort((a, b) => a - b);
    const runs = renumbered(this.runs, cuts, (logical) => {
      if (logical >= first && logical < end) return logical - first + landing;
      const rest = logical < first ? logical : logical - count;
      return rest < landing ? rest : rest + count;
    });
    this.replaceAll(this.isInOrder ? runs.sort((a, b) => a.logical - b.logical) : runs);
  }

  private has(index: number): boolean {
    return Number.isInteger(index) && index >= 0 && index < this.count;
  }

  private edited(first: number): void {
    this.placed = Math.min(this.placed, first);
    this.byLogical = undefined;
    this.revision++;
  }

  private indexOf(key: 'visual' | 'line' | 'start', value: number): number {
    const { runs } = this;
    for (; this.placed < runs.length; this.placed++) {
      const [run, previous] = [runs[this.placed]!, runs[this.placed - 1]];
      if (previous && previous[key] > value) break;
      const shown = !previous || previous.isHidden ? 0 : previous.count;
      run.visual = previous ? previous.visual + previous.count : 0;
      run.line = (previous?.line ?? 0) + shown;
      run.start = previous ? previous.start + shown * this.sizeOf(previous) : 0;
    }
    return Math.max(0, bisect(this.placed, (at) => runs[at]![key] <= value) - 1);
  }
}

/** Cuts runs at ascending logical indexes and gives each piece a new index; -1 drops it. */
function renumbered(
  runs: readonly Run[],
  cuts: readonly number[],
  newIndex: (logical: number) => number,
): Run[] {
  return runs.flatMap((run) => {
    const inside = cuts.map((cut) => cut - run.logical).filter((at) => at > 0 && at < run.count);
    return [0, ...inside]
      .map((from, at) => {
        const count = (inside[at] ?? run.count) - from;
        return { ...run, logical: newIndex(run.logical + from), count };
      })
      .filter(({ logical }) => logical >= 0);
  });
}
