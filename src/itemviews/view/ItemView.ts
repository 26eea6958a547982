import type { ReactNode } from 'react';
import { isSameList } from '../../core/isSameList';
import type { QEvent, QKeyEvent, QMouseEvent } from '../../core/QEvent';
import type { QPoint } from '../../core/QPoint';
import { QRect } from '../../core/QRect';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import type {
  Axis,
  DataChange,
  ModelChange,
  StructureChange,
} from '../../model/changes/ModelChange';
import { runningFetch } from '../../model/fetching';
import type { QAbstractItemModel } from '../../model/QAbstractItemModel';
import { invalidIndex, type QModelIndex } from '../../model/QModelIndex';
import type { QItemSelection } from '../../model/selection/QItemSelection';
import { toText } from '../../model/values';
import type { QPainter } from '../../painting/QPainter';
import type { Reader } from '../../painting/Reader';
import { QStyle } from '../../style/QStyle';
import type { QStyleOptionViewItem } from '../../style/options/QStyleOptionViewItem';
import type { StyledWidget } from '../../style/StyledWidget';
import { createScrollBars, type ScrollBars } from '../../widgets/frames/scrollArea';
import type { EditorCode } from '../editing/DefaultEditor';
import { CellDelegates } from './CellDelegates';
import { FrameBuilder } from './FrameBuilder';
import { KeyInput } from './KeyInput';
import { noteNewModel } from './mistakes';
import { ModelLink } from './ModelLink';
import { MouseInput } from './MouseInput';
import { QAbstractItemView } from './QAbstractItemView';
import type { Attributes, CellSpec, ContentBox, RowSpec } from './rowSpec';
import type { ScrollAxis } from './ScrollAxis';
import { ScrollBarLink } from './ScrollBarLink';
import { ViewSelection } from './ViewSelection';
import type { ItemMover, ViewExtension } from './ViewExtension';
import type { ItemViewOptions } from './viewProps';

export type CursorAction =
  'up' | 'down' | 'left' | 'right' | 'home' | 'end' | 'pageUp' | 'pageDown' | 'next' | 'previous';

/** What a view needs of the widget that shows it. */
export interface ViewHost {
  readonly widget: StyledWidget;
  /** Makes the ids of its rows unique in the page. */
  readonly id: string;
  /** Everything is measured and painted again when one of these changes. */
  readonly look: readonly unknown[];
  /** Who reads the images and fonts of items, also between renders. */
  readonly reader: Reader;
  readonly hasStyleSheet: boolean;
  readonly bars: {
    readonly verticalPolicy: Qt.ScrollBarPolicy;
    readonly horizontalPolicy: Qt.ScrollBarPolicy;
    /** Whether the vertical bar had a range in that render. */
    readonly scrollsVertically: boolean;
    readonly hasVertical: boolean;
    readonly hasHorizontal: boolean;
  };
  /** A child of the view with these class names, for the style sheet of what a delegate draws. */
  childWidget(classNames: readonly string[], styleSheet?: string): StyledWidget;
}

export const isEnabled = (index: QModelIndex): boolean => !!(index.flags() & Qt.ItemIsEnabled);

/**
 * The state and behaviour of an item view, without DOM. A subclass says where its items are; it
 * numbers its "rows", the elements that get mounted, from 0 in reading order.
 */
export abstract class ItemView<Options extends ItemViewOptions = ItemViewOptions> {
  options!: Options;
  host!: ViewHost;
  model: QAbstractItemModel | undefined;
  /** Whether the focus is on the view itself, on something in it, or elsewhere. */
  focus: 'self' | 'within' | undefined;
  /** The default editors. The list in a popup has none. */
  editorCode: EditorCode | undefined;
  /** Whether delegates get the palette's inactive group while the view has no focus. */
  readonly hasInactivePalette: boolean = false;
  readonly scrollBars: ScrollBars = createScrollBars();
  readonly extensions: ViewExtension[] = [];
  readonly frames: FrameBuilder = new FrameBuilder(this);
  readonly delegates: CellDelegates = new CellDelegates(this);
  readonly selection: ViewSelection = new ViewSelection(this);
  readonly mouse: MouseInput = new MouseInput(this);
  readonly keys: KeyInput = new KeyInput(this);
  readonly link: ModelLink = new ModelLink(this);
  abstract readonly vertical: ScrollAxis;
  abstract readonly horizontal: ScrollAxis;
  private barLinks: ScrollBarLink[] | undefined;
  private connectedTo: readonly unknown[] = [];
  private disconnects: (() => void)[] = [];
  private measuredWith: readonly unknown[] = [];

