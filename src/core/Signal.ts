/** A function that can be connected to a signal with these arguments. */
export type Slot<Args extends unknown[]> = (...args: Args) => void;

interface Connection<Args extends unknown[]> {
  readonly slot: Slot<Args>;
  connected: boolean;
}

/** A typed Qt signal. Slots run synchronously, in the order they were connected. */
export class Signal<Args extends unknown[] = []> {
  // Replaced rather than mutated, so that an emission sees the connections it started with.
  private connections: readonly Connection<Args>[] = [];

  /** @internal Lets a reader that is not yet connected see that it has missed one. */
  emissions = 0;

  /** Connects a slot and returns the function that disconnects it. */
  connect(slot: Slot<Args>): () => void {
    return this.insert(slot, this.connections.length);
  }

  /**
   * Connects ahead of all other slots, for bookkeeping that they may rely on.
   * @internal
   */
  connectFirst(slot: Slot<Args>): () => void {
    return this.insert(slot, 0);
  }

  /** Removes every connection to `slot`, or all connections. Returns whether there was one. */
  disconnect(slot?: Slot<Args>): boolean {
    return this.remove((each) => !slot || each.slot === slot);
  }

  /** Calls every slot. One that throws does not starve the rest: its error is rethrown afterwards. */
  emit(...args: Args): void {
    this.emissions++;
    let failure: { error: unknown } | undefined;
    for (const { slot, connected } of this.connections) {
      try {
        if (connected) slot(...args);
      } catch (error) {
        failure ??= { error };
      }
    }
    if (failure) throw failure.error;
  }

  /** The number of connections. */
  receivers(): number {
    return this.connections.length;
  }

  private insert(slot: Slot<Args>, at: number): () => void {
    if (typeof slot !== 'function') {
      throw new TypeError(`Signal.connect() needs a function, but got ${typeof slot}.`);
    }
    const connection = { slot, connected: true };
    this.connections = [
      ...this.connections.slice(0, at),
      connection,
      ...this.connections.slice(at),
    ];
    return () => void this.remove((each) => each === connection);
  }

  private remove(matches: (connection: Connection<Args>) => boolean): boolean {
    const before = this.connections.length;
    this.connections = this.connections.filter((each) => (each.connected = !matches(each)));
    return this.connections.length < before;
  }
}
