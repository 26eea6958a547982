import type { QModelIndex } from './QModelIndex';

/** The entries of one internal pointer. In a tree there is mostly just one, which then needs no map. */
interface Cells<Value> {
  readonly first: number;
  value: Value;
  others: Map<number, Value> | undefined;
}

// Exact for 2^32 rows of 2^21 columns.
const cellOf = (index: QModelIndex): number => index.column() * 2 ** 32 + index.row();

/** A map keyed by the indexes of one model. It does not follow the model's changes. */
export class IndexMap<Value> {
  private readonly byPointer = new Map<unknown, Cells<Value>>();

  get(index: QModelIndex): Value | undefined {
    const cells = this.byPointer.get(index.internalPointer());
    const cell = cellOf(index);
    return cells?.first === cell ? cells.value : cells?.others?.get(cell);
  }

  set(index: QModelIndex, value: Value): void {
    const cells = this.byPointer.get(index.internalPointer());
    const cell = cellOf(index);
    if (!cells)
      this.byPointer.set(index.internalPointer(), { first: cell, value, others: undefined });
    else if (cells.first === cell) cells.value = value;
    else (cells.others ??= new Map()).set(cell, value);
  }
}
