import { clamp } from '../../core/clamp';
import { QColor } from '../../core/QColor';
import { QIcon, type IconLike } from '../../core/QIcon';
import { Qt } from '../../core/Qt';
import type { QAbstractItemModel } from '../../model/QAbstractItemModel';
import { invalidIndex, type QModelIndex } from '../../model/QModelIndex';
import { toText } from '../../model/values';
import type { QPainter } from '../../painting/QPainter';
import { ComboListModel, SEPARATOR } from './ComboListModel';

export const textOf = (index: QModelIndex): string => toText(index.data());

export const isSeparator = (index: QModelIndex): boolean =>
  index.data(Qt.AccessibleDescriptionRole) === SEPARATOR;

export const isChoice = (index: QModelIndex): boolean =>
  !!(index.flags() & Qt.ItemIsEnabled) && !isSeparator(index);

/** An item's `DecorationRole` as an icon. */
export function iconOf(index: QModelIndex): QIcon {
  const value = index.data(Qt.DecorationRole);
  return value instanceof QColor
    ? QIcon.fromDrawing((painter: QPainter, rect) => painter.fillRect(rect, value))
    : new QIcon((value ?? undefined) as IconLike | undefined);
}

/** One column under one parent of a model, by row: what a combo box or a list of completions shows. */
export class ComboRows {
  constructor(
    readonly model: QAbstractItemModel,
    readonly column = 0,
    readonly root: QModelIndex = invalidIndex,
  ) {}

  count(): number {
    return this.model.rowCount(this.root);
  }
  index(row: number): QModelIndex {
    return row >= 0 && row < this.count()
      ? this.model.index(row, this.column, this.root)
      : invalidIndex;
  }
  text(row: number): string {
    return textOf(this.index(row));
  }
  isEnabled(row: number): boolean {
    return isChoice(this.index(row));
  }

  /** The first enabled row among `from`, `from + step` and so on, or -1. */
  enabledFrom(from: number, step: number): number {
    for (let row = from, count = this.count(); row >= 0 && row < count; row += step)
      if (this.isEnabled(row)) return row;
    return -1;
  }

  /** The enabled row that lies `distance` away or, near an end, as far as there is one. */
  stepFrom(row: number, distance: number): number {
    const step = Math.sign(distance);
    const target = clamp(row + distance, 0, this.count() - 1);
    const beyond = this.enabledFrom(target, step);
    return beyond >= 0 ? beyond : this.enabledFrom(target, -step);
  }

  find(value: unknown, role: Qt.ItemDataRole, flags: Qt.MatchFlags): number {
    if (!this.count()) return -1;
    return this.model.match(this.index(0), role, value, 1, flags)[0]?.row() ?? -1;
  }

  /** The first item with this text, at any depth. */
  findBeneath(text: string): QModelIndex {
    const flags = Qt.MatchExactly | Qt.MatchCaseSensitive | Qt.MatchRecursive;
    return this.model.match(this.index(0), Qt.DisplayRole, text, 1, flags)[0] ?? invalidIndex;
  }

  /** Returns whether the model took the rows. */
  insert(row: number, texts: readonly string[]): boolean {
    const { model } = this;
    if (!texts.length) return false;
    if (model instanceof ComboListModel) {
      // In one step, so that no slot sees an item without its text.
      model.insertTexts(row, texts);
      return true;
    }
    if (!model.columnCount(this.root)) model.insertColumns(0, this.column + 1, this.root);
    if (!model.insertRows(row, texts.length, this.root)) return false;
    texts.forEach((text, at) => model.setData(this.index(row + at), text, Qt.EditRole));
    return true;
  }
}
