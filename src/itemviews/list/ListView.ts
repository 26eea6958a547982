import { QSize } from '../../core/QSize';
import { Qt } from '../../core/Qt';
import { invalidIndex, type QModelIndex } from '../../model/QModelIndex';
import { QItemSelection } from '../../model/selection/QItemSelection';
import type { QPainter } from '../../painting/QPainter';
import { QStyleOptionViewItem } from '../../style/options/QStyleOptionViewItem';
import { QStyle } from '../../style/QStyle';
import { isEnabled, type CursorAction, type ViewHost } from '../view/ItemView';
import { QAbstractItemView } from '../view/QAbstractItemView';
import type { ContentBox, RowSpec } from '../view/rowSpec';
import { RowView } from '../view/RowView';
import { ScrollAxis } from '../view/ScrollAxis';
import type { ItemMover } from '../view/ViewExtension';
import { IconMover } from './IconMover';
import { ListLayout } from './ListLayout';
import { LIST_ENUMS, type ListViewOptions } from './listOptions';
import { Placements } from './Placements';

/** The state and behaviour of a QListView. */
export class ListView extends RowView<ListViewOptions> {
  readonly layout: ListLayout = new ListLayout({
    options: () => this.options,
    count: () => this.rowCount(),
    sizeHint: (item, width) => this.delegates.itemHint(this.indexOf(item), width),
    room: (isVertical, wraps) => this.room(isVertical, wraps),
    scrollsSideways: () => this.host.bars.horizontalPolicy !== Qt.ScrollBarAlwaysOff,
  });
  private readonly placements = new Placements(
    (index) => this.rowOf(index),
    (row) => this.layout.boxOf(row),
  );
  readonly vertical: ScrollAxis = this.axis(true);
  readonly horizontal: ScrollAxis = this.axis(false);
  /** The room that the layout was made for, if it depends on it. */
  private laidOutFor: number | undefined;
  private isMeasured = false;

  override configure(options: ListViewOptions, host: ViewHost): void {
    super.configure(options, host);
    if (this.placements.isEmpty() || this.mover()) return;
    this.placements.clear();
    this.frames.refresh();
  }
  override sizeIsMeasured(): void {
    super.sizeIsMeasured();
    this.isMeasured = true;
  }

  protected override sizeInputs(): unknown[] {
    const { viewMode, flow, isWrapping, gridSize, spacing, uniformItemSizes, modelColumn } =
      this.options;
    const grid = [gridSize?.width(), gridSize?.height()];
    const policy = this.host.bars.horizontalPolicy;
    return [
      ...super.sizeInputs(),
      viewMode,
      flow,
      isWrapping,
      ...grid,
      spacing,
      uniformItemSizes,
      modelColumn,
      policy,
    ];
  }
  override setViewportSize(width: number, height: number): void {
    super.setViewportSize(width, height);
    const { layout } = this;
    const room =
      layout.wraps() || this.options.wordWrap
        ? this.room(layout.isVertical(), layout.wraps())
        : undefined;
    const isFixed = this.options.resizeMode === LIST_ENUMS.Fixed && layout.wraps();
    if (room === this.laidOutFor || (isFixed && this.isMeasured)) return;
    this.laidOutFor = room;
    this.sizesChanged();
    this.frames.refresh();
  }
  override scrollsPerItem(isVertical: boolean): boolean {
    return (
      super.scrollsPerItem(isVertical) &&
      isVertical === this.layout.isVertical() &&
      !this.layout.isIconMode()
    );
  }

  sizesChanged(): void {
    this.layout.reset();
    this.placements.rowsChanged();
  }
  override topLine(): number {
    return this.layout.wraps() ? 0 : this.along().topLine();
  }
  protected linesSpliced(at: number, removed: number, inserted: number): void {
    this.layout.splice(at, removed, inserted);
    this.placements.rowsChanged();
    if (!this.layout.wraps()) this.along().spliced(at, removed, inserted);
  }
  protected linesRebuilt(topLine: number | undefined): void {
    this.sizesChanged();
    this.along().rebuilt(topLine);
  }
  protected linesChanged(first: number, count: number): void {
    this.layout.splice(first, count, count);
    if (this.layout.wraps()) this.frames.scrolled();
  }

