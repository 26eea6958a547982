import type { QMargins } from '../../../core/QMargins';
import type { QSize } from '../../../core/QSize';
import { QSizePolicy } from '../../../core/QSizePolicy';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import {
  effectiveMinimumSize,
  effectiveSizeHint,
  QWIDGETSIZE_MAX,
  type ItemHints,
} from '../../geometry/hints';
import { perAxis, UNLIMITED, type Axis, type Box, type Pair, type Plan, type Span } from './box';

/** The side of a size along an axis. */
export const along = (size: Const<QSize>, axis: Axis): number =>
  axis ? size.height() : size.width();

/** The policy along an axis. */
const policyAlong = (policy: Const<QSizePolicy>, axis: Axis): QSizePolicy.Policy =>
  axis ? policy.verticalPolicy() : policy.horizontalPolicy();

const isAligned = (alignment: Qt.Alignment, axis: Axis): boolean =>
  !!(alignment & (axis ? Qt.AlignVertical_Mask : Qt.AlignHorizontal_Mask));

/** Places a size in a cell. Without an alignment, it is at the leading edge and centred vertically. */
export function alignIn(cell: Span, size: number, alignment: Qt.Alignment, axis: Axis): Span {
  const spare = cell.size - size;
  const atEnd = alignment & (axis ? Qt.AlignBottom : Qt.AlignRight);
  const centred = axis ? !(alignment & Qt.AlignTop) : alignment & Qt.AlignHCenter;
  return { start: cell.start + (atEnd ? spare : centred ? Math.trunc(spare / 2) : 0), size };
}

const HIDDEN: Box = {
  extents: /* @__PURE__ */ perAxis(() => ({ min: 0, hint: 0, max: 0, expands: false })),
  blank: true,
  hidden: true,
  fit: (cell) => cell,
};

/** A widget or a plain element as an item of a layout. */
export function widgetBox(item: ItemHints, alignment: Qt.Alignment = 0): Box {
  const { sizePolicy, minimumSize, maximumSize, contentsExpand = 0 } = item;
  const stretch = [sizePolicy.horizontalStretch(), sizePolicy.verticalStretch()] as const;
  if (!item.visible) return { ...HIDDEN, stretch };
  const [least, liked] = [effectiveMinimumSize(item), effectiveSizeHint(item)];
  const natural = item.sizeHint.expandedTo(item.minimumSizeHint).expandedTo(minimumSize);
  const extents = perAxis((axis) => {
    const policy = policyAlong(sizePolicy, axis);
    const grows = policy & QSizePolicy.GrowFlag;
    const limit = along(maximumSize, axis);
    const aligned = isAligned(alignment, axis);
    const max = limit < QWIDGETSIZE_MAX || grows ? limit : along(natural, axis);
    const expands = policy & QSizePolicy.ExpandFlag || (grows && contentsExpand & (axis + 1));
    return {
      min: along(least, axis),
      hint: along(liked, axis),
      max: aligned ? UNLIMITED : max,
      expands: !aligned && !!expands,
    };
  });
  const limited = (size: number, axis: Axis): number =>
    Math.max(along(minimumSize, axis), Math.min(along(maximumSize, axis), size));
  const wrapped = item.heightForWidth;
  const heightForWidth = wrapped && ((width: number): number => limited(wrapped(width), 1));
  return {
    extents,
    blank: false,
    stretch,
    heightForWidth,
    fit(cell) {
      const sizeOn = (axis: Axis, width?: number): number => {
        const room = Math.min(cell[axis].size, extents[axis].max);
        if (!isAligned(alignment, axis)) return room;
        if (width !== undefined && heightForWidth) return Math.min(room, heightForWidth(width));
        const ignored = policyAlong(sizePolicy, axis) === QSizePolicy.Ignored;
        const hint = Math.max(along(item.sizeHint, axis), along(minimumSize, axis));
        return Math.min(room, ignored ? hint : extents[axis].hint);
      };
      const width = sizeOn(0);
      return perAxis((axis) => {
        const { start, size } = alignIn(
          cell[axis],
          axis ? sizeOn(1, width) : width,
          alignment,
          axis,
        );
        return { start, size: limited(size, axis) };
      });
    },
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
  return {
    ...plan,
    extents: perAxis((axis) =>
      isAligned(alignment, axis) ? { ...plan.extents[axis], max: UNLIMITED } : plan.extents[axis],
    ),
    fit(cell) {
      if (!alignment) return cell;
      const sizeOn = (axis: Axis): number => {
        const { hint, max, expands } = plan.extents[axis];
        const fills = expands || !isAligned(alignment, axis);
        return Math.min(cell[axis].size, fills ? max : hint);
      };
      const width = sizeOn(0);
      const wraps = isAligned(alignment, 1) && !plan.extents[1].expands;
      const height = Math.min(sizeOn(1), (wraps && plan.heightForWidth?.(width)) || Infinity);
      return perAxis((axis) => alignIn(cell[axis], axis ? height : width, alignment, axis));
    },
  };
}
