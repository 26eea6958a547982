import { clamp } from '../../core/clamp';
import type { QIcon } from '../../core/QIcon';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import { SEPARATOR } from './ComboListModel';
import type { ComboItemMethods } from './comboProps';
import { iconOf, type ComboRows } from './ComboRows';

export const EXACTLY = Qt.MatchExactly | Qt.MatchCaseSensitive;

type ItemArguments = [textOrIcon: string | Const<QIcon>, second?: unknown, third?: unknown];

/** The slots that read and change the items. */
export function itemMethods(rows: ComboRows, maxCount: number): ComboItemMethods {
  const { model, root } = rows;
  function setItemData(row: number, value: unknown, role = Qt.UserRole): void {
    if (rows.index(row).isValid()) model.setData(rows.index(row), value, role);
  }
  /** Returns the first new row, or -1. What no longer fits falls off the end. */
  function insertItems(index: number, texts: readonly string[]): number {
    const row = clamp(index, 0, rows.count());
    if (!rows.insert(row, texts.slice(0, Math.max(0, maxCount - row)))) return -1;
    if (rows.count() > maxCount) model.removeRows(maxCount, rows.count() - maxCount, root);
    return row;
  }
  function insertItem(index: number, ...[first, second, third]: ItemArguments): void {
    const [icon, text, data] =
      typeof first === 'string' ? [undefined, first, second] : [first, second, third];
    const row = insertItems(index, [String(text)]);
    if (icon) setItemData(row, icon, Qt.DecorationRole);
    if (data !== undefined) setItemData(row, data);
  }
  return {
    model: () => model,
    count: () => rows.count(),
    itemText: (row) => rows.text(row),
    itemIcon: (row) => iconOf(rows.index(row)),
    itemData: (row, role = Qt.UserRole) => rows.index(row).data(role),
    setItemText: (row, text) => setItemData(row, text, Qt.EditRole),
    setItemIcon: (row, icon) => setItemData(row, icon, Qt.DecorationRole),
    setItemData,
    findText: (text, flags = EXACTLY) => rows.find(text, Qt.DisplayRole, flags),
    findData: (data, role = Qt.UserRole, flags = EXACTLY) => rows.find(data, role, flags),
    addItem: (...item: ItemArguments) => insertItem(Infinity, ...item),
    addItems: (texts) => void insertItems(Infinity, texts),
    insertItem,
    insertItems: (index, texts) => void insertItems(index, texts),
    insertSeparator: (index) =>
      setItemData(insertItems(index, ['']), SEPARATOR, Qt.AccessibleDescriptionRole),
    removeItem: (row) => void (rows.index(row).isValid() && model.removeRows(row, 1, root)),
    clear: () => void (rows.count() && model.removeRows(0, rows.count(), root)),
  };
}
