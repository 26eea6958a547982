import { Qt } from '../core/Qt';
import type { QAbstractItemModel } from './QAbstractItemModel';

/**
 * The place of an item in a model, good until the model next changes its structure. `T` is the type
 * of its internal pointer. Compare indexes with `equals`, not with `===`.
 */
export class QModelIndex<T = unknown> {
  declare private readonly rowNumber: number;
  declare private readonly columnNumber: number;
  declare private readonly pointer: T;
  declare private readonly owner: QAbstractItemModel<T> | null;

  /** The invalid index, which stands for the root. Valid ones come from a model. */
  constructor();
  /** @internal */
  constructor(row: number, column: number, pointer: T | undefined, model: QAbstractItemModel<T>);
  constructor(row = -1, column = -1, pointer?: T, model: QAbstractItemModel<T> | null = null) {
    this.rowNumber = row;
    this.columnNumber = column;
    this.pointer = pointer as T;
    this.owner = model;
  }

  row(): number {
    return this.rowNumber;
  }

  column(): number {
    return this.columnNumber;
  }

  /** What the model passed to `createIndex`. Only a valid index has one. */
  internalPointer(): T {
    return this.pointer;
  }

  /** The same as `internalPointer`, for models that pass a number. */
  internalId(): T {
    return this.internalPointer();
  }

  model(): QAbstractItemModel<T> | null {
    return this.owner;
  }

  isValid(): boolean {
    return this.owner !== null && this.rowNumber >= 0 && this.columnNumber >= 0;
  }

  parent(): QModelIndex<T> {
    return this.model()?.parent(this) ?? invalidIndex;
  }

  sibling(row: number, column: number): QModelIndex<T> {
    if (row === this.row() && column === this.column()) return this.toModelIndex();
    return this.model()?.sibling(row, column, this) ?? invalidIndex;
  }

  siblingAtRow(row: number): QModelIndex<T> {
    return this.sibling(row, this.column());
  }

  siblingAtColumn(column: number): QModelIndex<T> {
    return this.sibling(this.row(), column);
  }

  data(role: Qt.ItemDataRole = Qt.DisplayRole): unknown {
    return this.model()?.data(this, role);
  }

  flags(): Qt.ItemFlags {
    return this.model()?.flags(this) ?? Qt.NoItemFlags;
  }

  /** Qt's `==`. */
  equals(other: QModelIndex): boolean {
    return (
      this.row() === other.row() &&
      this.column() === other.column() &&
      this.internalPointer() === other.internalPointer() &&
      this.model() === other.model()
    );
  }

  /** A plain index for this place: unlike a persistent one, it does not follow later changes. */
  toModelIndex(): QModelIndex<T> {
    return this;
  }

  toString(): string {
    return this.isValid() ? `QModelIndex(${this.row()}, ${this.column()})` : 'QModelIndex()';
  }
}

/** The library's shared invalid index. */
export const invalidIndex = /* @__PURE__ */ new QModelIndex<never>();
