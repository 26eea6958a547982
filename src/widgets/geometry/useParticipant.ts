import { useInsertionEffect, useLayoutEffect, useRef, type RefObject } from 'react';
import { serveNode } from '../server/served';
import { holdPass, releasePass, removeNode, updateNode } from './pass';
import type { GeometryNode, Participant } from './tree';

/** Enters an element in the geometry tree. The pass runs once for each commit, before paint. */
export function useParticipant(
  elementRef: RefObject<HTMLElement | null>,
  participant: Participant,
): void {
  const mounted = useRef<GeometryNode>(undefined);
  serveNode(elementRef, participant);
  // All insertion effects of a commit come before its first layout effect.
  useInsertionEffect(() => holdPass(mounted));
  useLayoutEffect(() => {
    const element = elementRef.current;
    if (mounted.current && mounted.current.element !== element) removeNode(mounted.current);
    mounted.current = element ? updateNode(element, participant) : undefined;
    releasePass(mounted);
  });
  // Unlike a layout effect, this is not undone by StrictMode or while suspended.
  useInsertionEffect(() => () => mounted.current && removeNode(mounted.current), []);
}
