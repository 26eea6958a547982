import type { ReactElement } from 'react';

interface LazyType {
  readonly _init?: (payload: unknown) => unknown;
  readonly _payload?: unknown;
}

/** An element's component. One that a Server Component names is lazy, and suspends here until its code has come. */
export function typeOf({ type }: ReactElement): unknown {
  const { _init: load, _payload: payload } = type as LazyType;
  return load ? load(payload) : type;
}
