// Shares the room inside the tool bars among the dock widgets and the central widget.
import { clamp } from '../../../core/clamp';
import {
  maxOf,
  perAxis,
  sumOf,
  UNLIMITED,
  type Area,
  type Axis,
  type Box,
  type Extent,
  type Span,
} from '../../geometry/box';
import { lengthOf, shareLength, spaced, type Track } from '../../layouts/engine/tracks';
import {
  isGroup,
  keysIn,
  otherAxis,
  type DockGroup,
  type DockNode,
  type DockSplit,
} from './dockTree';
import { axisOf, isFarSide, perSide, SIDES, type PerSide, type Places, type Side } from './places';

type Extents = Box['extents'];

export interface DockContents {
  readonly docks: Places['docks'];
  /** Undefined without a central widget. */
  readonly central: Extents | undefined;
  readonly gap: number;
  /** Whether the left or right side, rather than the top or bottom, takes a corner. */
  takesCorner(upright: Side, flat: Side): boolean;
  dockExtents(key: string): Extents;
  /** Of the tab bar of a group with several docks. */
  tabExtents(group: DockGroup): Extents | undefined;
}

/** A handle that changes `value`, the size of what lies before it (or after it, if `sign` is -1). */
export interface Separator {
  readonly side: Side;
  /** The docks whose size it is. */
  readonly keys: readonly string[];
  /** How deep their node is in the side's tree: 0 for the separator along the whole side. */
  readonly depth: number;
  /** A dock and the size of each node in their split, which all keep their sizes once one is set. */
  readonly siblings: readonly (readonly [key: string, size: number])[];
  readonly area: Area;
  /** The axis along which it moves. */
  readonly axis: Axis;
  readonly sign: number;
  readonly value: number;
  readonly least: number;
  readonly most: number;
}

export interface PlacedGroup {
  readonly side: Side;
  readonly group: DockGroup;
  readonly area: Area;
  /** The axis of its split. */
  readonly axis: Axis;
  readonly tabsHeight: number;
}

export interface DockPlacement {
  readonly central: Area;
  readonly groups: readonly PlacedGroup[];
  readonly separators: readonly Separator[];
}

export const endOf = ({ start, size }: Span): number => start + size;
/** An area from its span along `axis`, and the one across it. */
export const areaAlong = (axis: Axis, along: Span, across: Span): Area =>
  axis ? [across, along] : [along, across];

function covering(extents: readonly Extent[]): Extent {
  const min = maxOf(extents, (each) => each.min);
  return {
    min,
    hint: maxOf(extents, (each) => each.hint),
    max: Math.max(min, Math.min(UNLIMITED, ...extents.map((each) => each.max))),
    expands: extents.some((each) => each.expands),
  };
}

function groupExtent(contents: DockContents, group: DockGroup, axis: Axis): Extent {
  const docks = covering(group.keys.map((key) => contents.dockExtents(key)[axis]));
  const tabs = contents.tabExtents(group)?.[axis];
  if (!tabs) return docks;
  if (!axis) return covering([docks, { ...tabs, max: UNLIMITED }]);
  return {
    ...docks,
    min: docks.min + tabs.hint,
    hint: docks.hint + tabs.hint,
    max: docks.max + tabs.hint,
  };
}

const within = ({ min, max }: Extent, size: number): number => clamp(size, min, max);

/** Of a node in a split that runs along `outer`. */
function nodeExtent(contents: DockContents, node: DockNode, outer: Axis, axis: Axis): Extent {
  if (isGroup(node)) return groupExtent(contents, node, axis);
  if (axis === outer)
    return covering(node.groups.map((each) => nodeExtent(contents, each, otherAxis(outer), axis)));
  const tracks = splitTracks(contents, node, axis);
  return {
    min: lengthOf(tracks, 'min'),
    hint: lengthOf(tracks, 'hint'),
    max: Math.min(UNLIMITED, lengthOf(tracks, 'max')),
    expands: tracks.some((track) => track.expands),
  };
}

function splitTracks(contents: DockContents, { groups }: DockSplit, axis: Axis): Track[] {
  // Groups keep the proportions of their sizes, or of their hints (test/probes/layouts/containers.py).
  const tracks = groups.map((group) => {
    const extent = nodeExtent(contents, group, axis, axis);
    const hint = within(extent, group.size ?? extent.hint);
    return { ...extent, hint, stretch: group.size || hint, blank: false };
  });
  return spaced(tracks, contents.gap);
}