  /** Starts afresh with `this.model`. */
  abstract modelReplaced(): void;
  abstract aboutToChange(change: StructureChange): void;
  /** Follows a change of structure or header data, and tells `frames` about it. */
  abstract changed(change: Exclude<ModelChange, DataChange>): void;
  /** Repaints, and measures again, the items of a range. */
  abstract itemsChanged(topLeft: QModelIndex, bottomRight: QModelIndex): void;
  /** Forgets every measured size. */
  abstract sizesChanged(): void;
  /** The numbers of rows and columns that the model's signals have told of, for the items in view. */
  abstract toldCounts(): [axis: Axis, parent: QModelIndex, count: number][];
  abstract rootIndex(): QModelIndex;
  abstract setRootIndex(index: QModelIndex): void;

  /** The ARIA role of the view's root. */
  abstract role(): string;
  /** Whether the application hid the item's row or column. */
  abstract isIndexHidden(index: QModelIndex): boolean;
  abstract rowCount(): number;
  /** The row that shows an item, or -1. */
  abstract rowOf(index: QModelIndex): number;
  /** The item of a row in a model column. */
  abstract indexOf(row: number, column: number): QModelIndex;
  abstract rowBox(row: number): ContentBox;
  abstract describeRow(row: number): RowSpec;
  abstract itemBox(index: QModelIndex): ContentBox | undefined;
  abstract itemAt(x: number, y: number): QModelIndex;
  /** Where a key moves the current item to. It may instead expand or scroll, and return it unchanged. */
  abstract moveCursor(action: CursorAction, modifiers: Qt.KeyboardModifiers): QModelIndex;
  /** The items from one to another, as Shift and dragging select them. */
  abstract selectionBetween(from: QModelIndex, to: QModelIndex): QItemSelection;
  abstract everything(): QItemSelection;
  abstract scrollTo(index: QModelIndex, hint?: QAbstractItemView.ScrollHint): void;

  /** Takes the props and the look of a render. `options` has the subclass's defaults filled in. */
  configure(options: Options, host: ViewHost): void {
    const before = this.options as Options | undefined;
    this.options = options;
    this.host = host;
    const isNewModel = !before || (options.model ?? undefined) !== this.model;
    if (process.env.NODE_ENV !== 'production' && isNewModel)
      noteNewModel(this, this.model, options.model ?? undefined);
    this.model = options.model ?? undefined;
    this.selection.configure();
    if (isNewModel) this.link.restart();
    const { rootIndex = invalidIndex } = options;
    const hasNewRoot = isNewModel || !rootIndex.equals(before.rootIndex ?? invalidIndex);
    if (hasNewRoot && !rootIndex.equals(this.rootIndex())) {
      this.checkIndex(rootIndex, 'rootIndex');
      this.setRootIndex(rootIndex);
    }
    const inputs = [...host.look, ...this.delegates.configure(), ...this.sizeInputs()];
    if (!isSameList(inputs, this.measuredWith)) {
      this.measuredWith = inputs;
      this.sizesChanged();
      this.frames.repaint();
    } else if (before && !isSameList(this.paintInputs(before), this.paintInputs(options))) {
      this.frames.repaint();
    }
  }

  /** The options that item sizes depend on. */
  protected sizeInputs(): unknown[] {
    const { iconSize, wordWrap } = this.options;
    return [iconSize?.width(), iconSize?.height(), wordWrap];
  }

