import type { ReactNode } from 'react';
import { clamp } from '../../core/clamp';
import { QEvent, type QKeyEvent, type QMouseEvent } from '../../core/QEvent';
import type { QRect } from '../../core/QRect';
import { Qt } from '../../core/Qt';
import type {
  Axis,
  DataChange,
  ModelChange,
  StructureChange,
} from '../../model/changes/ModelChange';
import { invalidIndex, type QModelIndex } from '../../model/QModelIndex';
import type { QItemSelection } from '../../model/selection/QItemSelection';
import type { QPainter } from '../../painting/QPainter';
import { drawItemFocus } from '../../style/looks/views/item';
import { QStyle } from '../../style/QStyle';
import { QStyleOptionViewItem } from '../../style/options/QStyleOptionViewItem';
import { Header } from '../header/Header';
import type { Sections } from '../header/Sections';
import { sortByIndicator } from '../header/useSorting';
import { EXPANDED, SPANNED } from '../rows/Branch';
import { RowHeights } from '../rows/RowHeights';
import type { RowPlace } from '../rows/VisibleRows';
import type { CursorAction } from '../view/ItemView';
import { QAbstractItemView } from '../view/QAbstractItemView';
import type { Attributes, CellSpec, ContentBox, RowSpec } from '../view/rowSpec';
import { RowView } from '../view/RowView';
import { ScrollAxis } from '../view/ScrollAxis';
import { emptyAreaStripes } from './emptyAreaStripes';
import { ExpandAnimation } from './ExpandAnimation';
import { moveTreeCursor } from './treeCursor';
import { TreeExpansion } from './TreeExpansion';
import type { TreeSetup } from './treeOptions';
import { cellsOf, describeTreeRow, paintBranches } from './treeRow';

/** As in Qt, a column is sized to this many rows, starting with those in view. */
const ROWS_TO_FIT = 1000;

/** The state and behaviour of a QTreeView. */
export class TreeView extends RowView<TreeSetup> {
  override readonly hasInactivePalette = true;
  readonly expansion: TreeExpansion = new TreeExpansion(this);
  readonly animation: ExpandAnimation = new ExpandAnimation(this);
  readonly header: Header = new Header(Qt.Horizontal, {
    root: () => this.rows.root,
    viewport: () => this.horizontal.viewport,
    offset: () => Math.round(this.horizontal.position()),
    itemsSize: (column) => this.sizeHintForColumn(column),
    onceMeasured: (redo) => this.delegates.widgets.onceMeasured(redo),
    selection: () => this.selection.model,
    sectionsChanged: () => this.columnsChanged(),
    sortChanged: () => this.options.sortingEnabled && sortByIndicator(this.header),
    reveal: (line) => this.horizontal.reveal(line, QAbstractItemView.EnsureVisible),
    report: (cause) => this.delegates.report("The model's headerData()", undefined, cause),
  });
  readonly columns: Sections = this.header.sections;
  private readonly heights = new RowHeights(
    (line) => this.measure(line),
    () => !!this.options.uniformRowHeights,
  );
  readonly vertical: ScrollAxis = new ScrollAxis(
    this.heights,
    () => this.scrollsPerItem(true),
    () => this.frames.scrolled(),
  );
  readonly horizontal: ScrollAxis = new ScrollAxis(
    this.columns,
    () => this.scrollsPerItem(false),
    () => {
      this.frames.scrolled();
      this.header.painting.bump();
    },
  );

  defaultLevels(): number {
    return this.options.defaultExpandedLevels ?? 0;
  }

  override modelReplaced(): void {
    super.modelReplaced();
    this.header.setModel(this.model);
  }

  override setRootIndex(index: QModelIndex): void {
    super.setRootIndex(index);
    this.header.follower.recount();
  }
  override aboutToChange(change: StructureChange): void {
    this.header.follower.aboutToChange(change);
    super.aboutToChange(change);
  }
  override changed(change: Exclude<ModelChange, DataChange>): void {
    const hadRoot = this.rows.root.isValid();
    super.changed(change);
    this.header.follower.changed(change);
    if (hadRoot && !this.rows.root.isValid()) this.header.follower.recount();
  }
  override committed(): void {
    super.committed();
    this.header.noteSelection();
    this.animation.committed();
  }

  protected override sizeInputs(): unknown[] {
    const { uniformRowHeights, indentation, rootIsDecorated, treePosition } = this.options;
    return [...super.sizeInputs(), uniformRowHeights, indentation, rootIsDecorated, treePosition];
  }
  protected override paintInputs(options: TreeSetup): unknown[] {
    const { allColumnsShowFocus, selectionBehavior, columnHeaderId } = options;
    return [...super.paintInputs(options), allColumnsShowFocus, selectionBehavior, columnHeaderId];
  }
  override setViewportSize(width: number, height: number): void {
    const isWider = width !== this.horizontal.viewport;
    super.setViewportSize(width, height);
    if (isWider) this.header.viewportChanged();
  }

