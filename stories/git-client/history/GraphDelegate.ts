import {
  QColor,
  QPainter,
  QPainterPath,
  QPen,
  QPoint,
  QRect,
  QStyle,
  QStyledItemDelegate,
  QStyleOptionViewItem,
  Qt,
  type Const,
  type QModelIndex,
} from 'react-qwidgets';
import type { GraphRow, Lane, Ref } from '../repository';
import type { HistoryModel } from './HistoryModel';

const LANE_WIDTH = 14;
const MOST_LANES = 16;
const LANE_COLORS = ['#4c9be8', '#e8833a', '#3fb26a', '#c869d8', '#e0526b', '#2bb5b0', '#c9a227'];
const BADGE_COLORS: Record<Ref['kind'], string> = {
  branch: '#1f7a45',
  remote: '#6b4fb3',
  tag: '#8a6100',
};
const GAP = 5;

const colorOf = ({ color }: Lane): QColor => new QColor(LANE_COLORS[color % LANE_COLORS.length]!);

function drawGraph(
  painter: QPainter,
  rect: Const<QRect>,
  { node, incoming, outgoing, passing }: GraphRow,
  isMerge: boolean,
): void {
  const xOf = ({ column }: Lane): number =>
    rect.x() + 4 + (Math.min(column, MOST_LANES - 1) + 0.5) * LANE_WIDTH;
  const [top, bottom] = [rect.y(), rect.y() + rect.height()];
  const dot = new QPoint(xOf(node), (top + bottom) / 2);
  function drawLine(lane: Lane, y: number, end: QPoint): void {
    const path = new QPainterPath(new QPoint(xOf(lane), y));
    path.quadTo(new QPoint(xOf(lane), end.y()), end);
    painter.strokePath(path, new QPen(colorOf(lane), 2, Qt.SolidLine, Qt.FlatCap));
  }
  for (const lane of passing) drawLine(lane, top, new QPoint(xOf(lane), bottom));
  for (const lane of incoming) drawLine(lane, top, dot);
  for (const lane of outgoing) drawLine(lane, bottom, dot);
  painter.setPen(new QPen(colorOf(node), 2));
  painter.setBrush(isMerge ? new QColor('white') : colorOf(node));
  painter.drawEllipse(dot, 3.5, 3.5);
}

/** Returns the badge's width. */
function drawBadge(
  painter: QPainter,
  x: number,
  rect: Const<QRect>,
  { name, kind, current }: Ref,
): number {
  const font = painter.font();
  font.setBold(current);
  font.setPixelSize(11);
  painter.save();
  painter.setFont(font);
  const badge = new QRect(
    x,
    rect.y() + 3,
    painter.fontMetrics().horizontalAdvance(name) + 12,
    rect.height() - 6,
  );
  painter.setPen(Qt.NoPen);
  painter.setBrush(BADGE_COLORS[kind]);
  painter.drawRoundedRect(badge, 4, 4);
  // The outline is what remains in forced colours.
  painter.setPen(BADGE_COLORS[kind]);
  painter.setBrush(Qt.NoBrush);
  painter.translate(0.5, 0.5);
  painter.drawRoundedRect(badge.adjusted(0, 0, -1, -1), 4, 4);
  painter.translate(-0.5, -0.5);
  painter.setPen(Qt.white);
  painter.drawText(badge, Qt.AlignCenter, name);
  painter.restore();
  return badge.width();
}

/** Paints a commit's part of the graph, its branches and tags, and its subject. */
export class GraphDelegate extends QStyledItemDelegate {
  override paint(painter: QPainter, option: Const<QStyleOptionViewItem>, index: QModelIndex): void {
    const model = index.model() as HistoryModel;
    const { refs, parents, subject } = model.commitAt(index);
    const graphRow = model.graphRowAt(index);
    const { rect, palette, state } = option;
    option.widget
      .style()
      .drawPrimitive(QStyle.PE_PanelItemViewItem, new QStyleOptionViewItem(option), painter);

    painter.save();
    painter.setRenderHint(QPainter.Antialiasing);
    painter.setClipRect(rect);
    if (graphRow) drawGraph(painter, rect, graphRow, parents.length > 1);
    let x = rect.x() + 4 + Math.min(graphRow?.width ?? 0, MOST_LANES) * LANE_WIDTH + GAP;
    for (const ref of refs) if (x < rect.right()) x += drawBadge(painter, x, rect, ref) + GAP;
    painter.restore();

    const text = new QRect(rect);
    text.setLeft(x);
    painter.setPen(
      (state & QStyle.State_Selected ? palette.highlightedText() : palette.text()).color(),
    );
    painter.drawText(
      text,
      Qt.AlignLeft | Qt.AlignVCenter,
      option.fontMetrics.elidedText(subject, Qt.ElideRight, text.width()),
    );
  }
}