  /** The options that only painting depends on. */
  protected paintInputs(options: Options): unknown[] {
    const { indexWidget, alternatingRowColors, textElideMode, selectionMode } = options;
    const scrollModes = [options.verticalScrollMode, options.horizontalScrollMode];
    return [indexWidget, alternatingRowColors, textElideMode, selectionMode, ...scrollModes];
  }

  setViewportSize(width: number, height: number): void {
    if (width === this.horizontal.viewport && height === this.vertical.viewport) return;
    this.horizontal.viewport = width;
    this.vertical.viewport = height;
    this.frames.refresh();
  }

  /** Says that the viewport's size is a measured one. A scroll that assumed another size is done again. */
  sizeIsMeasured(): void {
    this.vertical.confirmViewport();
    this.horizontal.confirmViewport();
  }

  /** What lies in the content besides the rows. */
  decorations(): ReactNode {
    return null;
  }

  updateScrollBars(): void {
    this.barLinks ??= (['vertical', 'horizontal'] as const).map(
      (name) => new ScrollBarLink(this[name], this.scrollBars[name]),
    );
    if (!this.link.isChanging) for (const link of this.barLinks) link.update();
  }

  sizeHintChanged(index: QModelIndex): void {
    if (index.isValid())
      return index.model() === this.model ? this.itemsChanged(index, index) : undefined;
    this.sizesChanged();
    this.frames.repaint();
  }

  /** Connects to whichever model, selection model and delegates are new. It is called on each commit. */
  connect(): void {
    this.link.connect();
    const delegates = this.delegates.all();
    const sources = [this.selection.model, ...delegates];
    if (isSameList(sources, this.connectedTo)) return;
    this.disconnect();
    this.connectedTo = sources;
    this.disconnects = [
      ...this.selection.connect(),
      ...delegates.map((each) =>
        each.sizeHintChanged.connect((index) => this.sizeHintChanged(index)),
      ),
    ];
    // The selection may have changed since the render.
    this.frames.refresh();
  }

  private disconnect(): void {
    for (const disconnect of this.disconnects.splice(0)) disconnect();
    this.connectedTo = [];
  }

  /** Lets go of the model, on unmounting. */
  release(): void {
    this.disconnect();
    this.link.disconnect();
    this.selection.release();
    for (const extension of this.extensions) extension.release?.();
  }

  /** More ARIA for the element that has the view's role. */
  rootAttributes(): Attributes {
    return this.model && runningFetch(this.model, this.rootIndex()) ? { 'aria-busy': true } : {};
  }

  /** The id of the row of column titles, if that is part of the view's grid. */
  headerRowId(): string | undefined {
    return undefined;
  }

  scrollsPerItem(isVertical: boolean): boolean {
    const mode = isVertical ? this.options.verticalScrollMode : this.options.horizontalScrollMode;
    return mode !== QAbstractItemView.ScrollPerPixel;
  }

  /** The first row in view, or 0 where rows share their lines. */
  topLine(): number {
    return this.vertical.topLine();
  }

  /** The rows to mount, in order. */
  shownRows(): number[] {
    return this.vertical.shownLines();
  }

  /** Changes the option that all items start from. */
  initViewItemOption(_option: QStyleOptionViewItem): void {}

  /** Paints all that lies in `cellRect`. `option.rect` is the item's part of it. */
  paintCell(
    painter: QPainter,
    option: QStyleOptionViewItem,
    cell: CellSpec,
    _cellRect: QRect,
    _row: RowSpec,
  ): void {
    this.paintRowPanel(painter, option);
    this.delegates.paint(painter, option, cell.index);
  }

  /** Paints the alternate colour behind an item, and leaves its selection to the delegate. */
  protected paintRowPanel(painter: QPainter, option: QStyleOptionViewItem): void {
    const { widget } = this.host;
    const { state } = option;
    option.state &= ~QStyle.State_Selected;
    widget.style().drawPrimitive(QStyle.PE_PanelItemViewRow, option, painter, widget);
    option.state = state;
  }

