import { bisect, insertAll, markedPositions, toRuns, type Run } from '../arrays';
import { LineIds } from './LineIds';

interface Chunk {
  start: number;
  /** While the order has `ids`, these are ids. */
  readonly lines: number[];
}

/** Positions in an order: a rising list or, for many, a 1 or 0 for each position. */
export type Positions = readonly number[] | Uint8Array;

/** The first `limit` runs of consecutive positions. */
export function runsOf(positions: Positions, limit = Infinity): Run[] {
  if (!(positions instanceof Uint8Array)) return toRuns(positions, limit);
  const runs: Run[] = [];
  for (let first = positions.indexOf(1); first >= 0 && runs.length < limit;) {
    const end = positions.indexOf(0, first);
    runs.push([first, (end < 0 ? positions.length : end) - first]);
    first = end < 0 ? -1 : positions.indexOf(1, end);
  }
  return runs;
}

const CHUNK_SIZE = 512;
// When more than this share of the lines is looked for, one pass over all of them is quicker.
const SCAN_SHARE = 1 / 64;
const PIECES_PER_ROOT = 4;

function toChunks(lines: readonly number[]): Chunk[] {
  const chunks: Chunk[] = [];
  for (let start = 0; start < lines.length; start += CHUNK_SIZE) {
    chunks.push({ start, lines: lines.slice(start, start + CHUNK_SIZE) });
  }
  return chunks;
}

/** Short lists are joined, so that filtering does not leave many tiny chunks. */
function addChunk(chunks: Chunk[], lines: number[]): void {
  const last = chunks.at(-1)?.lines;
  if (last && last.length + lines.length <= CHUNK_SIZE) last.push(...lines);
  else if (lines.length) chunks.push({ start: 0, lines });
}

/**
 * The source rows (or columns) that a proxy shows, in the proxy's order. It is kept in chunks, so that
 * showing, hiding or moving one does not renumber all the others.
 */
export class LineOrder {
  length = 0;
  private chunks: Chunk[] = [];
  /** The chunk that each source line, or id, is in. Built on first use. */
  private homes: (Chunk | undefined)[] | undefined;
  /** Stands between chunks and source from a change before its end until the next pass over all lines. */
  private ids: LineIds | undefined;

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
    this.homes = this.ids = undefined;
  }

  toArray(): number[] {
    this.renumber();
    const all = new Array<number>(this.length);
    for (const { start, lines } of this.chunks) {
      for (let at = 0; at < lines.length; at++) all[start + at] = lines[at]!;
    }
    return all;
  }

  /** The source line at a position, or -1. */
  at(position: number): number {
    const chunk = this.chunks[this.chunkAt(position)];
    const id = chunk?.lines[position - chunk.start];
    return id === undefined ? -1 : (this.ids?.lineOf(id) ?? id);
  }

  /** The position of a source line, or -1 if it is not shown. */
  positionOf(line: number): number {
    const id = this.ids?.idOf(line) ?? line;
    const chunk = this.chunks.length > 1 ? this.findHomes()[id] : this.chunks[0];
    const offset = chunk?.lines.indexOf(id) ?? -1;
    return offset < 0 ? -1 : chunk!.start + offset;
  }

  /** The rising positions of those source lines among `first..last` that are shown. */
  positionsOf(first: number, last: number): number[] {
    const positions: number[] = [];
    if (last - first > Math.max(this.length, CHUNK_SIZE) * SCAN_SHARE) {
      this.toArray().forEach((line, at) => line >= first && line <= last && positions.push(at));
      return positions;
    }
    for (let line = first; line <= last; line++) positions.push(this.positionOf(line));
    return positions.filter((at) => at >= 0).sort((a, b) => a - b);
  }

  /**
   * Takes marks for the source lines from `first` on, and clears those of the lines that are shown.
   * Returns the positions of the shown lines that had no mark.
   */
  tickOff(marks: Uint8Array, first: number): Positions {
    if (marks.length < this.sourceSize) {
      return this.positionsOf(first, first + marks.length - 1).filter((position) => {
        const at = this.at(position) - first;
        const isMarked = marks[at];
        marks[at] = 0;
        return !isMarked;
      });
    }
    this.renumber();
    const unmarked = new Uint8Array(this.length);
    for (const { start, lines } of this.chunks) {
      for (let at = 0; at < lines.length; at++) {
        unmarked[start + at] = 1 - marks[lines[at]!]!;
        marks[lines[at]!] = 0;
      }
    }
    return unmarked;
  }

  /** Moves the lines at `positions` to the front, and returns how many they are. */
  gather(positions: Positions): number {
    const marks = positions instanceof Uint8Array ? positions : new Uint8Array(this.length);
    if (marks !== positions) for (const position of positions) marks[position] = 1;
    const [front, back]: [Chunk[], Chunk[]] = [[], []];
    let count = 0;
    for (const { start, lines } of this.chunks) {
      const others: number[] = [];
      let taken = 0;
      for (let at = 0; at < lines.length; at++) {
        if (marks[start + at]) lines[taken++] = lines[at]!;
        else others.push(lines[at]!);
      }
      count += lines.length = taken;
      addChunk(front, lines);
      addChunk(back, others);
    }
    this.chunks = front.concat(back);
    this.homes = undefined;
    this.countFrom(0);
    return count;
  }

  /** All lines, and `extra` ones, in rising order. */
  inSourceOrder(extra: readonly number[] = []): number[] {
    this.renumber();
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
    const { ids } = this;
    const entries = ids ? lines.map((line) => ids.idOf(line)) : lines;
    insertAll(chunk.lines, position - chunk.start, entries);
    if (chunk.lines.length <= 2 * CHUNK_SIZE) this.setHome(entries, chunk);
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
    if (first + removed < this.sourceSize) this.ids ??= new LineIds(this.sourceSize);
    this.sourceSize += inserted - removed;
    this.ids?.replace(first, removed, inserted);
    const { homes } = this;
    while (homes && homes.length < this.idCount()) homes.push(undefined);
    // A change costs the pieces and a renumbering the lines, so this limit keeps both near the root.
    const isWorn =
      this.ids &&
      (this.ids.pieceCount() > PIECES_PER_ROOT * Math.sqrt(this.sourceSize) ||
        this.ids.end > 2 * this.sourceSize);
    if (isWorn) this.renumber();
  }

  private idCount(): number {
    return this.ids?.end ?? this.sourceSize;
  }

  /** Puts source lines in the place of their ids. */
  private renumber(): void {
    const table = this.ids?.table();
    if (!table) return;
    for (const { lines } of this.chunks) {
      for (let at = 0; at < lines.length; at++) lines[at] = table[lines[at]!]!;
    }
    this.homes = this.ids = undefined;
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
      this.homes = new Array<undefined>(this.idCount()).fill(undefined);
      for (const chunk of this.chunks) this.setHome(chunk.lines, chunk);
    }
    return this.homes;
  }

  private setHome(lines: readonly number[], chunk: Chunk | undefined): void {
    const { homes } = this;
    if (homes) for (const line of lines) homes[line] = chunk;
  }
}
