import { bisect } from '../../model/arrays';

/** What a view remembers about an item. */
export const EXPANDED = 1;
export const HIDDEN = 2;
export const SPANNED = 4;
/** Keeps an item from being expanded by default again. */
export const COLLAPSED_ONCE = 8;

const CHUNK_LIMIT = 128;

/** Neighbouring branches of one parent, so that a change touches one chunk and the list of chunks. */
interface Chunk {
  readonly owner: Branch;
  readonly branches: Branch[];
  /** The model row that its branches' offsets count from. */
  base: number;
  /** Lines that its branches take beyond one each. */
  surplus: number;
  hidden: number;
  /** The same sums over all earlier chunks, valid while the owner is `summed`. */
  surplusBefore: number;
  hiddenBefore: number;
}

const NO_CHUNKS: Chunk[] = [];

/** The position of the last item that passes `test`, which must hold for a prefix; or -1. */
export function lastWhere<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  return bisect(items.length, (at) => test(items[at]!)) - 1;
}

/**
 * An item that has marks, or is above one that has. Every other item is only a number in its
 * parent's `rowCount`. A "line" is a place in the flattened list that the user sees.
 */
export class Branch {
  marks = 0;
  /** The lines beneath it when it is expanded. */
  lines: number;
  private chunk: Chunk | undefined;
  private offset = 0;
  private chunks = NO_CHUNKS;
  private summed = false;

  constructor(public rowCount: number) {
    this.lines = rowCount;
  }

  get parent(): Branch | undefined {
    return this.chunk?.owner;
  }
  get row(): number {
    return this.chunk ? this.chunk.base + this.offset : -1;
  }
  /** The lines it takes in its parent. */
  get weight(): number {
    return this.marks & HIDDEN ? 0 : this.marks & EXPANDED ? 1 + this.lines : 1;
  }

  child(row: number): Branch | undefined {
    const branches = this.chunks[this.chunkAt(row)]?.branches;
    const found = branches?.[lastWhere(branches, (branch) => branch.row <= row)];
    return found?.row === row ? found : undefined;
  }

  /** The branches among these rows, in order. */
  children(first = 0, last = Infinity): Branch[] {
    const found: Branch[] = [];
    for (let at = this.chunkAt(first); at < this.chunks.length; at++) {
      for (const branch of this.chunks[at]!.branches) {
        if (branch.row > last) return found;
        if (branch.row >= first) found.push(branch);
      }
    }
    return found;
  }

  /** How many lines, and how many hidden siblings, come before a row. */
  before(row: number): { lines: number; hidden: number } {
    this.sum();
    const chunk = this.chunks[this.chunkAt(row)];
    let lines = row + (chunk?.surplusBefore ?? 0);
    let hidden = chunk?.hiddenBefore ?? 0;
    for (const branch of chunk?.branches ?? []) {
      if (branch.row >= row) break;
      lines += branch.weight - 1;
      if (branch.marks & HIDDEN) hidden++;
    }
    return { lines, hidden };
  }

  /** The row that covers a line. `within` is 0 for the row itself and counts on through its descendants. */
  rowAt(line: number): { row: number; within: number; branch?: Branch } {
    this.sum();
    const at = lastWhere(this.chunks, (each) => each.branches[0]!.row + each.surplusBefore <= line);
    const chunk = this.chunks[at];
    let surplus = chunk?.surplusBefore ?? 0;
    for (const branch of chunk?.branches ?? []) {
      const within = line - surplus - branch.row;
      if (within < 0) break;
      if (within < branch.weight) return { row: branch.row, within, branch };
      surplus += branch.weight - 1;
    }
    return { row: line - surplus, within: 0 };
  }

  setMarks(marks: number): void {
    const { weight, chunk } = this;
    if (chunk) chunk.hidden += ((marks & HIDDEN) - (this.marks & HIDDEN)) / HIDDEN;
    this.marks = marks;
    Branch.grow(chunk, this.weight - weight);
  }

  /** Makes `branch` the child at a row that has none. */
  adopt(row: number, branch: Branch): Branch {
    if (!this.chunks.length) this.chunks = [this.newChunk([], 0)];
    const at = this.chunkAt(row);
    const chunk = this.chunks[at]!;
    const { branches } = chunk;
    branch.chunk = chunk;
    branch.offset = row - chunk.base;
    if (row > (branches.at(-1)?.row ?? -1)) branches.push(branch);
    else branches.splice(lastWhere(branches, (each) => each.row < row) + 1, 0, branch);
    if (branch.marks & HIDDEN) chunk.hidden++;
    this.summed = false;
    Branch.grow(chunk, branch.weight - 1);
    if (branches.length > CHUNK_LIMIT) {
      const half = this.newChunk(branches.splice(CHUNK_LIMIT / 2), chunk.base);
      chunk.surplus -= half.surplus;
      chunk.hidden -= half.hidden;
      this.chunks.splice(at + 1, 0, half);
    }
    return branch;
  }

  /** Turns this branch back into a plain row of its parent. */
  detach(): void {
    const { chunk } = this;
    if (!chunk) return;
    const { branches, owner } = chunk;
    branches.splice(branches.indexOf(this), 1);
    if (this.marks & HIDDEN) chunk.hidden--;
    if (!branches.length) owner.chunks.splice(owner.chunks.indexOf(chunk), 1);
    this.chunk = undefined;
    owner.summed = false;
    Branch.grow(chunk, 1 - this.weight);
  }

  /** Whether it records nothing, and so can be detached. */
  isPlain(): boolean {
    return !this.marks && !this.chunks.length;
  }

  /** Adds plain rows at `first`, or with a negative count removes plain rows from there. */
  shift(first: number, count: number): void {
    const from = this.chunkAt(first);
    for (const branch of this.chunks[from]?.branches ?? []) {
      if (branch.row >= first) branch.offset += count;
    }
    for (let at = from + 1; at < this.chunks.length; at++) this.chunks[at]!.base += count;
    const { weight } = this;
    this.rowCount += count;
    this.lines += count;
    Branch.grow(this.chunk, this.weight - weight);
  }

  private static grow(from: Chunk | undefined, lines: number): void {
    for (let chunk = from; chunk && lines; chunk = chunk.owner.chunk) {
      const { owner } = chunk;
      chunk.surplus += lines;
      owner.lines += lines;
      owner.summed = false;
      if ((owner.marks & (EXPANDED | HIDDEN)) !== EXPANDED) return;
    }
  }

  private newChunk(branches: Branch[], base: number): Chunk {
    // prettier-ignore
    const chunk = { owner: this, branches, base, surplus: 0, hidden: 0, surplusBefore: 0, hiddenBefore: 0 };
    for (const branch of branches) {
      branch.chunk = chunk;
      chunk.surplus += branch.weight - 1;
      if (branch.marks & HIDDEN) chunk.hidden++;
    }
    return chunk;
  }

  private chunkAt(row: number): number {
    if (this.chunks.length < 2) return 0;
    const at = lastWhere(this.chunks, (chunk) => chunk.branches[0]!.row <= row);
    return Math.max(at, 0);
  }

  private sum(): void {
    if (this.summed) return;
    let [surplus, hidden] = [0, 0];
    for (const chunk of this.chunks) {
      chunk.surplusBefore = surplus;
      chunk.hiddenBefore = hidden;
      surplus += chunk.surplus;
      hidden += chunk.hidden;
    }
    this.summed = true;
  }
}
