import type { QEvent } from '../../core/QEvent';
import type { QRect } from '../../core/QRect';
import { invalidIndex, type QModelIndex } from '../../model/QModelIndex';
import type { QPainter } from '../../painting/QPainter';
import { visualRect } from '../../style/alignment';
import type { QStyleOptionViewItem } from '../../style/options/QStyleOptionViewItem';
import { QStyle } from '../../style/QStyle';
import { withChanges } from '../../style/QStyleOption';
import type { ListViewOptions } from '../list/listOptions';
import { ListView } from '../list/ListView';
import { isEnabled, type CursorAction, type ViewHost } from '../view/ItemView';
import type { QAbstractItemView } from '../view/QAbstractItemView';
import type { CellSpec, RowSpec } from '../view/rowSpec';
import { pathTo } from './columnPath';

/** One column of a QColumnView. All columns share one selection model. */
export class ColumnList extends ListView {
  constructor(private readonly isFirst: boolean) {
    super();
  }

  override configure(options: ListViewOptions, host: ViewHost): void {
    super.configure(options, host);
    // After a removal, the same index can name another item.
    this.setRootIndex(options.rootIndex ?? invalidIndex);
  }

  override describeRow(row: number): RowSpec {
    const spec = super.describeRow(row);
    const cell = spec.cells[0]!;
    const hasChildren = this.model!.hasChildren(cell.index);
    const [next, below] = pathTo(this.selection.current(), this.rootIndex());
    const isOnPath = !!below && next!.equals(cell.index);
    const state = (cell.state ?? 0) | (hasChildren ? QStyle.State_Children : 0);
    return {
      ...spec,
      cells: [{ ...cell, state }],
      attributes: {
        ...spec.attributes,
        'aria-haspopup': hasChildren ? 'listbox' : undefined,
        'aria-current': isOnPath ? 'location' : undefined,
      },
      look: isOnPath ? 'path' : '',
    };
  }

  override paintCell(
    painter: QPainter,
    option: QStyleOptionViewItem,
    cell: CellSpec,
    cellRect: QRect,
    row: RowSpec,
  ): void {
    const { widget } = this.host;
    const width = Math.floor((cellRect.height() * 2) / 3);
    const part = (left: number, right: number): QRect =>
      visualRect(option.direction, cellRect, cellRect.adjusted(left, 0, -right, 0));
    if (row.look) option.state |= QStyle.State_Selected;
    const arrow = withChanges(option, { rect: part(cellRect.width() - width, 0) });
    option.rect = part(0, width);
    super.paintCell(painter, option, cell, cellRect, row);
    if (arrow.state & QStyle.State_Children)
      widget.style().drawPrimitive(QStyle.PE_IndicatorColumnViewArrow, arrow, painter, widget);
  }

  override moveCursor(action: CursorAction): QModelIndex {
    if (action === 'left') return this.isFirst ? invalidIndex : this.rootIndex();
    if (action !== 'right') return super.moveCursor(action);
    const current = this.selection.current();
    const count =
      this.rowOf(current) >= 0 && this.model!.hasChildren(current)
        ? this.model!.rowCount(current)
        : 0;
    for (let row = 0; row < count; row++) {
      const child = this.model!.index(row, 0, current);
      if (isEnabled(child)) return child;
    }
    return invalidIndex;
  }

  override edit(
    index: QModelIndex,
    trigger: QAbstractItemView.EditTriggers,
    event?: QEvent,
  ): boolean {
    return this.rowOf(index) >= 0 && super.edit(index, trigger, event);
  }
}
