import {
  maxOf,
  perAxis,
  UNLIMITED,
  type Axis,
  type Box,
  type Pair,
  type Plan,
  type Span,
} from './box';
import { spacingBetween, type PairSpacing } from './pairSpacing';
import { sideBySide } from './sideBySide';
import { lengthOf, shareLength, type Track } from './tracks';

/** An item of a grid layout, with the columns and rows that it covers. */
export interface GridEntry {
  box: Box;
  place: Pair<Span>;
}

/** The settings of a grid's columns or of its rows. */
export interface GridLines {
  spacing: number;
  pairs?: PairSpacing;
  stretch?: readonly number[];
  minimum?: readonly number[];
}

/** The number of columns or rows. */
export function countOf(
  places: readonly Span[],
  { stretch = [], minimum = [] }: GridLines,
): number {
  return Math.max(
    stretch.length,
    minimum.length,
    maxOf(places, ({ start, size }) => start + size),
  );
}

const covered = <T>(list: readonly T[], { start, size }: Span): T[] =>
  list.slice(start, start + size);

/** The pixels from the first of some tracks to the last. */
function covering(spans: readonly Span[], { start, size }: Span): Span {
  const from = spans[start]?.start ?? 0;
  const last = spans[start + size - 1];
  return { start: from, size: last ? last.start + last.size - from : 0 };
}

/** Widens the tracks under a spanning item until it fits, sharing as if they had just its size. */
function makeRoom(tracks: Track[], min: number, hint: number): void {
  const inner = (): Track[] =>
    tracks.map((track, at) => ({ ...track, gap: at < tracks.length - 1 ? track.gap : 0 }));
  if (lengthOf(inner(), 'min') < min) {
    const spans = shareLength(inner(), min);
    const overfull = lengthOf(inner(), 'max') < min;
    let start = 0;
    tracks.forEach((track, at) => {
      const next = spans[at + 1]?.start;
      const size = overfull
        ? (next === undefined ? min : next - track.gap) - start
        : (spans[at]?.size ?? 0);
      start = next ?? 0;
      track.min = Math.max(track.min, size);
      track.max = Math.max(track.max, track.min);
    });
  }
  if (lengthOf(inner(), 'hint') < hint) {
    const spans = shareLength(inner(), hint);
    tracks.forEach((track, at) => (track.hint = Math.max(track.hint, spans[at]?.size ?? 0)));
  }
}

/** The limit of a track that a spanning item reaches first, which blank items then do not lower. */
const spanLimit = (max: number): Box => ({
  extents: perAxis(() => ({ min: 0, hint: 0, max, expands: false })),
  blank: false,
  fit: (cell) => cell,
});

function trackOf(entries: readonly GridEntry[], axis: Axis, given = 0, least = 0): Track {
  const spans = ({ place }: GridEntry): boolean => place[axis].size > 1;
  const counted = entries.filter((entry) => spans(entry) || !entry.box.hidden);
  const boxes = counted.filter((entry) => !spans(entry)).map((entry) => entry.box);
  const limit = given ? UNLIMITED : least;
  if (counted[0] && spans(counted[0])) boxes.push(spanLimit(limit || UNLIMITED));
  const extent = sideBySide(boxes, axis, limit);
  const spanned = counted.some(spans);
  const blank = boxes.every((box) => box.blank);
  const stretch = given || maxOf(counted, ({ box }) => box.stretch?.[axis] ?? 0);
  return {
    min: Math.max(least, extent.min),
    hint: Math.max(least, extent.hint),
    max: spanned && blank && !extent.max ? UNLIMITED : extent.max,
    expands: extent.expands || stretch > 0,
    stretch,
    blank: blank && !spanned,
    gap: 0,
  };
}

/** Puts spacing after each track where, in some lane across it, one cell ends and another follows. */
function addSpacing(
  tracks: Track[],
  lanes: (Box | undefined)[][],
  { spacing, pairs }: GridLines,
): void {
  for (const lane of lanes) {
    let next: { box?: Box } | undefined;
    for (let at = tracks.length - 1; at >= 0; at--) {
      const [track, box] = [tracks[at], lane[at]];
      if (!track || track.blank) continue;
      if (next && (!box || box !== next.box))
        track.gap = pairs ? Math.max(track.gap, spacingBetween(pairs, box, next.box)) : spacing;
      if (!box?.blank) next = { box };
    }
  }
}

function tracksOf(entries: readonly GridEntry[], axis: Axis, grid: Pair<GridLines>): Track[] {
  const other = axis ? 0 : 1;
  const listsAlong = <T>(each: Axis): T[][] =>
    Array.from(
      {
        length: countOf(
          entries.map(({ place }) => place[each]),
          grid[each],
        ),
      },
      () => [],
    );
  const members = listsAlong<GridEntry>(axis);
  const lanes = listsAlong<Box | undefined>(other);
  for (const entry of entries) {
    const { start, size } = entry.place[axis];
    for (const list of covered(members, entry.place[axis])) list.push(entry);
    for (const lane of covered(lanes, entry.place[other])) {
      for (let at = start; at < start + size; at++) lane[at] = entry.box;
    }
  }
  const { stretch, minimum } = grid[axis];
  const tracks = members.map((list, at) => trackOf(list, axis, stretch?.[at], minimum?.[at]));
  addSpacing(tracks, lanes, grid[axis]);
  for (const { box, place } of entries) {
    const { min, hint } = box.extents[axis];
    if (place[axis].size > 1) makeRoom(covered(tracks, place[axis]), min, hint);
  }
  return tracks;
}

/** Arranges items in columns and rows. */
export function gridPlan(entries: readonly GridEntry[], lines: Pair<GridLines>): Plan {
  const [columns, rows] = perAxis((axis) => tracksOf(entries, axis, lines));
  const wraps = entries.some(({ box }) => box.heightForWidth);
  const rowsAt = (width: number): Track[] => {
    if (!wraps) return rows;
    const spans = shareLength(columns, width);
    const wrapped = rows.map((row, at) => {
      const least = lines[1].minimum?.[at] ?? 0;
      return { ...row, min: least, hint: least };
    });
    const bySpan = entries.toSorted(
      (a, b) => Number(a.place[1].size > 1) - Number(b.place[1].size > 1),
    );
    for (const { box, place } of bySpan) {
      if (box.hidden) continue;
      const height = box.heightForWidth?.(covering(spans, place[0]).size);
      const { min, hint } = box.extents[1];
      const own = covered(wrapped, place[1]);
      if (own.length > 1) makeRoom(own, Math.max(min, height ?? 0), Math.max(hint, height ?? 0));
      else
        for (const row of own) {
          row.min = Math.max(row.min, height ?? min);
          row.hint = Math.max(row.hint, height ?? hint);
        }
    }
    return wrapped;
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
