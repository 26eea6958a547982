import type { QRect } from '../core/QRect';
import { Qt } from '../core/Qt';
import type { Const } from '../core/readOnly';
import { rectOutline } from './outline';
import type { QPainter } from './QPainter';

/** Narrows the clip to what only one of two rectangles covers, without the download of a QPainterPath. */
export function clipBetween(painter: QPainter, ...rects: [Const<QRect>, Const<QRect>]): void {
  const outline = rects.flatMap((rect) => rectOutline(rect.getRect()));
  painter.clipTo(outline, Qt.OddEvenFill, Qt.IntersectClip);
}
