import { useEffect, useRef, useState } from 'react';

export interface Loaded<Value> {
  value?: Value;
  error?: Error;
}

/**
 * The result of `load`, which runs again when its identity or `revision` changes. The last result stays
 * meanwhile, so nothing flickers, and one request runs at a time, so a held arrow key does not pile them up.
 */
export function useLoaded<Value>(
  load: (() => Promise<Value>) | undefined,
  revision = 0,
): Loaded<Value> {
  const [result, setResult] = useState<Loaded<Value>>({});
  const running = useRef<Promise<unknown>>(undefined);
  useEffect(() => {
    let isCurrent = true;
    running.current = Promise.resolve(running.current).then(async () => {
      if (!isCurrent) return;
      const next = await load?.().then(
        (value) => ({ value }),
        (error: Error) => ({ error }),
      );
      if (isCurrent) setResult(next ?? {});
    });
    return () => void (isCurrent = false);
  }, [load, revision]);
  return load ? result : {};
}