  /** Call it when a column's width, place or visibility changed. */
  columnsChanged(): void {
    // The header is set up before the view has options.
    if (this.options?.wordWrap) this.sizesChanged();
    this.frames.refresh();
  }
  sizesChanged(): void {
    this.heights.reset(this.rowCount());
  }
  protected linesSpliced(at: number, removed: number, inserted: number): void {
    this.heights.splice(at, removed, inserted);
    this.vertical.spliced(at, removed, inserted);
    this.header.contentsChanged();
  }
  protected linesRebuilt(topLine: number | undefined): void {
    this.sizesChanged();
    this.vertical.rebuilt(topLine);
    this.header.contentsChanged();
  }
  protected linesChanged(first: number, count: number): void {
    if (!this.options.uniformRowHeights || !first) this.heights.splice(first, count, count);
    this.header.contentsChanged();
  }

  role(): string {
    return this.columns.shown().length > 1 ? 'treegrid' : 'tree';
  }
  override headerRowId(): string | undefined {
    return this.role() === 'treegrid' ? this.options.columnHeaderId : undefined;
  }
  override rootAttributes(): Attributes {
    const attributes = super.rootAttributes();
    if (this.role() === 'treegrid')
      attributes['aria-rowcount'] = this.rowCount() + (this.options.columnHeaderId ? 1 : 0);
    return attributes;
  }
  override toldCounts(): [Axis, QModelIndex, number][] {
    return [...super.toldCounts(), ['column', this.rows.root, this.header.count()]];
  }
  override itemResized(index: QModelIndex): void {
    const line = this.rowOf(index);
    if (line < 0) return;
    this.linesChanged(line, 1);
    if (!this.options.uniformRowHeights || !line) this.frames.scrolled();
  }
  override isIndexHidden(index: QModelIndex): boolean {
    return this.columns.isHidden(index.column()) || super.isIndexHidden(index);
  }
  indentation(): number {
    return this.options.indentation ?? this.delegates.metric(QStyle.PM_TreeViewIndentation);
  }
  indentOf({ depth }: RowPlace): number {
    return (depth + (this.options.rootIsDecorated === false ? 0 : 1)) * this.indentation();
  }
  treeColumn(): number {
    const { treePosition = 0 } = this.options;
    return treePosition < 0 ? (this.columns.shown()[0] ?? 0) : treePosition;
  }

  indexOf(row: number, column: number): QModelIndex {
    const place = this.rows.placeAt(row);
    if (!place) return invalidIndex;
    const hasColumn =
      !(place.marks & SPANNED) && column < this.model!.columnCount(place.parentIndex);
    return column && hasColumn ? place.index.siblingAtColumn(column) : place.index;
  }
  rowBox(row: number): ContentBox {
    const height = this.heights.size(row);
    return [0, this.heights.start(row), this.columns.start(this.columns.count()), height];
  }
  describeRow(row: number): RowSpec {
    const place = this.rows.placeAt(row)!;
    const among = this.placeAmongSiblings(place);
    if (among[0] === among[1]) this.reachedEndOf(place.parentIndex);
    if (place.marks & EXPANDED && !place.parent.child(place.row)!.lines)
      this.reachedEndOf(place.index);
    const spec = describeTreeRow(this, row, place, among);
    if (spec.attributes.role === 'row')
      spec.attributes['aria-rowindex'] = row + (this.options.columnHeaderId ? 2 : 1);
    return spec;
  }
  itemBox(index: QModelIndex): ContentBox | undefined {
    const row = this.rowOf(index);
    const place = this.rows.placeAt(row);
    const cells = place ? cellsOf(this, place) : [];
    const cell = cells.find((each) => place!.marks & SPANNED || each.index.equals(index));
    if (!cell) return undefined;
    const [, y, , height] = this.rowBox(row);
    return [cell.x + cell.indent!, y, cell.width - cell.indent!, height];
  }
  itemAt(x: number, y: number): QModelIndex {
    return this.cellAt(x, y)?.index ?? invalidIndex;
  }
  moveCursor(action: CursorAction): QModelIndex {
    return moveTreeCursor(this, action);
  }

  selectionBetween(from: QModelIndex, to: QModelIndex): QItemSelection {
    const shown = this.columns.shown();
    const ends = [from, to].map((index) => Math.max(0, shown.indexOf(index.column())));
    const columns = shown.slice(Math.min(...ends), Math.max(...ends) + 1);
    const runs = columns.map((column) => [column, column] as const);
    return this.selectionOfLines(this.rowOf(from), this.rowOf(to), runs);
  }
  everything(): QItemSelection {
    return this.selectionOfLines(0, this.rowCount() - 1, [[0, Infinity]]);
  }

