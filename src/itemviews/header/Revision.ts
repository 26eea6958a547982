/** A counter that React can follow with `useSyncExternalStore`. */
export class Revision {
  private value = 0;
  private readonly listeners = new Set<() => void>();

  readonly read = (): number => this.value;
  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  bump(): void {
    this.value++;
    for (const listener of this.listeners) listener();
  }
}
