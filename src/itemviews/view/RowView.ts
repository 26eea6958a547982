import type {
  Axis,
  DataChange,
  ModelChange,
  StructureChange,
} from '../../model/changes/ModelChange';
import type { QModelIndex } from '../../model/QModelIndex';
import { fromRegions, QItemSelection } from '../../model/selection/QItemSelection';
import { rectangle, uniteAll, type Band } from '../../model/selection/region';
import { EXPANDED, HIDDEN } from '../rows/Branch';
import { ModelFollower } from '../rows/ModelFollower';
import { VisibleRows, type RowListener, type RowPlace } from '../rows/VisibleRows';
import { ItemView } from './ItemView';
import type { ItemViewOptions } from './viewProps';

/** What a tree and a list share: their rows are the lines of a `VisibleRows`. */
export abstract class RowView<Options extends ItemViewOptions>
  extends ItemView<Options>
  implements RowListener
{
  readonly rows: VisibleRows = new VisibleRows(this);
  readonly follower: ModelFollower = new ModelFollower(this.rows);
  /** Parents whose last loaded row has come into view. */
  private exhausted: QModelIndex[] = [];

  /** Keeps measured sizes and the scroll position in step with the lines. */
  protected abstract linesSpliced(at: number, removed: number, inserted: number): void;
  protected abstract linesRebuilt(topLine: number | undefined): void;
  /** Forgets the sizes of some lines. */
  protected abstract linesChanged(first: number, count: number): void;

  spliced(at: number, removed: number, inserted: number): void {
    this.exhausted.length = 0;
    if (at < 0) return this.frames.refresh();
    this.linesSpliced(at, removed, inserted);
    this.frames.spliced(at, removed, inserted);
  }

  rebuilt(topLine: number | undefined): void {
    this.exhausted.length = 0;
    this.linesRebuilt(topLine);
    this.frames.rebuilt();
  }

  failed(method: string, index: QModelIndex, cause: unknown): void {
    this.delegates.report(`${this.model?.constructor.name}.${method}()`, index, cause);
  }

  override release(): void {
    super.release();
    this.follower.release();
  }

  modelReplaced(): void {
    this.follower.start(this.model);
  }
  aboutToChange(change: StructureChange): void {
    this.follower.aboutToChange(change);
  }
  changed(change: Exclude<ModelChange, DataChange>): void {
    this.follower.changed(change);
    if ('axis' in change && change.axis === 'column') this.rebuilt(undefined);
  }

  itemsChanged(topLeft: QModelIndex, bottomRight: QModelIndex): void {
    const { rows } = this;
    if (!topLeft.isValid() || !bottomRight.isValid()) return this.rebuilt(undefined);
    const parent = rows.branchOf(topLeft.parent());
    const first = parent ? rows.lineIn(parent, topLeft.row()) : -1;
    if (first < 0 || first >= rows.count()) return;
    const last = Math.min(rows.lineIn(parent!, bottomRight.row()), rows.count() - 1);
    const [left, right] = [topLeft.column(), bottomRight.column()];
    this.linesChanged(first, Math.max(0, last - first + 1));
    this.frames.repaint(
      (row, index) =>
        row >= first && row <= last && index.column() >= left && index.column() <= right,
    );
  }

  toldCounts(): [Axis, QModelIndex, number][] {
    const { rows } = this;
    const parents = new Map([[rows.top, rows.root]]);
    for (const line of this.frames.mountedRows()) {
      const place = rows.placeAt(line);
      if (!place) continue;
      parents.set(place.parent, place.parentIndex);
      const isOpen = place.marks & EXPANDED && place.index.isValid();
      if (
        isOpen &&
        rows.ask('hasChildren', place.index, false, (all) => all.hasChildren(place.index))
      )
        parents.set(place.parent.child(place.row)!, place.index);
    }
    return [...parents].map(([branch, index]) => ['row', index, branch.rowCount]);
  }

  rootIndex(): QModelIndex {
    return this.rows.root;
  }
  setRootIndex(index: QModelIndex): void {
    if (!index.equals(this.rows.root)) this.follower.setRoot(index);
  }
  rowCount(): number {
    return this.rows.count();
  }
  rowOf(index: QModelIndex): number {
    return this.rows.lineOf(index);
  }

  hasMark(row: number, parent: QModelIndex, mark: number): boolean {
    return !!((this.rows.branchOf(parent)?.child(row)?.marks ?? 0) & mark);
  }
  setMark(row: number, parent: QModelIndex, mark: number, on: boolean): void {
    if (this.model?.hasIndex(row, 0, parent))
      this.rows.mark(this.model.index(row, 0, parent), mark, on);
  }
  isIndexHidden(index: QModelIndex): boolean {
    return this.isRowHidden(index.row(), index.parent());
  }
  isRowHidden(row: number, parent: QModelIndex): boolean {
    return this.hasMark(row, parent, HIDDEN);
  }
  setRowHidden(row: number, parent: QModelIndex, hide: boolean): void {
    this.setMark(row, parent, HIDDEN, hide);
  }

  override committed(): void {
    for (const item of this.follower.takeEmptied()) {
      if (item.isValid()) this.link.fetchMore(item.toModelIndex());
      item.release();
    }
    const revision = this.model?.changeProtocol.revision;
    for (const parent of this.rowCount() ? this.exhausted.splice(0) : [this.rows.root]) {
      // After a fetch the other indexes are stale. Their rows are described again, and ask again.
      if (this.model?.changeProtocol.revision === revision) this.link.fetchMore(parent);
    }
  }

  /** Notes that the user can see the end of what is loaded beneath an item. */
  protected reachedEndOf(parent: QModelIndex): void {
    this.exhausted.push(parent);
  }

  /** `aria-posinset` and `aria-setsize`, which leave out hidden rows. */
  protected placeAmongSiblings({ parent, row }: RowPlace): [position: number, count: number] {
    return [
      row + 1 - parent.before(row).hidden,
      parent.rowCount - parent.before(parent.rowCount).hidden,
    ];
  }

  /** The lines from one to another, in runs of neighbouring columns. */
  protected selectionOfLines(
    from: number,
    to: number,
    columnRuns: readonly (readonly [first: number, last: number])[],
  ): QItemSelection {
    const { model } = this;
    if (!model || from < 0 || to < 0) return new QItemSelection();
    const regions: [QModelIndex, Band[]][] = [];
    this.rows.eachRun(Math.min(from, to), Math.max(from, to), (parent, top, bottom) => {
      const end = model.columnCount(parent) - 1;
      const bands = uniteAll(
        columnRuns.map(([left, right]) => rectangle(top, left, bottom, Math.min(right, end))),
      );
      const last = regions.at(-1);
      if (last?.[0] === parent) last[1].push(...bands);
      else if (bands.length) regions.push([parent, bands as Band[]]);
    });
    return fromRegions(model, regions);
  }
}
