import type { Commit } from './types';

/** A line's column, and a number that stays the same along the line, to choose its colour by. */
export interface Lane {
  column: number;
  color: number;
}

/** What to draw in one row of the history. */
export interface GraphRow {
  /** The commit's dot. */
  node: Lane;
  /** Lines from the top edge, at their column, to the dot. */
  incoming: Lane[];
  /** Lines from the dot to the bottom edge, at their column: one for each parent. */
  outgoing: Lane[];
  /** Straight lines from the top edge to the bottom edge. */
  passing: Lane[];
  /** The number of columns that the row needs. */
  width: number;
}

/** Gives commits their lanes, page after page. A row never changes once it is made. */
export class CommitGraph {
  /** By column, the line that runs there and the commit it leads to. */
  readonly #open: ({ lane: Lane; awaits: string } | undefined)[] = [];
  #colors = 0;

  /** The rows of the next commits, which must come before their parents. */
  append(commits: readonly Pick<Commit, 'id' | 'parents'>[]): GraphRow[] {
    return commits.map(({ id, parents }) => this.#row(id, parents));
  }

  #row(id: string, parents: readonly string[]): GraphRow {
    const open = this.#open;
    const incoming: Lane[] = [];
    const passing: Lane[] = [];
    for (const line of open) if (line) (line.awaits === id ? incoming : passing).push(line.lane);
    const node = incoming[0] ?? this.#newLane();
    for (const { column } of incoming) open[column] = undefined;

    const outgoing = [...new Set(parents)].map((awaits, at) => {
      // The first parent continues the commit's own line; others join a line if there is one.
      const lane =
        at === 0 ? node : (open.find((line) => line?.awaits === awaits)?.lane ?? this.#newLane());
      open[lane.column] = { lane, awaits };
      return lane;
    });
    const width = Math.max(open.length, node.column + 1);
    while (open.length > 0 && !open.at(-1)) open.pop();
    return { node, incoming, outgoing, passing, width };
  }

  #newLane(): Lane {
    const free = this.#open.findIndex((line) => !line);
    return { column: free < 0 ? this.#open.length : free, color: this.#colors++ };
  }
}
