import type { QRect } from '../../core/QRect';
import { Qt } from '../../core/Qt';
import type {
  Axis,
  DataChange,
  ModelChange,
  StructureChange,
} from '../../model/changes/ModelChange';
import { invalidIndex, type QModelIndex } from '../../model/QModelIndex';
import { QItemSelection } from '../../model/selection/QItemSelection';
import type { QPainter } from '../../painting/QPainter';
import type { CssRule } from '../../qss/cssRule';
import type { QStyleOptionViewItem } from '../../style/options/QStyleOptionViewItem';
import { QStyle } from '../../style/QStyle';
import { Header } from '../header/Header';
import type { Sections } from '../header/Sections';
import { sortByIndicator } from '../header/useSorting';
import { ItemView, type CursorAction } from '../view/ItemView';
import { QAbstractItemView } from '../view/QAbstractItemView';
import type { Attributes, CellSpec, ContentBox, RowSpec } from '../view/rowSpec';
import { ScrollAxis } from '../view/ScrollAxis';
import { Spans, union, type LineBox } from './Spans';
import { moveTableCursor } from './tableCursor';
import { TableFollower } from './TableFollower';
import type { TableSetup } from './tableOptions';
import { describeTableRow, gridRule, itemsSize } from './tableRow';
import { LineSelector, selectionAsText, selectionOf } from './tableSelection';

/** The state and behaviour of a QTableView. Its "lines" are the rows and columns that are shown, in that order. */
export class TableView extends ItemView<TableSetup> {
  readonly selectors = {
    row: new LineSelector(this, 'row'),
    column: new LineSelector(this, 'column'),
  };
  readonly rowHeader: Header = this.newHeader(true);
  readonly columnHeader: Header = this.newHeader(false);
  readonly headers: readonly Header[] = [this.columnHeader, this.rowHeader];
  readonly rows: Sections = this.rowHeader.sections;
  readonly columns: Sections = this.columnHeader.sections;
  readonly spans: Spans = new Spans({ row: this.rows, column: this.columns });
  readonly vertical: ScrollAxis = new ScrollAxis(
    this.rows,
    () => this.scrollsPerItem(true),
    () => this.moved(this.rowHeader),
    2,
  );
  readonly horizontal: ScrollAxis = new ScrollAxis(
    this.columns,
    () => this.scrollsPerItem(false),
    () => this.moved(this.columnHeader),
    1,
  );
  private readonly follower = new TableFollower(this);
  private shownColumns: readonly number[] = [];
  private grid: CssRule | undefined;

  modelReplaced(): void {
    this.follower.start(invalidIndex);
  }
  aboutToChange(change: StructureChange): void {
    this.follower.aboutToChange(change);
  }
  changed(change: Exclude<ModelChange, DataChange>): void {
    this.follower.changed(change);
  }
  itemsChanged(topLeft: QModelIndex, bottomRight: QModelIndex): void {
    const isWhole = !topLeft.isValid() || !bottomRight.isValid();
    if (!isWhole && !topLeft.parent().equals(this.rootIndex())) return;
    for (const header of this.headers) header.contentsChanged();
    const covers = (_: number, index: QModelIndex): boolean =>
      index.row() >= topLeft.row() &&
      index.row() <= bottomRight.row() &&
      index.column() >= topLeft.column() &&
      index.column() <= bottomRight.column();
    this.frames.repaint(isWhole ? undefined : covers);
  }
  sizesChanged(): void {
    this.grid = undefined;
    for (const header of this.headers) header.contentsChanged();
  }
  rootIndex(): QModelIndex {
    return this.follower.rootIndex();
  }
  setRootIndex(index: QModelIndex): void {
    if (!index.equals(this.rootIndex())) this.follower.start(index);
  }
  override release(): void {
    super.release();
    this.follower.release();
  }

