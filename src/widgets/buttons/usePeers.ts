import { useLayoutEffect } from 'react';
import { useLatest } from '../base/hooks';
import type { Widget } from '../base/useWidget';

export interface Peer<Member> {
  readonly element: HTMLElement;
  readonly member: Member;
}

/** Buttons that must agree on something, such as which of them is checked, by what they belong to. */
export class PeerRegistry<Member> {
  private readonly scopes = new WeakMap<object, Set<() => Peer<Member>>>();

  /** In document order, as they were last rendered. */
  peersIn(scope: object | null | undefined): Peer<Member>[] {
    const peers = [...((scope && this.scopes.get(scope)) ?? [])].map((read) => read());
    return peers.sort((a, b) =>
      a.element.compareDocumentPosition(b.element) & a.element.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
    );
  }

  add(scope: object, read: () => Peer<Member>): () => void {
    const peers = this.scopes.get(scope) ?? new Set();
    this.scopes.set(scope, peers.add(read));
    return () => void peers.delete(read);
  }
}

/**
 * Enters a button in the scope that `scopeOf` finds for it, if any. `agree` runs when the button
 * joins or leaves, and when `key` changes. Returns the function that lists the button's peers.
 */
export function usePeers<Member>(
  registry: PeerRegistry<Member>,
  { controls: { elementRef } }: Widget,
  options: {
    member: Member;
    key: string;
    scopeOf(element: HTMLElement): object | null | undefined;
    agree(peers: Peer<Member>[], isPresent: boolean): void;
  },
): () => Peer<Member>[] {
  const latest = useLatest(options);
  useLayoutEffect(() => {
    const element = elementRef.current;
    const scope = element && latest.current.scopeOf(element);
    if (!scope) return;
    const leave = registry.add(scope, () => ({ element, member: latest.current.member }));
    const agree = (isPresent: boolean): void =>
      latest.current.agree(registry.peersIn(scope), isPresent);
    agree(true);
    return () => {
      leave();
      agree(false);
    };
  }, [registry, elementRef, latest, options.key]);
  return () => registry.peersIn(elementRef.current && latest.current.scopeOf(elementRef.current));
}
