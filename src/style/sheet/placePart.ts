import { QRect } from '../../core/QRect';
import { QSize } from '../../core/QSize';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import type { RenderRule } from '../../qss/RenderRule';
import type { Origin } from '../../qss/values';
import { alignedRect } from '../../core/alignedRect';

/** Where a part goes as far as its rule does not say. */
export interface PartDefaults {
  /** @default 'padding' */
  readonly origin?: Origin;
  /** @default Qt.AlignCenter */
  readonly position?: Qt.Alignment;
  /** Of the margin box. A dimension of -1, the default, is that of the origin rectangle. */
  readonly size?: Const<QSize>;
  /** Whether `position` is `absolute` by default: the part fills its origin, less its offsets. */
  readonly isAbsolute?: boolean;
  /** Whether the rule's `width` and `height` have no effect, as on the title of a group box. */
  readonly ignoresSize?: boolean;
}

const withFallback = (size: Const<QSize>, fallback: Const<QSize>): QSize =>
  new QSize(
    size.width() === -1 ? fallback.width() : size.width(),
    size.height() === -1 ? fallback.height() : size.height(),
  );

/** The margin box of a part, within the margin box of the widget or part that owns it. With no `ownerRule`, every origin is that box. */
export function placePart(
  ownerRule: RenderRule | undefined,
  partRule: RenderRule,
  ownerRect: Const<QRect>,
  defaults: PartDefaults,
  direction: Qt.LayoutDirection = Qt.LeftToRight,
): QRect {
  const { values } = partRule;
  const origin =
    ownerRule?.originRect(ownerRect, values['subcontrol-origin'] ?? defaults.origin ?? 'padding') ??
    new QRect(ownerRect);
  const alignment = values['subcontrol-position'] ?? defaults.position ?? Qt.AlignCenter;
  const [left, top, right, bottom] = (['left', 'top', 'right', 'bottom'] as const).map(
    (side) => partRule.length(side) ?? 0,
  ) as [number, number, number, number];
  const isMirrored = direction === Qt.RightToLeft;
  const given = defaults.ignoresSize ? new QSize() : partRule.size();
  const minimum = partRule.minimumContentsSize();

  if (values.position ? values.position === 'absolute' : defaults.isAbsolute) {
    const room = origin.adjusted(
      isMirrored ? right : left,
      top,
      -(isMirrored ? left : right),
      -bottom,
    );
    if (given.width() < 0 && given.height() < 0) return room;
    return alignedRect(
      direction,
      alignment,
      withFallback(given.expandedTo(minimum), room.size()),
      room,
    );
  }
  const size = withFallback(withFallback(given, defaults.size ?? new QSize()), origin.size());
  const shift = left || -right;
  return alignedRect(direction, alignment, size.expandedTo(minimum), origin).translated(
    isMirrored ? -shift : shift,
    top || -bottom,
  );
}
