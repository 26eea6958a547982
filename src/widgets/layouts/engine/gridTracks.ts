// Sizes a grid's columns or rows from the claims on each. Measured by test/probes/layouts/tracks.py.
import {
  maxOf,
  UNLIMITED,
  type Axis,
  type Box,
  type Extent,
  type Pair,
  type Span,
} from '../../geometry/box';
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

const covers = ({ start, size }: Span, at: number): boolean => at >= start && at < start + size;

/** Spacing follows a track where, in some lane across it, one cell ends and another follows. */
function withGaps(
  tracks: readonly Track[],
  entries: readonly GridEntry[],
  axis: Axis,
  grid: Pair<GridLines>,
): Track[] {
  const [{ spacing, pairs }, across] = [grid[axis], axis ? (0 as const) : (1 as const)];
  const places = entries.map(({ place }) => place[across]);
  const lanes = Array.from({ length: countOf(places, grid[across]) }, (_, lane) => {
    const inLane = entries.filter(({ place }) => covers(place[across], lane));
    return tracks.map((_, at) => inLane.findLast(({ place }) => covers(place[axis], at))?.box);
  });
  const gapIn = (cells: (Box | undefined)[], at: number): number => {
    const next = tracks.findIndex((track, other) => other > at && !track.blank);
    if (next < 0 || (cells[at] && cells[at] === cells[next])) return 0;
    return pairs ? spacingBetween(pairs, cells[at], cells[next]) : spacing;
  };
  return tracks.map((track, at) => ({
    ...track,
    gap: track.blank ? 0 : maxOf(lanes, (cells) => gapIn(cells, at)),
  }));
}

/** The tracks along an axis, with no room yet for the items that span several. */
export function bareTracks(
  entries: readonly GridEntry[],
  axis: Axis,
  grid: Pair<GridLines>,
): Track[] {
  const { stretch: factors = [], minimum = [] } = grid[axis];
  const places = entries.map(({ place }) => place[axis]);
  const tracks = Array.from({ length: countOf(places, grid[axis]) }, (_, at): Track => {
    const here = entries.filter(({ place }) => covers(place[axis], at));
    const own = here.filter(({ box, place }) => !box.hidden && place[axis].size === 1);
    // Even a hidden item keeps the tracks that it spans open.
    const isSpanned = here.some(({ place }) => place[axis].size > 1);
    const [least, given] = [minimum[at] ?? 0, factors[at] ?? 0];
    const max = given || (isSpanned && !least) ? UNLIMITED : least;
    // The track's own limit weighs as a spacer's does, or as a widget's if a spanning item came first.
    const blank = (here[0]?.place[axis].size ?? 1) === 1;
    const shared = sideBySide([
      { min: least, hint: least, max, expands: false, blank },
      ...own.map(({ box }) => ({ ...box.extents[axis], blank: box.blank })),
    ]);
    const stretch = given || maxOf(here, ({ box }) => box.stretch?.[axis] ?? 0);
    return {
      ...shared,
      expands: shared.expands || stretch > 0,
      stretch,
      blank: !isSpanned && own.every(({ box }) => box.blank),
      gap: 0,
    };
  });
  return withGaps(tracks, entries, axis, grid);
}

/** Cuts a length into one piece for each track, at the places where the tracks would start in it. */
function piecesOf(length: number, tracks: readonly Track[]): number[] {
  const cuts = [
    0,
    ...shareLength(tracks, length).flatMap(({ start }, at) => (at ? start : [])),
    length,
  ];
  return tracks.map(({ gap }, at) => cuts[at + 1]! - cuts[at]! - gap);
}

/** The sizes that an item needs from the tracks that it covers. */
export interface Need extends Pick<Extent, 'min' | 'hint'> {
  place: Span;
}

/** Tracks that hold their piece of each need. An earlier need shapes the pieces of a later one. */
export function meeting(tracks: readonly Track[], needs: readonly Need[]): Track[] {
  const met = [...tracks];
  for (const { place, ...need } of needs) {
    for (const size of ['min', 'hint'] as const) {
      const run = met.slice(place.start, place.start + place.size);
      const closed = run.with(-1, { ...run.at(-1)!, gap: 0 });
      if (lengthOf(closed, size) >= need[size]) continue;
      piecesOf(need[size], closed).forEach((piece, at) => {
        const track = run[at]!;
        const min = Math.max(track.min, size === 'min' ? piece : 0);
        const max = Math.max(track.max, min);
        const hint = Math.max(track.hint, size === 'hint' ? Math.min(piece, max) : 0);
        met[place.start + at] = { ...track, min, hint, max };
      });
    }
  }
  return met;
}
