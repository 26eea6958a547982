import { Qt } from '../../core/Qt';
import type { Axis } from '../changes/ModelChange';
import { IndexMap } from '../IndexMap';
import type { QAbstractItemModel } from '../QAbstractItemModel';
import type { QModelIndex } from '../QModelIndex';
import { visitRows } from '../traversal';
import { comparatorFrom, compareValues, sortedPositions } from '../values';
import type { Level } from './Levels';

/** The proxy's overridable methods. */
export interface ProxyHooks {
  acceptsRow(row: number, parent: QModelIndex): boolean;
  acceptsColumn(column: number, parent: QModelIndex): boolean;
  lessThan(left: QModelIndex, right: QModelIndex): boolean;
  hasOwnLessThan(): boolean;
}

/** Decides which lines of a level a proxy shows, and in what order. */
export class ProxyRules {
  isRecursive = false;
  acceptsChildren = false;
  isDynamic = true;
  /** In the proxy's numbering. */
  sortColumn = -1;
  /** The source column whose values order the rows, or -1. It is the one that `sortColumn` shows. */
  orderingColumn = -1;
  sortOrder = Qt.AscendingOrder;
  sortRole = Qt.DisplayRole;
  sortCaseSensitivity = Qt.CaseSensitive;
  collator: Intl.Collator | undefined;
  /** Rows known to have an accepted descendant; without it a deep tree would be searched once per level. */
  private leads: { revision: number; rows: IndexMap<boolean> } | undefined;

  constructor(private readonly hooks: ProxyHooks) {}

  forgetMatches(): void {
    this.leads = undefined;
  }

  locateOrdering(root: Level): void {
    this.orderingColumn = root.column.at(this.sortColumn);
  }

  acceptsAllBelow({ parent, anchor }: Level): boolean {
    if (!this.acceptsChildren || !parent) return false;
    return parent.acceptsAll || this.hooks.acceptsRow(anchor.row, parent.sourceParent());
  }

  /** For each of the source lines `first..last`, 1 if it is accepted. */
  accepted(level: Level, axis: Axis, first = 0, last = level[axis].sourceSize - 1): Uint8Array {
    const { hooks, isRecursive } = this;
    const { source, acceptsAll } = level;
    const parent = level.sourceParent();
    const marks = new Uint8Array(Math.max(last - first + 1, 0));
    for (let line = first; line <= last; line++) {
      const isAccepted =
        axis === 'column'
          ? hooks.acceptsColumn(line, parent)
          : acceptsAll ||
            hooks.acceptsRow(line, parent) ||
            (isRecursive && this.leadsToMatch(source, source.index(line, 0, parent)));
      if (isAccepted) marks[line - first] = 1;
    }
    return marks;
  }

  /** Whether one of the rows `first..last`, or a descendant of them, passes the filter. */
  hasMatch(source: QAbstractItemModel, parent: QModelIndex, first: number, last: number): boolean {
    for (let row = first; row <= last; row++) {
      if (
        this.hooks.acceptsRow(row, parent) ||
        this.leadsToMatch(source, source.index(row, 0, parent))
      )
        return true;
    }
    return false;
  }

  isSorted(level: Level): boolean {
    return this.orderingColumn >= 0 && this.orderingColumn < level.column.sourceSize;
  }

  /** Sorts source rows that come in rising order. Equal rows stay in that order. */
  sorted(level: Level, rows: number[]): number[] {
    if (!this.isSorted(level) || rows.length < 2) return rows;
    const { source } = level;
    const parent = level.sourceParent();
    const cellOf = (row: number): QModelIndex => source.index(row, this.orderingColumn, parent);
    // Unless lessThan is overridden, each value is read once, not once for each comparison.
    const positions = this.hooks.hasOwnLessThan()
      ? sortedPositions(rows.map(cellOf), this.sortOrder, comparatorFrom(this.hooks.lessThan))
      : sortedPositions(
          rows.map((row) => this.sortKey(cellOf(row))),
          this.sortOrder,
          this.keyComparator(),
        );
    return positions.map((at) => rows[at]!);
  }

  /** Whether one source line of `level` is shown before another. */
  precedes(level: Level, axis: Axis, a: number, b: number): boolean {
    return (axis === 'row' ? this.compareRows(level, a, level, b) || a - b : a - b) < 0;
  }

  /** Compares by the sort column alone; the rows may have different parents. */
  compareRows(levelOfA: Level, a: number, levelOfB: Level, b: number): number {
    if (!this.isSorted(levelOfA) || !this.isSorted(levelOfB)) return 0;
    const left = levelOfA.source.index(a, this.orderingColumn, levelOfA.sourceParent());
    const right = levelOfB.source.index(b, this.orderingColumn, levelOfB.sourceParent());
    const sign = this.sortOrder === Qt.DescendingOrder ? -1 : 1;
    return sign * comparatorFrom(this.hooks.lessThan)(left, right);
  }

  /** The default `lessThan`. */
  lessThan(left: QModelIndex, right: QModelIndex): boolean {
    return this.keyComparator()(this.sortKey(left), this.sortKey(right)) < 0;
  }

  private sortKey(index: QModelIndex): unknown {
    const value = index.data(this.sortRole);
    const ignoresCase =
      this.sortCaseSensitivity === Qt.CaseInsensitive && typeof value === 'string';
    return ignoresCase ? value.toLowerCase() : value;
  }

  private keyComparator(): (a: unknown, b: unknown) => number {
    const { collator } = this;
    if (!collator) return compareValues;
    return (a, b) =>
      typeof a === 'string' && typeof b === 'string' ? collator.compare(a, b) : compareValues(a, b);
  }

  private leadsToMatch(source: QAbstractItemModel, top: QModelIndex): boolean {
    if (!top.isValid() || !source.hasChildren(top)) return false;
    const { revision } = source.changeProtocol;
    if (this.leads?.revision !== revision) this.leads = { revision, rows: new IndexMap() };
    const { rows } = this.leads;
    if (rows.get(top)) return true;
    let found: QModelIndex | undefined;
    visitRows(source, top, (index, parent) => {
      if (this.hooks.acceptsRow(index.row(), parent)) found = parent;
      return !found;
    });
    for (let index = found; index?.isValid() && !index.equals(top); index = index.parent())
      rows.set(index, true);
    return found !== undefined;
  }
}