  role(): string {
    return 'listbox';
  }
  override rowOf(index: QModelIndex): number {
    return index.column() === (this.options.modelColumn ?? 0) ? super.rowOf(index) : -1;
  }
  indexOf(row: number): QModelIndex {
    return this.rows.indexAt(row, this.options.modelColumn);
  }
  override shownRows(): number[] {
    const segments = this.along().shownLines();
    const rows = this.layout.wraps()
      ? segments.flatMap((segment) => this.layout.itemsIn(segment))
      : segments;
    if (this.placements.isEmpty()) return rows;
    const laidOut = rows.filter((row) => row < this.rowCount());
    return this.placements.correct(laidOut, this.surroundings());
  }
  rowBox(row: number): ContentBox {
    return this.placements.boxOf(row);
  }
  describeRow(row: number): RowSpec {
    if (row === this.rowCount() - 1) this.reachedEndOf(this.rows.root);
    return {
      cells: [{ index: this.indexOf(row), x: 0, width: this.rowBox(row)[2] }],
      attributes: { role: 'option', 'aria-posinset': row + 1, 'aria-setsize': this.rowCount() },
      isOdd: row % 2 === 1,
    };
  }
  itemBox(index: QModelIndex): ContentBox | undefined {
    const row = this.rowOf(index);
    return row < 0 ? undefined : this.rowBox(row);
  }
  itemAt(x: number, y: number): QModelIndex {
    return this.indexOf(this.itemsMeeting([x, y, 1, 1]).at(-1) ?? -1);
  }

  override hasMovement(): boolean {
    return !!this.options.movement;
  }
  override mover(): ItemMover | undefined {
    return this.hasMovement() && this.layout.isIconMode() ? new IconMover(this) : undefined;
  }
  place(index: QModelIndex, x: number, y: number): void {
    this.placements.set(index, [x, y]);
    this.frames.refresh();
  }

  moveCursor(action: CursorAction): QModelIndex {
    const { layout } = this;
    const row = this.rowOf(this.selection.current());
    const seek = (from: number, step: number): QModelIndex => this.enabledFrom(from, step, 0);
    if (action === 'end') return seek(this.rowCount() - 1, -1);
    if (row < 0 || action === 'home') return seek(0, 1);
    const step = ['up', 'left', 'pageUp', 'previous'].includes(action) ? -1 : 1;
    const isUpOrDown = action === 'up' || action === 'down';
    const isPage = action === 'pageUp' || action === 'pageDown';
    if (!this.placements.isEmpty() && (isUpOrDown || action === 'left' || action === 'right'))
      return this.nearestTowards(row, isUpOrDown, step);
    if (
      action === 'next' ||
      action === 'previous' ||
      (!isPage && isUpOrDown === layout.flowsDown())
    ) {
      return seek(row + step, step);
    }
    if (!isPage && !layout.wraps()) return invalidIndex;
    const { lines } = layout.segments;
    const from = layout.segments.segmentOf(row);
    const page = this.along().lineFrom(from, step * (this.along().viewport - lines.size(from)));
    for (
      let segment = isPage && page !== from ? page : from + step;
      segment >= 0 && segment < lines.count();
      segment += step
    ) {
      const index = this.indexOf(layout.nearestIn(segment, row));
      if (index.flags() & Qt.ItemIsEnabled) return index;
    }
    return isPage ? seek(step < 0 ? 0 : this.rowCount() - 1, -step) : invalidIndex;
  }

  selectionBetween(from: QModelIndex, to: QModelIndex): QItemSelection {
    return this.selectionOfItems(this.rowOf(from), this.rowOf(to));
  }
  everything(): QItemSelection {
    return this.selectionOfItems(0, this.rowCount() - 1);
  }
  override selectionInBox(box: ContentBox): QItemSelection | undefined {
    if (!this.layout.wraps() && !this.showsBand()) return undefined;
    const items = this.itemsMeeting(box);
    return new QItemSelection(items.flatMap((item) => [...this.selectionOfItems(item, item)]));
  }
  override showsBand(): boolean {
    return this.options.selectionRectVisible ?? this.layout.isIconMode();
  }