  protected override sizeInputs(): unknown[] {
    const { showGrid, gridStyle, columnHeaderId, rowHeaderId, selectionBehavior } = this.options;
    return [
      ...super.sizeInputs(),
      showGrid,
      gridStyle,
      columnHeaderId,
      rowHeaderId,
      selectionBehavior,
    ];
  }
  override setViewportSize(width: number, height: number): void {
    const [isWider, isTaller] = [
      width !== this.horizontal.viewport,
      height !== this.vertical.viewport,
    ];
    super.setViewportSize(width, height);
    if (isWider) this.columnHeader.viewportChanged();
    if (isTaller) this.rowHeader.viewportChanged();
  }
  override committed(): void {
    for (const header of this.headers) header.noteSelection();
    const last = this.vertical.shownLines().at(-1) ?? -1;
    if (last === this.rowCount() - 1) this.link.fetchMore(this.rootIndex());
  }

  role(): string {
    return 'grid';
  }
  override rootAttributes(): Attributes {
    const { columnHeaderId } = this.options;
    return {
      ...super.rootAttributes(),
      'aria-rowcount': this.rowCount() + (columnHeaderId ? 1 : 0),
      'aria-colcount': this.columns.count(),
    };
  }
  override headerRowId(): string | undefined {
    return this.options.columnHeaderId;
  }
  toldCounts(): [Axis, QModelIndex, number][] {
    return [
      ['row', this.rootIndex(), this.rowHeader.count()],
      ['column', this.rootIndex(), this.columnHeader.count()],
    ];
  }
  override itemResized(): void {
    for (const header of this.headers) header.contentsChanged();
  }
  gridWidth(): number {
    return this.options.showGrid === false ? 0 : 1;
  }

  cell(row: number, column: number): QModelIndex {
    const isInside = row >= 0 && column >= 0 && this.model;
    return isInside ? this.model!.index(row, column, this.rootIndex()) : invalidIndex;
  }
  /** The item that is shown where two lines cross. */
  indexOnLines(top: number, left: number): QModelIndex {
    const span = this.spans.at(top, left)?.span;
    if (span) return this.cell(span.row[0], span.column[0]);
    return this.cell(this.rows.logicalAt(top), this.columns.logicalAt(left));
  }
  /** The lines that show an item, if any do. */
  linesOf(index: QModelIndex): LineBox | undefined {
    if (index.model() !== this.model || !index.isValid()) return undefined;
    if (!index.parent().equals(this.rootIndex())) return undefined;
    const lineNear = (sections: Sections, section: number): number =>
      sections.linesBefore(sections.runs().visualIndex(section));
    const [top, left] = [lineNear(this.rows, index.row()), lineNear(this.columns, index.column())];
    const placed = this.spans.at(top, left);
    if (!this.isIndexHidden(index)) return placed ?? { top, left, bottom: top, right: left };
    // A span shows its item while any of it is shown.
    return placed && this.indexOnLines(top, left).equals(index) ? placed : undefined;
  }
  boxOf({ top, left, bottom, right }: LineBox): ContentBox {
    const { rows, columns } = this;
    // The sizes first, as they may be measured now.
    const [width, height] = [columns.size(right), rows.size(bottom)];
    const [x, y] = [columns.start(left), rows.start(top)];
    return [x, y, columns.start(right) + width - x, rows.start(bottom) + height - y];
  }

  isIndexHidden(index: QModelIndex): boolean {
    return this.rows.isHidden(index.row()) || this.columns.isHidden(index.column());
  }
  rowCount(): number {
    return this.rows.count();
  }
  rowOf(index: QModelIndex): number {
    return this.linesOf(index)?.top ?? -1;
  }
  indexOf(row: number, column: number): QModelIndex {
    const left = this.columns.lineOf(column);
    return left < 0 ? this.cell(this.rows.logicalAt(row), column) : this.indexOnLines(row, left);
  }
  rowBox(row: number): ContentBox {
    const height = this.rows.size(row);
    return [0, this.rows.start(row), this.columns.length(), height];
  }
  override shownRows(): number[] {
    const [rows, columns] = [this.vertical.shownLines(), this.horizontal.shownLines()];
    this.shownColumns = columns;
    if (!rows.length || !columns.length) return [];
    // A span that starts above the viewport belongs to its first row.
    const [top, left] = [rows[0]!, columns[0]!];
    const above = this.spans.within({ top, left, bottom: top, right: columns.at(-1)! });
    return [...new Set([...above.map((span) => span.top), ...rows])].sort((a, b) => a - b);
  }
  describeRow(row: number): RowSpec {
    return describeTableRow(this, row, this.shownColumns);
  }
  itemBox(index: QModelIndex): ContentBox | undefined {
    const lines = this.linesOf(index);
    if (!lines) return undefined;
    const [x, y, width, height] = this.boxOf(lines);
    return [x, y, width - this.gridWidth(), height - this.gridWidth()];
  }
  itemAt(x: number, y: number): QModelIndex {
    return this.indexOnLines(this.rows.lineCovering(y), this.columns.lineCovering(x));
  }
  moveCursor(action: CursorAction, modifiers: Qt.KeyboardModifiers): QModelIndex {
    return moveTableCursor(this, action, modifiers);
  }

