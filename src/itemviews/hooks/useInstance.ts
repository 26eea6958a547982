import { useInsertionEffect, useMemo, useRef, type DependencyList } from 'react';
import { isSameList } from '../../core/isSameList';

interface Made<Instance> {
  readonly instance: Instance;
  readonly create: () => Instance;
  readonly deps: DependencyList;
}

/** Fast Refresh runs an edited file again, which gives each class in it a new prototype. */
const isMadeAlike = (a: Made<object>, b: Made<object>): boolean =>
  isSameList(a.deps, b.deps) &&
  Object.getPrototypeOf(a.instance) === Object.getPrototypeOf(b.instance) &&
  String(a.create) === String(b.create);

/**
 * The model, proxy, delegate or other object that `create` makes, which is made again when `deps` change.
 * Under Fast Refresh it keeps its state, unlike with `useMemo`, and yet is replaced when its class or
 * `create` was edited, unlike with `useState`.
 */
export function useInstance<Instance extends object>(
  create: () => Instance,
  deps: DependencyList = [],
): Instance {
  const committed = useRef<Made<Instance>>(null);
  // Fast Refresh runs this whatever the dependencies are. Only a new object can tell what its class is now.
  const made = useMemo(() => {
    const fresh = { instance: create(), create, deps };
    return committed.current && isMadeAlike(committed.current, fresh) ? committed.current : fresh;
    // eslint-disable-next-line react-hooks/exhaustive-deps -- they are the caller's
  }, deps);
  useInsertionEffect(() => {
    committed.current = made;
  }, [made]);
  return made.instance;
}
