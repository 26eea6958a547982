import type { QAbstractItemModel } from '../../model/QAbstractItemModel';
import { invalidIndex, type QModelIndex } from '../../model/QModelIndex';
import { Branch, COLLAPSED_ONCE, EXPANDED, HIDDEN } from './Branch';

/** What the owner of the rows hears about them. */
export interface RowListener {
  /** Lines were replaced. With `at` -1, something out of sight changed. */
  spliced(at: number, removed: number, inserted: number): void;
  /** Every line may differ. `topLine` is where the item at the top of the viewport went, if known. */
  rebuilt(topLine: number | undefined): void;
  topLine(): number;
  /** How many levels are expanded as their items appear. */
  defaultLevels?(): number;
  /** The model threw when it was asked about a row. */
  failed?(method: string, index: QModelIndex, cause: unknown): void;
}

/** A line and its place in the tree. */
export interface RowPlace {
  /** The item in the first column. */
  readonly index: QModelIndex;
  readonly parentIndex: QModelIndex;
  readonly parent: Branch;
  readonly row: number;
  readonly depth: number;
  readonly marks: number;
}

/** Qt lets a leaf be expanded, to show children that it gets later. Only so many remember that in bulk. */
const EXPANDED_LEAF_LIMIT = 4096;
const INDEX_CACHE_LIMIT = 32768;

/** The rows that a view shows, as a flat list of lines. Nothing here recurses, so any depth works. */
export class VisibleRows {
  top = new Branch(0);
  model: QAbstractItemModel | undefined;
  root: QModelIndex = invalidIndex;
  private readonly indexes = new Map<Branch, QModelIndex>();

  constructor(readonly listener: RowListener) {}

  count(): number {
    return this.top.lines;
  }

  /** Starts afresh, with nothing marked. The caller tells the listener. */
  clear(model: QAbstractItemModel | undefined, root: QModelIndex): void {
    this.model = model;
    this.root = root;
    this.top = new Branch(model?.rowCount(root) ?? 0);
    this.forgetIndexes();
  }

  defaultLevels(): number {
    return this.listener.defaultLevels?.() ?? 0;
  }

  forgetIndexes(): void {
    if (this.indexes.size) this.indexes.clear();
  }

  placeAt(line: number): RowPlace | undefined {
    if (!this.model || line < 0 || line >= this.count()) return undefined;
    let [parent, parentIndex, rest] = [this.top, this.root, line];
    for (let depth = 0; ; depth++) {
      const { row, within, branch } = parent.rowAt(rest);
      if (!within || !branch) {
        const index = this.ask('index', parentIndex, invalidIndex, (model) =>
          model.index(row, 0, parentIndex),
        );
        return { index, parentIndex, parent, row, depth, marks: branch?.marks ?? 0 };
      }
      [parent, parentIndex, rest] = [branch, this.indexOf(branch, parentIndex), within - 1];
    }
  }

  indexAt(line: number, column = 0): QModelIndex {
    const place = this.placeAt(line);
    if (!place) return invalidIndex;
    return column ? this.model!.index(place.row, column, place.parentIndex) : place.index;
  }

  /** The line of an item's row, or -1. With `nearest`, an item out of sight gives its closest shown ancestor. */
  lineOf(index: QModelIndex, nearest = false): number {
    let parent: Branch | undefined = this.top;
    let line = -1;
    for (const row of this.pathOf(index) ?? []) {
      const isOpen: boolean = parent === this.top || !!((parent?.marks ?? 0) & EXPANDED);
      const branch: Branch | undefined = parent?.child(row);
      if (!parent || !isOpen || (branch?.marks ?? 0) & HIDDEN) return nearest ? line : -1;
      line += 1 + parent.before(row).lines;
      parent = branch;
    }
    return line;
  }

  /** The line at which a row of `parent` is or would be, or -1 if its rows are out of sight. */
  lineIn(parent: Branch, row: number): number {
    let line = parent.before(row).lines;
    for (let branch = parent; branch.parent; branch = branch.parent) {
      if ((branch.marks & (EXPANDED | HIDDEN)) !== EXPANDED) return -1;
      line += 1 + branch.parent.before(branch.row).lines;
    }
    return line;
  }

