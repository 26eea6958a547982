import { QAbstractTableModel } from './QAbstractTableModel';
import type { QModelIndex } from './QModelIndex';

/** The base of models with one column and no children. Implement `rowCount` and `data`. */
export abstract class QAbstractListModel extends QAbstractTableModel {
  columnCount(parent?: QModelIndex): number {
    return parent?.isValid() ? 0 : 1;
  }
}
