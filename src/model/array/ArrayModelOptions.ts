import type { IconLike } from '../../core/QIcon';
import type { Qt } from '../../core/Qt';
import type { ItemKey } from '../QAbstractItemModel';

/** How an ArrayModel shows and edits its items in one column. */
export interface ArrayModelColumn<Item> {
  /** The header's text. */
  header?: string;
  /** What a cell shows. A number or date stays one, for sorting and editing. */
  text?: (item: Item) => unknown;
  /** The icon before the text. */
  icon?: (item: Item) => IconLike | undefined;
  /** The cell's tool tip. */
  toolTip?: (item: Item) => string | undefined;
  /** The state of the cell's check box; `undefined` for no box. */
  checked?: (item: Item) => boolean | Qt.CheckState | undefined;
  /** Any role. It is asked first; return `undefined` to leave a role to the other callbacks. */
  data?: (item: Item, role: Qt.ItemDataRole) => unknown;
  /** Changes the flags that the other callbacks imply. */
  flags?: (item: Item, flags: Qt.ItemFlags) => Qt.ItemFlags;
  /** Makes cells editable. Pass the model new items with the value, or return `false` to refuse it. */
  onEdit?: (item: Item, value: unknown) => unknown;
  /** Lets the user toggle the check box. Return `false` to refuse. */
  onCheck?: (item: Item, checked: boolean) => unknown;
}

/** How an ArrayModel reads its items. With one column, its callbacks can stand here directly. */
export interface ArrayModelOptions<Item> extends ArrayModelColumn<Item> {
  /** An item's identity, unique in the whole tree. */
  key: (item: Item) => ItemKey;
  /** An item's children, for a tree. */
  children?: (item: Item) => readonly Item[] | null | undefined;
  /** The columns. Callbacks given beside it are the defaults of the first. */
  columns?: readonly ArrayModelColumn<Item>[];
}
