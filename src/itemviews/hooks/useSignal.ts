import { useLayoutEffect, useMemo, useState, useSyncExternalStore } from 'react';
import { isSameList } from '../../core/isSameList';
import type { Signal, Slot } from '../../core/Signal';
import { useLatest } from '../../widgets/base/hooks';

/** A signal with any arguments. */
export interface AnySignal {
  connect(slot: () => void): () => void;
}

/** Calls the latest `slot` whenever `signal` is emitted, for as long as the component is mounted. */
export function useSignal<Args extends unknown[]>(
  signal: Signal<Args> | null | undefined,
  slot: Slot<NoInfer<Args>>,
): void {
  const latest = useLatest(slot);
  useLayoutEffect(() => signal?.connect((...args) => latest.current(...args)), [signal, latest]);
}

/** `Object.is`, but Qt's values are compared with their `equals`, and arrays by element. */
function isSameValue(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!(a instanceof Object && b instanceof Object) || a.constructor !== b.constructor)
    return false;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((each, at) => isSameValue(each, b[at]));
  return 'equals' in a && typeof a.equals === 'function' && a.equals(b) === true;
}

/** Remembers what was last read until a signal is emitted, as useSyncExternalStore requires. */
class SignalStore<Value> {
  private last: { read: () => Value; value: Value } | undefined;
  private isStale = false;
  private emissions = 0;

  constructor(private readonly signals: readonly AnySignal[]) {}

  readonly subscribe = (notify: () => void): (() => void) => {
    const slot = (): void => {
      this.isStale = true;
      notify();
    };
    const disconnects = this.signals.map((signal) => signal.connect(slot));
    // A signal may have passed between the render and now.
    slot();
    return () => disconnects.forEach((disconnect) => disconnect());
  };

  snapshot(read: () => Value): Value {
    const { last } = this;
    // A transition renders in slices, and connects only at its end.
    const emissions = this.signals.reduce(
      (sum, each) => sum + ((each as Signal).emissions ?? 0),
      0,
    );
    if (last?.read === read && !this.isStale && emissions === this.emissions) return last.value;
    this.emissions = emissions;
    const value = read();
    this.isStale = false;
    this.last = { read, value: last && isSameValue(last.value, value) ? last.value : value };
    return this.last.value;
  }
}

/** The result of `read`, which runs again when one of the signals is emitted. An equal result renders nothing. */
export function useSignalValue<Value>(
  signals: AnySignal | readonly AnySignal[] | null | undefined,
  read: () => Value,
): Value {
  const list = [signals ?? []].flat();
  const [connected, setConnected] = useState(list);
  if (!isSameList(connected, list)) setConnected(list);
  const store = useMemo(() => new SignalStore<Value>(connected), [connected]);
  const snapshot = (): Value => store.snapshot(read);
  return useSyncExternalStore(store.subscribe, snapshot, snapshot);
}
