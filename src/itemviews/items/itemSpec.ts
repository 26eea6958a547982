import type { BrushLike } from '../../core/QBrush';
import type { QFont } from '../../core/QFont';
import type { IconLike } from '../../core/QIcon';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import { ItemCell } from './ItemCell';

/** An item of a list or a table, or one column of an item of a tree, as plain data. */
export interface ItemDescription {
  /** A number sorts as a number. */
  readonly text?: string | number;
  readonly icon?: IconLike;
  readonly toolTip?: string;
  /** Gives the item a check box. */
  readonly checkState?: Qt.CheckState;
  readonly textAlignment?: Qt.Alignment;
  readonly font?: Const<QFont>;
  readonly foreground?: BrushLike;
  readonly background?: BrushLike;
  readonly flags?: Qt.ItemFlags;
  /** Values for any roles, such as `{ [Qt.UserRole]: id }`. */
  readonly data?: Readonly<Record<number, unknown>>;
}

/** An item as plain data, or only its text. */
export type ItemSpec = string | number | ItemDescription;

export const describedBy = <Described>(
  spec: string | number | Described,
): Described | ItemDescription =>
  typeof spec === 'string' || typeof spec === 'number' ? { text: spec } : spec;

export function fillCell(cell: ItemCell, spec: ItemSpec): ItemCell {
  const given: ItemDescription = describedBy(spec);
  if (typeof given?.text === 'function' || !given)
    throw new TypeError(
      'defaultItems takes texts and plain objects. Add item objects through the ref instead.',
    );
  const values: Record<number, unknown> = {
    [Qt.DisplayRole]: given.text,
    [Qt.DecorationRole]: given.icon,
    [Qt.ToolTipRole]: given.toolTip,
    [Qt.CheckStateRole]: given.checkState,
    [Qt.TextAlignmentRole]: given.textAlignment,
    [Qt.FontRole]: given.font,
    [Qt.ForegroundRole]: given.foreground,
    [Qt.BackgroundRole]: given.background,
    ...given.data,
  };
  for (const role in values) if (values[role] !== undefined) cell.store(values[role], +role);
  if (given.flags !== undefined) cell.setFlags(given.flags);
  return cell;
}

export const newCell = (spec: ItemSpec, flags: Qt.ItemFlags): ItemCell =>
  fillCell(new ItemCell(flags), spec);

/** Stands for a list of labels among the dependencies of an effect. */
export const labelsKey = (labels: readonly ItemSpec[] | undefined): string =>
  JSON.stringify(labels?.map((each) => (describedBy(each) as ItemDescription).text));
