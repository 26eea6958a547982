import { QRect } from './QRect';
import type { QSize } from './QSize';
import { Qt } from './Qt';
import type { Const } from './readOnly';

/** A rectangle of `size`, aligned within `bounds`. Left and right swap under right-to-left. */
export function alignedRect(
  direction: Qt.LayoutDirection,
  alignment: Qt.Alignment,
  size: Const<QSize>,
  bounds: Const<QRect>,
): QRect {
  const offset = (room: number, extent: number, isCentred: number, isFar: boolean): number =>
    isCentred ? Math.trunc(room / 2) - Math.trunc(extent / 2) : isFar ? room - extent : 0;
  const isMirrored = direction === Qt.RightToLeft && !(alignment & Qt.AlignAbsolute);
  const atRight = !(alignment & Qt.AlignRight) === isMirrored;
  const atBottom = !!(alignment & Qt.AlignBottom);
  return new QRect(
    bounds.x() + offset(bounds.width(), size.width(), alignment & Qt.AlignHCenter, atRight),
    bounds.y() + offset(bounds.height(), size.height(), alignment & Qt.AlignVCenter, atBottom),
    size.width(),
    size.height(),
  );
}
