import {
  QEvent,
  QIcon,
  QPainter,
  QRect,
  QSize,
  QStyle,
  QStyledItemDelegate,
  QStyleOptionViewItem,
  Qt,
  QToolTip,
  type Const,
  type QColor,
  type QHelpEvent,
  type QModelIndex,
  type StyledWidget,
} from '../../entries/index';
import { unsetColors } from '../colors';
import { plainToolTip } from '../plainToolTip';
import { BADGE_GAP, fitBadges, paintBadge, type Badge } from './badges';
import type { GraphRow } from './CommitGraph';
import { GRAPH_ROLE, REFS_ROLE, type CommitRef } from './commits';
import { GRAPH_COLOR_NAMES } from './graphColors';
import { LANE_WIDTH, paintLanes } from './lanes';

type Option = Const<QStyleOptionViewItem>;

/** The most that the lanes take of a cell, and the least of the rest that a subject can count on. */
const LANES_SHARE = 0.4;
const SUBJECT_SHARE = 0.5;
const MARGIN = 2;
/** Stands for the width of a cell while its size hint is asked for. */
const AMPLE_WIDTH = 1000;

interface Parts {
  /** The item as the style draws it. Its decoration is empty, and keeps the room for all that precedes the subject. */
  readonly item: QStyleOptionViewItem;
  readonly graph: GraphRow | undefined;
  readonly mostColumns: number;
  readonly lanesWidth: number;
  readonly badges: readonly Badge[];
  readonly icon: [icon: QIcon, width: number] | undefined;
}

const refsOf = (index: QModelIndex): readonly CommitRef[] =>
  (index.data(REFS_ROLE) as readonly CommitRef[] | undefined) ?? [];

/** Paints a commit's lines and dot, the badges of its refs, and its subject. The first two give way to the subject. */
export class CommitGraphDelegate extends QStyledItemDelegate {
  /** The role under which a model gives a `GraphRow`. */
  static readonly GraphRole: Qt.ItemDataRole = GRAPH_ROLE;
  /** The role under which a model gives an array of `CommitRef`. */
  static readonly RefsRole: Qt.ItemDataRole = REFS_ROLE;
  /** Give these to the view as its `properties`, so that a style sheet can set the colours with `qproperty-*`. */
  static readonly properties: Readonly<Record<string, QColor>> =
    /* @__PURE__ */ unsetColors(GRAPH_COLOR_NAMES);

  override paint(painter: QPainter, option: Option, index: QModelIndex): void {
    const { item, graph, mostColumns, lanesWidth, badges, icon } = this.#parts(
      option,
      index,
      option.rect.width(),
    );
    const { widget, rect, direction } = option;
    widget.style().drawControl(QStyle.CE_ItemViewItem, item, painter, widget);
    const height = Math.min(rect.height() - 2, item.fontMetrics.height() + 2);
    // Not where the style puts the decoration, which a sheet can move with the row's state. Lines must meet.
    let x = rect.x() + MARGIN;
    const take = (width: number): QRect => {
      const part = new QRect(x, rect.y() + ((rect.height() - height) >> 1), width, height);
      x += width + BADGE_GAP;
      return QStyle.visualRect(direction, rect, part);
    };

    painter.save();
    painter.setRenderHint(QPainter.Antialiasing);
    if (graph) paintLanes(painter, item, take(lanesWidth), graph, mostColumns);
    for (const badge of badges) paintBadge(painter, item, take(badge.width), badge);
    icon?.[0].paint(painter, take(icon[1]));
    painter.restore();
  }

  override sizeHint(option: Option, index: QModelIndex): QSize {
    if (index.data(Qt.SizeHintRole)) return super.sizeHint(option, index);
    const { item } = this.#parts(option, index, AMPLE_WIDTH);
    const { widget } = option;
    return widget.style().sizeFromContents(QStyle.CT_ItemViewItem, item, new QSize(), widget);
  }

  /** Unless the item has a tool tip, it lists the refs in full. */
  override helpEvent(
    event: QHelpEvent,
    view: StyledWidget,
    option: Option,
    index: QModelIndex,
  ): boolean {
    const names = refsOf(index).map(({ name }) => name);
    if (event.type() !== QEvent.ToolTip || !names.length || index.data(Qt.ToolTipRole))
      return super.helpEvent(event, view, option, index);
    QToolTip.showText(event.globalPos(), plainToolTip(names.join('\n')), view);
    return true;
  }

  #parts(option: Option, index: QModelIndex, width: number): Parts {
    const item = new QStyleOptionViewItem(option);
    this.initStyleOption(item, index);
    const hasIcon = item.features & QStyleOptionViewItem.HasDecoration;
    const icon: Parts['icon'] = hasIcon ? [item.icon, item.decorationSize.width()] : undefined;
    const graph = index.data(GRAPH_ROLE) as GraphRow | undefined;
    const mostColumns = Math.max(1, Math.floor((width * LANES_SHARE) / LANE_WIDTH) - 1);
    const lanesWidth = Math.min(graph?.width ?? 0, mostColumns + 1) * LANE_WIDTH;

    const refs = refsOf(index);
    const left = width - lanesWidth - (icon?.[1] ?? 0) - 5 * BADGE_GAP;
    const forSubject = (): number =>
      Math.min(item.fontMetrics.horizontalAdvance(item.text), left * SUBJECT_SHARE);
    const badges = refs.length ? fitBadges(item.font, refs, Math.max(0, left - forSubject())) : [];

    const widths = [lanesWidth, ...badges.map((badge) => badge.width), icon?.[1] ?? 0];
    const total = widths.reduce((sum, each) => sum + (each && each + BADGE_GAP), -MARGIN);
    item.features |= QStyleOptionViewItem.HasDecoration;
    item.icon = new QIcon();
    item.decorationPosition = QStyleOptionViewItem.Left;
    item.decorationSize = new QSize(Math.max(0, total), item.fontMetrics.height() + 4);
    item.showDecorationSelected = true;
    return { item, graph, mostColumns, lanesWidth, badges, icon };
  }
}