  selectionBetween(from: QModelIndex, to: QModelIndex): QItemSelection {
    const [first, second] = [this.linesOf(from), this.linesOf(to)];
    if (!second) return new QItemSelection();
    return selectionOf(this, this.spans.closure(union(first ?? second, second)));
  }
  everything(): QItemSelection {
    const last = this.cell(this.rowHeader.count() - 1, this.columnHeader.count() - 1);
    return last.isValid() ? new QItemSelection(this.cell(0, 0), last) : new QItemSelection();
  }
  override copiedText(): string {
    return selectionAsText(this) ?? super.copiedText();
  }

  scrollTo(index: QModelIndex, hint = QAbstractItemView.EnsureVisible): void {
    const lines = this.linesOf(index);
    if (!lines) return;
    const [, , width, height] = this.boxOf(lines);
    const isCentred = hint === QAbstractItemView.PositionAtCenter;
    this.vertical.reveal(lines.top, hint, 0, height);
    this.horizontal.reveal(
      lines.left,
      isCentred ? hint : QAbstractItemView.EnsureVisible,
      0,
      width,
    );
  }

  override initViewItemOption(option: QStyleOptionViewItem): void {
    option.showDecorationSelected = true;
  }
  override paintCell(
    painter: QPainter,
    option: QStyleOptionViewItem,
    cell: CellSpec,
    cellRect: QRect,
    row: RowSpec,
  ): void {
    const grid = this.gridWidth();
    const [left, right] = this.isRightToLeft() ? [grid, 0] : [0, grid];
    option.rect = cellRect.adjusted(left, 0, -right, -grid);
    super.paintCell(painter, option, cell, cellRect, row);
    if (grid) painter.drawBox(cellRect, (this.grid ??= gridRule(this)));
  }

  /** Unlike a list's or a tree's, the panel behind a table's item also shows the selection. */
  protected override paintRowPanel(painter: QPainter, option: QStyleOptionViewItem): void {
    const { widget } = this.host;
    widget.style().drawPrimitive(QStyle.PE_PanelItemViewRow, option, painter, widget);
  }

  private moved(header: Header): void {
    if (header === this.columnHeader) this.frames.refresh();
    else this.frames.scrolled();
    header.painting.bump();
  }

  private newHeader(isRow: boolean): Header {
    const axis = (): ScrollAxis => (isRow ? this.vertical : this.horizontal);
    return new Header(isRow ? Qt.Vertical : Qt.Horizontal, {
      root: () => this.rootIndex(),
      viewport: () => axis().viewport,
      offset: () => Math.round(axis().position()),
      shownLines: () => {
        if (!isRow) return axis().shownLines();
        // Each mounted row owns its title.
        const current = this.rowOf(this.selection.current());
        return [...new Set([...this.shownRows(), ...(current < 0 ? [] : [current])])];
      },
      itemsSize: (section) => itemsSize(this, isRow, section),
      onceMeasured: (redo) => this.delegates.widgets.onceMeasured(redo),
      selection: () => this.selection.model,
      sectionsChanged: () => {
        this.spans.invalidate();
        this.frames.refresh();
        // Wrapped text is as high as its column allows.
        if (!isRow) this.rowHeader.contentsChanged();
      },
      sortChanged: () =>
        !isRow && this.options.sortingEnabled && sortByIndicator(this.columnHeader),
      select: (...gesture) => {
        if (isRow || !this.options.sortingEnabled)
          this.selectors[isRow ? 'row' : 'column'].select(...gesture);
      },
      reveal: (line) => axis().reveal(line, QAbstractItemView.EnsureVisible),
      report: (cause) => this.delegates.report("The model's headerData()", undefined, cause),
    });
  }
}
