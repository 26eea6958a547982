import { childrenIn, withDescendants, type Anchor, type AnchorTree } from '../changes/AnchorTree';
import { countOf, landingOf, type SpanChange } from '../changes/ModelChange';
import type { QAbstractItemModel } from '../QAbstractItemModel';
import type { QModelIndex } from '../QModelIndex';
import type { ParentRegion } from './QItemSelection';
import { combine, difference, EMPTY, splice, strip, UNION, type Region } from './region';
import { CLEAR, CURRENT, operationOf } from './SelectionFlag';

/** The selected cells of a model, as one region for each parent. */
export class SelectedCells {
  /** It holds each of these anchors, until it is itself collected. */
  private readonly layers = new Map<Anchor, Region>();
  private readonly anchors: AnchorTree;
  /** What the last command replaced, which a command with `Current` starts from again. */
  private replaced: ParentRegion[] = [];

  constructor(readonly model: QAbstractItemModel) {
    this.anchors = model.changeProtocol.anchors;
    this.anchors.endWith(this, this.layers);
  }

  parentCount(): number {
    return this.layers.size;
  }

  under(parent: QModelIndex): Region {
    const anchor = this.layers.size ? this.anchors.find(parent) : undefined;
    return (anchor && this.layers.get(anchor)) ?? EMPTY;
  }

  *regions(): Generator<ParentRegion> {
    for (const [anchor, region] of this.layers) {
      if (isGone(anchor)) this.put(anchor, EMPTY);
      else yield [anchor.index(), region];
    }
  }

  set(parent: QModelIndex, region: Region): void {
    const anchor = this.anchors.hold(parent);
    this.put(anchor, region);
    this.anchors.release(anchor);
  }

  clear(): void {
    this.anchors.releaseAll(this.layers);
    this.layers.clear();
    this.commit();
  }

  /** Makes the last command final. */
  commit(): void {
    this.replaced = [];
  }

  /** Runs a selection command, and returns the cells that it selected and deselected. */
  apply(operand: readonly ParentRegion[], command: number): [ParentRegion[], ParentRegion[]] {
    const { anchors, layers } = this;
    const operation = operationOf(command);
    // What each parent had. It holds their anchors, so that an emptied one stays the same to the end.
    const before = new Map(command & CLEAR ? layers : []);
    if (command & CLEAR) layers.clear();
    const touch = (parent: QModelIndex): Anchor => {
      const anchor = anchors.hold(parent);
      if (before.has(anchor)) anchors.release(anchor);
      else before.set(anchor, layers.get(anchor) ?? EMPTY);
      return anchor;
    };

    if (command & CLEAR || !(command & CURRENT)) this.commit();
    if (operation) {
      for (const [parent, region] of this.replaced) this.put(touch(parent), region);
      this.replaced = operand.map(([parent, region]) => {
        const anchor = touch(parent);
        const old = layers.get(anchor) ?? EMPTY;
        this.put(anchor, combine(old, region, operation));
        return [parent, old];
      });
    }

    const [selected, deselected]: [ParentRegion[], ParentRegion[]] = [[], []];
    before.forEach((region, anchor) => {
      if (isGone(anchor)) return;
      const [gained, lost] = difference(region, layers.get(anchor) ?? EMPTY);
      if (gained.length) selected.push([anchor.index(), gained]);
      if (lost.length) deselected.push([anchor.index(), lost]);
    });
    anchors.releaseAll(before);
    return [selected, deselected];
  }

  /** The selected cells that a removal takes away, descendants included. */
  doomedBy({ parent, axis, first, last }: SpanChange): ParentRegion[] {
    const anchor = this.layers.size ? this.anchors.find(parent) : undefined;
    if (!anchor) return [];
    const doomed: ParentRegion[] = [[parent, strip(this.under(parent), axis, first, last + 1)]];
    for (const below of withDescendants(childrenIn(anchor, axis, first, last))) {
      const region = this.layers.get(below);
      if (region) doomed.push([below.index(), region]);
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

  private put(anchor: Anchor, region: Region): void {
    const { anchors, layers } = this;
    if (region.length) {
      if (!layers.has(anchor)) anchors.retain(anchor);
      layers.set(anchor, region);
    } else if (layers.delete(anchor)) anchors.release(anchor);
  }
}

// A slot may have selected below a row that was about to be removed.
const isGone = (anchor: Anchor): boolean => anchor.row < 0 && anchor !== anchor.tree.root;