  scrollTo(index: QModelIndex, hint = QAbstractItemView.EnsureVisible): void {
    const row = this.rowOf(index);
    if (row < 0) return;
    if (this.placements.isEmpty())
      return this.along().reveal(this.layout.segments.segmentOf(row), hint);
    const box = this.rowBox(row);
    [this.horizontal, this.vertical].forEach((axis, at) => {
      const line = axis.lines.lineAt(box[at]!);
      const own = axis === this.along() ? hint : QAbstractItemView.EnsureVisible;
      axis.reveal(line, own, box[at]! - axis.lines.start(line), box[at + 2]);
    });
  }

  override initViewItemOption(option: QStyleOptionViewItem): void {
    const isIconMode = this.layout.isIconMode();
    const side = this.delegates.metric(
      isIconMode ? QStyle.PM_IconViewIconSize : QStyle.PM_ListViewIconSize,
    );
    if (!this.options.iconSize?.isValid()) option.decorationSize = new QSize(side, side);
    option.showDecorationSelected = !isIconMode;
    if (!isIconMode) return;
    option.decorationPosition = QStyleOptionViewItem.Top;
    option.displayAlignment = Qt.AlignCenter;
  }

  protected override paintRowPanel(painter: QPainter, option: QStyleOptionViewItem): void {
    if (this.options.alternatingRowColors) super.paintRowPanel(painter, option);
  }

  private itemsMeeting(box: ContentBox): number[] {
    return this.placements.correct(this.layout.itemsMeeting(box), box);
  }

  /** The viewport, and as much again on each side. */
  private surroundings(): ContentBox {
    const [across, down] = [this.horizontal, this.vertical];
    const [x, y] = [across.position() - across.viewport, down.position() - down.viewport];
    return [x, y, 3 * across.viewport, 3 * down.viewport];
  }

  /** Where an arrow key leads once icons have been moved, and no longer stand in rows. */
  private nearestTowards(from: number, isVertical: boolean, sign: number): QModelIndex {
    const centreOf = (row: number): [along: number, aside: number] => {
      const [x, y, width, height] = this.rowBox(row);
      return isVertical ? [y + height / 2, x + width / 2] : [x + width / 2, y + height / 2];
    };
    const [x, y] = this.rowBox(from);
    const [, , width, height] = this.surroundings();
    const near = this.layout.itemsMeeting([x - width / 2, y - height / 2, width, height]);
    const [along, aside] = centreOf(from);
    let [best, least] = [-1, Infinity];
    for (const row of this.placements.correct(near, [0, 0, Infinity, Infinity])) {
      const centre = centreOf(row);
      const ahead = sign * (centre[0] - along);
      const distance = ahead + 2 * Math.abs(centre[1] - aside);
      if (ahead > 0 && distance < least && isEnabled(this.indexOf(row)))
        [best, least] = [row, distance];
    }
    return this.indexOf(best);
  }

  private selectionOfItems(from: number, to: number): QItemSelection {
    const { modelColumn = 0 } = this.options;
    return this.selectionOfLines(from, to, [[modelColumn, modelColumn]]);
  }

  private along(): ScrollAxis {
    return this.layout.isVertical() ? this.vertical : this.horizontal;
  }

  private axis(isVertical: boolean): ScrollAxis {
    const perItem = (): boolean => this.scrollsPerItem(isVertical);
    const lines = this.placements.extend(this.layout.linesOf(isVertical), isVertical);
    return new ScrollAxis(lines, perItem, () => this.frames.scrolled());
  }

  /** A layout that wraps keeps room for its scroll bar, so that the bar's coming does not change it. */
  private room(isVertical: boolean, wraps: boolean): number {
    const { bars } = this.host;
    const { viewport } = isVertical ? this.horizontal : this.vertical;
    const [policy, isShown] = isVertical
      ? [bars.verticalPolicy, bars.hasVertical]
      : [bars.horizontalPolicy, bars.hasHorizontal];
    const mayCome = wraps && policy === Qt.ScrollBarAsNeeded && !isShown;
    return viewport - (mayCome ? this.delegates.metric(QStyle.PM_ScrollBarExtent) : 0);
  }
}
