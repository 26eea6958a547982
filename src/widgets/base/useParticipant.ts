import { useEffect, useInsertionEffect, useLayoutEffect, type RefObject } from 'react';
import { addServerNode } from '../server/serverLayout';
import { holdPass, releasePass, removeNode, updateNode } from '../geometry/pass';
import type { GeometryNode, Participant } from '../geometry/tree';

type Ref = RefObject<HTMLElement | null>;

// React empties a ref before the cleanups run, so the node is kept beside it.
const nodesByRef = /* @__PURE__ */ new WeakMap<Ref, GeometryNode>();

function leave(ref: Ref): void {
  const node = nodesByRef.get(ref);
  nodesByRef.delete(ref);
  if (node) removeNode(node);
}

/**
 * Enters an element in the geometry tree. The pass runs once for each commit, before paint, and after
 * `onCommit` has been called with the element. `beforeCommit` runs before any layout effect of that commit.
 */
export function useParticipant(
  ref: Ref,
  participant: Participant,
  onCommit: (element: HTMLElement) => void,
  beforeCommit?: () => void,
): void {
  addServerNode(ref, participant);
  // All insertion effects of a commit come before its first layout effect.
  useInsertionEffect(() => {
    beforeCommit?.();
    holdPass(ref);
  });
  useLayoutEffect(() => {
    const element = ref.current;
    if (nodesByRef.get(ref)?.element !== element) leave(ref);
    if (element) {
      onCommit(element);
      nodesByRef.set(ref, updateNode(element, participant));
    }
    releasePass(ref);
  });
  useUnmount(ref, leave);
}

/**
 * Calls `onUnmount`, perhaps twice, when a component goes for good: not for StrictMode's trial, nor while Suspense or
 * Activity hides it. An insertion effect does that, but React 19.0 and 19.1 skip its cleanup in a suspended tree.
 */
export function useUnmount(ref: Ref, onUnmount: (ref: Ref) => void): void {
  useInsertionEffect(() => () => onUnmount(ref), [ref, onUnmount]);
  useEffect(() => {
    const element = ref.current;
    return () => void (element && !element.isConnected && onUnmount(ref));
  }, [ref, onUnmount]);
}
