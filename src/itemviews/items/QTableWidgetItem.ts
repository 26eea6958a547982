import type { IconLike } from '../../core/QIcon';
import { CellItem } from './CellItem';
import type { QTableWidgetHandle } from './tableWidgetHandle';

/** Selectable, editable, checkable, enabled, and both ends of a drag. */
export const TABLE_ITEM_FLAGS = 0x3f;

/** A cell or a title of a `QTableWidget`. */
export class QTableWidgetItem extends CellItem {
  constructor(text?: string);
  constructor(icon: IconLike, text: string);
  constructor(first?: IconLike, text?: string) {
    super(TABLE_ITEM_FLAGS, first, text);
  }

  tableWidget(): QTableWidgetHandle | null {
    return (this.cell.items()?.widget as QTableWidgetHandle | undefined) ?? null;
  }
  /** -1 while it is in no cell. */
  row(): number {
    return this.cell.row();
  }
  column(): number {
    return this.cell.column();
  }
  /** A copy that is in no table. */
  clone(): QTableWidgetItem {
    return new QTableWidgetItem().adopt(this.cell.clone());
  }
}
