import { QPoint } from '../../core/QPoint';
import { QRect } from '../../core/QRect';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import { QPainter } from '../../painting/QPainter';
import { QPen } from '../../painting/QPen';
import { bandsOf, isDashed, type Band, type Radii } from '../../qss/frames';
import type { Frame } from '../../qss/RenderRule';
import type { LineStyle } from '../../qss/values';

const DASHES: readonly LineStyle[] = ['dashed', 'dotted', 'dot-dash', 'dot-dot-dash'];
// Sides count clockwise from the top; later ones lie on top.
const PAINT_ORDER = [2, 1, 3, 0];
const EIGHTH_TURN = 45 * 16;

function strokeBand(
  painter: QPainter,
  rect: Const<QRect>,
  { edges }: Frame,
  radii: Radii,
  side: number,
  [from, to, brush]: Band,
): void {
  const edge = edges[side]!;
  const [axis, isFar] = [side % 2, side === 1 || side === 2];
  const length = axis ? rect.height() : rect.width();
  const [thickness, middle] = [to - from, (from + to) / 2];
  /** The point at a distance along the side from its top or left end, and at a depth within it. */
  const point = (along: number, depth: number): QPoint => {
    const across = isFar ? (axis ? rect.width() : rect.height()) - depth : depth;
    return new QPoint(rect.x() + (axis ? across : along), rect.y() + (axis ? along : across));
  };
  const corners = side < 2 ? [side, side + 1] : [(side + 1) % 4, side];
  const [start, end] = corners.map((corner) => radii[corner]![axis]!) as [number, number];
  const pen = new QPen(brush, thickness, Qt.SolidLine, Qt.FlatCap);

  if (isDashed(edge)) {
    const isHairline = edge.width === 1;
    pen.setStyle(
      isHairline && edge.style === 'dashed' ? Qt.DotLine : Qt.DashLine + DASHES.indexOf(edge.style),
    );
    // Qt centres a hairline on the upper or left boundary of its pixels.
    const depth = isHairline ? Number(isFar) : middle;
    const margin = isHairline ? 0 : middle;
    painter.setPen(pen);
    painter.drawLine(point(start + margin, depth), point(length - end - (margin || 1), depth));
  } else {
    // A square corner is mitred where the neighbour can be seen, except by a gradient.
    const [startSlope, endSlope] = (axis ? [0, 2] : [3, 1]).map((neighbour, at) =>
      (at ? end : start) ||
      brush.style() !== Qt.SolidPattern ||
      !bandsOf(edges[neighbour]!, neighbour).length
        ? 0
        : edges[neighbour]!.width / edge.width,
    ) as [number, number];
    const ends = (depth: number): [QPoint, QPoint] => [
      point(start + startSlope * depth, depth),
      point(length - end - endSlope * depth, depth),
    ];
    painter.setPen(Qt.NoPen);
    painter.setBrush(brush);
    if (thickness > 1 && (startSlope || endSlope))
      painter.drawPolygon([...ends(from), ...ends(to).reverse()]);
    else painter.fillRect(between(ends(from)[0], point(length - end - endSlope * from, to)), brush);
  }

  pen.setCapStyle(Qt.SquareCap);
  painter.setPen(pen);
  for (const corner of corners) {
    const [x, y] = radii[corner]!;
    if (x <= middle || y <= middle) continue;
    const left = corner % 3 ? rect.x() + rect.width() - 2 * x : rect.x();
    const top = corner & 2 ? rect.y() + rect.height() - 2 * y : rect.y();
    const bounds = new QRect(left + middle, top + middle, 2 * (x - middle), 2 * (y - middle));
    painter.drawArc(
      bounds,
      (2 - 2 * side) * EIGHTH_TURN,
      corner === side ? EIGHTH_TURN : -EIGHTH_TURN,
    );
  }
}

const between = (a: QPoint, b: QPoint): QRect =>
  new QRect(
    Math.min(a.x(), b.x()),
    Math.min(a.y(), b.y()),
    Math.abs(a.x() - b.x()),
    Math.abs(a.y() - b.y()),
  );

/** Draws a frame that CSS borders cannot: each side by itself, with half of both its corners. */
export function strokeFrame(
  painter: QPainter,
  rect: Const<QRect>,
  frame: Frame,
  radii: Radii,
): void {
  painter.save();
  painter.setRenderHint(QPainter.Antialiasing);
  for (const side of PAINT_ORDER)
    for (const band of bandsOf(frame.edges[side]!, side))
      strokeBand(painter, rect, frame, radii, side, band);
  painter.restore();
}
