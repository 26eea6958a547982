import type { QAbstractItemModel } from './QAbstractItemModel';
import type { QModelIndex } from './QModelIndex';
import { QPersistentModelIndex } from './QPersistentModelIndex';

interface Fetch {
  /** Undefined for the root, which an invalidated index would be mistaken for. */
  readonly parent: QPersistentModelIndex | undefined;
  readonly resets: number;
  readonly done: Promise<unknown>;
}

const running = /* @__PURE__ */ new WeakMap<QAbstractItemModel, Set<Fetch>>();

/** The promise of the `fetchMore` that is under way for `parent`, if there is one. */
export function runningFetch(
  model: QAbstractItemModel,
  parent: QModelIndex,
): Promise<unknown> | undefined {
  for (const fetch of running.get(model) ?? []) {
    const isSame = parent.isValid() ? fetch.parent?.equals(parent) : !fetch.parent;
    if (isSame && fetch.resets === model.changeProtocol.resets) return fetch.done;
  }
  return undefined;
}

/**
 * Calls `fetchMore` if the model has more and is not loading it already, however many views ask.
 * Returns a promise while the model is loading.
 */
export function requestMore(
  model: QAbstractItemModel,
  parent: QModelIndex,
): Promise<unknown> | undefined {
  const known = runningFetch(model, parent);
  if (known || !model.canFetchMore(parent)) return known;
  const kept = parent.isValid() ? new QPersistentModelIndex(parent) : undefined;
  const result = model.fetchMore(parent);
  if (typeof result?.then !== 'function') return void kept?.release();
  const fetches = running.get(model) ?? new Set();
  const fetch: Fetch = {
    parent: kept,
    resets: model.changeProtocol.resets,
    done: Promise.resolve(result).finally(() => {
      fetches.delete(fetch);
      kept?.release();
    }),
  };
  running.set(model, fetches.add(fetch));
  return fetch.done;
}
