import type { Qt } from '../../core/Qt';
import type { QAbstractItemModel } from '../QAbstractItemModel';
import type { QModelIndex } from '../QModelIndex';

export type Axis = 'row' | 'column';

interface Span {
  readonly axis: Axis;
  readonly parent: QModelIndex;
  readonly first: number;
  readonly last: number;
}

export interface SpliceChange extends Span {
  readonly kind: 'insert' | 'remove';
}

export interface MoveChange extends Span {
  readonly kind: 'move';
  readonly destinationParent: QModelIndex;
  /** Counted before the move. */
  readonly destination: number;
}

export type SpanChange = SpliceChange | MoveChange;

export interface LayoutChange {
  readonly kind: 'layout';
  readonly hint: QAbstractItemModel.LayoutChangeHint;
}

export type StructureChange = SpanChange | LayoutChange | { readonly kind: 'reset' };

export interface DataChange {
  readonly kind: 'data';
  readonly topLeft: QModelIndex;
  readonly bottomRight: QModelIndex;
  readonly roles: readonly Qt.ItemDataRole[];
}

export interface HeaderChange {
  readonly kind: 'header';
  readonly orientation: Qt.Orientation;
  readonly first: number;
  readonly last: number;
}

export type ModelChange = StructureChange | DataChange | HeaderChange;

/** Hears of a model's changes before any slot does, so that slots find it up to date. */
export interface ModelObserver {
  aboutToChange(change: StructureChange): void;
  changed(change: ModelChange): void;
}

export const countOf = ({ first, last }: Span): number => last - first + 1;

export const sizeAlong = (model: QAbstractItemModel, axis: Axis, parent: QModelIndex): number =>
  axis === 'row' ? model.rowCount(parent) : model.columnCount(parent);

/** Where the first moved row or column is once the move is over. */
export function landingOf(move: MoveChange): number {
  const passesItself = move.destination > move.last && move.parent.equals(move.destinationParent);
  return move.destination - (passesItself ? countOf(move) : 0);
}
