import type { Qt } from '../../core/Qt';
import { Signal } from '../../core/Signal';
import type { QAbstractItemModel } from '../QAbstractItemModel';
import type { QModelIndex } from '../QModelIndex';
import { ChangeProtocol, ProtocolSignal } from './ChangeProtocol';
import type { Axis, LayoutChange, SpliceChange } from './ModelChange';

type SpanArguments = [parent: QModelIndex, first: number, last: number];
type MoveArguments = [
  sourceParent: QModelIndex,
  first: number,
  last: number,
  destinationParent: QModelIndex,
  destination: number,
];
type LayoutArguments = [
  parents?: readonly QModelIndex[],
  hint?: QAbstractItemModel.LayoutChangeHint,
];
type DataArguments = [
  topLeft: QModelIndex,
  bottomRight: QModelIndex,
  roles?: readonly Qt.ItemDataRole[],
];
type HeaderArguments = [orientation: Qt.Orientation, first: number, last: number];

const layoutChange = ([, hint = 0]: LayoutArguments): LayoutChange => ({
  kind: 'layout',
  hint,
});

// A persistent index would shift under the slots' feet. Anything else is left for the protocol to refuse.
const plain = (index: QModelIndex): QModelIndex => index?.toModelIndex?.() ?? index;

/** How a model tells of changes: its signals and its begin/end methods. */
export abstract class ModelSignals {
  /** @internal */
  readonly changeProtocol = new ChangeProtocol(this as unknown as QAbstractItemModel);

  readonly rowsAboutToBeInserted = new Signal<SpanArguments>();
  readonly rowsInserted = new Signal<SpanArguments>();
  readonly rowsAboutToBeRemoved = new Signal<SpanArguments>();
  readonly rowsRemoved = new Signal<SpanArguments>();
  readonly rowsAboutToBeMoved = new Signal<MoveArguments>();
  readonly rowsMoved = new Signal<MoveArguments>();
  readonly columnsAboutToBeInserted = new Signal<SpanArguments>();
  readonly columnsInserted = new Signal<SpanArguments>();
  readonly columnsAboutToBeRemoved = new Signal<SpanArguments>();
  readonly columnsRemoved = new Signal<SpanArguments>();
  readonly columnsAboutToBeMoved = new Signal<MoveArguments>();
  readonly columnsMoved = new Signal<MoveArguments>();
  readonly modelAboutToBeReset = new Signal();
  readonly modelReset: Signal = new ProtocolSignal<[]>(() => this.changeProtocol.end('reset'));

  /** Emit it after cells of one parent changed. No `roles` means any role. */
  readonly dataChanged: Signal<DataArguments> = new ProtocolSignal(
    ([topLeft, bottomRight, roles = []], slots) =>
      this.changeProtocol.report({ kind: 'data', topLeft, bottomRight, roles }, slots),
  );
  /** Emit it after header sections changed. */
  readonly headerDataChanged: Signal<HeaderArguments> = new ProtocolSignal(
    ([orientation, first, last], slots) =>
      this.changeProtocol.report({ kind: 'header', orientation, first, last }, slots),
  );
  /** Emit it before reordering items; then call `changePersistentIndexList` and emit `layoutChanged`. */
  readonly layoutAboutToBeChanged: Signal<LayoutArguments> = new ProtocolSignal((args, slots) =>
    this.changeProtocol.announce(layoutChange(args), slots),
  );
  readonly layoutChanged: Signal<LayoutArguments> = new ProtocolSignal((args, slots) =>
    this.changeProtocol.report(layoutChange(args), slots),
  );

  /** Call before adding what will be rows `first..last`. */
  protected beginInsertRows(parent: QModelIndex, first: number, last: number): void {
    this.#beginSplice('insert', 'row', parent, first, last);
  }

  protected endInsertRows(): void {
    this.changeProtocol.end('insert', 'row');
  }

  /** Call before removing rows `first..last`. */
  protected beginRemoveRows(parent: QModelIndex, first: number, last: number): void {
    this.#beginSplice('remove', 'row', parent, first, last);
  }

  protected endRemoveRows(): void {
    this.changeProtocol.end('remove', 'row');
  }

  /** Call before moving rows. If it returns false, skip the move and `endMoveRows`. */
  protected beginMoveRows(...move: MoveArguments): boolean {
    return this.#beginMove('row', move);
  }

  protected endMoveRows(): void {
    this.changeProtocol.end('move', 'row');
  }

  /** Call before adding what will be columns `first..last`. */
  protected beginInsertColumns(parent: QModelIndex, first: number, last: number): void {
    this.#beginSplice('insert', 'column', parent, first, last);
  }

  protected endInsertColumns(): void {
    this.changeProtocol.end('insert', 'column');
  }

  /** Call before removing columns `first..last`. */
  protected beginRemoveColumns(parent: QModelIndex, first: number, last: number): void {
    this.#beginSplice('remove', 'column', parent, first, last);
  }

  protected endRemoveColumns(): void {
    this.changeProtocol.end('remove', 'column');
  }

  /** Call before moving columns. If it returns false, skip the move and `endMoveColumns`. */
  protected beginMoveColumns(...move: MoveArguments): boolean {
    return this.#beginMove('column', move);
  }

  protected endMoveColumns(): void {
    this.changeProtocol.end('move', 'column');
  }

  /** Call before replacing everything. Inserts, removes and moves inside a reset emit nothing. */
  protected beginResetModel(): void {
    this.changeProtocol.begin({ kind: 'reset' });
  }

  protected endResetModel(): void {
    this.changeProtocol.end('reset');
  }

  /** Where the persistent indexes are. In a layout change, read it after `layoutAboutToBeChanged`. */
  persistentIndexList(): QModelIndex[] {
    return this.changeProtocol.anchors.indexes();
  }

  /** In a layout change, points the persistent indexes at `from` to `to`. */
  protected changePersistentIndex(from: QModelIndex, to: QModelIndex): void {
    this.changePersistentIndexList([from], [to]);
  }

  protected changePersistentIndexList(
    from: readonly QModelIndex[],
    to: readonly QModelIndex[],
  ): void {
    if (from.length !== to.length) {
      throw new RangeError(
        `${this.constructor.name}.changePersistentIndexList() got ${from.length} old indexes but ${to.length} new ones.`,
      );
    }
    this.changeProtocol.anchors.replace(from, to);
  }

  #beginSplice(
    kind: SpliceChange['kind'],
    axis: Axis,
    ...[parent, first, last]: SpanArguments
  ): void {
    this.changeProtocol.begin({ kind, axis, parent: plain(parent), first, last });
  }

  #beginMove(axis: Axis, [from, first, last, to, destination]: MoveArguments): boolean {
    const [parent, destinationParent] = [plain(from), plain(to)];
    return this.changeProtocol.begin({
      kind: 'move',
      axis,
      parent,
      first,
      last,
      destinationParent,
      destination,
    });
  }
}
