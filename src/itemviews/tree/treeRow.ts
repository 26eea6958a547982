import { QRect } from '../../core/QRect';
import { runningFetch } from '../../model/fetching';
import type { QPainter } from '../../painting/QPainter';
import { QStyle } from '../../style/QStyle';
import { QStyleOptionViewItem } from '../../style/options/QStyleOptionViewItem';
import { EXPANDED, SPANNED, type Branch } from '../rows/Branch';
import { hasNextSibling, type RowPlace } from '../rows/VisibleRows';
import { QAbstractItemView } from '../view/QAbstractItemView';
import type { Attributes, CellSpec, RowSpec } from '../view/rowSpec';
import type { TreeView } from './TreeView';

/** The cells of a row, without their state. */
export function cellsOf(view: TreeView, place: RowPlace): CellSpec[] {
  const { columns, model } = view;
  const indent = view.indentOf(place);
  const shown = columns.shown();
  if (place.marks & SPANNED) {
    const width = columns.start(columns.count());
    return [{ index: place.index, x: 0, width, indent, position: QStyleOptionViewItem.OnlyOne }];
  }
  const present = shown.length > 1 ? model!.columnCount(place.parentIndex) : Infinity;
  const treeColumn = view.treeColumn();
  return shown
    .filter((column) => column < present)
    .map((column, at, { length }) => {
      const { Beginning, Middle, End, OnlyOne } = QStyleOptionViewItem;
      const line = columns.lineOf(column);
      return {
        index: column ? model!.index(place.row, column, place.parentIndex) : place.index,
        x: columns.start(line),
        width: columns.size(line),
        indent: column === treeColumn ? indent : 0,
        position: length === 1 ? OnlyOne : at === 0 ? Beginning : at === length - 1 ? End : Middle,
      };
    });
}

export function describeTreeRow(
  view: TreeView,
  line: number,
  place: RowPlace,
  [position, siblings]: readonly [number, number],
): RowSpec {
  const { model, options, selection } = view;
  const { index, parent, depth } = place;
  const childCount = view.rows.ask('rowCount', index, -1, (each) =>
    index.isValid() && each.hasChildren(index) ? each.rowCount(index) : -1,
  );
  const hasChildren = childCount >= 0;
  const isOpen = !!(place.marks & EXPANDED);
  const isGrid = view.role() === 'treegrid';
  const state =
    (hasChildren ? QStyle.State_Children : 0) |
    (isOpen && hasChildren ? QStyle.State_Open : 0) |
    (position < siblings ? QStyle.State_Sibling : 0);
  const cells = cellsOf(view, place).map((cell) => ({
    ...cell,
    state,
    attributes: isGrid ? { role: 'gridcell' } : undefined,
  }));
  const attributes: Attributes = {
    role: isGrid ? 'row' : 'treeitem',
    'aria-level': depth + 1,
    'aria-posinset': position,
    'aria-setsize': siblings,
  };
  if (hasChildren) attributes['aria-expanded'] = isOpen;
  if (isOpen && runningFetch(model!, index)) attributes['aria-busy'] = true;
  const isReadWhole = options.selectionBehavior === QAbstractItemView.SelectRows;
  if (isGrid && isReadWhole && options.selectionMode !== QAbstractItemView.NoSelection) {
    attributes['aria-selected'] = cells.some((cell) => selection.model.isSelected(cell.index));
  }
  // For each ancestor from the top, whether its line goes on down to a later sibling.
  let look = '';
  for (let branch: Branch = parent; branch.parent; branch = branch.parent) {
    look = +hasNextSibling(branch.parent, branch.row) + look;
  }
  // A folder often shows a count or a summary of its children.
  if (hasChildren) look += ` ${childCount}`;
  if (
    options.allColumnsShowFocus &&
    view.focus === 'self' &&
    view.rowOf(selection.current()) === line
  ) {
    look += ' focus';
  }
  return { cells, attributes, isOdd: line % 2 === 1, isReadWhole, look };
}

/** Paints the room before an item: its background, then one branch piece for each level. */
export function paintBranches(
  view: TreeView,
  painter: QPainter,
  item: QStyleOptionViewItem,
  cellRect: QRect,
  indent: number,
  look: string,
): void {
  const { widget } = view.host;
  const style = widget.style();
  const option = new QStyleOptionViewItem(item);
  const width = Math.min(indent, cellRect.width());
  const piece = (from: number, length: number): QRect => {
    const x = view.isRightToLeft() ? cellRect.right() + 1 - from - length : cellRect.x() + from;
    return new QRect(x, cellRect.y(), length, cellRect.height());
  };
  option.rect = piece(0, width);
  // The items of a selected row are filled in any style, but its branches only where the style says so.
  if (item.state & QStyle.State_Selected) {
    const hint = QStyle.SH_ItemView_ShowDecorationSelected;
    option.showDecorationSelected = !!style.styleHint(hint, undefined, widget);
  }
  style.drawPrimitive(QStyle.PE_PanelItemViewRow, option, painter, widget);

  const step = view.indentation();
  const levels = indent / step;
  const skipped = view.options.rootIsDecorated === false ? 1 : 0;
  const { State_Enabled, State_Active, State_Selected, State_MouseOver, State_Sibling } = QStyle;
  const shared = item.state & (State_Enabled | State_Active | State_Selected | State_MouseOver);
  const own = item.state & (QStyle.State_Children | QStyle.State_Open | State_Sibling);
  option.viewItemPosition = QStyleOptionViewItem.Invalid;
  for (let level = 0; level < levels && (level + 0.5) * step <= width; level++) {
    const passing = look[level + skipped] === '1' ? State_Sibling : 0;
    option.state = shared | (level === levels - 1 ? own | QStyle.State_Item : passing);
    option.rect = piece(level * step, step);
    style.drawPrimitive(QStyle.PE_IndicatorBranch, option, painter, widget);
  }
}
