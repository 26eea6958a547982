import type { QSize } from '../../core/QSize';
import { Qt } from '../../core/Qt';
import { Signal } from '../../core/Signal';
import type { ModelObserver } from '../changes/ModelChange';
import { requestMore } from '../fetching';
import { QAbstractItemModel, type ItemKey } from '../QAbstractItemModel';
import type { QMimeData } from '../QMimeData';
import { invalidIndex, type QModelIndex } from '../QModelIndex';
import { mapSelection } from '../selection/mapSelection';
import type { QItemSelection } from '../selection/QItemSelection';
import { keyOfRow } from '../traversal';

/** The base of models that show another model differently. Data, edits, keys and drags pass through. */
export abstract class QAbstractProxyModel extends QAbstractItemModel {
  readonly sourceModelChanged = new Signal();
  #source: QAbstractItemModel | null = null;

  abstract mapToSource(proxyIndex: QModelIndex): QModelIndex;
  /** The invalid index if the proxy does not show the item. */
  abstract mapFromSource(sourceIndex: QModelIndex): QModelIndex;

  sourceModel(): QAbstractItemModel | null {
    return this.#source;
  }

  /** A direct subclass wraps this in a reset, and connects to the source's signals. */
  setSourceModel(source: QAbstractItemModel | null): void {
    if (source === this.#source) return;
    this.#checkSource(source);
    this.#source = source;
    this.sourceModelChanged.emit();
  }

  mapSelectionToSource(selection: QItemSelection): QItemSelection {
    return mapSelection(selection, (index) => this.mapToSource(index));
  }

  mapSelectionFromSource(selection: QItemSelection): QItemSelection {
    return mapSelection(selection, (index) => this.mapFromSource(index));
  }

  data(index: QModelIndex, role = Qt.DisplayRole): unknown {
    return this.mapToSource(index).data(role);
  }

  override setData(index: QModelIndex, value: unknown, role = Qt.EditRole): boolean {
    return this.#source?.setData(this.mapToSource(index), value, role) ?? false;
  }

  override itemData(index: QModelIndex): Map<Qt.ItemDataRole, unknown> {
    return new Map([
      ...(this.#source?.itemData(this.mapToSource(index)) ?? []),
      ...super.itemData(index),
    ]);
  }

  override setItemData(index: QModelIndex, roles: ReadonlyMap<Qt.ItemDataRole, unknown>): boolean {
    return this.#source?.setItemData(this.mapToSource(index), roles) ?? false;
  }

  override clearItemData(index: QModelIndex): boolean {
    return this.#source?.clearItemData(this.mapToSource(index)) ?? false;
  }

  override itemKey(index: QModelIndex): ItemKey | undefined {
    return keyOfRow(this.mapToSource(index));
  }

  override flags(index: QModelIndex): Qt.ItemFlags {
    return this.#source?.flags(this.mapToSource(index)) ?? Qt.NoItemFlags;
  }

  override headerData(
    section: number,
    orientation: Qt.Orientation,
    role = Qt.DisplayRole,
  ): unknown {
    const source = this.sourceSection(section, orientation);
    return source < 0 ? undefined : this.#source?.headerData(source, orientation, role);
  }

  override setHeaderData(
    section: number,
    orientation: Qt.Orientation,
    value: unknown,
    role = Qt.EditRole,
  ): boolean {
    const source = this.sourceSection(section, orientation);
    return source >= 0 && (this.#source?.setHeaderData(source, orientation, value, role) ?? false);
  }

  override hasChildren(parent: QModelIndex = invalidIndex): boolean {
    return this.#source?.hasChildren(this.mapToSource(parent)) ?? false;
  }

  override canFetchMore(parent: QModelIndex): boolean {
    return this.#source?.canFetchMore(this.mapToSource(parent)) ?? false;
  }

  override fetchMore(parent: QModelIndex): void | Promise<unknown> {
    return this.#source ? requestMore(this.#source, this.mapToSource(parent)) : undefined;
  }

  override sort(column: number, order = Qt.AscendingOrder): void {
    this.#source?.sort(column, order);
  }

  override buddy(index: QModelIndex): QModelIndex {
    const buddy = this.mapFromSource(this.#source?.buddy(this.mapToSource(index)) ?? invalidIndex);
    return buddy.isValid() ? buddy : index;
  }

  override span(index: QModelIndex): QSize {
    return this.#source?.span(this.mapToSource(index)) ?? super.span(index);
  }

  override submit(): boolean {
    return this.#source?.submit() ?? true;
  }

  override revert(): void {
    this.#source?.revert();
  }

  override supportedDropActions(): Qt.DropActions {
    return this.#source?.supportedDropActions() ?? Qt.IgnoreAction;
  }

  override supportedDragActions(): Qt.DropActions {
    return this.#source?.supportedDragActions() ?? Qt.IgnoreAction;
  }

  override mimeTypes(): string[] {
    return this.#source?.mimeTypes() ?? [];
  }

  override mimeData(indexes: readonly QModelIndex[]): QMimeData | null {
    return this.#source?.mimeData(indexes.map((index) => this.mapToSource(index))) ?? null;
  }

  override canDropMimeData(
    data: QMimeData,
    action: Qt.DropActions,
    row: number,
    column: number,
    parent: QModelIndex,
  ): boolean {
    return (
      this.#source?.canDropMimeData(data, action, ...this.#dropPlace(row, column, parent)) ?? false
    );
  }

  override dropMimeData(
    data: QMimeData,
    action: Qt.DropActions,
    row: number,
    column: number,
    parent: QModelIndex,
  ): boolean {
    return (
      this.#source?.dropMimeData(data, action, ...this.#dropPlace(row, column, parent)) ?? false
    );
  }

  /** @internal The source's number for a header section. */
  protected sourceSection(section: number, orientation: Qt.Orientation): number {
    const isColumn = orientation === Qt.Horizontal;
    const cell = this.mapToSource(isColumn ? this.index(0, section) : this.index(section, 0));
    return !cell.isValid() ? section : isColumn ? cell.column() : cell.row();
  }

  /** @internal Moves `observer` to another source within a reset; `swap` does the rest. */
  protected switchSource(
    source: QAbstractItemModel | null,
    observer: ModelObserver,
    swap: () => void,
  ): void {
    if (source === this.#source) return;
    this.#checkSource(source);
    const protocol = this.changeProtocol;
    const wrap = !protocol.isResetting();
    if (wrap) this.beginResetModel();
    this.#source?.changeProtocol.unobserve(observer);
    source?.changeProtocol.observe(observer);
    protocol.attempt(swap);
    if (wrap) this.endResetModel();
  }

  #checkSource(source: QAbstractItemModel | null): void {
    const name = `${this.constructor.name}.setSourceModel()`;
    if (source != null && !(source instanceof QAbstractItemModel)) {
      throw new TypeError(`${name} needs a model or null, but got ${typeof source}.`);
    }
    for (let at = source; at instanceof QAbstractProxyModel; at = at.#source) {
      if (at === this) throw new RangeError(`${name} would make the proxy its own source.`);
    }
  }

  #dropPlace(row: number, column: number, parent: QModelIndex): [number, number, QModelIndex] {
    const sourceParent = this.mapToSource(parent);
    if (row < 0) return [row, column, sourceParent];
    const before = this.mapToSource(this.index(row, Math.max(column, 0), parent));
    if (!before.isValid()) return [this.#source!.rowCount(sourceParent), column, sourceParent];
    return [before.row(), column < 0 ? column : before.column(), before.parent()];
  }
}
