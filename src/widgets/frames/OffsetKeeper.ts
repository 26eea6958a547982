/**
 * Tells the owner of a scrolling element when to give it its offsets again. A browser forgets them,
 * with no event, when the element is moved in the page, and ignores those that it gets while hidden.
 */
export class OffsetKeeper {
  private isLost = false;
  private ancestry = new Set<Node>();
  private readonly moves: MutationObserver | undefined;
  /** Watches only while the element is hidden. Absent under jsdom, where nothing ever has a size. */
  private readonly sizes: ResizeObserver | undefined;

  constructor(
    private readonly element: HTMLElement,
    private readonly restore: () => void,
  ) {
    const page = element.ownerDocument.defaultView;
    if (!page?.ResizeObserver) return;
    this.sizes = new page.ResizeObserver(() => this.recover());
    this.moves = new page.MutationObserver((records) => this.noteMoves(records));
    this.watchAncestors();
  }

  /** Call it before reading the offsets. It restores them first if the element has just been moved. */
  areOffsetsValid(): boolean {
    if (this.moves) this.noteMoves(this.moves.takeRecords());
    return !this.isLost;
  }

  /** Whether the element is laid out. If not, its offsets are restored as soon as it is. */
  checkShown(): boolean {
    const { element, sizes } = this;
    if (!sizes || element.clientHeight || element.clientWidth) return true;
    if (!this.isLost) sizes.observe(element);
    this.isLost = true;
    return false;
  }

  release(): void {
    this.moves?.disconnect();
    this.sizes?.disconnect();
  }

  private noteMoves(records: MutationRecord[]): void {
    const isMoved = records.some(({ removedNodes }) =>
      [...removedNodes].some((node) => this.ancestry.has(node)),
    );
    if (isMoved) this.recover();
  }

  private recover(): void {
    this.watchAncestors();
    if (!this.checkShown()) return;
    this.isLost = false;
    this.sizes!.disconnect();
    this.restore();
  }

  /** Each one's own list of children, and not its subtree, so that rows which come and go cost nothing. */
  private watchAncestors(): void {
    this.moves!.disconnect();
    this.ancestry = new Set();
    for (let at: Node | null = this.element; at; at = at.parentNode ?? (at as ShadowRoot).host) {
      // The `host` of a detached link is a string.
      if (!at.nodeType) break;
      this.ancestry.add(at);
      if (at !== this.element) this.moves!.observe(at, { childList: true });
    }
  }
}
