import {
  QPainterPath,
  QPalette,
  QPen,
  QPoint,
  QStyle,
  Qt,
  type Const,
  type QPainter,
  type QRect,
  type QStyleOptionViewItem,
} from '../../entries/index';
import type { GraphLane, GraphRow } from './CommitGraph';
import { laneColor } from './graphColors';

export const LANE_WIDTH = 12;
const LINE_WIDTH = 2;
const DOT_RADIUS = 4;

/**
 * Paints a row's lines and dot in `area`, from the top of the item to its bottom. All lanes from `mostColumns`
 * on share one more column, with a dotted line.
 */
export function paintLanes(
  painter: QPainter,
  option: Const<QStyleOptionViewItem>,
  area: Const<QRect>,
  { node, incoming, outgoing, passing }: GraphRow,
  mostColumns: number,
): void {
  const { rect, palette, direction, state } = option;
  const [top, bottom] = [rect.y(), rect.y() + rect.height()];
  const xOf = ({ column }: GraphLane): number => {
    const offset = (Math.min(column, mostColumns) + 0.5) * LANE_WIDTH;
    return area.x() + (direction === Qt.RightToLeft ? area.width() - offset : offset);
  };
  const penOf = ({ color }: GraphLane): QPen =>
    new QPen(laneColor(option, color), LINE_WIDTH, Qt.SolidLine, Qt.FlatCap);
  const dot = new QPoint(xOf(node), (top + bottom) / 2);

  for (const lane of passing) {
    const isBeyond = lane.column >= mostColumns;
    painter.setPen(
      isBeyond
        ? new QPen(palette.color(QPalette.PlaceholderText), LINE_WIDTH, Qt.DotLine, Qt.FlatCap)
        : penOf(lane),
    );
    painter.drawLine(xOf(lane), top, xOf(lane), bottom);
    if (isBeyond) break;
  }

  function connect(lane: GraphLane, edge: number): void {
    const x = xOf(lane);
    const path = new QPainterPath(new QPoint(x, edge));
    // One quarter turn of a lane's width, and then straight to the dot.
    const turn = Math.sign(dot.x() - x) * Math.min(LANE_WIDTH, Math.abs(dot.x() - x));
    path.quadTo(new QPoint(x, dot.y()), new QPoint(x + turn, dot.y()));
    path.lineTo(dot);
    painter.strokePath(path, penOf(lane));
  }
  for (const lane of incoming) connect(lane, top);
  // The way to the first parent continues the commit's own line, also where it joins another.
  outgoing.forEach((lane, at) => connect(at ? lane : { ...lane, color: node.color }, bottom));

  const color = laneColor(option, node.color);
  const isMerge = outgoing.length > 1;
  if (state & QStyle.State_Selected) {
    // A lane can have the colour of the selection.
    painter.setPen(Qt.NoPen);
    painter.setBrush(palette.base());
    painter.drawEllipse(dot, DOT_RADIUS + 1.5, DOT_RADIUS + 1.5);
  }
  painter.setPen(penOf(node));
  painter.setBrush(isMerge ? palette.base() : color);
  painter.drawEllipse(dot, DOT_RADIUS - LINE_WIDTH / 2, DOT_RADIUS - LINE_WIDTH / 2);
}
