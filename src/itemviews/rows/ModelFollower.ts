import {
  countOf,
  landingOf,
  type ModelChange,
  type MoveChange,
  type SpanChange,
  type StructureChange,
} from '../../model/changes/ModelChange';
import type { ItemKey, QAbstractItemModel } from '../../model/QAbstractItemModel';
import { invalidIndex, type QModelIndex } from '../../model/QModelIndex';
import { QPersistentModelIndex } from '../../model/QPersistentModelIndex';
import { findArrivals, hasUnloadedRows } from '../../model/lateRows';
import { findByKeys, keyOfRow } from '../../model/traversal';
import { EXPANDED, type Branch } from './Branch';
import { expandArrivals, expandByDefault } from './defaultExpansion';
import type { VisibleRows } from './VisibleRows';

/** Branches of moved rows, each with its distance from the first of those rows. */
type Carried = readonly (readonly [distance: number, branch: Branch])[];

/** Besides an item's marks: it was open and had rows, which a lazy model is asked for again. */
const HAD_ROWS = 1 << 16;

/** Keeps `VisibleRows` in step with a model's changes. */
export class ModelFollower {
  private root = new QPersistentModelIndex();
  /** Marks that are outside the present root, or are waiting for a new layout. */
  private held: (readonly [item: QPersistentModelIndex, marks: number])[] = [];
  /** The marks of items that a reset took and a lazy model may load again. */
  private awaited = new Map<ItemKey, number>();
  private emptied: QPersistentModelIndex[] = [];
  /** What to do when the change that has begun ends. */
  private finish: (() => void) | undefined;

  constructor(private readonly rows: VisibleRows) {}

  /** Starts afresh with a model. */
  start(model: QAbstractItemModel | undefined): void {
    this.release();
    this.rows.clear(model, invalidIndex);
    expandByDefault(this.rows);
    this.rows.listener.rebuilt(0);
  }

  release(): void {
    for (const [item] of this.held.splice(0)) item.release();
    this.root.release();
    this.awaited.clear();
    for (const item of this.takeEmptied()) item.release();
  }

  /** The open items that have come back from a reset without their rows. The caller releases them. */
  takeEmptied(): QPersistentModelIndex[] {
    return this.emptied.splice(0);
  }

  /** Keeps items that are yet to come back from opening. */
  forgetAwaitedExpansion(): void {
    for (const [key, marks] of this.awaited) this.awaited.set(key, marks & ~(EXPANDED | HAD_ROWS));
  }

  setRoot(index: QModelIndex): void {
    this.holdMarks();
    this.keepRoot(index);
    this.restoreMarks();
    this.rows.listener.rebuilt(0);
  }

  aboutToChange(change: StructureChange): void {
    if (change.kind === 'reset') this.finish = this.prepareReset();
    else if (change.kind === 'layout' || change.axis === 'column') {
      // Children hang off the first column, so only a change there concerns the rows.
      const touchesRows =
        change.kind === 'layout' ||
        !change.first ||
        (change.kind === 'move' && !change.destination);
      if (touchesRows && !this.finish) this.finish = this.prepareLayout();
    } else if (change.kind === 'move') this.finish = this.prepareMove(change);
    else this.finish = this.prepareSplice(change);
  }

  changed(change: ModelChange): void {
    if (change.kind === 'data' || change.kind === 'header') return;
    // Many models emit `layoutChanged` alone.
    if (change.kind === 'reset' && !this.finish) return this.start(this.rows.model);
    const finish = this.finish ?? (change.kind === 'layout' ? this.prepareLayout() : undefined);
    const hadRoot = this.rows.root.isValid();
    this.finish = undefined;
    this.rows.root = this.root.toModelIndex();
    this.rows.forgetIndexes();
    if (change.kind === 'remove' && hadRoot && !this.root.isValid()) this.restoreAll();
    else finish?.();
    if (change.kind === 'insert' && change.axis === 'row') {
      if (this.awaited.size) this.markArrivals(change);
      expandArrivals(this.rows, change.parent, change.first, countOf(change), true);
    } else if (change.kind === 'move' && change.axis === 'row') {
      expandArrivals(this.rows, change.destinationParent, 0, countOf(change), false);
    }
  }

  private markArrivals(insertion: SpanChange): void {
    const { rows, awaited } = this;
    for (const [key, index] of findArrivals(rows.model!, awaited, insertion)) {
      this.giveMarks(index, awaited.get(key)!, (_, marks) => rows.mark(index, marks, true));
      awaited.delete(key);
    }
  }

  /** Has `set` put remembered marks on an item, or holds them if it is outside the root. */
  private giveMarks(
    index: QModelIndex,
    remembered: number,
    set: (branch: Branch, marks: number) => unknown,
  ): void {
    const marks = remembered & ~HAD_ROWS;
    const branch = marks ? this.rows.branchOf(index, true) : undefined;
    if (branch?.parent) set(branch, marks);
    else if (marks) this.held.push([new QPersistentModelIndex(index), marks]);
    if (remembered & HAD_ROWS && branch?.rowCount === 0)
      this.emptied.push(new QPersistentModelIndex(index));
  }

