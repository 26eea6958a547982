import { clamp } from '../../core/clamp';
import type { Lines } from '../rows/RowHeights';
import { RESIZE_MODES, type ResizeMode } from './headerOptions';
import { SectionRuns, type Run, type SectionTraits } from './SectionRuns';

/** What decides the sizes that the user did not choose. */
export interface SizeRules {
  usualSize(): number;
  usualMode(): ResizeMode;
  stretchesLast(): boolean;
  viewport(): number;
  /** Holds a size within the header's limits, and those of a section. */
  bound(size: number, logical?: number): number;
  minimumSizes?(): Readonly<Record<number, number>> | undefined;
  /** The size that a section's title and items want. */
  contentsSize(logical: number): number;
}

/** With more sections than this, those that follow their contents are measured only when shown. */
const FIT_AT_ONCE = 256;

/** The sections of a header with their automatic sizes. Its lines are those that are not hidden. */
export class Sections implements Lines {
  private readonly store = new SectionRuns();
  private isSettled = false;
  private hasStaleFits = false;
  /** What the last shown section grows by to fill the viewport. */
  private filling = 0;
  private fillings = 0;
  private listed: [revision: number, shown: number[]] | undefined;

  constructor(private readonly rules: SizeRules) {}

  /** The runs, for a change to them or for what does not depend on sizes. */
  runs(willChange = false): SectionRuns {
    if (willChange) this.isSettled = false;
    return this.store;
  }

  /** Says that the rules changed, or also the contents. */
  invalidate(contents = false): void {
    this.isSettled = false;
    this.hasStaleFits ||= contents;
  }

  followsContents(): boolean {
    return this.store.all().some((run) => this.modeOf(run) === RESIZE_MODES.ResizeToContents);
  }
  modeOf(run: SectionTraits | undefined): ResizeMode {
    return run?.mode ?? this.rules.usualMode();
  }
  /** Whether the size comes from the viewport or the contents. */
  isAutomatic(run: SectionTraits | undefined): boolean {
    const mode = this.modeOf(run);
    return mode === RESIZE_MODES.Stretch || mode === RESIZE_MODES.ResizeToContents;
  }
  traitsOf(logical: number): SectionTraits | undefined {
    const visual = this.store.visualIndex(logical);
    return visual < 0 ? undefined : this.store.find('visual', visual);
  }
  isHidden(logical: number): boolean {
    return !!this.traitsOf(logical)?.isHidden;
  }

  /** The number of shown sections before a visual index. */
  linesBefore(visual: number): number {
    const run = this.store.find('visual', visual);
    return run ? run.line + (run.isHidden ? 0 : Math.min(visual - run.visual, run.count)) : 0;
  }
  /** The line that shows a section, or -1. */
  lineOf(logical: number): number {
    const visual = this.store.visualIndex(logical);
    return visual < 0 || this.store.find('visual', visual)!.isHidden
      ? -1
      : this.linesBefore(visual);
  }
  /** The section that a line shows, or -1. */
  logicalAt(line: number): number {
    const run = this.store.find('line', line);
    const isInside = run && !run.isHidden && line >= 0 && line < run.line + run.count;
    return isInside ? run.logical + line - run.line : -1;
  }
  /** The line that covers a position, or -1. */
  lineCovering(position: number): number {
    return position >= 0 && position < this.length() ? this.lineAt(position) : -1;
  }
  /** Every shown section, in order. For headers that have few. */
  shown(): readonly number[] {
    const { revision } = this.store;
    if (this.listed?.[0] !== revision)
      this.listed = [
        revision,
        Array.from({ length: this.count() }, (_, line) => this.logicalAt(line)),
      ];
    return this.listed[1];
  }
  /** The sections from one line to another, as ranges of logical indexes. */
  rangesBetween(from: number, to: number): [first: number, last: number][] {
    const visual = (line: number): number => this.store.visualIndex(this.logicalAt(line));
    const ranges: [number, number][] = [];
    const runs = this.store.between(visual(Math.min(from, to)), visual(Math.max(from, to)) + 1);
    for (const { logical, count } of runs.sort((a, b) => a.logical - b.logical)) {
      const previous = ranges.at(-1);
      if (previous?.[1] === logical - 1) previous[1] += count;
      else ranges.push([logical, logical + count - 1]);
    }
    return ranges;
  }

