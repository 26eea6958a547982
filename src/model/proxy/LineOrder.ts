import { bisect, insertAll, markedPositions } from '../arrays';

interface Chunk {
  start: number;
  readonly lines: number[];
}

const CHUNK_SIZE = 512;
// When more than this share of the lines is looked for, one pass over all of them is quicker.
const SCAN_SHARE = 1 / 64;

function toChunks(lines: readonly number[]): Chunk[] {
  const chunks: Chunk[] = [];
  for (let start = 0; start < lines.length; start += CHUNK_SIZE) {
    chunks.push({ start, lines: lines.slice(start, start + CHUNK_SIZE) });
  }
  return chunks;
}

// Without a branch, which sorted rows would make unpredictable.
function shiftFrom(lines: number[], first: number, by: number): void {
  for (let at = 0; at < lines.length; at++) lines[at]! += by & ((first - 1 - lines[at]!) >> 31);
}

/**
 * The source rows (or columns) that a proxy shows, in the proxy's order. It is kept in chunks, so that
 * showing, hiding or moving one does not renumber all the others.
 */
export class LineOrder {
  length = 0;
  private chunks: Chunk[] = [];
  /** The chunk that each source line is in. Built on first use. */
  private homes: (Chunk | undefined)[] | undefined;

  constructor(
    /** How many lines the source has. */
    public sourceSize: number,
    lines: readonly number[],
  ) {
    this.assign(lines);
  }

  assign(lines: readonly number[]): void {
    this.chunks = toChunks(lines);
    this.length = lines.length;
    this.homes = undefined;
  }

  toArray(): number[] {
    const all = new Array<number>(this.length);
    for (const { start, lines } of this.chunks) {
      for (let at = 0; at < lines.length; at++) all[start + at] = lines[at]!;
    }
    return all;
  }

  /** The source line at a position, or -1. */
  at(position: number): number {
    const chunk = this.chunks[this.chunkAt(position)];
    return chunk?.lines[position - chunk.start] ?? -1;
  }

  /** The position of a source line, or -1 if it is not shown. */
  positionOf(line: number): number {
    const chunk = this.chunks.length > 1 ? this.findHomes()[line] : this.chunks[0];
    const offset = chunk?.lines.indexOf(line) ?? -1;
    return offset < 0 ? -1 : chunk!.start + offset;
  }

  /** The rising positions of those source lines among `first..last` that are shown. */
  positionsOf(first: number, last: number): number[] {
    const positions: number[] = [];
    if (last - first > this.length * SCAN_SHARE) {
      this.toArray().forEach((line, at) => line >= first && line <= last && positions.push(at));
      return positions;
    }
    for (let line = first; line <= last; line++) positions.push(this.positionOf(line));
    return positions.filter((at) => at >= 0).sort((a, b) => a - b);
  }

  /**
   * Takes marks for the source lines from `first` on, and clears those of the lines that are shown.
   * Returns the rising positions of the shown lines that had no mark.
   */
  tickOff(marks: Uint8Array, first: number): number[] {
    if (marks.length < this.sourceSize) {
      return this.positionsOf(first, first + marks.length - 1).filter((position) => {
        const at = this.at(position) - first;
        const isMarked = marks[at];
        marks[at] = 0;
        return !isMarked;
      });
    }
    const unmarked = new Uint8Array(this.length);
    for (const { start, lines } of this.chunks) {
      for (let at = 0; at < lines.length; at++) {
        unmarked[start + at] = 1 - marks[lines[at]!]!;
        marks[lines[at]!] = 0;
      }
    }
    return markedPositions(unmarked);
  }

  /** All lines, with those at the rising `positions` first. */
  gathered(positions: readonly number[]): number[] {
    const result = new Array<number>(this.length);
    let [front, back] = [0, positions.length];
    for (const { start, lines } of this.chunks) {
      for (let at = 0; at < lines.length; at++) {
        result[front < positions.length && positions[front] === start + at ? front++ : back++] =
          lines[at]!;
      }
    }
    return result;
  }

  /** All lines, and `extra` ones, in rising order. */
  inSourceOrder(extra: readonly number[] = []): number[] {
    const marks = new Uint8Array(this.sourceSize);
    for (const { lines } of [...this.chunks, { lines: extra }])
      for (const line of lines) marks[line] = 1;
    return markedPositions(marks);
  }

  insert(position: number, lines: readonly number[]): void {
    if (lines.length >= this.length) {
      const all = this.toArray();
      insertAll(all, position, lines);
      return this.assign(all);
    }
    const at = this.chunkAt(position);
    const chunk = this.chunks[at]!;
    insertAll(chunk.lines, position - chunk.start, lines);
    if (chunk.lines.length <= 2 * CHUNK_SIZE) this.setHome(lines, chunk);
    else {
      const parts = toChunks(chunk.lines);
      this.chunks.splice(at, 1);
      insertAll(this.chunks, at, parts);
      for (const part of parts) this.setHome(part.lines, part);
    }
    this.countFrom(at);
  }

  remove(position: number, count: number): void {
    const [from, to] = [this.chunkAt(position), this.chunkAt(position + count - 1) + 1];
    const touched = this.chunks.splice(from, to - from);
    const kept = touched.filter(({ start, lines }) => {
      const [first, end] = [Math.max(position - start, 0), position + count - start];
      const isWhole = first === 0 && end >= lines.length;
      this.setHome(isWhole ? lines : lines.splice(first, end - first), undefined);
      return !isWhole;
    });
    insertAll(this.chunks, from, kept);
    this.countFrom(from);
  }

  /** Follows the source, which has replaced `removed` lines that are not shown with `inserted` new ones. */
  follow(first: number, removed: number, inserted: number): void {
    if (first + removed < this.sourceSize) {
      for (const { lines } of this.chunks) shiftFrom(lines, first, inserted - removed);
    }
    this.sourceSize += inserted - removed;
    if (!this.homes) return;
    if (removed) this.homes.splice(first, removed);
    if (inserted) insertAll(this.homes, first, new Array<undefined>(inserted).fill(undefined));
  }

  private chunkAt(position: number): number {
    const { chunks } = this;
    return chunks.length < 2
      ? 0
      : Math.max(bisect(chunks.length, (at) => chunks[at]!.start <= position) - 1, 0);
  }

  private countFrom(first: number): void {
    const before = this.chunks[first - 1];
    this.length = before ? before.start + before.lines.length : 0;
    for (let at = first; at < this.chunks.length; at++) {
      this.chunks[at]!.start = this.length;
      this.length += this.chunks[at]!.lines.length;
    }
  }

  private findHomes(): (Chunk | undefined)[] {
    if (!this.homes) {
      this.homes = new Array<undefined>(this.sourceSize).fill(undefined);
      for (const chunk of this.chunks) this.setHome(chunk.lines, chunk);
    }
    return this.homes;
  }

  private setHome(lines: readonly number[], chunk: Chunk | undefined): void {
    const { homes } = this;
    if (homes) for (const line of lines) homes[line] = chunk;
  }
}
