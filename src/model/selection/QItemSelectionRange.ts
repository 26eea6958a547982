import { Qt } from '../../core/Qt';
import type { QAbstractItemModel } from '../QAbstractItemModel';
import { invalidIndex, type QModelIndex } from '../QModelIndex';

export function isSelectable(index: QModelIndex): boolean {
  const needed = Qt.ItemIsSelectable | Qt.ItemIsEnabled;
  return (index.flags() & needed) === needed;
}

/** A rectangle of cells under one parent. Like an index, it is good until the model's structure changes. */
export class QItemSelectionRange {
  private readonly first: QModelIndex;
  private readonly last: QModelIndex;

  constructor(topLeft: QModelIndex = invalidIndex, bottomRight: QModelIndex = topLeft) {
    this.first = topLeft.toModelIndex();
    this.last = bottomRight.toModelIndex();
  }

  topLeft(): QModelIndex {
    return this.first;
  }

  bottomRight(): QModelIndex {
    return this.last;
  }

  top(): number {
    return this.first.row();
  }

  left(): number {
    return this.first.column();
  }

  bottom(): number {
    return this.last.row();
  }

  right(): number {
    return this.last.column();
  }

  width(): number {
    return this.right() - this.left() + 1;
  }

  height(): number {
    return this.bottom() - this.top() + 1;
  }

  parent(): QModelIndex {
    return this.first.parent();
  }

  model(): QAbstractItemModel | null {
    return this.first.model();
  }

  isValid(): boolean {
    const hasCells = this.first.isValid() && this.width() > 0 && this.height() > 0;
    return hasCells && this.isBeside(this.last);
  }

  /** Whether it has no cell that is enabled and selectable. */
  isEmpty(): boolean {
    return this.cells().next().done === true;
  }

  contains(index: QModelIndex): boolean {
    const [row, column] = [index.row(), index.column()];
    const isInside =
      row >= this.top() && row <= this.bottom() && column >= this.left() && column <= this.right();
    return isInside && index.isValid() && this.isBeside(index);
  }

  intersects(other: QItemSelectionRange): boolean {
    return this.intersected(other).isValid();
  }

  intersected(other: QItemSelectionRange): QItemSelectionRange {
    if (!this.isValid() || !other.isValid() || !this.isBeside(other.first))
      return new QItemSelectionRange();
    return new QItemSelectionRange(
      this.first.sibling(Math.max(this.top(), other.top()), Math.max(this.left(), other.left())),
      this.first.sibling(
        Math.min(this.bottom(), other.bottom()),
        Math.min(this.right(), other.right()),
      ),
    );
  }

  /** Its enabled and selectable cells, row by row. */
  indexes(): QModelIndex[] {
    return [...this.cells()];
  }

  equals(other: QItemSelectionRange): boolean {
    return this.first.equals(other.first) && this.last.equals(other.last);
  }

  private *cells(): Generator<QModelIndex> {
    if (!this.isValid()) return;
    const [model, parent] = [this.model()!, this.parent()];
    for (let row = this.top(); row <= this.bottom(); row++) {
      for (let column = this.left(); column <= this.right(); column++) {
        const index = model.index(row, column, parent);
        if (isSelectable(index)) yield index;
      }
    }
  }

  private isBeside(index: QModelIndex): boolean {
    return index.model() === this.model() && index.parent().equals(this.parent());
  }
}
