import { IndexMap } from '../IndexMap';
import type { QAbstractItemModel } from '../QAbstractItemModel';
import type { QModelIndex } from '../QModelIndex';
import type { QItemSelectionModel } from './QItemSelectionModel';
import { QItemSelectionRange } from './QItemSelectionRange';
import { combine, EMPTY, forEachRectangle, rectangle, uniteAll, type Region } from './region';
import { COLUMNS, operationOf, ROWS } from './SelectionFlag';

/** The cells that a selection has under one parent. */
export type ParentRegion = readonly [parent: QModelIndex, region: Region];

// With more parents than this, ranges are made only if someone reads them.
const MANY_PARENTS = 1000;

/** A list of ranges. Iterate it with `for...of`. */
export class QItemSelection implements Iterable<QItemSelectionRange> {
  private made: QItemSelectionRange[] = [];
  /** @internal The cells that it has yet to make its ranges from. */
  pending: { model: QAbstractItemModel; regions: readonly ParentRegion[] } | undefined;

  /** An empty selection, or a copy of another or of a list of ranges. */
  constructor(ranges?: Iterable<QItemSelectionRange>);
  /** The rectangle between two cells of one parent. */
  constructor(topLeft: QModelIndex, bottomRight: QModelIndex);
  constructor(first: Iterable<QItemSelectionRange> | QModelIndex = [], second?: QModelIndex) {
    if (Symbol.iterator in first) this.made = [...first];
    else this.select(first, second ?? first);
  }

  /** Adds the rectangle between two opposite corners. They must have the same parent. */
  select(corner: QModelIndex, opposite: QModelIndex): void {
    if (!corner.isValid() || !opposite.isValid()) return;
    if (corner.model() !== opposite.model() || !corner.parent().equals(opposite.parent())) {
      throw new RangeError(
        `QItemSelection.select() needs two cells of one parent, but ${corner} and ${opposite} are not.`,
      );
    }
    const pick = (choose: typeof Math.min): QModelIndex =>
      corner.sibling(
        choose(corner.row(), opposite.row()),
        choose(corner.column(), opposite.column()),
      );
    this.append(new QItemSelectionRange(pick(Math.min), pick(Math.max)));
  }

  append(range: QItemSelectionRange): void {
    this.ranges.push(range);
  }

  /** Selects, deselects or toggles the cells of `other`, leaving no overlapping ranges. */
  merge(other: QItemSelection, command: QItemSelectionModel.SelectionFlags): void {
    const operation = operationOf(command);
    const model = other.ranges.find((range) => range.isValid())?.model();
    if (!operation || !model) return;
    const merged = [...toRegions(this, model)];
    const positions = new IndexMap<number>();
    merged.forEach(([parent], at) => positions.set(parent, at));
    for (const [parent, region] of toRegions(other, model)) {
      const at = positions.get(parent) ?? merged.length;
      merged[at] = [parent, combine(merged[at]?.[1] ?? EMPTY, region, operation)];
    }
    this.made = rangesOf(model, merged);
    this.pending = undefined;
  }

  clear(): void {
    this.made = [];
    this.pending = undefined;
  }

  contains(index: QModelIndex): boolean {
    return this.ranges.some((range) => range.contains(index));
  }

  /** Its enabled and selectable cells. */
  indexes(): QModelIndex[] {
    return this.ranges.flatMap((range) => range.indexes());
  }

  /** Whether it has no range. */
  isEmpty(): boolean {
    return this.count() === 0;
  }

  /** The number of ranges. */
  count(): number {
    let count = this.made.length;
    for (const [, region] of this.pending?.regions ?? []) {
      for (const { edges } of region) count += edges.length / 2;
    }
    return count;
  }

  at(position: number): QItemSelectionRange | undefined {
    return this.ranges.at(position);
  }

  [Symbol.iterator](): Iterator<QItemSelectionRange> {
    return this.ranges[Symbol.iterator]();
  }

  private get ranges(): QItemSelectionRange[] {
    if (this.pending) this.made = rangesOf(this.pending.model, this.pending.regions);
    this.pending = undefined;
    return this.made;
  }
}

/** Groups the ranges by parent, widened to whole rows or columns if `command` says so. */
export function toRegions(
  selection: QItemSelection,
  model: QAbstractItemModel,
  command = 0,
): readonly ParentRegion[] {
  const { pending } = selection;
  const hasWholeRows = ([parent, region]: ParentRegion): boolean =>
    region.every(({ edges }) => !edges[0] && edges[1] === model.columnCount(parent));
  const isReady =
    pending?.model === model &&
    !(command & COLUMNS) &&
    (!(command & ROWS) || pending.regions.every(hasWholeRows));
  if (isReady) return pending.regions;
  const groups: [QModelIndex, Region[]][] = [];
  const byParent = new IndexMap<Region[]>();
  for (const range of selection) {
    if (!range.isValid()) continue;
    if (range.model() !== model) {
      const other = range.model()!.constructor.name;
      throw new RangeError(
        `A selection in a ${model.constructor.name} got an index of another model (${other}). Map it through the proxy first.`,
      );
    }
    const parent = range.parent();
    let parts = byParent.get(parent);
    if (!parts) {
      byParent.set(parent, (parts = []));
      groups.push([parent, parts]);
    }
    const [top, left, bottom, right] = [range.top(), range.left(), range.bottom(), range.right()];
    if (command & ROWS) parts.push(rectangle(top, 0, bottom, model.columnCount(parent) - 1));
    if (command & COLUMNS) parts.push(rectangle(0, left, model.rowCount(parent) - 1, right));
    if (!(command & (ROWS | COLUMNS))) parts.push(rectangle(top, left, bottom, right));
  }
  return groups.map(([parent, parts]) => [parent, uniteAll(parts)]);
}

function rangesOf(
  model: QAbstractItemModel,
  regions: readonly ParentRegion[],
): QItemSelectionRange[] {
  const ranges: QItemSelectionRange[] = [];
  for (const [parent, region] of regions) {
    forEachRectangle(region, (top, left, bottom, right) => {
      ranges.push(
        new QItemSelectionRange(model.index(top, left, parent), model.index(bottom, right, parent)),
      );
    });
  }
  return ranges;
}

/** The selection of `regions`, which it keeps. No parent may come twice. */
export function fromRegions(
  model: QAbstractItemModel,
  regions: readonly ParentRegion[],
): QItemSelection {
  if (regions.length <= MANY_PARENTS) return new QItemSelection(rangesOf(model, regions));
  const selection = new QItemSelection();
  selection.pending = { model, regions };
  return selection;
}
