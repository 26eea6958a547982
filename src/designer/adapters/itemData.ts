import { QBrush } from '../../core/QBrush';
import { QColor } from '../../core/QColor';
import { QFont } from '../../core/QFont';
import { QIcon } from '../../core/QIcon';
import { QSize } from '../../core/QSize';
import { Qt } from '../../core/Qt';
import type { UiNode } from '../UiNode';

/** What a form says of an `<item>`, or of the header item of a `<column>` or `<row>`. */
export interface ItemData {
  /** The values by role, for each column. There is at least one; only an item of a tree has more. */
  readonly columns: Map<Qt.ItemDataRole, unknown>[];
  readonly flags: Qt.ItemFlags | undefined;
}

const ROLES = {
  text: [Qt.DisplayRole, 'string'],
  icon: [Qt.DecorationRole, QIcon],
  toolTip: [Qt.ToolTipRole, 'string'],
  statusTip: [Qt.StatusTipRole, 'string'],
  whatsThis: [Qt.WhatsThisRole, 'string'],
  font: [Qt.FontRole, QFont],
  textAlignment: [Qt.TextAlignmentRole, 'number'],
  background: [Qt.BackgroundRole, QBrush],
  foreground: [Qt.ForegroundRole, QBrush],
  backgroundColor: [Qt.BackgroundRole, QColor],
  textColor: [Qt.ForegroundRole, QColor],
  checkState: [Qt.CheckStateRole, 'number'],
  sizeHint: [Qt.SizeHintRole, QSize],
} as const;

export function itemData(item: UiNode): ItemData {
  item.enums = { ItemIsTristate: Qt.ItemIsAutoTristate };
  const flags = item.property('flags', 'number');
  const columns = [new Map<Qt.ItemDataRole, unknown>()];
  for (const property of item.remaining()) {
    if (!Object.hasOwn(ROLES, property.name)) continue;
    const [role, kind] = ROLES[property.name as keyof typeof ROLES];
    const value = item.read(property, kind);
    // Each text starts a column.
    if (role === Qt.DisplayRole && columns.at(-1)!.has(role)) columns.push(new Map());
    if (value !== undefined) columns.at(-1)!.set(role, value);
  }
  return { columns, flags };
}