  /** Lets the view take a mouse event on its own decorations, such as a branch. */
  decorationEvent(_event: QMouseEvent, _index: QModelIndex): boolean {
    return false;
  }
  /** After a double click on an item that no editor or delegate took. */
  itemDoubleClicked(_index: QModelIndex): void {}
  /** The index widget of an item wants another size. As in Qt, a list takes no notice. */
  itemResized(_index: QModelIndex): void {}
  /** Lets the view act on a key before the shared handling. */
  ownKeyEvent(_event: QKeyEvent): void {}
  /** After each commit: the time to load more rows. */
  committed(): void {}

  /** The items that a drag between two points of the content selects, if not a range of items. */
  selectionInBox(_box: ContentBox): QItemSelection | undefined {
    return undefined;
  }

  /** What Ctrl+C puts on the clipboard. */
  copiedText(): string {
    return toText(this.selection.current().data());
  }

  /** Whether the user may move items, whatever `dragDropMode` says. */
  hasMovement(): boolean {
    return false;
  }
  /** Set if a drag within the view moves items on the screen, and not in the model. */
  mover(): ItemMover | undefined {
    return undefined;
  }

  showsBand(): boolean {
    return false;
  }

  isRightToLeft(): boolean {
    return this.host.widget.layoutDirection() === Qt.RightToLeft;
  }

  toViewport([x, y, width, height]: ContentBox): QRect {
    const lead = x - Math.round(this.horizontal.position());
    const left = this.isRightToLeft() ? this.horizontal.viewport - lead - width : lead;
    return new QRect(left, y - Math.round(this.vertical.position()), width, height);
  }

  toContent(point: Const<QPoint>): [x: number, y: number] {
    const lead = this.isRightToLeft() ? this.horizontal.viewport - 1 - point.x() : point.x();
    const [x, y] = [this.horizontal.position(), this.vertical.position()];
    return [lead + Math.round(x), point.y() + Math.round(y)];
  }

  visualRect(index: QModelIndex): QRect {
    // The rows above it in the viewport may have estimated heights until they are windowed.
    this.shownRows();
    const box = index.isValid() ? this.itemBox(index) : undefined;
    return box ? this.toViewport(box) : new QRect();
  }

  indexAt(point: Const<QPoint>): QModelIndex {
    this.shownRows();
    return this.itemAt(...this.toContent(point));
  }

  /** The first enabled item among rows `from`, `from + step` and so on. */
  enabledFrom(from: number, step: number, column: number): QModelIndex {
    for (let row = from; row >= 0 && row < this.rowCount(); row += step) {
      const index = this.indexOf(row, column);
      if (isEnabled(index)) return index;
    }
    return invalidIndex;
  }

  /** Offers an event to the item's delegate, and then the trigger to editors. Returns whether one took it. */
  edit(index: QModelIndex, trigger: QAbstractItemView.EditTriggers, event?: QEvent): boolean {
    if (!isEnabled(index)) return false;
    if (event && this.delegates.sendEvent(event, index)) return true;
    return (
      trigger !== QAbstractItemView.NoEditTriggers &&
      this.extensions.some((extension) => extension.edit?.(index, trigger, event))
    );
  }

  setFocus(focus: ItemView['focus']): void {
    if (focus === this.focus) return;
    this.focus = focus;
    this.frames.focusChanged();
  }

  /** Refuses an index of another model, which would otherwise do nothing without a word. */
  checkIndex(index: QModelIndex, place: string): QModelIndex {
    if (typeof index?.isValid !== 'function') {
      throw new TypeError(`The view's ${place} needs a QModelIndex, but got ${String(index)}.`);
    }
    if (index.isValid() && index.model() !== this.model) {
      throw new RangeError(
        `The view's ${place} got an index of another model. Map it through the proxy first.`,
      );
    }
    return index.toModelIndex();
  }
}
