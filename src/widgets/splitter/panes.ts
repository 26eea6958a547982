import { clamp } from '../../core/clamp';
import type { QMargins } from '../../core/QMargins';
import { QSize } from '../../core/QSize';
import {
  effectiveMinimumSize,
  QWIDGETSIZE_MAX,
  type ItemHints,
  type ContainerHints,
} from '../geometry/hints';
import { maxOf, sumOf, type Axis } from '../layouts/engine/box';
import { along, widgetBox } from '../layouts/engine/items';
import { shareLength } from '../layouts/engine/tracks';

/** A visible child of a splitter, along the splitter's direction. */
export interface Pane {
  min: number;
  max: number;
  stretch: number;
  collapsible: boolean;
  /** The size that it was given, or starts with. 0 means collapsed. */
  basis: number;
}

/** Qt's size for a new child widget, which stands in for a missing hint. */
const UNHINTED = [100, 30] as const;
/** Keeps a pane with a hint of 0 open, but gives it no share. */
const LEAST_BASIS = 0.001;
/** A pane collapses once the handle is half way over it, and at least this far. */
const COLLAPSE_DISTANCE = 40;

const greatest = (item: ItemHints, axis: Axis): number => widgetBox(item).extents[axis].max;

/** The pane for a child. Without a `size`, it starts at its hint times its stretch factor. */
export function paneOf(
  item: ItemHints,
  axis: Axis,
  given: { size?: number; stretch?: number; collapsible: boolean },
): Pane {
  const { sizePolicy, sizeHint } = item;
  const {
    size,
    collapsible,
    stretch = axis ? sizePolicy.verticalStretch() : sizePolicy.horizontalStretch(),
  } = given;
  const min = along(effectiveMinimumSize(item), axis);
  const hint = sizeHint.isValid() ? along(sizeHint, axis) : UNHINTED[axis];
  const basis = size === undefined ? hint * Math.max(1, stretch) : Math.max(min, size);
  const collapsed = size === 0 && collapsible;
  return {
    min,
    max: greatest(item, axis),
    stretch,
    collapsible,
    basis: collapsed ? 0 : Math.max(LEAST_BASIS, basis),
  };
}

/** Shares a length among panes, in proportion to their bases. With stretch factors, only those panes grow. */
export function paneSizes(panes: readonly Pane[], length: number): number[] {
  const stretched = panes.some((pane) => pane.stretch);
  // One pane always stays open.
  const open = panes.some((pane) => pane.basis)
    ? panes
    : panes.map((pane, at) => (at ? pane : { ...pane, basis: 1 }));
  const tracks = open.map(({ min, max, stretch, basis }) => ({
    min: basis && min,
    hint: basis && Math.max(min, Math.round(basis)),
    max: basis && max,
    stretch: stretch || !stretched ? basis / LEAST_BASIS : 0,
    expands: false,
    blank: false,
    gap: 0,
  }));
  return shareLength(tracks, length).map((span) => span.size);
}

/** A splitter's hints, from those of its visible children. As in Qt, the hints leave out the frame, and the size hint the handles. */
export function splitterHints(
  items: readonly ItemHints[],
  axis: Axis,
  handleWidth: number,
  margins: QMargins,
): ContainerHints {
  const across = axis ? 0 : 1;
  const handles = handleWidth * Math.max(0, items.length - 1);
  const size = (length: number, breadth: number): QSize =>
    axis ? new QSize(breadth, length) : new QSize(length, breadth);
  const lined = (sizes: readonly ItemHints['sizeHint'][], extra: number): QSize =>
    size(
      sumOf(sizes, (each) => along(each, axis)) + extra,
      maxOf(sizes, (each) => along(each, across)),
    );
  const least = lined(items.map(effectiveMinimumSize), handles).expandedTo(
    size(0, handles && handleWidth),
  );
  const most = size(
    items.length ? sumOf(items, (item) => greatest(item, axis)) + handles : QWIDGETSIZE_MAX,
    Math.min(QWIDGETSIZE_MAX, ...items.map((item) => greatest(item, across))),
  );
  const hints = items.map((item) => item.sizeHint).filter((hint) => hint.isValid());
  return {
    sizeHint: lined(hints, 0),
    minimumSizeHint: least,
    maximumSizeHint: most.expandedTo(least).grownBy(margins),
  };
}

/** A pane with its present size. */
export interface SizedPane extends Pane {
  size: number;
}

/** The panes on each side of the handle before pane `index`, the nearest first. */
const sidesOf = (panes: readonly SizedPane[], index: number): [SizedPane[], SizedPane[]] => [
  panes.slice(0, index).reverse(),
  panes.slice(index),
];

/** Collapsed panes stay so unless they are next to the handle. */
const movable = (side: SizedPane[]): SizedPane[] => side.filter((pane, at) => !at || pane.basis);

/** How much room the panes before a handle can have: from `least` to `most`, or further by collapsing. */
export interface HandleRange {
  collapsedLeast: number;
  least: number;
  most: number;
  collapsedMost: number;
}

/** The range of the handle before pane `index`. */
export function handleRange(panes: readonly SizedPane[], index: number): HandleRange {
  const total = sumOf(panes, (pane) => pane.size);
  const [before, after] = sidesOf(panes, index);
  const leastOf = (side: SizedPane[], other: SizedPane[], collapse: boolean): number =>
    Math.max(
      sumOf(movable(side).slice(collapse && side[0]?.collapsible ? 1 : 0), (pane) => pane.min),
      total - sumOf(movable(other), (pane) => pane.max),
    );
  return {
    collapsedLeast: leastOf(before, after, true),
    least: leastOf(before, after, false),
    most: total - leastOf(after, before, false),
    collapsedMost: total - leastOf(after, before, true),
  };
}

/** The place nearest to `wanted` at which a dragged handle comes to rest. */
export function restingPlace(
  { collapsedLeast, least, most, collapsedMost }: HandleRange,
  wanted: number,
): number {
  const snaps = (past: number, room: number): boolean =>
    past > room >> 1 && past >= Math.min(COLLAPSE_DISTANCE, room);
  if (wanted < least) return snaps(least - wanted, least - collapsedLeast) ? collapsedLeast : least;
  if (wanted > most) return snaps(wanted - most, collapsedMost - most) ? collapsedMost : most;
  return wanted;
}

/** The sizes on one side when it has `room`: the nearest pane adapts, and passes on what it cannot. */
function resized(side: SizedPane[], room: number): number[] {
  const open = movable(side);
  let change = room - sumOf(side, (pane) => pane.size);
  const staysShut = !side[0]?.basis && change <= 0;
  const collapses = staysShut || (side[0]?.collapsible && room < sumOf(open, (pane) => pane.min));
  return side.map((pane, at) => {
    const shut = at ? !pane.basis : collapses;
    const size = shut ? 0 : clamp(pane.size + change, pane.min, pane.max);
    change -= size - pane.size;
    return size;
  });
}

/** The sizes once the panes before pane `index` have `place` pixels in all. */
export function sizesWithHandleAt(
  panes: readonly SizedPane[],
  index: number,
  place: number,
): number[] {
  const [before, after] = sidesOf(panes, index);
  return [
    ...resized(before, place).reverse(),
    ...resized(after, sumOf(panes, (pane) => pane.size) - place),
  ];
}
