// For development only: each use is behind a test of NODE_ENV, so production bundles leave this out.
import type { QAbstractItemModel } from '../QAbstractItemModel';
import { countOf, sizeAlong, type SpanChange } from './ModelChange';

/** For each model that is about to be checked: the call that is open, and the one that it lacks. */
const unfinished = /* @__PURE__ */ new WeakMap<object, readonly [string, string] | undefined>();

/** Warns if a change is still open once the code that began it has returned. */
export function expectEnd(model: QAbstractItemModel, begin: string, end: string): void {
  const isScheduled = unfinished.has(model);
  if (!unfinished.get(model)) unfinished.set(model, [begin, end]);
  if (isScheduled) return;
  queueMicrotask(() => {
    const open = unfinished.get(model);
    unfinished.delete(model);
    if (!open) return;
    console.warn(
      `${model.constructor.name}.${open[0]}() was not followed by ${open[1]}(), and its views show no change until it is. ` +
        'Call it right after changing the data, with no await between the two.',
    );
  });
}

export function noteEnd(model: QAbstractItemModel): void {
  if (unfinished.has(model)) unfinished.set(model, undefined);
}

/** Call it before an insertion or a removal, and its result afterwards. */
export function expectCount(
  model: QAbstractItemModel,
  name: string,
  change: SpanChange,
): () => void {
  const { kind, axis, parent, first, last } = change;
  const before = sizeAlong(model, axis, parent);
  const expected = before + (kind === 'insert' ? 1 : -1) * countOf(change);
  return () => {
    const after = sizeAlong(model, axis, parent);
    if (after === expected) return;
    console.warn(
      `${model.constructor.name}.begin${name}() announced ${axis}s ${first} to ${last}, so ${axis}Count() should go from ` +
        `${before} to ${expected}, but it is ${after} at end${name}(). Both first and last are included, ` +
        'and the data must change between the two calls.',
    );
  };
}
