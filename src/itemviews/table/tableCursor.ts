import { Qt } from '../../core/Qt';
import { invalidIndex, type QModelIndex } from '../../model/QModelIndex';
import { isEnabled, type CursorAction } from '../view/ItemView';
import type { TableView } from './TableView';

/** Where a key takes the current item of a table. */
export function moveTableCursor(
  view: TableView,
  action: CursorAction,
  modifiers: Qt.KeyboardModifiers,
): QModelIndex {
  const [rows, columns] = [view.rows.count(), view.columns.count()];
  const current = view.selection.current();
  const box = view.linesOf(current);
  /** The first enabled item along a straight line. */
  const seek = (row: number, column: number, down: number, across: number): QModelIndex => {
    for (
      ;
      row >= 0 && row < rows && column >= 0 && column < columns;
      row += down, column += across
    ) {
      const index = view.indexOnLines(row, column);
      if (isEnabled(index)) return index;
    }
    return invalidIndex;
  };
  /** The same in reading order, in which a span counts once. */
  const read = (row: number, column: number, step: number): QModelIndex => {
    for (let at = row * columns + column; at >= 0 && at < rows * columns; at += step) {
      const [top, left] = [Math.floor(at / columns), at % columns];
      const span = view.spans.at(top, left);
      const index = view.indexOnLines(top, left);
      if (isEnabled(index) && (!span || (span.top === top && span.left === left))) return index;
    }
    return invalidIndex;
  };
  if (!box) return read(0, 0, 1);
  const { top, left, bottom, right } = box;
  const isFar = modifiers & Qt.ControlModifier;
  switch (action) {
    case 'up':
      return seek(top - 1, left, -1, 0);
    case 'down':
      return seek(bottom + 1, left, 1, 0);
    case 'left':
      return seek(top, left - 1, 0, -1);
    case 'right':
      return seek(top, right + 1, 0, 1);
    case 'next':
      return read(top, left + 1, 1);
    case 'previous':
      return read(top, left - 1, -1);
    case 'home':
      return isFar ? read(0, 0, 1) : seek(top, 0, 0, 1);
    case 'end':
      return isFar ? read(rows - 1, columns - 1, -1) : seek(top, columns - 1, 0, -1);
    default: {
      const step = action === 'pageUp' ? -1 : 1;
      const target = view.vertical.lineFrom(top, step * view.vertical.viewport);
      const found = seek(target, left, step, 0);
      return found.isValid() ? found : seek(target, left, -step, 0);
    }
  }
}
