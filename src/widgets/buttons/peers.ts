import type { Controls } from '../base/Controls';
import type { Widget } from '../base/useWidget';

export interface Peer<Member> {
  readonly element: HTMLElement;
  readonly member: Member;
}

/** Buttons that must agree on something, such as which of them is checked, by what they belong to. */
export class PeerRegistry<Member> {
  private readonly scopes = new WeakMap<object, Set<() => Peer<Member>>>();

  constructor(readonly name: string) {}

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
export function joinPeers<Member>(
  registry: PeerRegistry<Member>,
  widget: Widget,
  options: {
    member: Member;
    key: string;
    scopeOf(element: HTMLElement): object | null | undefined;
    agree(peers: Peer<Member>[], isPresent: boolean): void;
  },
): () => Peer<Member>[] {
  const latest = widget.latest(registry.name, options);
  widget.effect(registry.name, options.key, (element) => {
    const scope = latest().scopeOf(element);
    if (!scope) return;
    const leave = registry.add(scope, () => ({ element, member: latest().member }));
    const agree = (isPresent: boolean): void => latest().agree(registry.peersIn(scope), isPresent);
    agree(true);
    return () => {
      leave();
      agree(false);
    };
  });
  const { elementRef } = widget.controls;
  return () => registry.peersIn(elementRef.current && latest().scopeOf(elementRef.current));
}

/** A flag that a button's peers decide. It is undefined until they have. */
export class Verdict {
  value: boolean | undefined;

  constructor(private readonly controls: Controls) {}

  /** `shown` is what the button takes it to be while it is undefined. */
  set(value: boolean, shown = false): void {
    const hasChanged = value !== (this.value ?? shown);
    this.value = value;
    if (hasChanged) this.controls.update();
  }
}
