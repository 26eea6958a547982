/** Qt's `keyboardInputInterval`: a longer pause starts a new search. */
const PAUSE_MS = 400;

/** Finds an item by the first letters of its text as they are typed. */
export class TypeAhead {
  private typed = '';
  private typedAt = -Infinity;

  /** Whether the next key continues a search. */
  isActive(): boolean {
    return performance.now() - this.typedAt <= PAUSE_MS;
  }

  /** Lets the next text continue the search, however long the pause was. */
  resume(): void {
    this.typedAt = performance.now();
  }

  /**
   * Adds `text` to the search and returns the matching line, or -1. It looks on from `current`
   * (-1 for none) and wraps. `textOf` gives undefined for a line that cannot become current.
   */
  find(
    text: string,
    current: number,
    count: number,
    textOf: (line: number) => string | undefined,
  ): number {
    const isNew = !this.isActive() || !this.typed;
    this.typed = text && (isNew ? '' : this.typed) + text.toLowerCase();
    this.typedAt = performance.now();
    const letters = [...this.typed];
    // The same letter again steps through the items that start with it, as in a native list.
    const isRepeat = letters.length > 1 && text.length < 2 && new Set(letters).size === 1;
    const prefix = isRepeat ? letters[0]! : this.typed;
    const first = isNew || isRepeat ? current + 1 : Math.max(current, 0);
    for (let step = 0; prefix && step < count; step++) {
      const line = (first + step) % count;
      if (textOf(line)?.toLowerCase().startsWith(prefix)) return line;
    }
    return -1;
  }
}
