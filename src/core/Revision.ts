import { Signal } from './Signal';

/** A counter that React can follow with `useSyncExternalStore`. */
export class Revision {
  private value = 0;
  private readonly bumped = new Signal();

  readonly read = (): number => this.value;
  readonly subscribe = (listener: () => void): (() => void) => this.bumped.connect(listener);

  bump(): void {
    this.value++;
    this.bumped.emit();
  }
}
