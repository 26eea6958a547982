// Where a dragged tool bar or dock widget would land.
import type { Area, Axis, Pair, Span } from '../../geometry/box';
import { areaAlong, endOf } from './dockLayout';
import { otherAxis } from './dockTree';
import { axisOf, isFarSide, type Side, type Target } from './places';
import type { Placement } from './windowLayout';
import type { Member } from './WindowModel';

export interface Drop {
  readonly target: Target;
  /** What to highlight. */
  readonly area: Area;
}

type Point = Pair<number>;

const REACH = { toolBar: 28, dock: 48 };
const PREVIEW = { toolBar: 28, dock: 120 };
const MARK = 4;

const fractionIn = ({ start, size }: Span, at: number): number => (at - start) / size;
const contains = (area: Area, point: Point): boolean =>
  area.every((span, axis) => point[axis]! >= span.start && point[axis]! < endOf(span));

/** The strip along a side of an area. */
function strip(area: Area, side: Side, thickness: number, outwards = 0): Area {
  const axis = axisOf(side);
  const across = area[otherAxis(axis)];
  const start = isFarSide(side) ? endOf(across) - thickness : across.start - outwards;
  return areaAlong(axis, area[axis], { start, size: thickness + outwards });
}

/** The place before or after `key`, whichever is nearer. */
function beside(
  key: string,
  side: Side,
  axis: Axis,
  area: Area,
  point: Point,
  thickness?: number,
): Drop {
  const isBefore = fractionIn(area[axis], point[axis]) < 0.5;
  const end: Side = axis ? (isBefore ? 'top' : 'bottom') : isBefore ? 'left' : 'right';
  return {
    target: isBefore ? { side, axis, before: key } : { side, axis, after: key },
    area: strip(area, end, thickness ?? area[axis].size >> 1),
  };
}

export function dropAt(
  placement: Placement,
  key: string,
  member: Member,
  point: Point,
  mayNest: boolean,
): Drop | undefined {
  const { kind, allowedSides } = member;
  const isOver = ({ side, area }: { side: Side; area: Area }): boolean =>
    allowedSides.includes(side) && contains(area, point);
  const bar = kind === 'toolBar' ? placement.toolBars.find(isOver) : undefined;
  if (bar)
    return bar.key === key
      ? undefined
      : beside(bar.key, bar.side, axisOf(bar.side), bar.area, point, MARK);
  const over = kind === 'dock' ? placement.groups.find(isOver) : undefined;
  const other = over?.group.keys.find((each) => each !== key);
  if (over && other === undefined) return undefined;
  if (over && other !== undefined) {
    const { side, area } = over;
    const offCentre = (axis: Axis): number => Math.abs(fractionIn(area[axis], point[axis]) - 0.5);
    const across = otherAxis(over.axis);
    const axis = mayNest && offCentre(across) > offCentre(over.axis) ? across : over.axis;
    return offCentre(axis) < 0.25
      ? { target: { side, tabWith: other }, area }
      : beside(other, side, axis, area, point);
  }
  const { inner } = placement;
  const side = allowedSides.find((each) =>
    contains(strip(inner, each, REACH[kind], REACH[kind]), point),
  );
  return side && { target: { side, isNewLine: true }, area: strip(inner, side, PREVIEW[kind]) };
}
