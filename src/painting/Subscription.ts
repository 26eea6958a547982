/** An image or a font that has been read. It is spent once it has arrived or been replaced. */
export interface Source {
  isSpent?: boolean;
}

const connected = new Set<Subscription>();
let isScheduled = false;

/** Wakes one component when an image or a font that it read is spent, and for nothing else. */
export abstract class Subscription {
  /** Grows each time, so that memos which measure can depend on it. */
  revision = 0;
  private sources: Set<Source> | undefined;
  /** Most components read one font and no image, and then need no set. */
  private first: Source | undefined;

  protected abstract wake(): void;

  note(source: Source): void {
    if (source !== (this.first ??= source)) (this.sources ??= new Set()).add(source);
  }

  /** Call it once the component is mounted. Something may have arrived since its render. */
  connect(): void {
    connected.add(this);
    this.check();
  }
  disconnect(): void {
    connected.delete(this);
  }

  check(): void {
    let isStale = !!this.first?.isSpent;
    if (isStale) this.first = undefined;
    for (const source of this.sources ?? [])
      if (source.isSpent) isStale = this.sources!.delete(source);
    if (!isStale) return;
    this.revision++;
    this.wake();
  }
}

/** Wakes the readers of a source before the next frame, since images tend to arrive together. */
export function spend(source: Source): void {
  source.isSpent = true;
  if (isScheduled) return;
  isScheduled = true;
  requestAnimationFrame(() => {
    isScheduled = false;
    for (const subscription of [...connected]) subscription.check();
  });
}
