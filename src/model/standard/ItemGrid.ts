import { insertAll, isSpanWithin } from '../arrays';
import type { Axis, SpliceChange } from '../changes/ModelChange';
import type { QStandardItem } from './QStandardItem';
import type { QStandardItemModel } from './QStandardItemModel';

/** A row or column of items. A cell has no item until one is needed. */
export type ItemLine = (QStandardItem | null)[];

// How far an item is looked for around its last known row before all rows are numbered again.
const NEARBY_ROWS = 32;

/** Where an item is. `row` is only a hint, so that an insert need not visit the rows after it. */
export interface ItemPlace {
  model: QStandardItemModel | null;
  parent: QStandardItem | null;
  isHeader: boolean;
  row: number;
  column: number;
}

/** An item and all below it, parents first. */
export function subtreeOf(top: QStandardItem): QStandardItem[] {
  const items = [top];
  for (const item of items) {
    for (const row of item.grid?.rows ?? []) for (const child of row) if (child) items.push(child);
  }
  return items;
}

export function attach(
  item: QStandardItem,
  parent: QStandardItem | null,
  model: QStandardItemModel | null,
): void {
  item.place.parent = parent;
  if (item.place.model !== model) for (const each of subtreeOf(item)) each.place.model = model;
}

/** Throws unless every item can be put under `owner`. Nothing has changed by then. */
export function checkFree(items: readonly (QStandardItem | null)[], owner?: QStandardItem): void {
  const seen = items.length > 1 ? new Set<QStandardItem>() : undefined;
  for (const item of items) {
    if (!item) continue;
    if (!item.place) throw new TypeError(`Expected a QStandardItem, but got ${typeof item}.`);
    if (item.place.parent || item.place.model || seen?.has(item)) {
      throw new Error(
        `The QStandardItem "${item.text()}" already has a place. Take it out first, or insert a clone().`,
      );
    }
    seen?.add(item);
    for (
      let above = owner;
      above;
      above = item.grid ? (above.place.parent ?? undefined) : undefined
    ) {
      if (above === item)
        throw new Error(`The QStandardItem "${item.text()}" cannot be put below itself.`);
    }
  }
}

/** The children of one item. It makes the model's begin and end calls around each change. */
export class ItemGrid {
  rows: ItemLine[] = [];
  columns = 0;

  constructor(private readonly owner: QStandardItem) {}

  size(axis: Axis): number {
    return axis === 'row' ? this.rows.length : this.columns;
  }

  /** Brings the place of one of its items up to date. */
  locate(item: QStandardItem): ItemPlace {
    const { place } = item;
    for (let distance = 0; distance <= NEARBY_ROWS; distance++) {
      const isBelow = this.rows[place.row + distance]?.[place.column] === item;
      if (
        isBelow ||
        (place.row >= distance && this.rows[place.row - distance]?.[place.column] === item)
      ) {
        place.row += isBelow ? distance : -distance;
        return place;
      }
    }
    this.rows.forEach((line, row) =>
      line.forEach((each, column) => each && this.put(row, column, each)),
    );
    return place;
  }

  /** Fills a cell without telling the model. */
  put(row: number, column: number, item: QStandardItem | null): void {
    this.rows[row]![column] = item;
    if (!item) return;
    attach(item, this.owner, this.owner.place.model);
    item.place.row = row;
    item.place.column = column;
  }

  /** Inserts rows or columns, first growing the other way if a line is too long. */
  insert(axis: Axis, at: number, lines: readonly Readonly<ItemLine>[]): boolean {
    if (!isSpanWithin(at, lines.length, this.size(axis) + lines.length)) return false;
    checkFree(lines.length === 1 ? lines[0]! : lines.flat(), this.owner);
    return this.batch(() => {
      const across = axis === 'row' ? 'column' : 'row';
      const longest = lines.reduce((most, line) => Math.max(most, line.length), 0);
      if (longest > this.size(across)) this.resize(across, longest);
      this.change('insert', axis, at, lines.length, () => {
        if (axis === 'row')
          insertAll(
            this.rows,
            at,
            lines.map(() => emptyLine(this.columns)),
          );
        else {
          for (const row of this.rows) insertAll(row, at, emptyLine(lines.length));
          this.columns += lines.length;
        }
        lines.forEach((line, n) =>
          line.forEach((item, cell) =>
            axis === 'row' ? this.put(at + n, cell, item) : this.put(cell, at + n, item),
          ),
        );
      });
      return true;
    });
  }

  insertEmpty(axis: Axis, at: number, count: number): boolean {
    return (
      Number.isInteger(count) &&
      count > 0 &&
      this.insert(axis, at, new Array<ItemLine>(count).fill([]))
    );
  }

  /** Takes rows or columns out. The result has one entry for each row that they touch. */
  take(axis: Axis, first: number, count: number): ItemLine[] | undefined {
    if (!isSpanWithin(first, count, this.size(axis))) return undefined;
    let taken: ItemLine[] = [];
    this.batch(() =>
      this.change('remove', axis, first, count, () => {
        taken =
          axis === 'row'
            ? this.rows.splice(first, count)
            : this.rows.map((row) => row.splice(first, count));
        if (axis === 'column') this.columns -= count;
        for (const line of taken) for (const item of line) if (item) attach(item, null, null);
      }),
    );
    return taken;
  }

  resize(axis: Axis, size: number): void {
    const old = this.size(axis);
    if (size > old) this.insertEmpty(axis, old, size - old);
    else this.take(axis, size, old - size);
  }

  /** Swaps a cell's item, growing to reach the cell, and returns the old one. */
  replace(row: number, column: number, item: QStandardItem | null): QStandardItem | null {
    const old = this.rows[row]?.[column] ?? null;
    if (row < 0 || column < 0 || (item && item === old)) return null;
    checkFree([item], this.owner);
    this.batch(() => {
      if (row >= this.rows.length) this.resize('row', row + 1);
      if (column >= this.columns) this.resize('column', column + 1);
      // The cell stays, so views must hear of the children that leave and arrive with the items.
      const refills = [old, item].map((each) => each?.grid?.empty());
      if (old) attach(old, null, null);
      this.put(row, column, item);
      for (const refill of refills) refill?.();
      const { model } = this.owner.place;
      const index = model?.index(row, column, this.owner.index());
      if (item) model?.reportItem(item, []);
      else if (index) model?.dataChanged.emit(index, index, []);
      this.owner.childrenChanged();
    });
    return old;
  }

  /** Takes everything out; the result puts it back. */
  private empty(): () => void {
    const { columns } = this;
    const rows = this.take('row', 0, this.rows.length) ?? [];
    this.resize('column', 0);
    return () => {
      this.resize('column', columns);
      this.insert('row', 0, rows);
    };
  }

  private batch<Result>(changes: () => Result): Result {
    const protocol = this.owner.place.model?.changeProtocol;
    return protocol ? protocol.batch(changes) : changes();
  }

  private change(
    kind: SpliceChange['kind'],
    axis: Axis,
    first: number,
    count: number,
    edit: () => void,
  ): void {
    const { owner } = this;
    const { model, isHeader } = owner.place;
    if (!model || isHeader) return edit();
    const change = { kind, axis, parent: owner.index(), first, last: first + count - 1 };
    model.changeProtocol.begin(change);
    edit();
    if (!change.parent.isValid()) model.headerItems[axis].follow(change);
    model.changeProtocol.end(kind, axis);
    owner.childrenChanged();
  }
}

const emptyLine = (length: number): ItemLine => new Array<null>(length).fill(null);
