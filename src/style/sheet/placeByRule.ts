import { alignedRect } from '../../core/alignedRect';
import type { QRect } from '../../core/QRect';
import { QSize } from '../../core/QSize';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import { Group } from '../../qss/propertyGroups';
import type { Axis, Rule } from '../../qss/Rule';

/** Where a part goes as far as its rule does not say. Without a width or a height, it fills its area that way. */
export interface UsualPlace {
  readonly align: Qt.Alignment;
  readonly width?: number;
  readonly height?: number;
  /** Whether offsets shrink its area, as with `position: absolute`, and do not move it. */
  readonly isAbsolute?: boolean;
  /** Whether the rule's `width` and `height` have no effect. */
  readonly keepsSize?: boolean;
}

/** The outermost box of a part within `area`, as test/probes/style/rules.py measures it. */
export function placeByRule(
  rule: Rule,
  area: Const<QRect>,
  usual: UsualPlace,
  direction: Qt.LayoutDirection,
): QRect {
  const { position = usual.isAbsolute && 'absolute', 'subcontrol-position': given } = rule.values;
  const isAbsolute = position === 'absolute';
  const isMirrored = direction === Qt.RightToLeft;
  const [left, top, right, bottom] = (['left', 'top', 'right', 'bottom'] as const).map(
    (side) => rule.length(side) ?? 0,
  ) as [number, number, number, number];

  const room = isAbsolute
    ? area.adjusted(isMirrored ? right : left, top, isMirrored ? -left : -right, -bottom)
    : area;
  const isSized = !usual.keepsSize && rule.sets(Group.width | Group.height | Group.image);
  const extent = (axis: Axis): number => {
    const least = rule.length(`min-${axis}`);
    const own = usual.keepsSize ? undefined : rule.outer(axis);
    return Math.max(
      own ?? (isAbsolute ? (isSized ? least : undefined) : usual[axis]) ?? room[axis](),
      least ?? -Infinity,
    );
  };
  const size = new QSize(extent('width'), extent('height'));
  const rect = alignedRect(direction, given || usual.align, size, room);
  if (!isAbsolute) rect.translate((left || -right) * (isMirrored ? -1 : 1), top || -bottom);
  return rect;
}
