// Code that only an interaction needs. A module `x.ts` holds it at once, for servers and jsdom, and
// `x.browser.ts`, which the `browser` field of package.json puts in its place, fetches it later.
import { useEffect, useSyncExternalStore } from 'react';

/** The waits before each new try, in milliseconds. After the last, only a new demand tries again. */
const RETRY_DELAYS = [200, 1000, 4000];

/** Chromium never asks again for a module that once failed, but it names the URL, to which a query can be added. */
function importAfresh(failure: unknown, tries: number): Promise<{ default?: unknown }> | undefined {
  const url = /imported module: (https?:\S+)$/.exec(`${failure}`)?.[1];
  if (!url) return undefined;
  const fresh = new URL(url);
  fresh.searchParams.set('retry', `${tries}`);
  return import(/* @vite-ignore */ /* webpackIgnore: true */ fresh.href);
}

/** The default export of a module, now or later. */
export class Deferred<Value> {
  value: Value | undefined;
  private readonly listeners = new Set<() => void>();
  private state: 'unasked' | 'waiting' | 'fetching' = 'unasked';
  private failures = 0;

  constructor(private readonly load?: () => Promise<{ default: Value }>) {}

  static of<Value>(value: Value): Deferred<Value> {
    return Object.assign(new Deferred<Value>(), { value });
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** Call it from an effect, so that the code is there before the first interaction. */
  fetchWhenIdle(): void {
    if (this.value || this.state !== 'unasked') return;
    this.state = 'waiting';
    (globalThis.requestIdleCallback ?? setTimeout)(() => void this.fetch());
  }

  /** Calls `run` at once if the code is there, and else as soon as it is, in the order of the calls. */
  whenLoaded(run: (value: Value) => void): void {
    if (this.value) return run(this.value);
    const stop = this.subscribe(() => {
      stop();
      run(this.value!);
    });
    void this.fetch();
  }

  async fetch(): Promise<void> {
    if (this.value || this.state === 'fetching') return;
    this.state = 'fetching';
    try {
      const loaded = await this.load!().catch(
        (failure) =>
          (this.failures && importAfresh(failure, this.failures)) || Promise.reject(failure),
      );
      if (!loaded.default)
        throw new Error('A part of react-qwidgets was fetched, but has no default export.');
      this.value = loaded.default as Value;
    } catch (failure) {
      this.state = 'waiting';
      const delay = RETRY_DELAYS[this.failures++];
      if (delay) setTimeout(() => void this.fetch(), delay);
      else
        console.error(
          'react-qwidgets could not fetch a part of its code, and will try when it is next needed.',
          failure,
        );
    }
    if (this.value) for (const listener of [...this.listeners]) listener();
  }
}

/** The code, once it is there. It is fetched at once while `isNeeded`, and else when the page is idle. */
export function useDeferred<Value>(
  deferred: Deferred<Value>,
  isNeeded: boolean,
): Value | undefined {
  useEffect(
    () => (isNeeded ? void deferred.fetch() : deferred.fetchWhenIdle()),
    [deferred, isNeeded],
  );
  // Nothing that is not needed renders again when the code arrives.
  const read = (): Value | undefined => (isNeeded ? deferred.value : undefined);
  return useSyncExternalStore(deferred.subscribe, read, () => undefined);
}
