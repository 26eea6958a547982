import type { ReactNode } from 'react';
import type { QSize } from '../../core/QSize';
import { IndexMap } from '../../model/IndexMap';
import type { QModelIndex } from '../../model/QModelIndex';
import { QPersistentModelIndex } from '../../model/QPersistentModelIndex';
import { contentSizes } from './contentSizes';
import type { ItemView } from './ItemView';

/** A node that was set for one item. Once it has been needed, it stays mounted wherever the view scrolls. */
export interface KeptWidget {
  readonly key: number;
  readonly item: QPersistentModelIndex;
  node: ReactNode;
  /** What it is rendered into. It moves between its cell and `parking`. */
  host?: HTMLElement;
  parking?: HTMLElement | null;
  size?: QSize;
}

/** Beyond this, the sizes of the `indexWidget` prop's nodes are forgotten, and measured again when they show. */
const SIZE_LIMIT = 32768;

/** The nodes that a view shows in place of items, and the room that they need. */
export class IndexWidgets {
  /** The kept widgets that are mounted. It is another array whenever one of them changed. */
  mounted: readonly KeptWidget[] = [];
  private readonly needed = new Set<KeptWidget>();
  private hasChanged = false;
  private kept: KeptWidget[] = [];
  private lookup: IndexMap<KeptWidget> | undefined;
  private serial = 0;
  /** What was last answered for each node of the prop. */
  private sizes = new IndexMap<QSize>();
  private sizeCount = 0;
  /** For each column, the guess for a node of the prop that has not been shown yet. */
  private readonly usualSizes = new Map<number, QSize>();
  /** Measuring can cost a layout, so it waits until the view first asks for a size. */
  private areSizesUsed = false;
  private readonly unmeasured = new Map<HTMLElement, KeptWidget | QModelIndex>();
  /** Whether a size was asked for that the next commit will tell. */
  private isSizeOwed = false;
  private afterMeasuring: (() => void)[] = [];

  constructor(private readonly view: ItemView) {}

  keptAt(index: QModelIndex): KeptWidget | undefined {
    return this.kept.length ? this.byIndex().get(index) : undefined;
  }

  nodeAt(index: QModelIndex): ReactNode {
    return this.keptAt(index)?.node ?? this.view.options.indexWidget?.(index);
  }

  set(index: QModelIndex, node: ReactNode): void {
    const known = this.keptAt(index);
    if (known) {
      known.node = node;
      known.size = undefined;
      this.hasChanged = true;
      if (!isShown(node)) this.lookup = undefined;
    } else if (index.isValid() && isShown(node)) {
      const widget = { key: this.serial++, item: new QPersistentModelIndex(index), node };
      this.byIndex().set(index, widget);
      this.kept.push(widget);
    }
    this.view.itemsChanged(index, index);
    this.view.frames.scrolled();
  }

  itemsMoved(): void {
    this.lookup = undefined;
    if (this.sizeCount) this.forgetSizes();
  }

  /** Has a kept widget mounted by the next frame. */
  need(widget: KeptWidget): void {
    this.hasChanged ||= !this.needed.has(widget);
    this.needed.add(widget);
  }

  /** Brings `mounted` up to date. Call it after the rows of a frame are painted. */
  settle(): void {
    if (this.kept.length && !this.view.link.isChanging) this.byIndex();
    if (this.hasChanged) this.mounted = [...this.needed];
    this.hasChanged = false;
  }

  /** The size that an item's widget wants, as far as that is known. The view is told if it turns out to be another. */
  sizeAt(index: QModelIndex): QSize | undefined {
    const kept = this.keptAt(index);
    if (!kept && !this.hasNodeOfProp(index)) return undefined;
    const known = kept ? kept.size : this.sizes.get(index);
    if (known) return known;
    if (kept ? !this.needed.has(kept) : !this.areSizesUsed) this.requestCommit();
    this.areSizesUsed = this.isSizeOwed = true;
    if (kept) return void this.need(kept);
    const guess = this.usualSizes.get(index.column());
    if (guess) this.remember(index, guess);
    return guess;
  }

  /** If sizes were asked for that are not known yet, calls `redo` once they are. */
  onceMeasured(redo: () => void): void {
    if (!this.isSizeOwed) return;
    this.afterMeasuring.push(redo);
    this.view.frames.scrolled();
  }

  /** Notes that an element has new contents. Returns what to call when they go. */
  rendered(element: HTMLElement, owner: KeptWidget | QModelIndex): () => void {
    this.unmeasured.set(element, owner);
    return () => this.unmeasured.delete(element);
  }

  committed(): void {
    if (!this.isSizeOwed && !(this.areSizesUsed && this.unmeasured.size)) return;
    const revision = this.view.model?.changeProtocol.revision;
    // After the geometry pass of this commit, and before the paint.
    queueMicrotask(() => {
      const isStale = this.hasChanged || revision !== this.view.model?.changeProtocol.revision;
      if (isStale) this.view.frames.scrolled();
      else this.measure();
    });
  }

  private measure(): void {
    const { view, unmeasured } = this;
    if (view.link.isChanging) return;
    const resized: QModelIndex[] = [];
    for (const [element, size] of contentSizes([...unmeasured.keys()])) {
      const owner = unmeasured.get(element)!;
      const index = 'item' in owner ? owner.item.toModelIndex() : owner;
      unmeasured.delete(element);
      if (!('item' in owner ? owner.size : this.sizes.get(index))?.equals(size))
        resized.push(index);
      if ('item' in owner) owner.size = size;
      else {
        this.remember(index, size);
        this.usualSizes.set(index.column(), size);
      }
    }
    for (const index of resized) view.itemResized(index);
    // A hidden view measures nothing, and tries again when it shows.
    if (unmeasured.size && !resized.length) return;
    this.isSizeOwed = false;
    for (const redo of this.afterMeasuring.splice(0)) redo();
  }

  /** Sizes are also asked for during a render, which must not start another. */
  private requestCommit(): void {
    if (!this.isSizeOwed) queueMicrotask(() => this.view.frames.scrolled());
  }

  private hasNodeOfProp(index: QModelIndex): boolean {
    try {
      return isShown(this.view.options.indexWidget?.(index));
    } catch {
      // Painting the item reports it.
      return false;
    }
  }

  private remember(index: QModelIndex, size: QSize): void {
    if (this.sizeCount++ > SIZE_LIMIT) this.forgetSizes();
    this.sizes.set(index, size);
  }

  private forgetSizes(): void {
    this.sizes = new IndexMap();
    this.sizeCount = 0;
  }

  private byIndex(): IndexMap<KeptWidget> {
    if (this.lookup) return this.lookup;
    const lookup = (this.lookup = new IndexMap());
    this.kept = this.kept.filter((widget) => {
      const { item, node } = widget;
      const stays = item.isValid() && item.model() === this.view.model && isShown(node);
      if (stays) lookup.set(item.toModelIndex(), widget);
      else {
        item.release();
        if (this.needed.delete(widget)) this.hasChanged = true;
      }
      return stays;
    });
    return lookup;
  }
}

export const isShown = (node: ReactNode): boolean => node != null && node !== false;