  /** The branch of a first-column item, or of the root. With `create`, it is made if it is missing. */
  branchOf(index: QModelIndex, create = false): Branch | undefined {
    const path = index.column() > 0 && !index.equals(this.root) ? undefined : this.pathOf(index);
    if (!path) return undefined;
    let [branch, at] = [this.top, this.root];
    for (const row of path) {
      if (create) at = this.model!.index(row, 0, at);
      const child = branch.child(row) ?? (create ? this.addBranch(branch, at) : undefined);
      if (!child) return undefined;
      branch = child;
    }
    return branch;
  }

  private addBranch(parent: Branch, index: QModelIndex): Branch {
    return parent.adopt(index.row(), new Branch(this.rowsUnder(index)));
  }

  has(index: QModelIndex, mark: number): boolean {
    return !!((this.branchOf(index)?.marks ?? 0) & mark);
  }

  /** Sets or clears a mark, and returns whether that changed anything. */
  mark(index: QModelIndex, mark: number, on: boolean): boolean {
    const branch = this.branchOf(index, on);
    if (!branch?.parent || !!(branch.marks & mark) === on) return false;
    const [line, before] = [this.lineIn(branch.parent, branch.row), branch.weight];
    branch.setMarks(branch.marks ^ mark);
    const after = branch.weight;
    const kept = before && after ? 1 : 0;
    this.prune(branch);
    if (line < 0 || before === after) this.listener.spliced(-1, 0, 0);
    else this.listener.spliced(line + kept, before - kept, after - kept);
    return true;
  }

  prune(from: Branch): void {
    for (let branch = from, { parent } = from; parent && branch.isPlain(); { parent } = branch) {
      branch.detach();
      branch = parent;
    }
  }

  /** Expands an item and `depth` levels beneath it. `listed` returns the items that changed; `default` spares those that were collapsed. */
  expandBeneath(index: QModelIndex, depth: number, way?: 'listed' | 'default'): QModelIndex[] {
    const changed: QModelIndex[] = [];
    const start = this.branchOf(index, true);
    const { model } = this;
    if (!start || !model) return changed;
    const open = (branch: Branch, item: QModelIndex): void => {
      if (branch.marks & (way === 'default' ? EXPANDED | COLLAPSED_ONCE : EXPANDED)) return;
      branch.setMarks(branch.marks | EXPANDED);
      if (way === 'listed') changed.push(item);
    };
    const pending: [Branch, QModelIndex, number][] = depth > 0 ? [[start, index, 1]] : [];
    const opened: [Branch, QModelIndex][] = start.parent ? [[start, index]] : [];
    const ends: number[] = [];
    let leaves = 0;
    // A branch is opened only after all beneath it, so that each count is passed up just once.
    const openFrom = (first: number): void => {
      for (const [branch, item] of opened.splice(first)) open(branch, item);
    };
    while (pending.length) {
      const [parent, parentIndex, level] = pending.pop()!;
      while (ends.length >= level) openFrom(ends.pop()!);
      ends.push(opened.length);
      const isNew = !parent.children().length;
      for (let row = 0; row < parent.rowCount; row++) {
        const item = model.index(row, 0, parentIndex);
        const known = isNew ? undefined : parent.child(row);
        const rowCount = known?.rowCount ?? this.rowsUnder(item);
        if (!known && !rowCount) {
          // By default a leaf opens when its first child comes, so it needs no mark now.
          const isLazy = way === 'default' && model.canFetchMore(item);
          if (!isLazy && (way === 'default' || leaves++ >= EXPANDED_LEAF_LIMIT)) continue;
        }
        const branch = known ?? parent.adopt(row, new Branch(rowCount));
        opened.push([branch, item]);
        if (rowCount && level < depth) pending.push([branch, item, level + 1]);
      }
    }
    while (ends.length) openFrom(ends.pop()!);
    openFrom(0);
    return changed.reverse();
  }

  /** Collapses what is `depth` or more levels down. Returns the items that changed, if asked to list them. */
  collapseBeneath(depth: number, list: boolean): QModelIndex[] {
    const changed: QModelIndex[] = [];
    const branches: Branch[] = [];
    this.eachBranch((branch, index, level) => {
      branches.push(branch);
      if (level < depth || !(branch.marks & EXPANDED)) return;
      branch.setMarks(
        (branch.marks & ~EXPANDED) | (level < this.defaultLevels() ? COLLAPSED_ONCE : 0),
      );
      if (list) changed.push(index);
    });
    for (const branch of branches.reverse()) if (branch.isPlain()) branch.detach();
    return changed;
  }

