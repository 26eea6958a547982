import { Qt } from '../../core/Qt';
import type { QAbstractItemModel } from '../../model/QAbstractItemModel';
import { QAbstractListModel } from '../../model/QAbstractListModel';
import { invalidIndex, type QModelIndex } from '../../model/QModelIndex';

/** Some rows of one column under one parent of a model. */
export interface Matches {
  readonly model: QAbstractItemModel;
  readonly parent: QModelIndex;
  readonly column: number;
  readonly rows: readonly number[];
}

/** The completions of a completer, as a list. */
export class CompletionModel extends QAbstractListModel {
  #matches: Matches | undefined;

  show(matches: Matches | undefined): void {
    this.beginResetModel();
    this.#matches = matches;
    this.endResetModel();
  }

  /** The item of the completer's model that a row stands for. */
  sourceOf(row: number): QModelIndex {
    const { model, parent, column = 0, rows } = this.#matches ?? {};
    const at = rows?.[row];
    return at !== undefined && model?.hasIndex(at, column, parent)
      ? model.index(at, column, parent)
      : invalidIndex;
  }

  rowCount(parent?: QModelIndex): number {
    return parent?.isValid() ? 0 : (this.#matches?.rows.length ?? 0);
  }

  data(index: QModelIndex, role = Qt.DisplayRole): unknown {
    return this.sourceOf(index.row()).data(role);
  }

  override flags(index: QModelIndex): Qt.ItemFlags {
    return this.sourceOf(index.row()).flags() & (Qt.ItemIsEnabled | Qt.ItemIsSelectable);
  }
}