  count(): number {
    return this.store.totals()[0];
  }
  length(): number {
    return this.settled().totals()[1] + this.filling;
  }
  revision(): number {
    return this.settled().revision + this.fillings;
  }
  start(line: number): number {
    const run = this.settled().find('line', line);
    if (!run || run.isHidden || line >= run.line + run.count) return this.length();
    return run.start + (line - run.line) * this.store.sizeOf(run);
  }
  lineAt(position: number): number {
    const run = this.settled().find('start', position);
    if (!run) return 0;
    if (run.isHidden) return Math.max(0, run.line - 1);
    const within = Math.floor((position - run.start) / this.store.sizeOf(run)) || 0;
    return run.line + clamp(within, 0, run.count - 1);
  }
  size(line: number): number {
    const logical = this.logicalAt(line);
    if (logical < 0) return 0;
    const { store } = this;
    const run = this.settled().find('line', line)!;
    const size = this.needsFit(run) ? this.fit(logical) : store.sizeOf(run);
    return this.filling && this.logicalAt(line + 1) < 0 ? size + this.filling : size;
  }

  private needsFit(run: Run): boolean {
    return !run.isFitted && !run.isHidden && this.modeOf(run) === RESIZE_MODES.ResizeToContents;
  }

  private fit(logical: number): number {
    const size = this.rules.bound(this.rules.contentsSize(logical), logical);
    this.store.edit(this.store.visualIndex(logical), { size, isFitted: true });
    return size;
  }

  private settled(): SectionRuns {
    const { store, rules } = this;
    if (this.isSettled) return store;
    // First, as measuring the contents asks for sizes.
    this.isSettled = true;
    store.setUsualSize(rules.usualSize());
    if (this.hasStaleFits && store.all().some((run) => run.isFitted))
      store.replaceAll(store.all().map((run) => ({ ...run, isFitted: false })));
    this.hasStaleFits = false;
    for (const run of store.count <= FIT_AT_ONCE ? [...store.all()] : []) {
      for (let at = 0; this.needsFit(run) && at < run.count; at++) this.fit(run.logical + at);
    }
    const limited = Object.keys(rules.minimumSizes?.() ?? {})
      .map(Number)
      .filter((logical) => store.visualIndex(logical) >= 0);
    for (const logical of limited) {
      const visual = store.visualIndex(logical);
      const size = rules.bound(0, logical);
      const run = store.find('visual', visual)!;
      if (!run.isHidden && store.sizeOf(run) < size) store.edit(visual, { size });
    }
    const hasStretched = this.shareRoom(limited);
    const [lines, length] = store.totals();
    const fills = rules.stretchesLast() && lines && !hasStretched;
    const filling = fills ? Math.max(0, rules.viewport() - length) : 0;
    if (filling !== this.filling) this.fillings++;
    this.filling = filling;
    return store;
  }

  /** Shares what the others leave of the viewport among the sections that stretch, if there are any. */
  private shareRoom(limited: readonly number[]): boolean {
    const { store, rules } = this;
    const isSet = (run: Run): boolean => !run.isHidden && this.modeOf(run) === RESIZE_MODES.Stretch;
    if (!store.all().some(isSet)) return false;
    const last = rules.stretchesLast() ? this.logicalAt(this.count() - 1) : -1;
    // Each section with a rule of its own becomes a run of its own.
    const cuts = [last, ...limited].map((each) => store.visualIndex(each)).filter((at) => at >= 0);
    const bounds = [0, ...cuts.flatMap((at) => [at, at + 1]), store.count].sort((a, b) => a - b);
    const runs = bounds.slice(1).flatMap((to, at) => store.between(bounds[at]!, to));
    const stretches = (run: Run): boolean => isSet(run) || run.logical === last;
    let [room, count] = [rules.viewport(), 0];
    for (const run of runs) {
      if (stretches(run)) count += run.count;
      else if (!run.isHidden) room -= run.count * store.sizeOf(run);
    }
    // Those whose least size is more than a share keep that size, and the others share the rest.
    const leastOf = (run: Run): number => rules.bound(0, run.logical);
    const atLeast = new Set<Run>();
    const candidates = runs.filter((run) => stretches(run) && limited.includes(run.logical));
    for (const run of candidates.sort((a, b) => leastOf(b) - leastOf(a))) {
      if (leastOf(run) <= Math.floor(room / count)) break;
      atLeast.add(run);
      room -= leastOf(run);
      count--;
    }
    const size = rules.bound(Math.floor(room / count));
    let spare = size === Math.floor(room / count) ? room % count : 0;
    store.replaceAll(
      runs.flatMap((run) => {
        if (!stretches(run)) return run;
        if (atLeast.has(run)) return { ...run, size: leastOf(run) };
        const wider = Math.min(spare, run.count);
        spare -= wider;
        return [
          { ...run, count: wider, size: size + 1 },
          { ...run, logical: run.logical + wider, count: run.count - wider, size },
        ];
      }),
    );
    return true;
  }
}
