import { readingAs } from '../../core/currentReader';
import { QEvent, QHelpEvent } from '../../core/QEvent';
import { QPalette } from '../../core/QPalette';
import type { QPoint } from '../../core/QPoint';
import { QRect } from '../../core/QRect';
import { QSize } from '../../core/QSize';
import { Qt } from '../../core/Qt';
import { guardReadOnly } from '../../core/readOnly';
import { invalidIndex, type QModelIndex } from '../../model/QModelIndex';
import type { QPainter } from '../../painting/QPainter';
import { TEXT_ELIDE_RIGHT } from '../../painting/text';
import { withElementHost } from '../../style/elementHost';
import { QStyleOptionViewItem } from '../../style/options/QStyleOptionViewItem';
import { colorGroupOf } from '../../style/looks/views/item';
import { isStock } from '../../style/looks/views/itemLayout';
import { QStyle } from '../../style/QStyle';
import { widgetOf } from '../../widgets/base/handle';
import type { QAbstractItemDelegate } from '../delegates/QAbstractItemDelegate';
import { QStyledItemDelegate } from '../delegates/QStyledItemDelegate';
import { IndexWidgets } from './IndexWidgets';
import { indexWidgetSlot } from './indexWidgetSlots';
import type { ItemView } from './ItemView';
import { PaintedElements } from './paintedElements';

const GUARDED_FIELDS = ['rect', 'palette', 'font', 'decorationSize', 'backgroundBrush'];
const ITEM_ROLES = [QPalette.Text, QPalette.WindowText, QPalette.Base, QPalette.AlternateBase];
const REPORT_LIMIT = 100;

const readOnly = (option: QStyleOptionViewItem): QStyleOptionViewItem =>
  guardReadOnly(option, 'option', GUARDED_FIELDS);

const hasOwnLook = (delegate: object): boolean =>
  (['paint', 'initStyleOption'] as const).some(
    (name) => (delegate as QStyledItemDelegate)[name] !== QStyledItemDelegate.prototype[name],
  );

/** Calls the delegates of a view, with Qt's options. What one of them throws costs only its cell. */
export class CellDelegates {
  readonly buttons: PaintedElements;
  /** Whether items that are not selected also show that the view has no focus. */
  inactiveLooksDiffer = true;
  private readonly fallback = new QStyledItemDelegate();
  private base: QStyleOptionViewItem | undefined;
  private readonly metrics = new Map<number, number>();
  private readonly reported = new Set<string>();
  readonly widgets: IndexWidgets;

  constructor(private readonly view: ItemView) {
    this.buttons = new PaintedElements(view);
    this.widgets = new IndexWidgets(view);
  }

  /** Every delegate in use, each after the row or column that it is for. */
  configure(): unknown[] {
    const { itemDelegate, itemDelegateForRow = {}, itemDelegateForColumn = {} } = this.view.options;
    return [
      itemDelegate ?? this.fallback,
      Object.entries(itemDelegateForRow),
      '',
      Object.entries(itemDelegateForColumn),
    ].flat(2);
  }

  all(): QAbstractItemDelegate[] {
    return [...new Set(this.configure())].filter(
      (each) => typeof each === 'object',
    ) as QAbstractItemDelegate[];
  }

  for(index: QModelIndex): QAbstractItemDelegate {
    const { itemDelegate, itemDelegateForRow, itemDelegateForColumn } = this.view.options;
    return (
      itemDelegateForRow?.[index.row()] ??
      itemDelegateForColumn?.[index.column()] ??
      itemDelegate ??
      this.fallback
    );
  }

  /** Forgets what was derived from the view's look and options. */
  forgetOption(): void {
    this.base = undefined;
    this.metrics.clear();
    this.buttons.forgetLooks();
  }

  metric(metric: QStyle.PixelMetric): number {
    const { widget } = this.view.host;
    if (!this.metrics.has(metric))
      this.metrics.set(metric, widget.style().pixelMetric(metric, undefined, widget));
    return this.metrics.get(metric)!;
  }

  /** The option that all items start from. */
  newOption(): QStyleOptionViewItem {
    return new QStyleOptionViewItem((this.base ??= this.baseOption()));
  }

  /** The option of an item as it is now, with its `visualRect`. */
  optionFor(index: QModelIndex): QStyleOptionViewItem {
    const { view } = this;
    const option = this.newOption();
    option.rect = view.visualRect(index);
    option.state = this.stateOf(index, view.selection.current(), false);
    this.chooseColorGroup(option);
    return option;
  }

  stateOf(index: QModelIndex, current: QModelIndex, isHovered: boolean): QStyle.State {
    const { view } = this;
    let { state } = (this.base ??= this.baseOption());
    if (view.focus) state |= QStyle.State_Active;
    if (view.focus === 'self' && index.equals(current)) state |= QStyle.State_HasFocus;
    if (isHovered) state |= QStyle.State_MouseOver;
    if (view.extensions.some((extension) => extension.isEditing?.(index)))
      state |= QStyle.State_Editing;
    try {
      if (!(index.flags() & Qt.ItemIsEnabled)) state &= ~QStyle.State_Enabled;
      if (view.selection.model.isSelected(index)) state |= QStyle.State_Selected;
    } catch (cause) {
      this.report("The model's flags()", index, cause);
    }
    return state;
  }

  /** The part of a state that can show. With the usual colours and painting, only a selection looks inactive. */
  visiblePartOf(state: QStyle.State): QStyle.State {
    return this.inactiveLooksDiffer || state & QStyle.State_Selected
      ? state
      : state & ~QStyle.State_Active;
  }

