// The sizes of a splitter's panes and the travel of its handles. Measured by test/probes/layouts/splitter.py.
import { clamp } from '../../core/clamp';
import type { QMargins } from '../../core/QMargins';
import { QSize } from '../../core/QSize';
import { QWIDGETSIZE_MAX, type ItemHints, type ContainerHints } from '../geometry/hints';
import { maxOf, sumOf, type Axis } from '../geometry/box';
import { along, sizeAt, sizeRange } from '../geometry/sizeRange';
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

/** How far past a pane's minimum a handle is dragged to collapse it: past its middle, and 40 px if it has them. */
const pullToCollapse = (minimum: number): number =>
  Math.min(minimum, Math.max(40, Math.floor(minimum / 2) + 1));

const greatest = (item: ItemHints, axis: Axis): number => sizeRange(item, axis).max;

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
  const { min, max } = sizeRange(item, axis);
  const pane = { min, max, stretch, collapsible };
  if (size === undefined) {
    const hint = sizeHint.isValid() ? along(sizeHint, axis) : UNHINTED[axis];
    return { ...pane, basis: hint * (stretch || 1) || LEAST_BASIS };
  }
  return { ...pane, basis: size === 0 && collapsible ? 0 : Math.max(size, min, LEAST_BASIS) };
}

/** Shares a length among panes, in proportion to their bases. With stretch factors, only those panes grow. */
export function paneSizes(panes: readonly Pane[], length: number): number[] {
  const open = panes.filter((pane) => pane.basis);
  const stretched = panes.filter((pane) => pane.stretch);
  const elastic = stretched.length ? stretched : panes;
  const spans = shareLength(
    open.map((pane) => ({
      min: pane.min,
      hint: Math.max(pane.min, pane.basis),
      max: pane.max,
      stretch: elastic.includes(pane) ? pane.basis : 0,
      expands: false,
      blank: false,
      gap: 0,
    })),
    length,
  );
  // If every pane is collapsed, the first takes the room.
  if (!open.length) return panes.map(({ max }, at) => (at ? 0 : clamp(length, 0, max)));
  return panes.map((pane) => spans[open.indexOf(pane)]?.size ?? 0);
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
  const least = lined(
    items.map((item) => sizeAt(item, 'min')),
    handles,
  ).expandedTo(size(0, handles && handleWidth));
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
  const [before, after] = sidesOf(panes, index).map(movable) as [SizedPane[], SizedPane[]];
  const [collapsedLeast, least] = tightest(before, after, total);
  const [collapsedRest, rest] = tightest(after, before, total);
  return { collapsedLeast, least, most: total - rest, collapsedMost: total - collapsedRest };
}

/** The least room that `side` can be left with, its nearest pane collapsed or open, if `other` takes the rest. */
function tightest(
  side: readonly Pane[],
  other: readonly Pane[],
  total: number,
): [collapsed: number, open: number] {
  const leftOver = total - sumOf(other, (pane) => pane.max);
  const roomFor = (list: readonly Pane[]): number => sumOf(list, (pane) => pane.min);
  const open = Math.max(leftOver, roomFor(side));
  const shut = roomFor(side.slice(1));
  return [side[0]?.collapsible && shut >= leftOver ? shut : open, open];
}

/** The place at which a handle that is dragged to `wanted` comes to rest. */
export function restingPlace(range: HandleRange, wanted: number): number {
  const held = clamp(wanted, range.least, range.most);
  const beyond = wanted < held ? range.collapsedLeast : range.collapsedMost;
  return Math.abs(wanted - held) < pullToCollapse(Math.abs(beyond - held)) ? held : beyond;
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
