import type { Qt } from '../../core/Qt';
import type { ModelChange, ModelObserver, StructureChange } from '../changes/ModelChange';
import type { QAbstractItemModel } from '../QAbstractItemModel';
import { invalidIndex, QModelIndex } from '../QModelIndex';
import { QAbstractProxyModel } from './QAbstractProxyModel';
import { relayLayout } from './relayLayout';

/** A proxy with the same structure as its source. Override `data` or `flags` to change what it shows. */
export class QIdentityProxyModel extends QAbstractProxyModel {
  #finishLayout: (() => void) | undefined;
  readonly #observer: ModelObserver = {
    aboutToChange: (change) => this.#aboutToChange(change),
    changed: (change) => this.#changed(change),
  };

  constructor(source: QAbstractItemModel | null = null) {
    super();
    if (source) this.#setSource(source);
  }

  override setSourceModel(source: QAbstractItemModel | null): void {
    this.#setSource(source);
  }

  mapToSource(index: QModelIndex): QModelIndex {
    const source = this.sourceModel();
    if (!source || !index.isValid()) return invalidIndex;
    return new QModelIndex(index.row(), index.column(), index.internalPointer(), source);
  }

  mapFromSource(index: QModelIndex): QModelIndex {
    return index.isValid()
      ? this.createIndex(index.row(), index.column(), index.internalPointer())
      : invalidIndex;
  }

  index(row: number, column: number, parent: QModelIndex = invalidIndex): QModelIndex {
    return this.mapFromSource(
      this.sourceModel()?.index(row, column, this.mapToSource(parent)) ?? invalidIndex,
    );
  }

  parent(child: QModelIndex): QModelIndex {
    return this.mapFromSource(this.mapToSource(child).parent());
  }

  rowCount(parent: QModelIndex = invalidIndex): number {
    return this.sourceModel()?.rowCount(this.mapToSource(parent)) ?? 0;
  }

  columnCount(parent: QModelIndex = invalidIndex): number {
    return this.sourceModel()?.columnCount(this.mapToSource(parent)) ?? 0;
  }

  override insertRows(row: number, count: number, parent: QModelIndex = invalidIndex): boolean {
    return this.sourceModel()?.insertRows(row, count, this.mapToSource(parent)) ?? false;
  }

  override insertColumns(
    column: number,
    count: number,
    parent: QModelIndex = invalidIndex,
  ): boolean {
    return this.sourceModel()?.insertColumns(column, count, this.mapToSource(parent)) ?? false;
  }

  override removeRows(row: number, count: number, parent: QModelIndex = invalidIndex): boolean {
    return this.sourceModel()?.removeRows(row, count, this.mapToSource(parent)) ?? false;
  }

  override removeColumns(
    column: number,
    count: number,
    parent: QModelIndex = invalidIndex,
  ): boolean {
    return this.sourceModel()?.removeColumns(column, count, this.mapToSource(parent)) ?? false;
  }

  override moveRows(
    from: QModelIndex,
    row: number,
    count: number,
    to: QModelIndex,
    destination: number,
  ): boolean {
    return (
      this.sourceModel()?.moveRows(
        this.mapToSource(from),
        row,
        count,
        this.mapToSource(to),
        destination,
      ) ?? false
    );
  }

  override moveColumns(
    from: QModelIndex,
    column: number,
    count: number,
    to: QModelIndex,
    destination: number,
  ): boolean {
    return (
      this.sourceModel()?.moveColumns(
        this.mapToSource(from),
        column,
        count,
        this.mapToSource(to),
        destination,
      ) ?? false
    );
  }

  /** @internal */
  protected override sourceSection(section: number, _orientation: Qt.Orientation): number {
    return section;
  }

  #setSource(source: QAbstractItemModel | null): void {
    this.switchSource(source, this.#observer, () => super.setSourceModel(source));
  }

  #aboutToChange(change: StructureChange): void {
    const protocol = this.changeProtocol;
    if (change.kind === 'layout') {
      if (!protocol.isResetting()) this.#finishLayout ??= relayLayout(this, change);
    } else if (change.kind === 'reset') protocol.begin(change);
    else {
      const parent = this.mapFromSource(change.parent);
      if (change.kind !== 'move') protocol.begin({ ...change, parent });
      else
        protocol.begin({
          ...change,
          parent,
          destinationParent: this.mapFromSource(change.destinationParent),
        });
    }
  }

  #changed(change: ModelChange): void {
    const protocol = this.changeProtocol;
    if (change.kind === 'reset') protocol.end('reset');
    else if (protocol.isResetting()) return;
    else if (change.kind === 'data') {
      const { topLeft, bottomRight, roles } = change;
      this.dataChanged.emit(this.mapFromSource(topLeft), this.mapFromSource(bottomRight), roles);
    } else if (change.kind === 'header') {
      this.headerDataChanged.emit(change.orientation, change.first, change.last);
    } else if (change.kind === 'layout') {
      const finish = this.#finishLayout ?? relayLayout(this, change);
      this.#finishLayout = undefined;
      finish();
    } else protocol.end(change.kind, change.axis);
  }
}
