// Widgets, spacers and layouts as items of a layout. Measured by test/probes/layouts/items.py.
import { clamp } from '../../../core/clamp';
import type { QMargins } from '../../../core/QMargins';
import type { QSize } from '../../../core/QSize';
import { QSizePolicy } from '../../../core/QSizePolicy';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import type { ItemHints } from '../../geometry/hints';
import {
  perAxis,
  UNLIMITED,
  type Axis,
  type Box,
  type Extent,
  type Pair,
  type Plan,
  type Span,
} from '../../geometry/box';
import { along, policyAlong, sizeRange } from '../../geometry/sizeRange';

export { along };

const isAligned = (alignment: Qt.Alignment, axis: Axis): boolean =>
  !!(alignment & (axis ? Qt.AlignVertical_Mask : Qt.AlignHorizontal_Mask));

/** Places a size in a cell. Without an alignment, it is at the leading edge and centred vertically. */
export function alignIn(cell: Span, size: number, alignment: Qt.Alignment, axis: Axis): Span {
  const spare = cell.size - size;
  const atEnd = alignment & (axis ? Qt.AlignBottom : Qt.AlignRight);
  const centred = axis
    ? !(alignment & Qt.AlignTop)
    : alignment & (Qt.AlignHCenter | Qt.AlignJustify);
  return { start: cell.start + (atEnd ? spare : centred ? Math.trunc(spare / 2) : 0), size };
}

/** The most that an item takes of its cell. */
interface Limits {
  most: Pair<number>;
  /** In place of the greatest height, where that depends on the width taken. */
  heightForWidth?(width: number): number;
  /** It sticks out of a cell that is smaller than this. */
  least?: Const<QSize>;
}

/** An item that floats in its cell. Along an axis on which it is aligned, the cell can be of any size. */
function inCell(
  extents: Pair<Extent>,
  alignment: Qt.Alignment,
  { most: [mostWidth, mostHeight], heightForWidth, least }: Limits,
): Pick<Box, 'extents' | 'fit'> {
  return {
    extents: perAxis((axis) =>
      isAligned(alignment, axis) ? { ...extents[axis], max: UNLIMITED } : extents[axis],
    ),
    fit(cell) {
      const width = Math.min(cell[0].size, mostWidth);
      const height = Math.min(cell[1].size, heightForWidth?.(width) ?? mostHeight);
      return perAxis((axis) => {
        const span = alignIn(cell[axis], axis ? height : width, alignment, axis);
        if (least) span.size = Math.max(span.size, along(least, axis));
        return span;
      });
    },
  };
}

const HIDDEN: Box = {
  extents: /* @__PURE__ */ perAxis(() => ({ min: 0, hint: 0, max: 0, expands: false })),
  blank: true,
  hidden: true,
  fit: (cell) => cell,
};

/** A widget or a plain element as an item of a layout. */
export function widgetBox(item: ItemHints, alignment: Qt.Alignment = 0): Box {
  if (!item.visible) return HIDDEN;
  const { sizePolicy, minimumSize, maximumSize, contentsExpand = 0 } = item;
  const limited = (height?: (width: number) => number): typeof height =>
    height && ((width) => clamp(height(width), minimumSize.height(), maximumSize.height()));
  const heightForWidth = limited(item.heightForWidth);
  const ranges = perAxis((axis) => sizeRange(item, axis));
  const wanted = perAxis((axis): Extent => {
    const { min, hint, max } = ranges[axis];
    const eagerFlag =
      contentsExpand & (axis ? Qt.Vertical : Qt.Horizontal)
        ? QSizePolicy.GrowFlag
        : QSizePolicy.ExpandFlag;
    const expands = !isAligned(alignment, axis) && !!(policyAlong(item, axis) & eagerFlag);
    return { min, hint, max: Math.min(UNLIMITED, max), expands };
  });
  const { extents, fit } = inCell(wanted, alignment, {
    most: perAxis((axis) => ranges[axis][isAligned(alignment, axis) ? 'loose' : 'max']),
    heightForWidth: isAligned(alignment, 1) ? heightForWidth : undefined,
    least: minimumSize,
  });
  return {
    extents,
    blank: false,
    stretch: [sizePolicy.horizontalStretch(), sizePolicy.verticalStretch()],
    heightForWidth,
    minimumHeightForWidth: limited(item.minimumHeightForWidth),
    fit,
  };
}

/** Empty space with a size hint and a policy for each axis. */
export function spacerBox(size: Pair<number>, policies: Pair<QSizePolicy.Policy>): Box {
  return {
    extents: perAxis((axis) => ({
      min: policies[axis] & QSizePolicy.ShrinkFlag ? 0 : size[axis],
      hint: size[axis],
      max: policies[axis] & QSizePolicy.GrowFlag ? UNLIMITED : size[axis],
      expands: !!(policies[axis] & QSizePolicy.ExpandFlag),
    })),
    blank: true,
    fit: (cell) => cell,
  };
}

/** A plan with margins around it. Its cells still count from inside the margins. */
export function withMargins(plan: Plan, margins: Const<QMargins>): Plan {
  const extra = [margins.left() + margins.right(), margins.top() + margins.bottom()] as const;
  const around = (inner?: (width: number) => number): typeof inner =>
    inner && ((width) => inner(width - extra[0]) + extra[1]);
  return {
    extents: perAxis((axis) => {
      const { min, hint, max, expands } = plan.extents[axis];
      const more = extra[axis];
      return { min: min + more, hint: hint + more, max: Math.min(UNLIMITED, max + more), expands };
    }),
    blank: plan.blank,
    heightForWidth: around(plan.heightForWidth),
    minimumHeightForWidth: around(plan.minimumHeightForWidth),
    cells: (width, height) => plan.cells(width - extra[0], height - extra[1]),
  };
}

/** A layout as an item of another. */
export function layoutBox(plan: Plan, alignment: Qt.Alignment = 0): Box {
  const { extents, blank, heightForWidth, minimumHeightForWidth } = plan;
  const free = { extents, blank, heightForWidth, minimumHeightForWidth };
  // Unlike a widget, a layout takes all of its cell and spreads what its items cannot use.
  if (!alignment) return { ...free, fit: (cell) => cell };
  const isLoose = (axis: Axis): boolean => isAligned(alignment, axis) && !extents[axis].expands;
  const most = perAxis((axis) => extents[axis][isLoose(axis) ? 'hint' : 'max']);
  const wrapped =
    heightForWidth && isLoose(1)
      ? (width: number) => Math.min(most[1], heightForWidth(width))
      : undefined;
  return { ...free, ...inCell(extents, alignment, { most, heightForWidth: wrapped }) };
}
