import type { ModelChange } from '../../model/changes/ModelChange';
import type { ItemKey } from '../../model/QAbstractItemModel';
import { findArrivals, hasUnloadedRows } from '../../model/lateRows';
import { keyOfRow } from '../../model/traversal';
import type { ItemView } from './ItemView';
import { QAbstractItemView } from './QAbstractItemView';

/** Returns a view to the item that was at its top before a reset, once a lazy model has loaded it again. */
export class AwaitedTop {
  private key: ItemKey | undefined;
  /** The axis's count of moves at the reset. If the user scrolls first, the view stays where it is put. */
  private moves = 0;

  constructor(private readonly view: ItemView) {}

  forget(): void {
    this.key = undefined;
  }

  aboutToReset(): void {
    if (this.isWanted()) return;
    const { vertical } = this.view;
    this.key = vertical.topLine() && this.view.topLine() ? this.keyAtTop() : undefined;
    this.moves = vertical.moves;
  }

  changed(change: ModelChange): void {
    if (!this.isWanted()) return;
    const { view } = this;
    const [model, key] = [view.model!, this.key!];
    if (change.kind === 'reset' && (this.keyAtTop() === key || !hasUnloadedRows(model)))
      this.forget();
    if (change.kind !== 'insert' || change.axis !== 'row') return;
    const top = findArrivals(model, new Set([key]), change).get(key);
    if (!top) return;
    this.forget();
    const row = view.rowOf(top);
    if (row >= 0) view.vertical.reveal(row, QAbstractItemView.PositionAtTop);
  }

  private isWanted(): boolean {
    return this.key !== undefined && this.moves === this.view.vertical.moves;
  }

  private keyAtTop(): ItemKey | undefined {
    const { view } = this;
    return view.topLine() < view.rowCount() ? keyOfRow(view.indexOf(view.topLine(), 0)) : undefined;
  }
}
