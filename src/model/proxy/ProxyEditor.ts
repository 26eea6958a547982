import { bisect, MANY_RUNS, markedPositions, toRuns } from '../arrays';
import type { Axis } from '../changes/ModelChange';
import { QAbstractItemModel } from '../QAbstractItemModel';
import type { Level, Levels } from './Levels';
import { runsOf, type Positions } from './LineOrder';
import type { ProxyRules } from './ProxyRules';

/** The lines of a level that have to go and to come (as rising source lines). */
export interface Plan {
  readonly level: Level;
  readonly leaving: Positions;
  readonly arriving: readonly number[];
}

/** Changes what a proxy's levels show, and emits the signals that say so. */
export class ProxyEditor {
  private depth = 0;
  /** Set when a slot changes something in the middle of an update, whose plans are then out of date. */
  private needsRefresh = false;
  /** Set when that was the source's structure: the plans cannot even be finished. */
  private isAbandoned = false;

  constructor(
    private readonly levels: Levels,
    private readonly rules: ProxyRules,
  ) {}

  /** Runs an update that cannot wait, and afterwards catches up with what slots did meanwhile. */
  update(run: () => void): void {
    const { proxy } = this.levels;
    proxy.changeProtocol.batch(() => {
      const isNested = this.depth++ > 0;
      this.isAbandoned = false;
      try {
        run();
      } finally {
        this.depth--;
        this.isAbandoned = isNested;
        this.needsRefresh ||= isNested;
      }
      if (!this.needsRefresh || this.isBusy()) return;
      this.needsRefresh = false;
      this.update(() => this.refresh());
    });
  }

  /** Runs an update, unless a change is under way: then everything is checked again after that. */
  updateWhenIdle(run: () => void): void {
    if (this.isBusy()) this.needsRefresh = true;
    else this.update(run);
  }

  isStale(): boolean {
    return this.isAbandoned;
  }

  private isBusy(): boolean {
    return this.depth > 0 || this.levels.source.changeProtocol.isOpen();
  }

  refresh(): void {
    this.refilter('column');
    if (this.levels.root) this.rules.locateOrdering(this.levels.root);
    this.resort();
    this.refilter('row');
  }

  /** Filters `tops` and all levels below them again, from the top down. */
  refilter(axis: Axis, tops = this.levels.root ? [this.levels.root] : []): void {
    for (
      let levels = tops;
      levels.length && !this.isStale();
      levels = levels.flatMap((level) => [...level.children])
    ) {
      for (const level of levels) level.acceptsAll = this.rules.acceptsAllBelow(level);
      this.apply(
        axis,
        levels.map((level) => this.plan(level, axis)),
      );
    }
  }

  /** What filtering the source lines `first..last` again would change. */
  plan(level: Level, axis: Axis, first = 0, last = level[axis].sourceSize - 1): Plan {
    const marks = this.rules.accepted(level, axis, first, last);
    const leaving = level[axis].tickOff(marks, first);
    return { level, leaving, arriving: markedPositions(marks, first) };
  }

  apply(axis: Axis, plans: readonly Plan[]): void {
    this.hide(axis, plans);
    const unsorted = new Map<Level, number[]>();
    for (const { level, arriving } of plans) {
      if (!arriving.length || this.isStale()) continue;
      if (axis === 'column' || arriving.length <= MANY_RUNS) this.showFew(level, axis, arriving);
      else this.showMany(level, arriving, unsorted);
    }
    this.assign(unsorted);
  }

  hide(axis: Axis, plans: readonly Pick<Plan, 'level' | 'leaving'>[]): void {
    const scattered = plans.filter(
      ({ leaving }) => axis === 'row' && runsOf(leaving, MANY_RUNS + 1).length > MANY_RUNS,
    );
    const gathered = new Map(scattered.map(({ level }) => [level, 0]));
    if (scattered.length) {
      this.relayout(gathered, () => {
        for (const { level, leaving } of scattered) gathered.set(level, level.row.gather(leaving));
      });
    }
    for (const { level, leaving } of plans) {
      const runs = gathered.has(level)
        ? [[0, gathered.get(level)!] as const]
        : runsOf(leaving).reverse();
      for (const [position, count] of runs) {
        this.splice(level, 'remove', axis, position, count, () => {
          for (let at = position; at < position + count && level.children.size; at++) {
            const line = level[axis].at(at);
            for (const below of this.levels.below(level, axis, line, line)) this.levels.drop(below);
          }
          level[axis].remove(position, count);
        });
      }
    }
  }

  /** Puts the rows at the rising `positions` next to each other, and returns where they start. */
  gather(level: Level, positions: readonly number[]): number {
    if (toRuns(positions, 2).length < 2) return positions[0]!;
    this.relayout(new Set([level]), () => level.row.gather(positions));
    return 0;
  }

  /** Sorts levels again. A layout change is emitted only if an order changes. */
  resort(levels = this.levels.all()): void {
    const orders = new Map<Level, number[]>();
    for (const level of levels) {
      const rows = this.rules.sorted(level, level.row.inSourceOrder());
      if (level.row.toArray().some((row, at) => row !== rows[at])) orders.set(level, rows);
    }
    this.assign(orders);
  }

