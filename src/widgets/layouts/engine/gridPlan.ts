import {
  maxOf,
  perAxis,
  UNLIMITED,
  type Axis,
  type Pair,
  type Plan,
  type Span,
} from '../../geometry/box';
import { bareTracks, meeting, type GridEntry, type GridLines } from './gridTracks';
import { lengthOf, shareLength, type Track } from './tracks';

/** The pixels from the first of some tracks to the last. */
function covering(spans: readonly Span[], { start, size }: Span): Span {
  const from = spans[start]?.start ?? 0;
  const last = spans[start + size - 1];
  return { start: from, size: last ? last.start + last.size - from : 0 };
}

/** Arranges items in columns and rows. */
export function gridPlan(entries: readonly GridEntry[], lines: Pair<GridLines>): Plan {
  const present = entries.filter(({ box }) => !box.hidden);
  const spanning = (axis: Axis): GridEntry[] => present.filter(({ place }) => place[axis].size > 1);
  const [columns, rows] = perAxis((axis) =>
    meeting(
      bareTracks(entries, axis, lines),
      spanning(axis).map(({ box, place }) => ({ ...box.extents[axis], place: place[axis] })),
    ),
  );
  const wraps = entries.some(({ box }) => box.heightForWidth);
  const rowsAt = (width: number): Track[] => {
    if (!wraps) return rows;
    const spans = shareLength(columns, width);
    const needs = present.map(({ box, place }) => {
      const height = box.heightForWidth?.(covering(spans, place[0]).size);
      const { min, hint } = box.extents[1];
      // Wrapped text takes just its height in a row of its own, but no less than its hints across several.
      const settled = (size: number): number =>
        place[1].size > 1 ? Math.max(size, height ?? 0) : (height ?? size);
      return { min: settled(min), hint: settled(hint), place: place[1] };
    });
    const wrapped = rows.map((row, at) => {
      const own = needs.filter(({ place }) => place.size === 1 && place.start === at);
      const most = (size: 'min' | 'hint'): number =>
        Math.max(
          lines[1].minimum?.[at] ?? 0,
          maxOf(own, (need) => need[size]),
        );
      return { ...row, min: most('min'), hint: most('hint') };
    });
    return meeting(
      wrapped,
      needs.filter(({ place }) => place.size > 1),
    );
  };
  return {
    extents: perAxis((axis) => {
      const tracks = axis ? rows : columns;
      return {
        min: lengthOf(tracks, 'min'),
        hint: lengthOf(tracks, 'hint'),
        max: Math.min(UNLIMITED, lengthOf(tracks, 'max')),
        expands: tracks.some((track) => track.expands),
      };
    }),
    blank: entries.every(({ box }) => box.blank),
    heightForWidth: wraps ? (width) => lengthOf(rowsAt(width), 'hint') : undefined,
    minimumHeightForWidth: wraps ? (width) => lengthOf(rowsAt(width), 'min') : undefined,
    cells(width, height) {
      const spans = [shareLength(columns, width), shareLength(rowsAt(width), height)] as const;
      return entries.map(({ place }) => perAxis((axis) => covering(spans[axis], place[axis])));
    },
  };
}
