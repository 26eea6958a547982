import type { Qt } from '../core/Qt';
import type { Anchor, Lease } from './changes/AnchorTree';
import type { QAbstractItemModel } from './QAbstractItemModel';
import { invalidIndex, QModelIndex } from './QModelIndex';

/**
 * An index that follows its item through inserts, moves and sorts, and turns invalid when the item is
 * removed or the model is reset. The model does not keep it alive: just drop it when done.
 */
export class QPersistentModelIndex<T = unknown> extends QModelIndex<T> {
  readonly #lease: Lease | undefined;

  constructor(index?: QModelIndex<T>) {
    super();
    if (index?.isValid()) this.#lease = index.model()?.changeProtocol.anchors.lease(index, this);
  }

  override row(): number {
    return this.anchor()?.row ?? -1;
  }

  override column(): number {
    return this.anchor()?.column ?? -1;
  }

  override internalPointer(): T {
    return this.toModelIndex().internalPointer();
  }

  override model(): QAbstractItemModel<T> | null {
    return (this.anchor()?.tree.model ?? null) as QAbstractItemModel<T> | null;
  }

  override isValid(): boolean {
    return this.anchor() !== undefined;
  }

  override parent(): QModelIndex<T> {
    return this.toModelIndex().parent();
  }

  override data(role?: Qt.ItemDataRole): unknown {
    return this.toModelIndex().data(role);
  }

  override toModelIndex(): QModelIndex<T> {
    return (this.anchor()?.index() ?? invalidIndex) as QModelIndex<T>;
  }

  /** Turns invalid now, which spares the model from tracking it until the garbage collector runs. */
  release(): void {
    this.#lease?.anchor?.tree.end(this.#lease);
  }

  /** @internal */
  anchor(): Anchor | undefined {
    const anchor = this.#lease?.anchor;
    return anchor && anchor.row >= 0 ? anchor : undefined;
  }
}
