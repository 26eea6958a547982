// Selecting whole rows and columns, and copying what is selected.
import type { Qt } from '../../core/Qt';
import type { Axis } from '../../model/changes/ModelChange';
import type { QModelIndex } from '../../model/QModelIndex';
import { QItemSelection } from '../../model/selection/QItemSelection';
import { QItemSelectionModel } from '../../model/selection/QItemSelectionModel';
import { QItemSelectionRange } from '../../model/selection/QItemSelectionRange';
import { toText } from '../../model/values';
import { QAbstractItemView } from '../view/QAbstractItemView';
import type { LineBox } from './Spans';
import type { TableView } from './TableView';

/** The most cells that are copied at once. */
const COPY_LIMIT = 1_000_000;

/** The items of a rectangle of shown rows and columns. */
export function selectionOf(
  view: TableView,
  { top, left, bottom, right }: LineBox,
): QItemSelection {
  const selection = new QItemSelection();
  for (const [first, last] of view.rows.rangesBetween(top, bottom)) {
    for (const [from, to] of view.columns.rangesBetween(left, right))
      selection.append(new QItemSelectionRange(view.cell(first, from), view.cell(last, to)));
  }
  return selection;
}

/** Selects rows or columns as presses and drags in a header do. */
export class LineSelector {
  private anchor = -1;
  /** What a toggle at the press turned out to be. A drag does the same to all lines. */
  private toggledTo = QItemSelectionModel.Select;

  constructor(
    private readonly view: TableView,
    private readonly axis: Axis,
  ) {}

  select(section: number, modifiers: Qt.KeyboardModifiers, isDrag: boolean): void {
    const { view } = this;
    const { selection, options } = view;
    const { SelectRows, SelectColumns, SelectItems, SingleSelection } = QAbstractItemView;
    const { Current, Toggle, Select, Deselect, Rows, Columns } = QItemSelectionModel;
    const isRow = this.axis === 'row';
    const sections = isRow ? view.rows : view.columns;
    const line = sections.lineOf(section);
    const isOneItem =
      options.selectionMode === SingleSelection && options.selectionBehavior === SelectItems;
    if (isOneItem || options.selectionBehavior === (isRow ? SelectColumns : SelectRows)) return;
    const nearest = (isRow ? view.columns : view.rows).logicalAt(
      (isRow ? view.horizontal : view.vertical).topLine(),
    );
    const index = isRow ? view.cell(section, nearest) : view.cell(nearest, section);
    if (line < 0 || !index.isValid()) return;

    const kind = isDrag ? 'drag' : 'press';
    let command = selection.commandFor({ kind, modifiers, item: 'unselected' });
    if (!(command & Current) || sections.lineOf(this.anchor) < 0) {
      this.anchor =
        command & Current && view.linesOf(selection.current())
          ? selection.current()[this.axis]()
          : section;
      selection.setAnchor(index);
    }
    selection.placeCurrent(index);
    if (command & Toggle) {
      const method = isRow ? 'isRowSelected' : 'isColumnSelected';
      if (!isDrag)
        this.toggledTo = selection.model[method](section, view.rootIndex()) ? Deselect : Select;
      command = (command & ~Toggle) | this.toggledTo;
    }
    const items = new QItemSelection();
    for (const [first, last] of sections.rangesBetween(sections.lineOf(this.anchor), line)) {
      const corner = (at: number): QModelIndex => (isRow ? view.cell(at, 0) : view.cell(0, at));
      items.append(new QItemSelectionRange(corner(first), corner(last)));
    }
    if (command) selection.select(items, command | (isRow ? Rows : Columns));
  }
}

const quoted = (text: string): string =>
  /[\t\r\n"]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;

/** The selected cells as tab-separated lines, in the order shown. Undefined unless there are several. */
export function selectionAsText(view: TableView): string | undefined {
  const { model } = view.selection;
  const ranges = [...model.selection()].filter((range) => range.parent().equals(view.rootIndex()));
  const linesAlong = (axis: Axis): number[] => {
    const sections = axis === 'row' ? view.rows : view.columns;
    const lines = new Set<number>();
    for (const range of ranges) {
      const [first, last] = [range.topLeft()[axis](), range.bottomRight()[axis]()];
      for (let at = first; at <= last && lines.size <= COPY_LIMIT + 1; at++)
        lines.add(sections.lineOf(at));
    }
    lines.delete(-1);
    return [...lines].sort((a, b) => a - b);
  };
  const [rows, columns] = [linesAlong('row'), linesAlong('column')];
  if (rows.length * columns.length < 2) return undefined;
  if (rows.length * columns.length > COPY_LIMIT) {
    view.delegates.report(
      'Copying',
      undefined,
      `The selection spans more than ${COPY_LIMIT} cells.`,
    );
    return '';
  }
  const textAt = (top: number, left: number): string => {
    const span = view.spans.at(top, left);
    const index = view.indexOnLines(top, left);
    const isCovered = span && (span.top !== top || span.left !== left);
    return !isCovered && model.isSelected(index) ? quoted(toText(index.data())) : '';
  };
  return rows.map((top) => columns.map((left) => textAt(top, left)).join('\t')).join('\n');
}
