import { QSortFilterProxyModel, Qt, type QModelIndex } from 'react-qwidgets';
import { nodeAt } from './FileModel';

/** The folders alone, in one column. */
export class FolderProxy extends QSortFilterProxyModel {
  override filterAcceptsRow(row: number, parent: QModelIndex): boolean {
    return nodeAt(this.sourceModel()!.index(row, 0, parent)).isFolder;
  }

  override filterAcceptsColumn(column: number): boolean {
    return column === 0;
  }
}

/** Folders come first, and pass every filter: the table's root is one of them. */
export class ListingProxy extends QSortFilterProxyModel {
  override filterAcceptsRow(row: number, parent: QModelIndex): boolean {
    const { isFolder } = nodeAt(this.sourceModel()!.index(row, 0, parent));
    return isFolder || super.filterAcceptsRow(row, parent);
  }

  override lessThan(left: QModelIndex, right: QModelIndex): boolean {
    const { isFolder } = nodeAt(left);
    if (isFolder === nodeAt(right).isFolder) return super.lessThan(left, right);
    return isFolder === (this.sortOrder() === Qt.AscendingOrder);
  }
}
