import type { EditorView } from '@codemirror/view';
import { Column } from '../document/Column';
import type { QTextDocument } from '../document/QTextDocument';
import { blockAfter, type Trail } from '../document/Trail';
import { NO_RUNS, type Runs } from '../formats/runs';
import type { AddFormat, Highlighter } from './Highlighter';

/** The milliseconds that highlighting may take at one go. */
const SLICE = 4;
/** While views are scrolled or typed in, the milliseconds between slices in the background. */
const PAUSE = 200;
/** The blocks that follow an edit at once, in a browser. */
const AFTER_EDIT = 200;
/** The first blocks are highlighted whether or not they show, and keep their formats. */
const EAGER_BLOCKS = 20_000;
/** Stands for a block whose state is current, and whose formats are made again when it shows. */
const NOT_KEPT: Runs = [];

/** Without frames, nothing can be blocked, and all work is done at once, as in Qt. */
const hasFrames = (): boolean => typeof requestAnimationFrame === 'function';

/**
 * Decides when each block is highlighted. A block without a result is stale, and a change of a block's state
 * makes the next one stale. What shows goes first, from the state that the block before it has for now; the
 * rest follows from the top, in slices, and corrects it.
 */
export class HighlightQueue implements Highlighter {
  /** Whether the highlighter has been seen to keep data with blocks. */
  setsData = false;
  private readonly results: Column<Runs>;
  private readonly disconnect: () => void;
  /** Work in the background stops before this block. */
  private horizon = EAGER_BLOCKS;
  private edited: number | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** A subclass's fields do not exist until its constructor has returned, so nothing runs unasked before a later task. */
  private hasRun = false;
  private isRunning = false;
  private shownAt = -Infinity;
  private showsUntil: number | undefined;
  /** The first blocks that views asked for and did not get in time. */
  private readonly wanted = new Set<number>();

  constructor(
    readonly document: QTextDocument,
    private readonly highlight: (block: number) => Runs,
  ) {
    this.results = new Column(document.blockCount());
    this.disconnect = document.blocks.replaced.connectFirst((change) => this.follow(change));
    this.schedule();
  }

  stop(): void {
    clearTimeout(this.timer);
    this.disconnect();
  }

  /** Highlights the blocks from `first` to `last` again. */
  redo(first: number, last: number): void {
    this.results.splice(first, last - first + 1, last - first + 1);
    this.horizon = Math.max(this.horizon, last + 1);
    this.workFrom(first, Infinity);
  }

  settle(): void {
    const { edited } = this;
    this.edited = undefined;
    if (edited !== undefined && (this.hasRun || !hasFrames())) this.workFrom(edited, AFTER_EDIT);
    this.schedule();
  }

  reach(block: number, wanted: 'state' | 'data'): void {
    if (wanted === 'data' && !this.hasRun) this.work(0, 1, Infinity);
    if (wanted === 'state' || this.setsData) this.work(0, block + 1, Infinity);
  }

  runsOf(block: number): Runs {
    if (!this.document.isPainting) this.reach(block, 'state');
    const runs = this.results.get(block);
    return runs && runs !== NOT_KEPT ? runs : this.isRunning ? NO_RUNS : this.run(block, true);
  }

  show({ state: { doc } }: EditorView, from: number, to: number, add: AddFormat): void {
    // One allowance for all that the views ask for in this task.
    if (this.showsUntil === undefined) queueMicrotask(() => (this.showsUntil = undefined));
    this.shownAt = performance.now();
    const deadline = (this.showsUntil ??= performance.now() + 2 * SLICE);
    const [first, end] = [doc.lineAt(from).number - 1, doc.lineAt(to).number];
    // A view can be a moment behind its document, and then asks again.
    if (doc.lines !== this.document.blockCount()) return;
    for (let block = first; block < end; block++) {
      let runs = this.results.get(block);
      if (!runs || runs === NOT_KEPT) {
        if (this.isRunning || performance.now() > deadline) this.wanted.add(block);
        else runs = this.run(block, true);
      }
      if (!runs?.length) continue;
      const line = doc.line(block + 1);
      let start = line.from;
      for (const { length, format } of runs)
        add(Math.max(from, start), Math.min(to, line.to, (start += length)), format);
    }
    this.horizon = Math.max(this.horizon, end);
    this.schedule();
  }

  private follow(change: Trail): void {
    const { blocks } = this.document;
    const { from, added, block, removedBlocks, addedBlocks } = change;
    const [first, last] = [from, from + added].map((at) => blocks.text.lineAt(at).number - 1) as [
      number,
      number,
    ];
    this.results.splice(block, removedBlocks, addedBlocks);
    this.results.set(first, undefined);
    this.results.set(last, undefined);
    // The block after a split saw the state that the start has kept.
    if (addedBlocks && blocks.states.get(first) !== undefined) this.makeStale(last + 1);
    const isReset = removedBlocks > 0 && addedBlocks > 0;
    if (isReset) this.horizon = EAGER_BLOCKS;
    else if (first < this.horizon)
      this.horizon = Math.max(EAGER_BLOCKS, this.horizon + addedBlocks - removedBlocks);
    this.edited =
      this.edited === undefined
        ? first
        : Math.max(0, Math.min(first, blockAfter(change, this.edited)));
    this.wanted.clear();
  }

  private makeStale(block: number): void {
    if (block < this.document.blockCount()) this.results.set(block, undefined);
  }

  private run(block: number, keeps: boolean): Runs {
    const { states } = this.document.blocks;
    const state = states.get(block);
    this.hasRun = this.isRunning = true;
    const runs = this.highlight(block);
    this.isRunning = false;
    this.results.set(block, !runs.length ? NO_RUNS : keeps ? runs : NOT_KEPT);
    if (states.get(block) !== state) this.makeStale(block + 1);
    return runs;
  }

  private workFrom(first: number, count: number): void {
    if (hasFrames()) this.work(first, first + count, performance.now() + SLICE);
    else this.work(0, Infinity, Infinity);
    this.schedule();
  }

  /** Highlights the stale blocks from `start` to before `limit`, until the clock passes `deadline`. */
  private work(start: number, limit: number, deadline: number): void {
    if (this.isRunning) return;
    const end = Math.min(limit, this.document.blockCount());
    const first = this.results.next(start, false);
    let last = -1;
    for (let block = first; block < end; block = this.results.next(block + 1, false)) {
      this.run((last = block), block < EAGER_BLOCKS || block < start + AFTER_EDIT);
      if (performance.now() > deadline) break;
    }
    if (last >= 0) this.document.blocks.restyled.emit(first, last);
  }

  private schedule(): void {
    const end = (): number => (hasFrames() ? this.horizon : Infinity);
    const isDone = this.results.next(0, false) >= Math.min(end(), this.document.blockCount());
    if (!this.wanted.size && (isDone || this.timer !== undefined)) return;
    const isBusy = !this.wanted.size && performance.now() < this.shownAt + PAUSE;
    clearTimeout(this.timer);
    this.timer = setTimeout(
      () => {
        this.timer = undefined;
        const wanted = [...this.wanted];
        this.wanted.clear();
        // The views then ask again, with a new allowance.
        if (wanted.length) this.document.blocks.restyled.emit(wanted[0]!, wanted.at(-1)!);
        else this.work(0, end(), hasFrames() ? performance.now() + SLICE : Infinity);
        this.schedule();
      },
      isBusy ? PAUSE : 0,
    );
  }
}
