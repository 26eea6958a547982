import { useEffect, useState } from 'react';

export interface Loaded<Value> {
  value?: Value;
  error?: Error;
  isLoading: boolean;
}

/**
 * The result of `load`, which runs again when its identity or `revision` changes. The last result stays
 * meanwhile, so nothing flickers, and an answer that a newer request has overtaken is dropped.
 */
export function useLoaded<Value>(
  load: (() => Promise<Value>) | undefined,
  revision = 0,
): Loaded<Value> {
  const [result, setResult] = useState<{
    load: unknown;
    revision: number;
    value?: Value;
    error?: Error;
  }>();
  useEffect(() => {
    let isCurrent = true;
    load?.().then(
      (value) => isCurrent && setResult({ load, revision, value }),
      (error: Error) => isCurrent && setResult({ load, revision, error }),
    );
    return () => void (isCurrent = false);
  }, [load, revision]);
  if (!load) return { isLoading: false };
  return {
    value: result?.value,
    error: result?.error,
    isLoading: result?.load !== load || result.revision !== revision,
  };
}
