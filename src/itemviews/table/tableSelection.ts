// Selecting whole rows and columns, and copying what is selected.
import { Qt } from '../../core/Qt';
import type { Axis } from '../../model/changes/ModelChange';
import type { QModelIndex } from '../../model/QModelIndex';
import { QItemSelection } from '../../model/selection/QItemSelection';
import { QItemSelectionModel } from '../../model/selection/QItemSelectionModel';
import { QItemSelectionRange } from '../../model/selection/QItemSelectionRange';
import { toText } from '../../model/values';
import { QAbstractItemView } from '../view/QAbstractItemView';
import { isSpan, NO_PLAN, planFor, type Plan, type Target } from '../view/selectionEffects';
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

/** Selects rows or columns from a header, as the probe itemviews/headerSelection recorded it. */
export class LineSelector {
  private plan = NO_PLAN;

  constructor(
    private readonly view: TableView,
    private readonly axis: Axis,
  ) {}

  /** A press on a section, or the drag from there onto another. */
  select(section: number, modifiers: Qt.KeyboardModifiers, isDrag: boolean): void {
    const { view } = this;
    const { selection } = view;
    const cell = this.firstInView(section);
    if (!cell.isValid() || !this.isOffered()) return;
    if (!isDrag) {
      this.plan = this.planAt(section, modifiers);
      selection.anchorFor(this.plan[0], cell);
    }
    const effect = this.plan[+isDrag]!;
    const items = isSpan(effect) ? this.linesBetween(selection.anchorOr(cell), cell) : cell;
    const { Rows, Columns } = QItemSelectionModel;
    selection.placeCurrent(cell);
    selection.applyTo(effect, items, this.axis === 'row' ? Rows : Columns);
  }

  /** `selectRow()` and `selectColumn()`, whose line may be out of view. */
  selectAndShow(section: number): void {
    const { view } = this;
    this.select(section, Qt.NoModifier, false);
    const header = this.axis === 'row' ? view.rowHeader : view.columnHeader;
    const line = header.sections.lineOf(section);
    if (line >= 0 && this.isOffered() && view.options.autoScroll !== false)
      header.owner.reveal?.(line);
  }

  /** A view that selects single cells has no whole lines, and one that selects lines has only those. */
  private isOffered(): boolean {
    const { SelectRows, SelectColumns, SelectItems, SingleSelection } = QAbstractItemView;
    const { selectionBehavior = SelectItems } = this.view.options;
    return selectionBehavior === SelectItems
      ? this.view.selection.mode() !== SingleSelection
      : selectionBehavior === (this.axis === 'row' ? SelectRows : SelectColumns);
  }

  /** The plan for an item, except that a header leaves nothing for the release to do. */
  private planAt(section: number, modifiers: Qt.KeyboardModifiers): Plan {
    const { selection } = this.view;
    const method = this.axis === 'row' ? 'isRowSelected' : 'isColumnSelected';
    const on = (target: Target): Plan =>
      planFor(selection.mode(), Qt.LeftButton, modifiers, target);
    const isSelected = selection.model[method](section, this.view.rootIndex());
    return on(isSelected && on('selected')[0] !== 'keep' ? 'selected' : 'unselected');
  }

  private firstInView(section: number): QModelIndex {
    const { view } = this;
    return this.axis === 'row'
      ? view.cell(section, view.columns.logicalAt(view.horizontal.topLine()))
      : view.cell(view.rows.logicalAt(view.vertical.topLine()), section);
  }

  /** One cell of each line from one to another, in the order shown. */
  private linesBetween(from: QModelIndex, to: QModelIndex): QItemSelection {
    const { view } = this;
    const [top, left] = [view.rows.lineOf(to.row()), view.columns.lineOf(to.column())];
    const far =
      this.axis === 'row'
        ? { top: view.rows.lineOf(from.row()) }
        : { left: view.columns.lineOf(from.column()) };
    const box = { top, left, bottom: top, right: left, ...far };
    return box.top < 0 || box.left < 0 ? new QItemSelection(to, to) : selectionOf(view, box);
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
