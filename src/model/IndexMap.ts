import type { QModelIndex } from './QModelIndex';

// Exact for 2^32 rows of 2^21 columns.
const cellOf = (index: QModelIndex): number => index.column() * 2 ** 32 + index.row();

/** A map keyed by the indexes of one model. It does not follow the model's changes. */
export class IndexMap<Value> {
  private readonly byPointer = new Map<unknown, Map<number, Value>>();

  get(index: QModelIndex): Value | undefined {
    return this.byPointer.get(index.internalPointer())?.get(cellOf(index));
  }

  set(index: QModelIndex, value: Value): void {
    let cells = this.byPointer.get(index.internalPointer());
    if (!cells) this.byPointer.set(index.internalPointer(), (cells = new Map()));
    cells.set(cellOf(index), value);
  }
}
