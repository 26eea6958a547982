import { useEffect, useState } from 'react';
import { useLatest } from './hooks';

/** Repeats an action while a button is held. */
export class Repeater {
  private timer: ReturnType<typeof setTimeout> | undefined;

  /** Calls `action` after `delay` milliseconds, and then every `interval`, until `stop`. */
  start(delay: number, interval: number, action: () => void): void {
    this.stop();
    this.timer = setTimeout(() => {
      this.start(interval, interval, action);
      action();
    }, delay);
  }
  stop(): void {
    clearTimeout(this.timer);
  }
}

export interface AutoRepeat {
  start(delay: number, interval: number): void;
  stop(): void;
}

/** A `Repeater` of `action` as the last render defined it. */
export function useAutoRepeat(action: () => void): AutoRepeat {
  const latest = useLatest(action);
  const [repeat] = useState((): AutoRepeat => {
    const repeater = new Repeater();
    return {
      start: (delay, interval) => repeater.start(delay, interval, () => latest.current()),
      stop: () => repeater.stop(),
    };
  });
  useEffect(() => repeat.stop, [repeat]);
  return repeat;
}
