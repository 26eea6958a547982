import { bisect } from '../arrays';
import { IndexMap } from '../IndexMap';
import type { QAbstractItemModel } from '../QAbstractItemModel';
import { invalidIndex, QModelIndex } from '../QModelIndex';
import { countOf, landingOf, type Axis, type SpanChange } from './ModelChange';

/** The tracked place of one item. Its row is -1 once the item is gone. */
export class Anchor {
  row = -1;
  column = -1;
  holders = 0;
  parent: Anchor | undefined;
  /** Sorted by row, then column. */
  children: Anchor[] = [];
  private known: QModelIndex = invalidIndex;

  constructor(
    readonly tree: AnchorTree,
    index: QModelIndex,
  ) {
    this.place(index);
  }

  place(index: QModelIndex): void {
    this.known = index.toModelIndex();
    this.row = index.row();
    this.column = index.column();
  }

  /** The model is asked for a shifted index only when someone reads it. */
  index(): QModelIndex {
    if (!this.isStale()) return this.known;
    const { model, isChanging } = this.tree;
    if (isChanging) {
      return new QModelIndex(this.row, this.column, this.known.internalPointer(), model);
    }
    const stale: Anchor[] = [this];
    for (let at = this.parent; at?.isStale(); at = at.parent) stale.push(at);
    for (const anchor of stale.reverse()) {
      anchor.known = model.index(anchor.row, anchor.column, anchor.parent?.known ?? invalidIndex);
    }
    return this.known;
  }

  private isStale(): boolean {
    return this.known.row() !== this.row || this.known.column() !== this.column;
  }
}

/** One holder's claim on an anchor. */
export interface Lease {
  anchor: Anchor | undefined;
}

/** Anchors that are held once each, with whatever their holder keeps for them. */
type Holdings = Map<Anchor, unknown>;

const byPlace = (a: Anchor, b: Anchor): number => a.row - b.row || a.column - b.column;

/** The given anchors and all below them, parents first. */
export function withDescendants(anchors: readonly Anchor[]): Anchor[] {
  const all = [...anchors];
  for (const anchor of all) for (const child of anchor.children) all.push(child);
  return all;
}

/** The children of `parent` in the rows or columns `first..last`. */
export function childrenIn(parent: Anchor, axis: Axis, first: number, last: number): Anchor[] {
  const { children } = parent;
  if (axis === 'column') return children.filter(({ column }) => column >= first && column <= last);
  const from = (row: number): number => bisect(children.length, (at) => children[at]!.row < row);
  return children.slice(from(first), from(last + 1));
}

function shift({ children }: Anchor, axis: Axis, from: number, by: number): void {
  if (axis === 'column') {
    for (const child of children) if (child.column >= from) child.column += by;
  } else {
    for (let at = children.length - 1; at >= 0 && children[at]!.row >= from; at--) {
      children[at]!.row += by;
    }
  }
}

/**
 * A model's persistent indexes, with their ancestors, in a tree of the model's shape: a change
 * visits only the later siblings of what changed.
 */
export class AnchorTree {
  readonly root = new Anchor(this, invalidIndex);
  /** True while the model's data may be ahead of the anchors. */
  isChanging = false;
  /** During a layout change parents cannot be trusted, so the tree is taken apart into this list. */
  private loose: { anchors: Anchor[]; byIndex: IndexMap<Anchor> } | undefined;
  /** Spares a walk to the root when neighbours are looked up in turn. */
  private recent = this.root;
  private held = 0;
  private released = 0;
  // One per model: a shared registry would keep every model with a lease alive.
  private registry: FinalizationRegistry<Lease | Holdings> | undefined;

  constructor(readonly model: QAbstractItemModel) {}

  /** Tracks `index` until the lease is ended or `holder` is collected. */
  lease(index: QModelIndex, holder: object): Lease {
    const lease = { anchor: this.hold(index) };
    this.endWith(holder, lease);
    return lease;
  }

  /** Ends a claim when `holder` is collected. */
  endWith(holder: object, claim: Lease | Holdings): void {
    this.registry ??= new FinalizationRegistry((dropped) =>
      dropped instanceof Map ? this.releaseAll(dropped) : this.end(dropped),
    );
    this.registry.register(holder, claim);
  }

  end(lease: Lease): void {
    if (lease.anchor) this.release(lease.anchor);
    lease.anchor = undefined;
  }

  /** Tracks `index` until `release` is called. */
  hold(index: QModelIndex): Anchor {
    return this.retain(this.loose ? this.looseAnchor(index) : this.locate(index, true)!);
  }

  /** Holds an anchor that is held already. */
  retain(anchor: Anchor): Anchor {
    anchor.holders++;
    this.held++;
    return anchor;
  }

  release(anchor: Anchor): void {
    this.letGo(anchor);
    this.sweepIfDue();
  }

  releaseAll(holdings: Holdings): void {
    for (const anchor of holdings.keys()) this.letGo(anchor);
    this.sweepIfDue();
  }

  /** The anchor at `index`, if it or something below it is tracked. */
  find(index: QModelIndex): Anchor | undefined {
    if (!index.isValid()) return this.root;
    if (this.loose) return this.loose.byIndex.get(index);
    return this.root.children.length ? this.locate(index, false) : undefined;
  }

  indexes(): QModelIndex[] {
    const anchors = this.loose?.anchors ?? withDescendants(this.root.children);
    return anchors.filter((each) => each.holders && each.row >= 0).map((each) => each.index());
  }