  /** Expands all that hides an item, and returns the items that changed, from the top down. */
  expandAbove(index: QModelIndex): QModelIndex[] {
    const changed: QModelIndex[] = [];
    let item = index.parent();
    for (let branch = this.branchOf(item, true); branch?.parent; branch = branch.parent) {
      if (!(branch.marks & EXPANDED)) changed.push(item);
      branch.setMarks(branch.marks | EXPANDED);
      item = item.parent();
    }
    return changed.reverse();
  }

  /** Runs a change of many marks, with the top of the viewport staying on its item. */
  inBulk<Result>(change: () => Result): Result {
    const top = this.indexAt(this.listener.topLine());
    try {
      return change();
    } finally {
      this.listener.rebuilt(Math.max(0, this.lineOf(top, true)));
    }
  }

  /** Visits every branch, parents first. */
  eachBranch(visit: (branch: Branch, index: QModelIndex, depth: number) => void): void {
    const pending: [Branch, QModelIndex, number][] = [[this.top, this.root, 0]];
    while (pending.length) {
      const [parent, parentIndex, depth] = pending.pop()!;
      for (const branch of parent.children()) {
        const index = this.model!.index(branch.row, 0, parentIndex);
        visit(branch, index, depth);
        pending.push([branch, index, depth + 1]);
      }
    }
  }

  /** Visits the lines `first` to `last` as runs of sibling rows. */
  eachRun(
    first: number,
    last: number,
    visit: (parent: QModelIndex, firstRow: number, lastRow: number) => void,
  ): void {
    const pending = [{ parent: this.top, parentIndex: this.root, low: first, high: last }];
    for (const { parent, parentIndex, low, high } of pending) {
      if (low > high) continue;
      if (parent.lines === parent.rowCount && !parent.children().length) {
        visit(parentIndex, low, high);
        continue;
      }
      const [from, to] = [parent.rowAt(low), parent.rowAt(high)];
      let row = from.within ? from.row + 1 : from.row;
      for (const branch of parent.children(from.row, to.row)) {
        if (branch.marks & HIDDEN) {
          if (row < branch.row) visit(parentIndex, row, branch.row - 1);
          row = branch.row + 1;
        } else if (branch.weight > 1) {
          pending.push({
            parent: branch,
            parentIndex: this.model!.index(branch.row, 0, parentIndex),
            low: branch === from.branch ? Math.max(0, from.within - 1) : 0,
            high: branch === to.branch ? to.within - 1 : branch.lines - 1,
          });
        }
      }
      if (row <= to.row) visit(parentIndex, row, to.row);
    }
  }

  // Flat models often ignore the parent in `rowCount`.
  private rowsUnder(index: QModelIndex): number {
    // Not through `ask`: expanding a tree comes here for every row, and a closure for each is felt.
    try {
      return this.model!.hasChildren(index) ? this.model!.rowCount(index) : 0;
    } catch (cause) {
      this.listener.failed?.('rowCount', index, cause);
      return 0;
    }
  }

  /** Asks the model, so that what it throws costs only one row. */
  ask<Answer>(
    method: string,
    about: QModelIndex,
    fallback: Answer,
    question: (model: QAbstractItemModel) => Answer,
  ): Answer {
    try {
      return question(this.model!);
    } catch (cause) {
      this.listener.failed?.(method, about, cause);
      return fallback;
    }
  }

  /** The rows that lead from the root to an item, or undefined if it is not beneath the root. */
  pathOf(index: QModelIndex): number[] | undefined {
    const path: number[] = [];
    for (let at = index; !at.equals(this.root); at = at.parent()) {
      if (!at.isValid() || at.model() !== this.model) return undefined;
      if (path.length && at.column() > 0) return undefined;
      path.push(at.row());
    }
    return path.reverse();
  }

  private indexOf(branch: Branch, parentIndex: QModelIndex): QModelIndex {
    let index = this.indexes.get(branch);
    if (!index) {
      if (this.indexes.size >= INDEX_CACHE_LIMIT) this.indexes.clear();
      this.indexes.set(branch, (index = this.model!.index(branch.row, 0, parentIndex)));
    }
    return index;
  }
}

/** Whether a shown row follows this one under the same parent. */
export function hasNextSibling(parent: Branch, row: number): boolean {
  return parent.before(row + 1).lines < parent.lines;
}