  scrollTo(index: QModelIndex, hint = QAbstractItemView.EnsureVisible): void {
    if (!index.isValid()) return;
    if (this.rowOf(index) < 0 && this.options.itemsExpandable !== false)
      this.expansion.expandAbove(index);
    const row = this.rowOf(index);
    if (row < 0) return;
    this.vertical.reveal(row, hint);
    if (this.columns.isHidden(index.column()) || this.columns.shown().length < 2) return;
    const isCentred = hint === QAbstractItemView.PositionAtCenter;
    this.horizontal.reveal(
      this.columns.lineOf(index.column()),
      isCentred ? hint : QAbstractItemView.EnsureVisible,
    );
  }

  /** The width that the items of a column want. */
  sizeHintForColumn(column: number): number {
    const first = clamp(this.topLine(), 0, this.rowCount() - ROWS_TO_FIT);
    let widest = -1;
    for (let line = first; line < Math.min(this.rowCount(), first + ROWS_TO_FIT); line++) {
      const place = this.rows.placeAt(line)!;
      const index = place.index.siblingAtColumn(column);
      if (place.marks & SPANNED || !index.isValid()) continue;
      const indent = column === this.treeColumn() ? this.indentOf(place) : 0;
      // By the probe itemviews/indexWidgets, Qt does not add the indentation to a widget's width.
      const widget = this.delegates.widgets.sizeAt(index)?.width() ?? 0;
      widest = Math.max(widest, widget, indent + this.delegates.itemHint(index).width());
    }
    return widest;
  }

  override initViewItemOption(option: QStyleOptionViewItem): void {
    option.showDecorationSelected ||=
      this.options.selectionBehavior === QAbstractItemView.SelectRows;
  }

  override paintCell(
    painter: QPainter,
    option: QStyleOptionViewItem,
    cell: CellSpec,
    cellRect: QRect,
    row: RowSpec,
  ): void {
    if (this.options.allColumnsShowFocus) option.state &= ~QStyle.State_HasFocus;
    if (cell.indent) paintBranches(this, painter, option, cellRect, cell.indent, row.look!);
    if (option.rect.width() > 0) super.paintCell(painter, option, cell, cellRect, row);
    if (!row.look!.endsWith('focus') || cell !== row.cells.at(-1)) return;
    const frame = new QStyleOptionViewItem(option);
    frame.rect = this.isRightToLeft()
      ? cellRect.adjusted(0, 0, cell.x, 0)
      : cellRect.adjusted(-cell.x, 0, 0, 0);
    drawItemFocus(this.host.widget.style(), painter, frame, frame.rect, this.host.widget);
  }

  override decorations(): ReactNode {
    return emptyAreaStripes(this);
  }

  override decorationEvent(event: QMouseEvent): boolean {
    const type = event.type();
    if (type !== QEvent.MouseButtonPress && type !== QEvent.MouseButtonDblClick) return false;
    const [x, y] = this.toContent(event.pos());
    const cell = this.cellAt(x, y);
    const before = cell?.indent ? cell.x + cell.indent - x : 0;
    if (before <= 0 || before > this.indentation() || !this.expansion.canToggle(cell!.index))
      return false;
    if (event.button() === Qt.LeftButton) this.expansion.toggle(cell!.index);
    return true;
  }
  override itemDoubleClicked(index: QModelIndex): void {
    if (this.options.expandsOnDoubleClick !== false) this.expansion.toggle(index);
  }
  override ownKeyEvent(event: QKeyEvent): void {
    const current = this.selection.current().siblingAtColumn(0);
    if (!current.isValid() || this.options.itemsExpandable === false) return;
    const key = event.key();
    if (key === Qt.Key_Asterisk) this.expansion.expandBeneath(current, Infinity);
    else if (key === Qt.Key_Plus || key === Qt.Key_Minus)
      this.expansion.set(current, key === Qt.Key_Plus);
  }

  private cellAt(x: number, y: number): CellSpec | undefined {
    const isInside = y >= 0 && y < this.heights.start(this.rowCount());
    const place = isInside ? this.rows.placeAt(this.heights.lineAt(y)) : undefined;
    return place && cellsOf(this, place).find((cell) => x >= cell.x && x < cell.x + cell.width);
  }

  private measure(line: number): number {
    const place = this.rows.placeAt(line);
    const wraps = this.options.wordWrap;
    const heights = (place ? cellsOf(this, place) : []).map(({ index, width, indent = 0 }) =>
      this.delegates.sizeHint(index, wraps ? width - indent : undefined).height(),
    );
    return Math.max(0, ...heights);
  }
}
