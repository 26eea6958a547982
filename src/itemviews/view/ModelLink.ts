import type { ModelChange, ModelObserver, StructureChange } from '../../model/changes/ModelChange';
import { requestMore } from '../../model/fetching';
import type { QAbstractItemModel } from '../../model/QAbstractItemModel';
import type { QModelIndex } from '../../model/QModelIndex';
import type { ItemView } from './ItemView';

/** A view's connection to its model. It starts only on mounting, as a render may be thrown away. */
export class ModelLink implements ModelObserver {
  /** True between the halves of a change, when the model and the view's rows disagree. */
  isChanging = false;
  private observed: QAbstractItemModel | undefined;
  /** The revision of the model that the view has seen. */
  private revision: number | undefined;
  /** The model's revision at the last fetch: one that adds nothing is not repeated. */
  private fetchedAt: number | undefined;
  private readonly fetched: QModelIndex[] = [];

  constructor(private readonly view: ItemView) {}

  restart(): void {
    this.disconnect();
    this.isChanging = false;
    this.fetchedAt = undefined;
    this.revision = this.view.model?.changeProtocol.revision;
    this.view.modelReplaced();
    this.view.frames.rebuilt();
  }

  connect(): void {
    const { model } = this.view;
    if (model === this.observed) return;
    if (model?.changeProtocol.revision !== this.revision) {
      const { rootIndex } = this.view.options;
      this.restart();
      if (rootIndex?.isValid()) this.view.setRootIndex(rootIndex);
    }
    model?.changeProtocol.observe(this, true);
    this.observed = model;
  }

  disconnect(): void {
    this.observed?.changeProtocol.unobserve(this);
    this.observed = undefined;
  }

  aboutToChange(change: StructureChange): void {
    // A reset covers whatever happens inside it.
    if (change.kind !== 'reset' && this.observed?.changeProtocol.isResetting()) return;
    this.isChanging = true;
    this.view.aboutToChange(change);
    if (change.kind === 'remove') this.view.selection.stepAside(change);
  }

  changed(change: ModelChange): void {
    const protocol = this.observed?.changeProtocol;
    this.revision = protocol?.revision;
    if (protocol?.isResetting()) return;
    if (change.kind === 'data') return this.view.itemsChanged(change.topLeft, change.bottomRight);
    if (change.kind !== 'header') this.isChanging = false;
    this.view.delegates.widgets.itemsMoved();
    this.view.changed(change);
  }

  /** Asks a lazy model for more children. `again` is for the user's own request, which always counts. */
  fetchMore(parent: QModelIndex, again = false): void {
    const { model, frames } = this.view;
    if (!model || this.isChanging || !model.canFetchMore(parent)) return;
    if (this.fetchedAt !== this.revision) this.fetched.length = 0;
    if (!again && this.fetched.some((each) => each.equals(parent))) return;
    this.fetchedAt = this.revision;
    this.fetched.push(parent);
    const fail = (cause: unknown): void => {
      this.view.delegates.report(`${model.constructor.name}.fetchMore()`, parent, cause);
    };
    try {
      const loading = requestMore(model, parent);
      if (!loading) return;
      frames.refresh();
      void loading.catch(fail).then(() => frames.refresh());
    } catch (cause) {
      fail(cause);
    }
  }
}
