import type { QRect } from '../core/QRect';
import { Qt } from '../core/Qt';
import type { Const } from '../core/readOnly';

export function visualRect(
  direction: Qt.LayoutDirection,
  bounds: Const<QRect>,
  rect: Const<QRect>,
): QRect {
  return rect.translated(
    direction === Qt.RightToLeft ? bounds.left() + bounds.right() - rect.right() - rect.left() : 0,
    0,
  );
}

export function visualAlignment(
  direction: Qt.LayoutDirection,
  alignment: Qt.Alignment,
): Qt.Alignment {
  const sides = Qt.AlignLeft | Qt.AlignRight;
  const given = alignment & Qt.AlignHorizontal_Mask ? alignment : alignment | Qt.AlignLeft;
  if (given & Qt.AlignAbsolute || !(given & sides)) return given;
  return (direction === Qt.RightToLeft ? given ^ sides : given) | Qt.AlignAbsolute;
}

/** `rect`, smaller by `distance` on every side. */
export function inset(rect: Const<QRect>, distance: number): QRect {
  return rect.adjusted(distance, distance, -distance, -distance);
}
