const PAGE_SIZE = 512;

/** Neighbouring blocks. A page without items can be of any length. */
interface Page<Value> {
  length: number;
  items?: (Value | undefined)[] | undefined;
  /** How many of the items are defined. */
  filled: number;
}

const emptyPage = <Value>(length: number): Page<Value> => ({ length, items: undefined, filled: 0 });

function pageOf<Value>(items: (Value | undefined)[]): Page<Value> {
  const filled = items.reduce((count, item) => count + +(item !== undefined), 0);
  return { length: items.length, items: filled ? items : undefined, filled };
}

const itemsOf = <Value>({ items, length }: Page<Value>): (Value | undefined)[] =>
  items ?? new Array<undefined>(length).fill(undefined);

/** One optional value for each block of a document. Blocks without one cost no memory. */
export class Column<Value> {
  private pages: Page<Value>[];
  // The page that was last used and its first block, because most reads are near the one before.
  private index = 0;
  private start = 0;

  constructor(length: number) {
    this.pages = [emptyPage(length)];
  }

  get(block: number): Value | undefined {
    return this.seek(block).items?.[block - this.start];
  }

  set(block: number, value: Value | undefined): void {
    let page = this.seek(block);
    if (!page.items && value === undefined) return;
    if (page.length > PAGE_SIZE) {
      const first = block - ((block - this.start) % PAGE_SIZE);
      const end = Math.min(first + PAGE_SIZE, this.start + page.length);
      this.cut(first);
      this.cut(end);
      page = this.seek(block);
    }
    const items = (page.items ??= itemsOf(page));
    page.filled += +(value !== undefined) - +(items[block - this.start] !== undefined);
    items[block - this.start] = value;
  }

  /** Replaces `removed` blocks by `added` that have no value. */
  splice(block: number, removed: number, added: number): void {
    const { pages } = this;
    if (!removed && !added) return;
    if (pages.length === 1 && !pages[0]!.items) return void (pages[0]!.length += added - removed);
    const first = this.cut(block);
    pages.splice(first, this.cut(block + removed) - first, emptyPage(added));
    for (let at = Math.min(first + 1, pages.length - 1); at >= Math.max(1, first); at--) {
      const [left, right] = [pages[at - 1]!, pages[at]!];
      const length = left.length + right.length;
      if (!left.filled && !right.filled) pages.splice(at - 1, 2, emptyPage(length));
      else if (length <= PAGE_SIZE)
        pages.splice(at - 1, 2, pageOf([...itemsOf(left), ...itemsOf(right)]));
    }
    this.index = this.start = 0;
  }

  /** The first block from `block` on that has a value, or that has none; else the number of blocks. */
  next(block: number, hasValue: boolean): number {
    this.seek(block);
    let { start } = this;
    for (let index = this.index; index < this.pages.length; index++) {
      const { items, length, filled } = this.pages[index]!;
      if (hasValue ? filled : filled < length) {
        for (let at = Math.max(0, block - start); at < length; at++)
          if ((items?.[at] !== undefined) === hasValue) return start + at;
      }
      start += length;
    }
    return start;
  }

  private seek(block: number): Page<Value> {
    const { pages } = this;
    while (block < this.start && this.index) this.start -= pages[--this.index]!.length;
    while (this.index < pages.length - 1 && block >= this.start + pages[this.index]!.length)
      this.start += pages[this.index++]!.length;
    return pages[this.index]!;
  }

  /** Makes a page begin at `block`, and gives its index. */
  private cut(block: number): number {
    const { items, length } = this.seek(block);
    const offset = block - this.start;
    if (!offset) return this.index;
    if (offset < length) {
      const halves = items
        ? [pageOf(items.slice(0, offset)), pageOf(items.slice(offset))]
        : [emptyPage<Value>(offset), emptyPage<Value>(length - offset)];
      this.pages.splice(this.index, 1, ...halves);
    }
    return this.index + 1;
  }
}
