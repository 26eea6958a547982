import { childrenIn, withDescendants, type Anchor } from '../changes/AnchorTree';
import { countOf, landingOf, type SpanChange } from '../changes/ModelChange';
import { IndexMap } from '../IndexMap';
import type { QAbstractItemModel } from '../QAbstractItemModel';
import type { QModelIndex } from '../QModelIndex';
import { QPersistentModelIndex } from '../QPersistentModelIndex';
import type { ParentRegion } from './QItemSelection';
import { combine, difference, EMPTY, splice, strip, UNION, type Region } from './region';
import { CLEAR, CURRENT, operationOf } from './SelectionFlag';

interface Layer {
  readonly parent: QPersistentModelIndex;
  region: Region;
}

/** The selected cells of a model, as one region for each parent. */
export class SelectedCells {
  private readonly layers = new Map<Anchor, Layer>();
  /** What the last command replaced, which a command with `Current` starts from again. */
  private replaced: ParentRegion[] = [];

  constructor(readonly model: QAbstractItemModel) {}

  under(parent: QModelIndex): Region {
    const anchor = this.layers.size ? this.model.changeProtocol.anchors.find(parent) : undefined;
    return (anchor && this.layers.get(anchor)?.region) ?? EMPTY;
  }

  *regions(): Generator<ParentRegion> {
    for (const [anchor, { region }] of this.layers) {
      // A slot may have selected below a row that was about to be removed.
      if (anchor.row < 0 && anchor !== anchor.tree.root) this.drop(anchor);
      else yield [anchor.index(), region];
    }
  }

  set(parent: QModelIndex, region: Region): void {
    const { anchors } = this.model.changeProtocol;
    const anchor = anchors.find(parent);
    const layer = anchor && this.layers.get(anchor);
    if (layer) {
      layer.region = region;
      if (!region.length) this.drop(anchor);
    } else if (region.length) {
      const kept = new QPersistentModelIndex(parent);
      this.layers.set(kept.anchor() ?? anchors.root, { parent: kept, region });
    }
  }

  clear(): void {
    for (const anchor of this.layers.keys()) this.drop(anchor);
    this.commit();
  }

  /** Makes the last command final. */
  commit(): void {
    this.replaced = [];
  }

  /** Runs a selection command, and returns the cells that it selected and deselected. */
  apply(operand: readonly ParentRegion[], command: number): [ParentRegion[], ParentRegion[]] {
    const operation = operationOf(command);
    const undone = command & CURRENT && !(command & CLEAR) && operation ? this.replaced : [];
    const starts =
      command & CLEAR
        ? [...this.regions()].map(([parent]): ParentRegion => [parent, EMPTY])
        : undone;
    const before = distinctParents([...starts, ...operand]).map((parent): ParentRegion => [
      parent,
      this.under(parent),
    ]);

    for (const [parent, region] of starts) this.set(parent, region);
    if (command & CLEAR || !(command & CURRENT)) this.commit();
    if (operation) {
      this.replaced = operand.map(([parent]) => [parent, this.under(parent)]);
      for (const [parent, region] of operand)
        this.set(parent, combine(this.under(parent), region, operation));
    }

    const [selected, deselected]: [ParentRegion[], ParentRegion[]] = [[], []];
    for (const [parent, region] of before) {
      const [gained, lost] = difference(region, this.under(parent));
      if (gained.length) selected.push([parent, gained]);
      if (lost.length) deselected.push([parent, lost]);
    }
    return [selected, deselected];
  }

  /** The selected cells that a removal takes away, descendants included. */
  doomedBy({ parent, axis, first, last }: SpanChange): ParentRegion[] {
    const anchor = this.layers.size ? this.model.changeProtocol.anchors.find(parent) : undefined;
    if (!anchor) return [];
    const doomed: ParentRegion[] = [[parent, strip(this.under(parent), axis, first, last + 1)]];
    for (const below of withDescendants(childrenIn(anchor, axis, first, last))) {
      const layer = this.layers.get(below);
      if (layer) doomed.push([below.index(), layer.region]);
    }
    return doomed.filter(([, region]) => region.length);
  }

  /** Shifts the cells after the model has changed. */
  follow(change: SpanChange): void {
    this.commit();
    if (!this.layers.size) return;
    const { axis, parent, first, last } = change;
    const count = countOf(change);
    const region = this.under(parent);
    const [removed, inserted] = change.kind === 'insert' ? [0, count] : [count, 0];
    this.set(parent, splice(region, axis, first, removed, inserted));
    if (change.kind !== 'move') return;
    const landing = landingOf(change);
    const opened = splice(this.under(change.destinationParent), axis, landing, 0, count);
    const moved = strip(region, axis, first, last + 1, landing - first);
    this.set(change.destinationParent, combine(opened, moved, UNION));
  }

  private drop(anchor: Anchor): void {
    this.layers.get(anchor)?.parent.release();
    this.layers.delete(anchor);
  }
}

function distinctParents(regions: readonly ParentRegion[]): QModelIndex[] {
  const seen = new IndexMap<boolean>();
  const parents: QModelIndex[] = [];
  for (const [parent] of regions) {
    if (!seen.get(parent)) parents.push(parent);
    seen.set(parent, true);
  }
  return parents;
}
