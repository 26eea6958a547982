import type { IconLike } from '../../core/QIcon';
import { Qt } from '../../core/Qt';
import { insertAll, isSpanWithin } from '../../model/arrays';
import type { ItemKey } from '../../model/QAbstractItemModel';
import { QAbstractListModel } from '../../model/QAbstractListModel';
import { invalidIndex, type QModelIndex } from '../../model/QModelIndex';
import { isTextRole, toText } from '../../model/values';

/** One of a combo box's `items`: a text, a text with more, or a separator. */
export type QComboBoxItem =
  | string
  | {
      text: string;
      icon?: IconLike;
      /** Its `Qt.UserRole`. A form submits it in place of the text, if it is a string or a number. */
      data?: unknown;
      toolTip?: string;
      /** @default true */
      enabled?: boolean;
    }
  | { separator: true };

/** As in Qt, an item is a separator if this is its `AccessibleDescriptionRole`. */
export const SEPARATOR = 'separator';

/** Plain texts stay strings, so that a long list costs no object for each item. */
type Row = string | { readonly roles: Map<Qt.ItemDataRole, unknown>; readonly enabled: boolean };

function toRow(item: QComboBoxItem, at: number): Row {
  if (typeof item === 'string') return item;
  if (typeof item !== 'object' || !item || !('text' in item || 'separator' in item)) {
    throw new TypeError(
      `QComboBox: items[${at}] must be a string, { text } or { separator: true }, but is ${String(item)}.`,
    );
  }
  if (!('text' in item))
    return { roles: new Map([[Qt.AccessibleDescriptionRole, SEPARATOR]]), enabled: true };
  const roles = new Map<Qt.ItemDataRole, unknown>([
    [Qt.DisplayRole, item.text],
    [Qt.DecorationRole, item.icon],
    [Qt.UserRole, item.data],
    [Qt.ToolTipRole, item.toolTip],
  ]);
  return { roles, enabled: item.enabled !== false };
}

function isSameItem(a: QComboBoxItem, b: QComboBoxItem | undefined): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b;
  const [first, second] = [a, b] as Record<string, unknown>[];
  return Object.keys({ ...a, ...b }).every((key) => Object.is(first![key], second![key]));
}

/** The model of a combo box that was given none. */
export class ComboListModel extends QAbstractListModel {
  #rows: Row[];
  #given: readonly QComboBoxItem[];

  constructor(items: readonly QComboBoxItem[]) {
    super();
    this.#rows = items.map(toRow);
    this.#given = items;
  }

  /** Replaces the rows, unless `items` say the same as the last ones. */
  show(items: readonly QComboBoxItem[]): void {
    const before = this.#given;
    this.#given = items;
    if (items === before) return;
    if (items.length === before.length && items.every((item, at) => isSameItem(item, before[at])))
      return;
    const rows = items.map(toRow);
    this.beginResetModel();
    this.#rows = rows;
    this.endResetModel();
  }

  rowCount(parent?: QModelIndex): number {
    return parent?.isValid() ? 0 : this.#rows.length;
  }

  data(index: QModelIndex, role = Qt.DisplayRole): unknown {
    const row = this.#rows[index.row()];
    if (typeof row === 'string') return isTextRole(role) ? row : undefined;
    return row?.roles.get(isTextRole(role) ? Qt.DisplayRole : role);
  }

  override itemKey(index: QModelIndex): ItemKey {
    return toText(this.data(index));
  }

  override flags(index: QModelIndex): Qt.ItemFlags {
    const row = this.#rows[index.row()];
    const isOff =
      typeof row === 'object' &&
      (!row.enabled || row.roles.get(Qt.AccessibleDescriptionRole) === SEPARATOR);
    return isOff ? Qt.NoItemFlags : super.flags(index);
  }

  override setData(index: QModelIndex, value: unknown, role = Qt.EditRole): boolean {
    let row = this.#rows[index.row()];
    if (row === undefined) return false;
    if (typeof row === 'string') row = { roles: new Map([[Qt.DisplayRole, row]]), enabled: true };
    row.roles.set(isTextRole(role) ? Qt.DisplayRole : role, value);
    this.#rows[index.row()] = row;
    this.dataChanged.emit(index, index, [role]);
    return true;
  }

  insertTexts(row: number, texts: readonly string[]): void {
    this.beginInsertRows(invalidIndex, row, row + texts.length - 1);
    insertAll(this.#rows, row, texts);
    this.endInsertRows();
  }

  override insertRows(row: number, count: number, parent: QModelIndex = invalidIndex): boolean {
    if (parent.isValid() || !isSpanWithin(row, count, this.#rows.length + count)) return false;
    this.insertTexts(row, new Array<string>(count).fill(''));
    return true;
  }

  override removeRows(row: number, count: number, parent: QModelIndex = invalidIndex): boolean {
    if (!isSpanWithin(row, count, this.rowCount(parent))) return false;
    this.beginRemoveRows(parent, row, row + count - 1);
    this.#rows.splice(row, count);
    this.endRemoveRows();
    return true;
  }
}
