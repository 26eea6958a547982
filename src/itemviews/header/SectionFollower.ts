import {
  countOf,
  landingOf,
  sizeAlong,
  type Axis,
  type ModelChange,
  type ModelObserver,
  type SpanChange,
  type StructureChange,
} from '../../model/changes/ModelChange';
import { QAbstractItemModel } from '../../model/QAbstractItemModel';
import { QPersistentModelIndex } from '../../model/QPersistentModelIndex';
import type { Header } from './Header';
import type { SectionTraits } from './SectionRuns';

/** Keeps a header's sections in step with a model's changes. */
export class SectionFollower implements ModelObserver {
  /** The sections with a size or visibility of their own, while the model is being sorted. */
  private held: [item: QPersistentModelIndex, traits: SectionTraits][] = [];
  /** Whether the change under way takes sections from the root, and gives it some. */
  private concerns = [false, false];

  constructor(
    private readonly header: Header,
    private readonly axis: Axis,
  ) {}

  /** Takes the model's number of sections. Those that remain keep their sizes. */
  recount(): void {
    const { header } = this;
    const wanted = header.model ? sizeAlong(header.model, this.axis, header.owner.root()) : 0;
    const { count } = header.sections.runs();
    if (wanted !== count) this.splice(Math.min(wanted, count), wanted - count);
    header.titlesChanged();
  }

  aboutToChange(change: StructureChange): void {
    const root = this.header.owner.root();
    if (change.kind === 'layout') {
      const { VerticalSortHint, HorizontalSortHint } = QAbstractItemModel;
      const across = this.axis === 'row' ? HorizontalSortHint : VerticalSortHint;
      if (change.hint !== across && !this.held.length) this.hold();
    } else if (change.kind !== 'reset') {
      const target = change.kind === 'move' ? change.destinationParent : change.parent;
      this.concerns = [
        change.axis === this.axis && change.kind !== 'insert' && change.parent.equals(root),
        change.axis === this.axis && change.kind !== 'remove' && target.equals(root),
      ];
    }
  }

  changed(change: ModelChange): void {
    const { header } = this;
    if (change.kind === 'header') {
      if (change.orientation === header.orientation) header.titlesChanged();
    } else if (change.kind === 'reset' || change.kind === 'layout') {
      this.recount();
      this.restore();
    } else if (change.kind !== 'data') this.follow(change);
    header.contentsChanged();
  }

  private follow(change: SpanChange): void {
    const { header } = this;
    const [takes, gives] = this.concerns;
    const count = countOf(change);
    const landing = change.kind === 'move' ? landingOf(change) : change.first;
    if (takes && gives) header.sections.runs(true).moveInModel(change.first, count, landing);
    else if (takes || gives) this.splice(takes ? change.first : landing, takes ? -count : count);
    else return;
    header.sort.follow(takes ? change.first : -1, count, gives ? landing : -1);
    header.titlesChanged();
  }

  private splice(first: number, count: number): void {
    const runs = this.header.sections.runs(true);
    if (count < 0) return runs.remove(first, -count);
    const isAppended = first === runs.count;
    runs.insert(first, count);
    if (isAppended) this.header.sectionsAppended(first);
  }

  private hold(): void {
    const { model, sections, owner } = this.header;
    const isRow = this.axis === 'row';
    for (const run of sections.runs().all()) {
      const { isHidden, mode } = run;
      const size = sections.isAutomatic(run) ? undefined : run.size;
      if (size === undefined && !isHidden && mode === undefined) continue;
      for (let at = run.logical; at < run.logical + run.count; at++) {
        const index = model!.index(isRow ? at : 0, isRow ? 0 : at, owner.root());
        if (index.isValid())
          this.held.push([new QPersistentModelIndex(index), { size, isHidden, mode }]);
      }
    }
  }

  private restore(): void {
    if (!this.held.length) return;
    const runs = this.header.sections.runs(true);
    runs.replaceAll(runs.all().map(({ logical, count }) => ({ logical, count })));
    const root = this.header.owner.root();
    const found = this.held.splice(0).map(([item, traits]) => {
      const visual = item.parent().equals(root) ? runs.visualIndex(item[this.axis]()) : -1;
      item.release();
      return [visual, traits] as const;
    });
    for (const [visual, traits] of found.sort((a, b) => a[0] - b[0]))
      if (visual >= 0) runs.edit(visual, traits);
  }
}