  chooseColorGroup(option: QStyleOptionViewItem): void {
    // Only a tree's palette follows its focus, by the probe itemviews/itemDelegate.
    const state = option.state | (this.view.hasInactivePalette ? 0 : QStyle.State_Active);
    option.palette.setCurrentColorGroup(colorGroupOf({ state }));
  }

  /** The room that an item needs, with its index widget. */
  sizeHint(index: QModelIndex, width?: number): QSize {
    const [hint, widget] = [this.itemHint(index, width), this.widgets.sizeAt(index)];
    return widget ? hint.expandedTo(widget) : hint;
  }

  /** The delegate's hint. `width` is the room that wrapped text has, if it is known. */
  itemHint(index: QModelIndex, width = -1): QSize {
    const delegate = this.for(index);
    const option = this.newOption();
    option.rect = new QRect(0, 0, width, width < 0 ? -1 : 1);
    try {
      const size = readingAs(this.view.host.reader, () =>
        delegate.sizeHint(readOnly(option), index),
      );
      if (!(size instanceof QSize) || !Number.isFinite(size.width() + size.height())) {
        throw new TypeError('It must return a QSize of two numbers.');
      }
      // As in Qt, a negative dimension leaves that one to the style's minimum.
      return new QSize(
        Math.max(0, Math.ceil(size.width())),
        size.height() < 0 ? option.fontMetrics.height() : Math.ceil(size.height()),
      );
    } catch (cause) {
      this.report(`${delegate.constructor.name}.sizeHint()`, index, cause);
      return new QSize(0, option.fontMetrics.height());
    }
  }

  paint(painter: QPainter, option: QStyleOptionViewItem, index: QModelIndex): void {
    const delegate = this.for(index);
    const { surface } = painter;
    const [state, drawn] = [{ ...surface.state }, surface.list.ops.length];
    try {
      const node = indexWidgetSlot(this.view, index);
      if (node) {
        option.widget
          .style()
          .drawPrimitive(QStyle.PE_PanelItemViewItem, option, painter, option.widget);
        return painter.drawNode(option.rect, node);
      }
      painter.setPen(option.palette.color(QPalette.Text));
      withElementHost(painter, this.buttons.hostFor(painter, option, index), () =>
        delegate.paint(painter, readOnly(option), index),
      );
    } catch (cause) {
      const error = this.report(`${delegate.constructor.name}.paint()`, index, cause);
      surface.list.ops.length = drawn;
      surface.state = { ...state };
      painter.setPen(Qt.red);
      painter.drawText(option.rect, Qt.AlignVCenter | TEXT_ELIDE_RIGHT, `⚠ ${error.message}`);
    } finally {
      surface.state = state;
    }
  }

  sendEvent(event: QEvent, index: QModelIndex): boolean {
    const delegate = this.for(index);
    try {
      return delegate.editorEvent(event, this.view.model!, readOnly(this.optionFor(index)), index);
    } catch (cause) {
      this.report(`${delegate.constructor.name}.editorEvent()`, index, cause);
      return false;
    }
  }

  sendHelp(pos: QPoint, globalPos: QPoint): void {
    const index = this.view.indexAt(pos);
    if (!index.isValid()) return;
    const delegate = this.for(index);
    try {
      const event = new QHelpEvent(QEvent.ToolTip, pos, globalPos);
      delegate.helpEvent(event, this.view.host.widget, readOnly(this.optionFor(index)), index);
    } catch (cause) {
      this.report(`${delegate.constructor.name}.helpEvent()`, index, cause);
    }
  }

  /** Tells the application what went wrong: once for each cause, and not during a render. */
  report(culprit: string, index: QModelIndex = invalidIndex, cause?: unknown): Error {
    const reason = cause instanceof Error ? cause.message : String(cause);
    const place = index.isValid() ? `row ${index.row()}, column ${index.column()}` : 'the root';
    const error = new Error(`${culprit} failed for ${place}: ${reason}`, { cause });
    if (this.reported.has(culprit + reason) || this.reported.size > REPORT_LIMIT) return error;
    this.reported.add(culprit + reason);
    const { onItemError = () => console.error(error) } = this.view.options;
    queueMicrotask(() => onItemError(error, index));
    return error;
  }

  private baseOption(): QStyleOptionViewItem {
    const { options, host } = this.view;
    const { widget } = host;
    const option = new QStyleOptionViewItem();
    const side = this.metric(QStyle.PM_SmallIconSize);
    option.state = widget.styleState() & (QStyle.State_Enabled | QStyle.State_Window);
    option.direction = widget.layoutDirection();
    option.palette = widget.palette();
    option.font = widget.font();
    option.fontMetrics = widget.fontMetrics();
    option.widget = widget;
    option.decorationSize = new QSize(
      options.iconSize?.isValid() ? options.iconSize : new QSize(side, side),
    );
    option.decorationAlignment = Qt.AlignCenter;
    option.displayAlignment = Qt.AlignLeft | Qt.AlignVCenter;
    option.textElideMode = options.textElideMode ?? Qt.ElideRight;
    option.features = options.wordWrap ? QStyleOptionViewItem.WrapText : 0;
    option.showDecorationSelected = !!widget
      .style()
      .styleHint(QStyle.SH_ItemView_ShowDecorationSelected, undefined, widget);
    this.view.initViewItemOption(option);
    const { palette } = option;
    this.inactiveLooksDiffer =
      host.hasStyleSheet ||
      !isStock(widgetOf(widget)!.environment.baseStyle) ||
      this.all().some(hasOwnLook) ||
      ITEM_ROLES.some(
        (role) =>
          !palette.brush(QPalette.Active, role).equals(palette.brush(QPalette.Inactive, role)),
      );
    return option;
  }
}
