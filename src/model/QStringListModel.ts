import { Qt } from '../core/Qt';
import { insertAll, invertOrder, isSpanWithin } from './arrays';
import { QAbstractItemModel } from './QAbstractItemModel';
import { QAbstractListModel } from './QAbstractListModel';
import { invalidIndex, type QModelIndex } from './QModelIndex';
import { isTextRole, sortedPositions, toText } from './values';

/** An editable list of strings. */
export class QStringListModel extends QAbstractListModel {
  #strings: string[];

  constructor(strings: readonly string[] = []) {
    super();
    this.#strings = [...strings];
  }

  stringList(): string[] {
    return [...this.#strings];
  }

  /** Replaces the list, which resets the model. */
  setStringList(strings: readonly string[]): void {
    const copy = [...strings];
    this.beginResetModel();
    this.#strings = copy;
    this.endResetModel();
  }

  rowCount(parent?: QModelIndex): number {
    return parent?.isValid() ? 0 : this.#strings.length;
  }

  data(index: QModelIndex, role = Qt.DisplayRole): unknown {
    return isTextRole(role) ? this.#strings[index.row()] : undefined;
  }

  override setData(index: QModelIndex, value: unknown, role = Qt.EditRole): boolean {
    if (!isTextRole(role) || !isSpanWithin(index.row(), 1, this.#strings.length)) return false;
    const text = toText(value);
    if (text === this.#strings[index.row()]) return true;
    this.#strings[index.row()] = text;
    this.dataChanged.emit(index, index, [Qt.DisplayRole, Qt.EditRole]);
    return true;
  }

  override clearItemData(index: QModelIndex): boolean {
    return this.setData(index, '');
  }

  override flags(index: QModelIndex): Qt.ItemFlags {
    if (!index.isValid()) return Qt.ItemIsDropEnabled;
    return super.flags(index) | Qt.ItemIsEditable | Qt.ItemIsDragEnabled | Qt.ItemIsDropEnabled;
  }

  override supportedDropActions(): Qt.DropActions {
    return Qt.CopyAction | Qt.MoveAction;
  }

  override insertRows(row: number, count: number, parent: QModelIndex = invalidIndex): boolean {
    if (parent.isValid() || !isSpanWithin(row, count, this.#strings.length + count)) return false;
    this.beginInsertRows(parent, row, row + count - 1);
    insertAll(this.#strings, row, new Array<string>(count).fill(''));
    this.endInsertRows();
    return true;
  }

  override removeRows(row: number, count: number, parent: QModelIndex = invalidIndex): boolean {
    if (!isSpanWithin(row, count, this.rowCount(parent))) return false;
    this.beginRemoveRows(parent, row, row + count - 1);
    this.#strings.splice(row, count);
    this.endRemoveRows();
    return true;
  }

  override moveRows(
    from: QModelIndex,
    row: number,
    count: number,
    to: QModelIndex,
    destination: number,
  ): boolean {
    const size = this.rowCount(from);
    const fits =
      !to.isValid() && isSpanWithin(row, count, size) && isSpanWithin(destination, 1, size + 1);
    if (!fits || !this.beginMoveRows(from, row, row + count - 1, to, destination)) return false;
    const moved = this.#strings.splice(row, count);
    insertAll(this.#strings, destination > row ? destination - count : destination, moved);
    this.endMoveRows();
    return true;
  }

  override sort(_column = 0, order = Qt.AscendingOrder): void {
    this.layoutAboutToBeChanged.emit([], QAbstractItemModel.VerticalSortHint);
    const strings = this.#strings;
    const oldRows = sortedPositions(strings, order);
    const newRows = invertOrder(oldRows);
    this.#strings = oldRows.map((row) => strings[row]!);
    const from = this.persistentIndexList();
    this.changePersistentIndexList(
      from,
      from.map((index) => this.index(newRows[index.row()]!)),
    );
    this.layoutChanged.emit([], QAbstractItemModel.VerticalSortHint);
  }
}
