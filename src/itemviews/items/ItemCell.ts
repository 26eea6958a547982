import type { Qt } from '../../core/Qt';
import { QItemSelectionModel } from '../../model/selection/QItemSelectionModel';
import { QStandardItem } from '../../model/standard/QStandardItem';
import type { ItemsModel } from './ItemsModel';

/** The widget item that a cell stores the values of. Its methods may be overridden, so the cell asks it. */
export interface CellOwner {
  readonly item: { lessThan(other: never): boolean };
  data(role: Qt.ItemDataRole): unknown;
  setData(role: Qt.ItemDataRole, value: unknown): void;
}

/** The standard item behind a widget item, or behind one column of a tree's. */
export class ItemCell extends QStandardItem {
  /** Undefined for a cell that the model made, until the application asks for its item. */
  owner: CellOwner | undefined;

  constructor(flags: Qt.ItemFlags) {
    super();
    this.setFlags(flags);
  }

  override data(role: Qt.ItemDataRole): unknown {
    return this.owner ? this.owner.data(role) : this.kept(role);
  }
  override setData(value: unknown, role: Qt.ItemDataRole): void {
    if (this.owner) this.owner.setData(role, value);
    else this.store(value, role);
  }
  kept(role: Qt.ItemDataRole): unknown {
    return super.data(role);
  }
  store(value: unknown, role: Qt.ItemDataRole): void {
    super.setData(value, role);
  }

  override lessThan(other: QStandardItem): boolean {
    const model = this.items()!;
    return model.itemOf(this)!.lessThan(model.itemOf(other) as never);
  }
  override clone(): ItemCell {
    const copy = new ItemCell(0);
    copy.copyFrom(this);
    return copy;
  }

  items(): ItemsModel | null {
    return this.model() as ItemsModel | null;
  }
  isSelected(): boolean {
    return !!this.items()?.widget?.selectionModel().isSelected(this.index());
  }
  setSelected(select: boolean, breadth = 0): void {
    const { Select, Deselect } = QItemSelectionModel;
    const selection = this.items()?.widget?.selectionModel();
    selection?.select(this.index(), (select ? Select : Deselect) | breadth);
  }
}
