import {
  sizeAlong,
  type ModelChange,
  type ModelObserver,
  type StructureChange,
} from '../../model/changes/ModelChange';
import { requestMore, runningFetch } from '../../model/fetching';
import type { QAbstractItemModel } from '../../model/QAbstractItemModel';
import type { QModelIndex } from '../../model/QModelIndex';
import { QPersistentModelIndex } from '../../model/QPersistentModelIndex';
import { AwaitedTop } from './AwaitedTop';
import type { ItemView } from './ItemView';
import { warnOfCount, type Miscount } from './mistakes';

/** A view's connection to its model. It starts only on mounting, as a render may be thrown away. */
export class ModelLink implements ModelObserver {
  /** True between the halves of a change, when the model and the view's rows disagree. */
  isChanging = false;
  observed: QAbstractItemModel | undefined;
  /** The revision of the model that the view has seen. */
  private revision: number | undefined;
  /** The model's revision at the last fetch: one that adds nothing is not repeated. */
  private fetchedAt: number | undefined;
  private readonly fetched: QModelIndex[] = [];
  /** The running fetches during which the view has asked again. */
  private readonly queuedBehind = new WeakSet<Promise<unknown>>();
  private isRecountDue = false;
  private readonly top: AwaitedTop;

  constructor(private readonly view: ItemView) {
    this.top = new AwaitedTop(view);
  }

  restart(): void {
    this.disconnect();
    this.isChanging = false;
    this.fetchedAt = undefined;
    this.top.forget();
    this.revision = this.view.model?.changeProtocol.revision;
    this.view.delegates.widgets.itemsMoved();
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
    if (change.kind === 'reset') {
      this.view.selection.aboutToReset();
      this.top.aboutToReset();
    }
    this.view.aboutToChange(change);
    if (change.kind === 'remove') this.view.selection.stepAside(change);
  }

  changed(change: ModelChange): void {
    const protocol = this.observed?.changeProtocol;
    this.revision = protocol?.revision;
    if (protocol?.isResetting()) return;
    if ((change.kind === 'data' || change.kind === 'header') && !this.isRecountDue) {
      this.isRecountDue = true;
      queueMicrotask(() => this.recount());
    }
    if (change.kind === 'data') return this.view.itemsChanged(change.topLeft, change.bottomRight);
    if (change.kind !== 'header') this.isChanging = false;
    this.view.delegates.widgets.itemsMoved();
    this.view.changed(change);
    this.top.changed(change);
  }

  /** Where the model has another number of rows or columns than its signals have told of, among those in view. */
  miscount(): Miscount | undefined {
    const { observed: model } = this;
    if (!model || this.isChanging || model.changeProtocol.isOpen()) return undefined;
    try {
      for (const [axis, parent, told] of this.view.toldCounts()) {
        const count = sizeAlong(model, axis, parent);
        if (count !== told) return [axis, parent, told, count];
      }
    } catch {
      // Painting the item reports it.
    }
    return undefined;
  }

  /** Finds the rows that came or went with no signal of their own, as some of Qt's views do. */
  recount(): void {
    const [model, miscount] = [this.observed!, this.miscount()];
    this.isRecountDue = false;
    if (!miscount) return;
    if (process.env.NODE_ENV !== 'production') warnOfCount(model, miscount);
    model.changeProtocol.catchUp();
  }

  /** Asks a lazy model for more children. `again` is for the user's own request, which always counts. */
  fetchMore(parent: QModelIndex, again = false): void {
    const { model, frames } = this.view;
    if (!model || this.isChanging || !model.canFetchMore(parent)) return;
    if (this.fetchedAt !== this.revision) this.fetched.length = 0;
    if (!again && this.fetched.some((each) => each.equals(parent))) return;
    this.fetchedAt = this.revision;
    this.fetched.push(parent);
    const running = runningFetch(model, parent);
    if (running) return this.askAfter(running, model, parent);
    const fail = (cause: unknown): void => {
      this.view.delegates.report(`${model.constructor.name}.fetchMore()`, parent, cause);
    };
    try {
      const count = model.rowCount(parent);
      const loading = requestMore(model, parent);
      if (!loading) return;
      // A model that marks the item as loading has given no reason to ask again.
      if (model.rowCount(parent) === count) this.fetchedAt = this.revision;
      frames.refresh();
      void loading.catch(fail).then(() => frames.refresh());
    } catch (cause) {
      fail(cause);
    }
  }

  /** Repeats a request once the running fetch is over, unless that brought rows. Its answer may be out of date. */
  private askAfter(
    running: Promise<unknown>,
    model: QAbstractItemModel,
    parent: QModelIndex,
  ): void {
    if (this.queuedBehind.has(running)) return;
    this.queuedBehind.add(running);
    const [item, count] = [new QPersistentModelIndex(parent), model.rowCount(parent)];
    const ask = (): void => {
      const now = item.toModelIndex();
      item.release();
      if (model !== this.observed) return;
      if (now.isValid() === parent.isValid() && model.rowCount(now) <= count)
        this.fetchMore(now, true);
      this.view.frames.refresh();
    };
    void running.then(ask, ask);
  }
}