  private prepareSplice(change: SpanChange): () => void {
    return () => {
      // The parent's own place is the same after an insertion or a removal.
      const parent = this.rows.branchOf(change.parent);
      if (change.kind === 'insert') return this.addRows(parent, change.first, countOf(change), []);
      this.takeRows(parent, change);
      if (parent) this.rows.prune(parent);
    };
  }

  private prepareMove(move: MoveChange): () => void {
    const source = this.rows.branchOf(move.parent);
    const carriesMarks = !!source?.children(move.first, move.last).length;
    const target = this.rows.branchOf(move.destinationParent, carriesMarks);
    const landing = landingOf(move);
    return () => {
      this.addRows(target, landing, countOf(move), this.takeRows(source, move));
      if (source) this.rows.prune(source);
    };
  }

  private takeRows(parent: Branch | undefined, span: SpanChange): Carried {
    const { rows } = this;
    const [line, before] = [parent ? rows.lineIn(parent, span.first) : -1, rows.count()];
    const branches = parent?.children(span.first, span.last) ?? [];
    const carried = branches.map((branch) => [branch.row - span.first, branch] as const);
    for (const branch of branches) branch.detach();
    parent?.shift(span.first, -countOf(span));
    rows.listener.spliced(line, before - rows.count(), 0);
    return carried;
  }

  private addRows(
    parent: Branch | undefined,
    first: number,
    count: number,
    carried: Carried,
  ): void {
    const { rows } = this;
    const [line, before] = [parent ? rows.lineIn(parent, first) : -1, rows.count()];
    parent?.shift(first, count);
    for (const [distance, branch] of carried) parent?.adopt(first + distance, branch);
    rows.listener.spliced(line, 0, rows.count() - before);
  }

  private prepareLayout(): () => void {
    this.holdMarks();
    return () => this.restoreAll();
  }

  private restoreAll(): void {
    this.restoreMarks();
    this.rows.listener.rebuilt(undefined);
  }

  private keepRoot(index: QModelIndex): void {
    this.root.release();
    this.root = new QPersistentModelIndex(index);
  }

  private holdMarks(): void {
    this.rows.eachBranch(({ marks }, index) => {
      if (marks && index.isValid()) this.held.push([new QPersistentModelIndex(index), marks]);
    });
  }

  private restoreMarks(): void {
    const { rows } = this;
    rows.clear(rows.model, this.root.toModelIndex());
    this.held = this.held.filter(([item, marks]) => {
      if (!item.isValid()) return false;
      const branch = rows.branchOf(item.toModelIndex(), true);
      if (!branch?.parent) return true;
      branch.setMarks(marks);
      item.release();
      return false;
    });
    expandByDefault(rows);
  }

  private prepareReset(): () => void {
    const { rows } = this;
    const marksByKey = new Map(this.awaited);
    let firstRow = Infinity;
    const remember = (index: QModelIndex, marks = 0): ItemKey | undefined => {
      const key = keyOfRow(index);
      if (key === undefined) return key;
      marksByKey.set(key, marks | (marksByKey.get(key) ?? 0));
      firstRow = Math.min(firstRow, index.row());
      return key;
    };
    rows.eachBranch(({ marks, rowCount }, index) => {
      if (marks) remember(index, marks & EXPANDED && rowCount ? marks | HAD_ROWS : marks);
    });
    for (const item of this.takeEmptied()) remember(item.toModelIndex(), HAD_ROWS);
    for (const [item, marks] of this.held) remember(item.toModelIndex(), marks);
    const rootKey = remember(rows.root);
    // If the top item is gone, the view stays with one of the next.
    const top = rows.listener.topLine();
    const topKeys = top ? [0, 1, 2, 3].map((below) => remember(rows.indexAt(top + below))) : [];
    return () => {
      const found = findByKeys(rows.model!, marksByKey, firstRow);
      const indexOf = (key?: ItemKey): QModelIndex => found.get(key!) ?? invalidIndex;
      this.held = [];
      this.keepRoot(indexOf(rootKey));
      rows.clear(rows.model, indexOf(rootKey));
      for (const [key, index] of found) {
        this.giveMarks(index, marksByKey.get(key)!, (branch, marks) => branch.setMarks(marks));
      }
      const missing = [...marksByKey].filter(([key, marks]) => marks && !found.has(key));
      this.awaited = new Map(missing.length && hasUnloadedRows(rows.model!) ? missing : []);
      expandByDefault(rows);
      const lines = topKeys.map((key) => rows.lineOf(indexOf(key)));
      rows.listener.rebuilt(lines.find((line) => line >= 0));
    };
  }
}
