import { useEffect, useState } from 'react';
import { useLatest } from './hooks';

export interface AutoRepeat {
  /** Calls the action after `delay` milliseconds, and then every `interval`, until `stop`. */
  start(delay: number, interval: number): void;
  stop(): void;
}

/** Repeats `action`, as the last render defined it, while a button is held. */
export function useAutoRepeat(action: () => void): AutoRepeat {
  const latest = useLatest(action);
  const [repeat] = useState((): AutoRepeat => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const stop = (): void => clearTimeout(timer);
    const start = (delay: number, interval: number): void => {
      stop();
      timer = setTimeout(() => {
        start(interval, interval);
        latest.current();
      }, delay);
    };
    return { start, stop };
  });
  useEffect(() => repeat.stop, [repeat]);
  return repeat;
}
