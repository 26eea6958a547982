// Describes, paints and measures the cells of a table.
import { clamp } from '../../core/clamp';
import { Qt } from '../../core/Qt';
import { cssClass, type CssRule } from '../../qss/cssRule';
import { QStyleOptionHeader } from '../../style/options/QStyleOptionHeader';
import { colorFromHint } from '../../style/hintColor';
import { QStyle } from '../../style/QStyle';
import { QAbstractItemView } from '../view/QAbstractItemView';
import type { Attributes, CellSpec, RowSpec } from '../view/rowSpec';
import type { LineBox } from './Spans';
import type { TableView } from './TableView';

/** As in Qt, a column is sized to this many rows, starting with those in view. */
const ROWS_TO_FIT = 1000;
/** Fewer than in Qt, as rows may be fitted while the view scrolls. */
const COLUMNS_TO_FIT = 100;

export function describeTableRow(view: TableView, top: number, shown: readonly number[]): RowSpec {
  const { rows, columns, options, spans } = view;
  const cells: CellSpec[] = [];
  const add = (box: LineBox): void => {
    const [x, , width, height] = view.boxOf(box);
    const attributes: Attributes = { role: 'gridcell', 'aria-colindex': box.left + 1 };
    if (box.bottom > box.top) attributes['aria-rowspan'] = box.bottom - box.top + 1;
    if (box.right > box.left) attributes['aria-colspan'] = box.right - box.left + 1;
    cells.push({ index: view.indexOnLines(top, box.left), x, width, height, attributes });
  };
  const current = view.linesOf(view.selection.current());
  // The current cell stands for the focus, so it stays in the page.
  const lines = current?.top === top ? [...new Set([...shown, current.left])] : [...shown];
  const reaching = spans.within({ top, bottom: top, left: 0, right: columns.count() });
  let covered = -1;
  for (const left of lines.sort((a, b) => a - b)) {
    if (left <= covered) continue;
    const span = reaching.find((each) => each.left <= left && left <= each.right);
    if (!span || span.top === top) add(span ?? { top, left, bottom: top, right: left });
    covered = span?.right ?? left;
  }
  const section = rows.logicalAt(top);
  const attributes: Attributes = {
    role: 'row',
    'aria-rowindex': top + (options.columnHeaderId ? 2 : 1),
  };
  // It comes after the cells, or Chromium would match each cell with the title of the next column.
  if (options.rowHeaderId) attributes['aria-owns'] = options.rowHeaderId + section;
  const { SelectRows, NoSelection } = QAbstractItemView;
  if (options.selectionBehavior === SelectRows && options.selectionMode !== NoSelection)
    attributes['aria-selected'] = cells.every(({ index }) =>
      view.selection.model.isSelected(index),
    );
  return { cells, attributes, isOdd: top % 2 === 1 };
}

/** The lines at the bottom and the trailing edge of a cell. */
export function gridRule(view: TableView): CssRule {
  const { widget } = view.host;
  const { gridStyle = Qt.SolidLine } = view.options;
  const option = new QStyleOptionHeader();
  option.initFrom(widget);
  const rgba = widget.style().styleHint(QStyle.SH_Table_GridLineColor, option, widget);
  const pattern = ['hidden', 'solid', 'dashed', 'dotted'][gridStyle] ?? 'dashed';
  const line = `1px ${pattern} ${colorFromHint(rgba).toCss()}`;
  return cssClass(
    `border-bottom:${line};border-${view.isRightToLeft() ? 'left' : 'right'}:${line}`,
  );
}

/** The size that the items of a row or a column want, with the grid line; -1 if it has none. */
export function itemsSize(view: TableView, isRow: boolean, section: number): number {
  const [own, others] = isRow ? [view.rows, view.columns] : [view.columns, view.rows];
  const limit = isRow ? COLUMNS_TO_FIT : ROWS_TO_FIT;
  const nearest = (isRow ? view.horizontal : view.vertical).topLine();
  const first = clamp(nearest, 0, others.count() - limit);
  const line = own.lineOf(section);
  const grid = view.gridWidth();
  let most = -1;
  for (let at = first; at < Math.min(others.count(), first + limit); at++) {
    const other = others.logicalAt(at);
    const index = isRow ? view.cell(section, other) : view.cell(other, section);
    const span = isRow ? view.spans.at(line, at) : view.spans.at(at, line);
    const isShared =
      span && (isRow ? span.bottom > span.top || span.left !== at : span.right > span.left);
    if (isShared || !index.isValid()) continue;
    const room = (): number => (span ? view.boxOf(span)[2] : others.size(at)) - grid;
    const size = isRow
      ? view.delegates.sizeHint(index, view.options.wordWrap ? room() : undefined).height()
      : view.delegates.sizeHint(index).width();
    most = Math.max(most, size + grid);
  }
  return most;
}
