import type { IconLike } from '../../core/QIcon';
import { CellItem } from './CellItem';
import type { QListWidgetHandle } from './listWidgetHandle';

/** Selectable, checkable, enabled, and can be dragged. */
export const LIST_ITEM_FLAGS = 0x35;

/** An item of a `QListWidget`. */
export class QListWidgetItem extends CellItem {
  /** With a `list`, the item is added to it. */
  constructor(text?: string, list?: QListWidgetHandle | null);
  constructor(icon: IconLike, text: string, list?: QListWidgetHandle | null);
  constructor(
    first?: IconLike,
    second?: string | QListWidgetHandle | null,
    third?: QListWidgetHandle | null,
  ) {
    super(LIST_ITEM_FLAGS, first, second);
    (typeof second === 'string' ? third : second)?.addItem(this);
  }

  listWidget(): QListWidgetHandle | null {
    return (this.cell.items()?.widget as QListWidgetHandle | undefined) ?? null;
  }
  isHidden(): boolean {
    return !!this.listWidget()?.isRowHidden(this.cell.row());
  }
  setHidden(hide: boolean): void {
    this.listWidget()?.setRowHidden(this.cell.row(), hide);
  }
  /** A copy that is in no list. */
  clone(): QListWidgetItem {
    return new QListWidgetItem().adopt(this.cell.clone());
  }
}
