import type { LogCommit } from './commits';

/** A line's column, and a number that stays the same along the line, to choose its colour by. */
export interface GraphLane {
  readonly column: number;
  readonly color: number;
}

/** What to draw in one row of a history. */
export interface GraphRow {
  /** The commit's dot. */
  readonly node: GraphLane;
  /** Lines from the top edge, at their column, to the dot. */
  readonly incoming: readonly GraphLane[];
  /** Lines from the dot to the bottom edge, at their column: one for each parent. One may join a passing line. */
  readonly outgoing: readonly GraphLane[];
  /** Straight lines from the top edge to the bottom edge. */
  readonly passing: readonly GraphLane[];
  /** The number of columns that the row needs. */
  readonly width: number;
}

type Commits = readonly Pick<LogCommit, 'id' | 'parents'>[];

const FREE = -1;
const ROWS_PER_CHECKPOINT = 64;

function trim(colors: number[]): void {
  while (colors.at(-1) === FREE) colors.pop();
}

/**
 * Gives commits their lanes, page after page. A line keeps its column, and a row never changes once it is made.
 * Only what begins and ends in each row is stored, so a wide history costs little more than a narrow one.
 */
export class CommitGraph {
  /** For each row: the dot's column and colour, the incoming columns, and the outgoing columns and colours. Each list follows its length. */
  readonly #steps: number[] = [];
  readonly #checkpoints: { step: number; colors: readonly number[] }[] = [];
  #rows = new Map<string, number>();
  /** Below the last row: the colour of the line in each column, and the columns that lead to each commit. */
  #colors: number[] = [];
  #awaited = new Map<string, readonly number[]>();
  #nextColor = 0;

  rowCount(): number {
    return this.#rows.size;
  }

  /** The row of a commit, or -1. */
  rowOf(id: string): number {
    return this.#rows.get(id) ?? -1;
  }

  /** Adds the next commits. Each must come before its parents, or it throws and nothing changes. */
  append(commits: Commits): void {
    const [rows, first] = [this.#rows, this.rowCount()];
    const undo = this.#snapshot();
    try {
      commits.forEach((commit, at) => this.#add(commit, first + at));
      // A line to a commit that has been there would never end. Looking once for each page is far cheaper.
      const early = [...this.#awaited.keys()].find((id) => rows.has(id));
      if (early === undefined) return;
      const child = commits.findLast(({ parents }) => parents.includes(early))!.id;
      throw new RangeError(
        `CommitGraph: the commit in row ${rows.get(child)} is ${child}, which comes after its parent ${early}. Ask git for --date-order or --topo-order.`,
      );
    } catch (error) {
      undo();
      throw error;
    }
  }

  row(row: number): GraphRow {
    if (!Number.isInteger(row) || row < 0 || row >= this.rowCount())
      throw new RangeError(`CommitGraph.row() got ${row}, but there are ${this.rowCount()} rows.`);
    const checkpoint = this.#checkpoints[Math.floor(row / ROWS_PER_CHECKPOINT)]!;
    const colors = [...checkpoint.colors];
    let { step } = checkpoint;
    const next = (): number => this.#steps[step++]!;
    for (let before = row % ROWS_PER_CHECKPOINT; before > 0; before--) {
      step += 2;
      for (let count = next(); count > 0; count--) colors[next()] = FREE;
      for (let count = next(); count > 0; count--) colors[next()] = next();
    }
    const node = { column: next(), color: next() };
    const incoming = Array.from({ length: next() }, () => {
      const column = next();
      return { column, color: colors.splice(column, 1, FREE)[0]! };
    });
    const outgoing = Array.from({ length: next() }, () => ({ column: next(), color: next() }));
    const passing = colors.flatMap((color, column) => (color === FREE ? [] : { column, color }));
    const width = [...incoming, ...outgoing, ...passing].reduce(
      (most, { column }) => Math.max(most, column),
      node.column,
    );
    return { node, incoming, outgoing, passing, width: width + 1 };
  }

  /** Gives the function that returns to the present state. */
  #snapshot(): () => void {
    const [steps, checkpoints, count] = [
      this.#steps.length,
      this.#checkpoints.length,
      this.rowCount(),
    ];
    const [colors, awaited, nextColor] = [
      [...this.#colors],
      new Map(this.#awaited),
      this.#nextColor,
    ];
    return () => {
      [this.#steps.length, this.#checkpoints.length] = [steps, checkpoints];
      [this.#colors, this.#awaited, this.#nextColor] = [colors, awaited, nextColor];
      // The order of the keys is that of the rows, also after an id that came twice has replaced its row.
      this.#rows = new Map([...this.#rows.keys()].slice(0, count).map((id, row) => [id, row]));
    };
  }

  #add(commit: Commits[number], row: number): void {
    if (typeof commit?.id !== 'string' || !Array.isArray(commit.parents))
      throw new TypeError(
        `CommitGraph: the commit in row ${row} needs a string \`id\` and an array \`parents\`.`,
      );
    if (this.#rows.set(commit.id, row).size <= row)
      throw new RangeError(
        `CommitGraph: the commit in row ${row} is ${commit.id}, which an earlier row has too.`,
      );
    if (row % ROWS_PER_CHECKPOINT === 0)
      this.#checkpoints.push({ step: this.#steps.length, colors: [...this.#colors] });
    this.#place(commit.id, commit.parents);
  }

  #place(id: string, parents: readonly string[]): void {
    const [steps, colors, awaited] = [this.#steps, this.#colors, this.#awaited];
    const incoming = awaited.get(id) ?? [];
    awaited.delete(id);
    const column = incoming[0] ?? this.#freeColumn();
    const color = incoming.length ? colors[column]! : this.#nextColor++;
    steps.push(column, color, incoming.length);
    for (const ended of incoming) {
      steps.push(ended);
      colors[ended] = FREE;
    }

    // The empty id is what splitting a root commit's `%P` gives.
    const distinct = parents.filter((parent, at) => parent && parents.indexOf(parent) === at);
    steps.push(distinct.length);
    distinct.forEach((parent, at) => {
      let columns = awaited.get(parent) ?? [];
      // The first parent's line never moves to the right, so that the main line stays straight.
      if (!columns.length || (at === 0 && columns[0]! > column)) {
        columns = [at === 0 ? column : this.#freeColumn(), ...columns];
        colors[columns[0]!] = at === 0 ? color : this.#nextColor++;
        awaited.set(parent, columns);
      }
      steps.push(columns[0]!, colors[columns[0]!]!);
    });
    trim(colors);
  }

  #freeColumn(): number {
    const free = this.#colors.indexOf(FREE);
    return free < 0 ? this.#colors.length : free;
  }
}
