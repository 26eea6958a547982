import { bisect } from '../arrays';

/** Consecutive lines with consecutive ids. */
interface Piece {
  readonly id: number;
  line: number;
  count: number;
}

/**
 * Lasting ids for the lines of a source, so that an insert or a removal need not renumber what refers
 * to later lines. An id starts as the line's number; each change adds at most two pieces.
 */
export class LineIds {
  /** Above every id given so far. */
  end: number;
  private readonly byLine: Piece[];
  /** Has the pieces of removed lines too, which nothing asks for. */
  private readonly byId: Piece[];

  constructor(size: number) {
    this.end = size;
    this.byLine = [{ id: 0, line: 0, count: size }];
    this.byId = [...this.byLine];
  }

  /** What a change costs; a look-up costs its logarithm. */
  pieceCount(): number {
    return this.byId.length;
  }

  /** -1 if there is no such line. */
  idOf(line: number): number {
    const piece = this.byLine[lastUpTo(this.byLine, 'line', line)];
    return piece && line < piece.line + piece.count ? piece.id + line - piece.line : -1;
  }

  lineOf(id: number): number {
    const piece = this.byId[lastUpTo(this.byId, 'id', id)]!;
    return piece.line + id - piece.id;
  }

  /** The line of every id. */
  table(): Int32Array {
    const lines = new Int32Array(this.end);
    for (const { id, line, count } of this.byLine) {
      for (let at = 0; at < count; at++) lines[id + at] = line + at;
    }
    return lines;
  }

  replace(first: number, removed: number, inserted: number): void {
    const { byLine, byId } = this;
    const from = this.splitAt(first);
    byLine.splice(from, this.splitAt(first + removed) - from);
    for (let at = from; at < byLine.length; at++) byLine[at]!.line += inserted - removed;
    if (!inserted) return;
    const before = byLine[from - 1];
    if (before && before.id + before.count === this.end) before.count += inserted;
    else {
      const piece = { id: this.end, line: first, count: inserted };
      byLine.splice(from, 0, piece);
      byId.push(piece);
    }
    this.end += inserted;
  }

  /** Makes a piece start at `line`, and returns its position. */
  private splitAt(line: number): number {
    const at = lastUpTo(this.byLine, 'line', line - 1);
    const piece = this.byLine[at];
    if (piece && line < piece.line + piece.count) {
      const kept = line - piece.line;
      const rest = { id: piece.id + kept, line, count: piece.count - kept };
      piece.count = kept;
      this.byLine.splice(at + 1, 0, rest);
      this.byId.splice(lastUpTo(this.byId, 'id', piece.id) + 1, 0, rest);
    }
    return at + 1;
  }
}

function lastUpTo(pieces: readonly Piece[], field: 'id' | 'line', most: number): number {
  return bisect(pieces.length, (at) => pieces[at]![field] <= most) - 1;
}
