// The borders that CSS cannot draw as Qt does: dashes, stripes, gradients, and corners between unequal widths.
// test/probes/style/boxes.py records the pictures that they are held against.
import type { QRect } from '../../core/QRect';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import { arcOutline, mapOutline, type Outline } from '../../painting/outline';
import { visibleBrush } from '../../painting/PainterSettings';
import { QPainter } from '../../painting/QPainter';
import { QPen } from '../../painting/QPen';
import { paintOutline } from '../../painting/shapes';
import { stripesOf, type Frame, type Radii } from '../../qss/frames';
import type { LineStyle } from '../../qss/values';

const DASHES: Partial<Record<LineStyle, Qt.PenStyle>> = {
  dotted: Qt.DotLine,
  dashed: Qt.DashLine,
  'dot-dash': Qt.DashDotLine,
  'dot-dot-dash': Qt.DashDotDotLine,
};

/** Where sides overlap, the top is in front and the bottom behind. */
const BACK_TO_FRONT = [2, 1, 3, 0];

/** Paints each stripe of each side: a straight piece, and half of each round corner at its ends. */
export function paintSides(
  painter: QPainter,
  box: Const<QRect>,
  { edges }: Frame,
  radii: Radii,
): void {
  const stripes = edges.map(stripesOf);

  /** The point that lies `along` a side from one of its corners, and `depth` inside it. */
  const pointAt = (
    side: number,
    corner: number,
    along: number,
    depth: number,
  ): [number, number] => {
    const [x, y] = side % 2 ? [depth, along] : [along, depth];
    return [
      box.x() + (corner % 3 ? box.width() - x : x),
      box.y() + (corner & 2 ? box.height() - y : y),
    ];
  };
  /** The slope of the mitre at a square corner. There is none towards a side that looks the same or cannot be seen. */
  const slope = (side: number, other: number): number => {
    const [own, next] = [stripes[side]!, stripes[other]!];
    const isAlike = own.length === 1 && next.length === 1 && own[0]![2].equals(next[0]![2]);
    return !next.length || (isAlike && own[0]![2].color().alpha() === 255)
      ? 0
      : edges[other]!.width / edges[side]!.width;
  };

  // Outlines, because a QPainterPath would put that class in every bundle.
  const through = (...points: [number, number][]): Outline =>
    points.map((point, at) => [at ? 'L' : 'M', ...point]);
  const stroke = (outline: Outline, pen: QPen): void =>
    paintOutline(painter.surface, outline, undefined, pen);

  painter.save();
  painter.setRenderHint(QPainter.Antialiasing);
  for (const side of BACK_TO_FRONT) {
    const { style, width } = edges[side]!;
    // One pixel wide, dashes are as short as dots.
    const dashes = style === 'dashed' && width === 1 ? Qt.DotLine : DASHES[style];
    const [first, second] = [side, (side + 1) % 4];
    const endAt = (corner: number, depth: number): [number, number] => {
      const other = corner === first ? (side + 3) % 4 : second;
      return pointAt(
        side,
        corner,
        radii[corner]![side % 2] || (dashes ? width / 2 : depth * slope(side, other)),
        depth,
      );
    };

    for (const [from, to, brush] of stripes[side]!) {
      const middle = (from + to) / 2;
      if (dashes) {
        // From left to right or downwards, so that opposite sides have their dashes in step.
        const line = through(
          endAt(side > 1 ? second : first, middle),
          endAt(side > 1 ? first : second, middle),
        );
        // The thinnest lie between two rows of pixels, and so look paler.
        const shift = width === 1 ? -0.5 : 0;
        stroke(
          mapOutline([1, 0, 0, 1, shift, shift], line),
          new QPen(brush, to - from, dashes, Qt.FlatCap),
        );
      } else {
        const quad = through(
          endAt(first, from),
          endAt(second, from),
          endAt(second, to),
          endAt(first, to),
        );
        paintOutline(painter.surface, quad, visibleBrush(brush));
      }

      for (const corner of [first, second]) {
        const [rx, ry] = radii[corner]!;
        if (!rx) continue;
        const [x, y] = pointAt(0, corner, rx, ry);
        const bounds = [
          x - rx + middle,
          y - ry + middle,
          2 * (rx - middle),
          2 * (ry - middle),
        ] as const;
        const arc = arcOutline(bounds, 90 - 90 * side, corner === first ? 45 : -45);
        stroke(arc, new QPen(brush, to - from, dashes, Qt.SquareCap));
      }
    }
  }
  painter.restore();
}
