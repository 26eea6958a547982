import { Signal } from './Signal';

/** A repeating or single-shot timer. In a component, start it in an effect and stop it in the clean-up. */
export class QTimer {
  readonly timeout = new Signal();

  private milliseconds = 0;
  private once = false;
  private handle: ReturnType<typeof setInterval> | undefined;

  /** Calls `slot` once, after `milliseconds`. Returns the function that cancels it. */
  static singleShot(milliseconds: number, slot: () => void): () => void {
    const handle = setTimeout(slot, milliseconds);
    return () => clearTimeout(handle);
  }

  interval(): number {
    return this.milliseconds;
  }
  /** Restarts a running timer. */
  setInterval(milliseconds: number): void {
    if (!(milliseconds >= 0))
      throw new RangeError(`QTimer needs an interval of 0 or more, but got ${milliseconds}.`);
    this.milliseconds = milliseconds;
    if (this.isActive()) this.start();
  }
  isSingleShot(): boolean {
    return this.once;
  }
  setSingleShot(singleShot: boolean): void {
    this.once = singleShot;
  }
  isActive(): boolean {
    return this.handle !== undefined;
  }

  /** Starts or restarts the timer. */
  start(milliseconds = this.milliseconds): void {
    this.stop();
    this.setInterval(milliseconds);
    this.handle = setInterval(() => {
      if (this.once) this.stop();
      this.timeout.emit();
    }, milliseconds);
  }
  stop(): void {
    clearInterval(this.handle);
    this.handle = undefined;
  }
}
