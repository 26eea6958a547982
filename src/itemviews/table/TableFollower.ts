import type { ModelChange, StructureChange } from '../../model/changes/ModelChange';
import type { ItemKey } from '../../model/QAbstractItemModel';
import { invalidIndex, type QModelIndex } from '../../model/QModelIndex';
import { QPersistentModelIndex } from '../../model/QPersistentModelIndex';
import { findByKeys, keyOfRow } from '../../model/traversal';
import type { TableView } from './TableView';

/** Keeps a table's root, rows and scroll position in step with a model's changes. */
export class TableFollower {
  private root = new QPersistentModelIndex();
  /** What is known from before the change that has begun. */
  private keys: (ItemKey | undefined)[] = [];
  private topRow = 0;
  private concernsRoot = false;
  private hadRoot = false;

  constructor(private readonly view: TableView) {}

  rootIndex(): QModelIndex {
    return this.root.toModelIndex();
  }

  release(): void {
    this.root.release();
  }

  start(root: QModelIndex): void {
    const { view } = this;
    this.keep(root);
    view.spans.clear();
    for (const header of view.headers) header.setModel(view.model);
    view.vertical.rebuilt(0);
    view.frames.rebuilt();
  }

  aboutToChange(change: StructureChange): void {
    const { view } = this;
    const root = this.rootIndex();
    for (const header of view.headers) header.follower.aboutToChange(change);
    this.hadRoot = root.isValid();
    this.concernsRoot =
      !('parent' in change) ||
      change.parent.equals(root) ||
      (change.kind === 'move' && change.destinationParent.equals(root));
    if (change.kind !== 'reset') return;
    const top = view.vertical.topLine();
    const item = top ? view.indexOf(top, 0) : invalidIndex;
    this.keys = [keyOfRow(root), keyOfRow(item)];
    this.topRow = item.row();
  }

  changed(change: ModelChange): void {
    const { view } = this;
    const { rows, columns, frames } = view;
    const isSplice = change.kind === 'insert' || change.kind === 'remove';
    if (change.kind === 'remove' && this.hadRoot && !this.root.isValid())
      return this.start(invalidIndex);
    const topRow = change.kind === 'reset' ? this.findAgain() : -1;
    const sections = isSplice && change.axis === 'column' ? columns : rows;
    const [before, wasMoved] = [sections.count(), sections.runs().isMoved()];
    for (const header of view.headers) header.follower.changed(change);
    if (change.kind === 'header') return;
    if (topRow >= 0) view.vertical.rebuilt(Math.max(0, rows.lineOf(topRow)));
    if (!isSplice) return frames.rebuilt();
    // Indexes under a root that moved are others.
    if (!this.concernsRoot) return frames.refresh();
    view.spans.follow(change);
    const grown = sections.count() - before;
    const splice = [
      sections.linesBefore(change.first),
      Math.max(0, -grown),
      Math.max(0, grown),
    ] as const;
    (sections === rows ? view.vertical : view.horizontal).spliced(...splice);
    if (sections === rows && !wasMoved) frames.spliced(...splice);
    else frames.rebuilt();
  }

  private keep(root: QModelIndex): void {
    this.root.release();
    this.root = new QPersistentModelIndex(root);
  }

  /** After a reset, finds the root by its key, and returns the row that was at the top, or -1. */
  private findAgain(): number {
    const keys = new Set(this.keys.filter((key) => key !== undefined));
    const found = findByKeys(this.view.model!, keys, this.topRow);
    const [root, top] = this.keys.map((key) => found.get(key!) ?? invalidIndex);
    this.keep(root ?? invalidIndex);
    return top?.row() ?? -1;
  }
}
