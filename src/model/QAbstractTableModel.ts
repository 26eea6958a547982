import { Qt } from '../core/Qt';
import { decodeCells, overwriteCells } from './itemMime';
import { QAbstractItemModel } from './QAbstractItemModel';
import type { QMimeData } from './QMimeData';
import { invalidIndex, type QModelIndex } from './QModelIndex';

/** The base of models with rows and columns but no children. Implement `rowCount`, `columnCount` and `data`. */
export abstract class QAbstractTableModel extends QAbstractItemModel {
  index(row: number, column = 0, parent: QModelIndex = invalidIndex): QModelIndex {
    const exists = !parent.isValid() && this.hasIndex(row, column, parent);
    return exists ? this.createIndex(row, column) : invalidIndex;
  }

  parent(_child: QModelIndex): QModelIndex {
    return invalidIndex;
  }

  override hasChildren(parent: QModelIndex = invalidIndex): boolean {
    return !parent.isValid() && super.hasChildren(parent);
  }

  override flags(index: QModelIndex): Qt.ItemFlags {
    return super.flags(index) | (index.isValid() ? Qt.ItemNeverHasChildren : 0);
  }

  /** A drop on a cell overwrites it and its neighbours; any other inserts rows. */
  override dropMimeData(
    data: QMimeData,
    action: Qt.DropActions,
    row: number,
    column: number,
    parent: QModelIndex,
  ): boolean {
    if (!parent.isValid()) return super.dropMimeData(data, action, row, column, parent);
    const cells = decodeCells(this, data, action);
    if (cells) overwriteCells(this, cells, parent);
    return cells !== undefined;
  }
}
