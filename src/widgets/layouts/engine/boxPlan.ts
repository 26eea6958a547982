import { clamp } from '../../../core/clamp';
import {
  maxOf,
  perAxis,
  UNLIMITED,
  type Axis,
  type Box,
  type Extent,
  type Plan,
} from '../../geometry/box';
import { spacingBetween, type PairSpacing } from './pairSpacing';
import { sideBySide } from './sideBySide';
import { lengthOf, shareLength, spaced, type Track } from './tracks';

/** An item of a box layout. */
export interface BoxEntry {
  box: Box;
  stretch?: number;
}

const withHintInLimits = (extent: Extent): Extent => {
  const max = Math.max(extent.max, extent.min);
  return { ...extent, max, hint: clamp(extent.hint, extent.min, max) };
};

/**
 * The extent across the line. Unless an item expands, only the last one that shows, and the spacers
 * after it, limit the maximum (test/probes/layouts/tracks.py).
 */
function breadthOf(boxes: readonly Box[], axis: Axis): Extent {
  const present = boxes.filter((box) => !box.hidden);
  const last = present.findLastIndex((box) => !box.blank);
  return sideBySide(
    present.map(({ extents }, at) => {
      const extent = extents[axis];
      return { ...extent, blank: true, max: at < last && !extent.expands ? UNLIMITED : extent.max };
    }),
  );
}

/** Lines up items along an axis. */
export function boxPlan(
  entries: readonly BoxEntry[],
  axis: Axis,
  spacing: number,
  pairs?: PairSpacing,
): Plan {
  const boxes = entries.map((entry) => entry.box);
  const tracks = spaced(
    entries.map(({ box, stretch }) => ({
      ...box.extents[axis],
      expands: box.extents[axis].expands || !!stretch,
      stretch: stretch || (box.stretch?.[axis] ?? 0),
      blank: box.blank,
      box,
    })),
    spacing,
    pairs && ((at, next) => spacingBetween(pairs, boxes[at], boxes[next])),
  );
  const lengthwise = {
    min: lengthOf(tracks, 'min'),
    hint: lengthOf(tracks, 'hint'),
    max: lengthOf(tracks, 'max'),
    expands: tracks.some((track) => track.expands),
  };
  const extents = perAxis((each) =>
    withHintInLimits(each === axis ? lengthwise : breadthOf(boxes, each)),
  );

  const heightAt = (size: 'min' | 'hint', width: number): number => {
    const heightOf = (box: Box, room: number): number =>
      (size === 'min' ? box.minimumHeightForWidth?.(room) : undefined) ??
      box.heightForWidth?.(room) ??
      box.extents[1][size];
    if (axis) {
      return lengthOf(
        tracks.map((track) => ({ ...track, hint: heightOf(track.box, width) })),
        'hint',
      );
    }
    const spans = shareLength(tracks, width);
    return maxOf(
      boxes.map((box, at) => heightOf(box, spans[at]?.size ?? 0)),
      (height) => height,
    );
  };
  const rowsAt = (width: number): Track[] =>
    tracks.map((track) => {
      const { min, max } = track.box.extents[0];
      const height = track.box.heightForWidth?.(clamp(width, min, max));
      return height === undefined ? track : { ...track, min: height, hint: height };
    });

  const wraps = boxes.some((box) => box.heightForWidth);
  return {
    extents,
    blank: boxes.every((box) => box.blank),
    heightForWidth: wraps ? (width) => heightAt('hint', width) : undefined,
    minimumHeightForWidth: wraps ? (width) => heightAt('min', width) : undefined,
    cells: (width, height) =>
      axis
        ? shareLength(rowsAt(width), height).map((span) => [{ start: 0, size: width }, span])
        : shareLength(tracks, width).map((span) => [span, { start: 0, size: height }]),
  };
}
