// For development only: each use is behind a test of NODE_ENV, so production bundles leave this out.
import type { QAbstractItemModel } from '../QAbstractItemModel';
import type { SpanChange } from './ModelChange';

/** For each model that is about to be checked: the call that is open, and the one that it lacks. */
const unfinished = /* @__PURE__ */ new WeakMap<object, readonly [string, string] | undefined>();
const warned = /* @__PURE__ */ new WeakMap<object, Set<string>>();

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

/** Warns of each kind of mistake once for each model, whatever its numbers are. */
export function warnOnce(model: QAbstractItemModel, message: string): void {
  const [kind, kinds] = [message.replace(/-?\d+/g, ''), warned.get(model) ?? new Set<string>()];
  if (!kinds.has(kind)) console.warn(message);
  warned.set(model, kinds.add(kind));
}

export function warnOfCount(
  model: QAbstractItemModel,
  name: string,
  { axis, first, last }: SpanChange,
  [before, expected, after]: readonly number[],
): void {
  warnOnce(
    model,
    `${model.constructor.name}.begin${name}() announced ${axis}s ${first} to ${last}, so ${axis}Count() should go from ` +
      `${before} to ${expected}, but it is ${after} at end${name}(). Both first and last are included, ` +
      'and the data must change between the two calls.',
  );
}