  /** Call before the model's data changes; call the result afterwards. */
  prepare(change: SpanChange): () => void {
    this.assemble();
    const found = this.find(change.parent);
    const hasTarget = change.kind === 'move' && (found || this.find(change.destinationParent));
    if (!found && !hasTarget) return () => {};
    const source = this.hold(change.parent);
    const target = this.hold(change.kind === 'move' ? change.destinationParent : change.parent);
    const landing = change.kind === 'move' ? landingOf(change) : change.first;
    return () => {
      const { axis, first } = change;
      const taken = change.kind === 'insert' ? [] : this.take(source, change);
      if (change.kind === 'remove') this.kill(taken);
      else shift(target, axis, landing, countOf(change));
      if (change.kind === 'move' && taken.length) {
        for (const anchor of taken) {
          anchor[axis] += landing - first;
          anchor.parent = target;
          anchor.place(this.model.index(anchor.row, anchor.column, target.index()));
        }
        target.children = target.children.concat(taken).sort(byPlace);
      }
      this.recent = this.root;
      this.release(source);
      this.release(target);
    };
  }

  clear(): void {
    this.kill(this.loose?.anchors ?? this.root.children);
    this.root.children = [];
    this.loose = undefined;
    this.recent = this.root;
  }

  /** Points the anchors at `from[n]` to `to[n]`, all at once. */
  replace(from: readonly QModelIndex[], to: readonly QModelIndex[]): void {
    const { anchors, byIndex } = this.disassemble();
    const moved = from.map((index) => byIndex.get(index));
    const targets = to.map((index) => index.toModelIndex());
    // Stale entries stay in the map, and are told by the anchor's own index.
    const applies = moved.map((anchor, at) => anchor?.index().equals(from[at]!));
    moved.forEach((anchor, at) => applies[at] && anchor!.place(targets[at]!));
    targets.forEach((target, at) => {
      // One that is still there has yet to be moved, by a later call.
      if (applies[at] && !byIndex.get(target)?.index().equals(target))
        byIndex.set(target, moved[at]!);
    });
    // An anchor that was left without an entry is found by search.
    from.forEach((index, at) => {
      if (!moved[at] || applies[at]) return;
      anchors.find((each) => each.index().equals(index))?.place(targets[at]!);
    });
  }

  disassemble(): { anchors: Anchor[]; byIndex: IndexMap<Anchor> } {
    if (this.loose) return this.loose;
    const all = withDescendants(this.root.children);
    const anchors = all.filter((anchor) => anchor.holders);
    const byIndex = new IndexMap<Anchor>();
    for (const anchor of anchors) {
      anchor.place(anchor.index());
      byIndex.set(anchor.index(), anchor);
    }
    for (const anchor of [this.root, ...all]) {
      anchor.children = [];
      anchor.parent = undefined;
    }
    this.recent = this.root;
    return (this.loose = { anchors, byIndex });
  }

  assemble(): void {
    if (!this.loose) return;
    const anchors = this.loose.anchors.filter((anchor) => anchor.holders && anchor.row >= 0);
    this.loose = undefined;
    const byIndex = new IndexMap<Anchor>();
    // Of two anchors that ended up in one place, the first gets the children and is the one found.
    for (const anchor of anchors.toReversed()) byIndex.set(anchor.index(), anchor);
    for (const anchor of anchors) {
      const index = anchor.index().parent();
      let parent = index.isValid() ? byIndex.get(index) : this.root;
      if (!parent) {
        byIndex.set(index, (parent = new Anchor(this, index)));
        anchors.push(parent);
      }
      anchor.parent = parent;
      parent.children.push(anchor);
    }
    for (const { children } of [this.root, ...anchors]) children.sort(byPlace);
  }

  private looseAnchor(index: QModelIndex): Anchor {
    if (!index.isValid()) return this.root;
    const { anchors, byIndex } = this.disassemble();
    const known = byIndex.get(index);
    if (known?.index().equals(index)) return known;
    const anchor = new Anchor(this, index);
    anchors.push(anchor);
    byIndex.set(index, anchor);
    return anchor;
  }

  private locate(index: QModelIndex, create: boolean): Anchor | undefined {
    const path: QModelIndex[] = [];
    const recent = this.recent.index();
    let above = index;
    for (; above.isValid() && !above.equals(recent); above = above.parent()) path.push(above);
    let anchor = above.isValid() ? this.recent : this.root;
    for (const step of path.reverse()) {
      const { children } = anchor;
      const [row, column] = [step.row(), step.column()];
      const at = bisect(children.length, (n) => {
        return (children[n]!.row - row || children[n]!.column - column) < 0;
      });
      this.recent = anchor;
      if (children[at]?.row !== row || children[at].column !== column) {
        if (!create) return undefined;
        if (at === children.length) children.push(new Anchor(this, step));
        else children.splice(at, 0, new Anchor(this, step));
        children[at]!.parent = anchor;
      }
      anchor = children[at]!;
    }
    return anchor;
  }

  private take(parent: Anchor, change: SpanChange): Anchor[] {
    const { axis, first, last } = change;
    const taken = childrenIn(parent, axis, first, last);
    if (taken.length) {
      parent.children = parent.children.filter((each) => each[axis] < first || each[axis] > last);
    }
    shift(parent, axis, last + 1, -countOf(change));
    return taken;
  }

  private kill(anchors: readonly Anchor[]): void {
    for (const anchor of withDescendants(anchors)) {
      anchor.place(invalidIndex);
      anchor.parent = undefined;
      anchor.children = [];
    }
  }

  private letGo(anchor: Anchor): void {
    this.held--;
    if (!--anchor.holders) this.released++;
  }

  /** Sweeps out the anchors that nothing holds, once they may be the greater part. */
  private sweepIfDue(): void {
    if (this.released <= this.held || this.loose) return;
    for (const anchor of withDescendants([this.root]).reverse()) {
      if (anchor.children.length)
        anchor.children = anchor.children.filter((child) => child.holders || child.children.length);
    }
    this.recent = this.root;
    this.released = 0;
  }
}
