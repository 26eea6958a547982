import { bisect, insertAll } from '../arrays';

interface Chunk {
  start: number;
  readonly lines: number[];
}

const CHUNK_SIZE = 512;

function toChunks(lines: readonly number[]): Chunk[] {
  const chunks: Chunk[] = [];
  for (let start = 0; start < lines.length; start += CHUNK_SIZE) {
    chunks.push({ start, lines: lines.slice(start, start + CHUNK_SIZE) });
  }
  return chunks;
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

  remove(position: number, count: number): number[] {
    const [from, to] = [this.chunkAt(position), this.chunkAt(position + count - 1) + 1];
    const touched = this.chunks.splice(from, to - from);
    const removed: number[] = [];
    for (const { start, lines } of touched) {
      const taken = lines.splice(Math.max(position - start, 0), count - removed.length);
      for (const line of taken) removed.push(line);
    }
    insertAll(
      this.chunks,
      from,
      touched.filter(({ lines }) => lines.length),
    );
    this.setHome(removed, undefined);
    this.countFrom(from);
    return removed;
  }

  /** Follows the source, which has replaced `removed` lines that are not shown with `inserted` new ones. */
  follow(first: number, removed: number, inserted: number): void {
    if (first + removed < this.sourceSize) {
      for (const { lines } of this.chunks) {
        for (let at = 0; at < lines.length; at++)
          if (lines[at]! >= first) lines[at]! += inserted - removed;
      }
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