/** The three tracks along an axis: a side, the middle, and the side opposite. */
function bandTracks(contents: DockContents, axis: Axis, isPlacing = false): Track[] {
  const [near, far] = SIDES.filter((side) => axisOf(side) !== axis).map((side) => {
    const { groups, size } = contents.docks[side];
    const extent = nodeExtent(contents, { groups }, axis, axis);
    const hint = within(extent, size ?? extent.hint);
    return groups.length
      ? { ...extent, hint, expands: false, stretch: 0, blank: false }
      : { ...extent, max: 0, stretch: 0, blank: true };
  });
  const [first, last] = SIDES.filter((side) => axisOf(side) !== axis) as [Side, Side];
  const beside = SIDES.filter(
    (side) => axisOf(side) === axis && contents.docks[side].groups.length,
  );
  const lengths = beside.map((side) => {
    const tracks = splitTracks(contents, contents.docks[side], axis);
    // A side that reaches into a corner has that room too.
    const spare = (size: 'min' | 'hint'): number =>
      sumOf(
        [
          [first, near!],
          [last, far!],
        ] as const,
        ([other, track]) =>
          !track.blank && reaches(contents, side, other) ? track[size] + contents.gap : 0,
      );
    // One that runs the whole way limits the window, but not how the three tracks share it.
    const isWhole =
      (near!.blank || reaches(contents, side, first)) &&
      (far!.blank || reaches(contents, side, last));
    return {
      min: isPlacing && isWhole ? 0 : lengthOf(tracks, 'min') - spare('min'),
      hint: lengthOf(tracks, 'hint') - spare('hint'),
      max: UNLIMITED,
      expands: false,
    };
  });
  const middle = covering([...lengths, ...(contents.central ? [contents.central[axis]] : [])]);
  const isBlank =
    !contents.central &&
    !beside.some(
      (side) =>
        !reaches(contents, side, first) ||
        !reaches(contents, side, last) ||
        (near!.blank && far!.blank),
    );
  const centre = {
    ...middle,
    max: isBlank ? middle.min : Math.max(middle.min, contents.central?.[axis].max ?? UNLIMITED),
  };
  return spaced(
    [near!, { ...centre, stretch: contents.central ? 1 : 0, blank: isBlank }, far!],
    contents.gap,
  );
}

/** Whether `side` runs on into its corner with `other`. */
function reaches({ takesCorner }: DockContents, side: Side, other: Side): boolean {
  return axisOf(side) ? takesCorner(side, other) : !takesCorner(other, side);
}

/** What the docks and the central widget need together. */
export function dockExtents(contents: DockContents): Extents {
  return perAxis((axis) => {
    const tracks = bandTracks(contents, axis);
    return {
      min: lengthOf(tracks, 'min'),
      hint: lengthOf(tracks, 'hint'),
      max: UNLIMITED,
      expands: true,
    };
  });
}

const shifted = (spans: readonly Span[], by: number): Span[] =>
  spans.map(({ start, size }) => ({ start: start + by, size }));

export function placeDocks(contents: DockContents, room: Area): DockPlacement {
  const tracks = perAxis((axis) => bandTracks(contents, axis, true));
  const bands = perAxis((axis) =>
    shifted(shareLength(tracks[axis], room[axis].size), room[axis].start),
  );
  const bandOf: PerSide<Span> = perSide(
    (side) => bands[otherAxis(axisOf(side))][isFarSide(side) ? 2 : 0]!,
  );
  const [groups, separators]: [PlacedGroup[], Separator[]] = [[], []];
  function placeSplit(side: Side, split: DockSplit, axis: Axis, whole: Area, depth: number): void {
    const [lined, across] = [splitTracks(contents, split, axis), whole[otherAxis(axis)]];
    const spans = shifted(shareLength(lined, whole[axis].size), whole[axis].start);
    const siblings = split.groups.map((node, at) => [keysIn(node)[0]!, spans[at]!.size] as const);
    split.groups.forEach((node, index) => {
      const [span, next] = [spans[index]!, spans[index + 1]];
      const area = areaAlong(axis, span, across);
      if (isGroup(node))
        groups.push({
          side,
          group: node,
          area,
          axis,
          tabsHeight: contents.tabExtents(node)?.[1].hint ?? 0,
        });
      else placeSplit(side, node, otherAxis(axis), area, depth + 1);
      if (!next) return;
      const [own, other, both] = [lined[index]!, lined[index + 1]!, span.size + next.size];
      separators.push({
        ...{ side, keys: keysIn(node), depth, siblings, axis, sign: 1, value: span.size },
        area: areaAlong(axis, { start: endOf(span), size: contents.gap }, across),
        least: Math.max(own.min, both - other.max),
        most: Math.min(own.max, both - other.min),
      });
    });
  }
  for (const side of SIDES.filter((each) => contents.docks[each].groups.length)) {
    const [axis, across, isFar] = [axisOf(side), bandOf[side], isFarSide(side)];
    const [first, last] = SIDES.filter((other) => axisOf(other) !== axis).map(
      (other) => !contents.docks[other].groups.length || reaches(contents, side, other),
    );
    const start = first ? room[axis].start : endOf(bands[axis][0]!) + contents.gap;
    const along = {
      start,
      size: (last ? endOf(room[axis]) : bands[axis][2]!.start - contents.gap) - start,
    };
    placeSplit(side, contents.docks[side], axis, areaAlong(axis, along, across), 1);
    const moves = otherAxis(axis);
    const [own, middle, opposite] = (isFar ? [2, 1, 0] : [0, 1, 2]).map((at) => ({
      ...tracks[moves][at]!,
      size: bands[moves][at]!.size,
    }));
    const giver = middle!.blank ? opposite! : middle!;
    if (giver.blank || (middle!.blank && isFar)) continue;
    const keys = keysIn(contents.docks[side]);
    separators.push({
      ...{ keys, depth: 0, siblings: [[keys[0]!, across.size]] },
      ...{ side, axis: moves, sign: isFar ? -1 : 1, value: across.size, least: own!.min },
      area: areaAlong(axis, along, {
        start: isFar ? across.start - contents.gap : endOf(across),
        size: contents.gap,
      }),
      most: Math.min(own!.max, across.size + giver.size - giver.min),
    });
  }
  return { central: perAxis((axis) => bands[axis][1]!), groups, separators };
}