  /** Puts the source rows `first..last` in their places again; the other rows must be in order. */
  reposition(level: Level, first: number, last: number): void {
    const order = level.row;
    const positions = order.positionsOf(first, last);
    const follows = (at: number): boolean =>
      at <= 0 ||
      at >= order.length ||
      this.rules.precedes(level, 'row', order.at(at - 1), order.at(at));
    if (positions.length > MANY_RUNS) return this.resort([level]);
    if (positions.every((at) => follows(at) && follows(at + 1))) return;
    if (positions.length === 1) return this.moveRow(level, positions[0]!);
    this.relayout(new Set([level]), () => {
      const rows = positions.map((at) => order.at(at));
      for (const at of positions.reverse()) order.remove(at, 1);
      for (const row of rows) order.insert(this.placeFor(level, 'row', row), [row]);
    });
  }

  private moveRow(level: Level, from: number): void {
    const order = level.row;
    const row = order.at(from);
    const isBefore = (at: number): boolean =>
      this.rules.precedes(level, 'row', order.at(at < from ? at : at + 1), row);
    const to = bisect(order.length - 1, isBefore);
    const parent = this.levels.parentOf(level);
    const destination = to > from ? to + 1 : to;
    const protocol = this.levels.proxy.changeProtocol;
    if (this.isStale()) return;
    if (
      !protocol.begin({
        kind: 'move',
        axis: 'row',
        parent,
        first: from,
        last: from,
        destinationParent: parent,
        destination,
      })
    )
      return;
    order.remove(from, 1);
    order.insert(to, [row]);
    protocol.end('move', 'row');
  }

  private placeFor(level: Level, axis: Axis, line: number): number {
    const order = level[axis];
    return bisect(order.length, (at) => this.rules.precedes(level, axis, order.at(at), line));
  }

  private showFew(level: Level, axis: Axis, arriving: readonly number[]): void {
    const lines = axis === 'row' ? this.rules.sorted(level, [...arriving]) : arriving;
    let place = 0;
    const positions = lines.map((line, before) => {
      place = Math.max(place, this.placeFor(level, axis, line));
      return place + before;
    });
    this.insertAt(level, axis, positions, lines);
  }

  private showMany(
    level: Level,
    arriving: readonly number[],
    unsorted: Map<Level, number[]>,
  ): void {
    const order = level.row;
    // A page appended to a long list must not cost a pass over the list.
    if (arriving.length < order.length / MANY_RUNS && !this.rules.isSorted(level))
      return this.showFew(level, 'row', arriving);
    const rows = this.rules.sorted(level, order.inSourceOrder(arriving));
    const shown = order.toArray();
    const [positions, lines]: [number[], number[]] = [[], []];
    let [kept, runs] = [0, 0];
    for (let at = 0; at < rows.length && runs <= MANY_RUNS; at++) {
      if (rows[at] === shown[kept]) kept++;
      else {
        if (positions.at(-1) !== at - 1) runs++;
        positions.push(at);
        lines.push(rows[at]!);
      }
    }
    if (runs <= MANY_RUNS && kept === shown.length)
      return this.insertAt(level, 'row', positions, lines);
    this.splice(level, 'insert', 'row', order.length, arriving.length, () =>
      order.insert(order.length, arriving),
    );
    unsorted.set(level, rows);
  }

  private insertAt(
    level: Level,
    axis: Axis,
    positions: readonly number[],
    lines: readonly number[],
  ): void {
    let done = 0;
    for (const [position, count] of toRuns(positions)) {
      const run = lines.slice(done, (done += count));
      this.splice(level, 'insert', axis, position, count, () => level[axis].insert(position, run));
    }
  }

  private splice(
    level: Level,
    kind: 'insert' | 'remove',
    axis: Axis,
    first: number,
    count: number,
    edit: () => void,
  ): void {
    if (this.isStale() || level.isDropped) return;
    const protocol = this.levels.proxy.changeProtocol;
    protocol.begin({
      kind,
      axis,
      parent: this.levels.parentOf(level),
      first,
      last: first + count - 1,
    });
    edit();
    protocol.end(kind, axis);
  }

  private assign(orders: ReadonlyMap<Level, number[]>): void {
    if (orders.size)
      this.relayout(orders, () => orders.forEach((rows, level) => level.row.assign(rows)));
  }

  private relayout(levels: { has(level: Level): boolean }, reorder: () => void): void {
    if (this.isStale()) return;
    const { proxy } = this.levels;
    proxy.layoutAboutToBeChanged.emit([], QAbstractItemModel.VerticalSortHint);
    const from = proxy
      .persistentIndexList()
      .filter((index) => levels.has(index.internalPointer() as Level));
    const cells = from.map((index) => {
      const level = index.internalPointer() as Level;
      return [level, level.row.at(index.row()), level.column.at(index.column())] as const;
    });
    if (!this.isStale()) proxy.changeProtocol.attempt(reorder);
    proxy.changeProtocol.anchors.replace(
      from,
      cells.map((cell) => this.levels.indexIn(...cell)),
    );
    proxy.layoutChanged.emit([], QAbstractItemModel.VerticalSortHint);
  }
}
