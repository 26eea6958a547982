import { clamp } from '../../../core/clamp';
import { sumOf, type Extent, type Span } from '../../geometry/box';

/** A row or a column. */
export interface Track extends Extent {
  stretch: number;
  /** It shows nothing. */
  blank: boolean;
  /** The spacing that follows it. */
  gap: number;
}

/** A size that follows a level common to all tracks, `offset + rate * level`, between two limits. */
interface Ramp {
  offset: number;
  rate: number;
  low: number;
  high: number;
}

const sizeAt = ({ offset, rate, low, high }: Ramp, level: number): number =>
  clamp(offset + rate * level, low, high);

/** Whole sizes at the level where the ramps add up to `total`, or as near as their limits allow. */
function fill(ramps: Ramp[], total: number, halves: 'up' | 'down' = 'up'): number[] {
  let [below, above] = [-total - sumOf(ramps, (ramp) => ramp.offset), total];
  for (let step = 0; step < 48; step++) {
    const level = (below + above) / 2;
    if (sumOf(ramps, (ramp) => sizeAt(ramp, level)) < total) below = level;
    else above = level;
  }
  // Rounding the edges, not the sizes, keeps the sum.
  let edge = halves === 'up' ? 1e-6 : -1e-6;
  return ramps.map((ramp) => -Math.round(edge) + Math.round((edge += sizeAt(ramp, above))));
}

/** A stretch factor takes the place of the hint. */
const wanted = (track: Track): number => (track.stretch ? track.min : track.hint);

/** Sizes for tracks that have less room than they ask for. */
function shrink(tracks: readonly Track[], room: number): number[] {
  const belowMinimum = room < sumOf(tracks, (track) => track.min);
  const ramps = tracks.map((track) =>
    belowMinimum
      ? { offset: 0, rate: 1, low: 0, high: track.min }
      : { offset: wanted(track), rate: 1, low: track.min, high: wanted(track) },
  );
  return fill(ramps, room, belowMinimum ? 'up' : 'down');
}

/** Who gets spare room: each rank gets none until those before it are full. */
const RANKS: readonly ((track: Track, tracks: readonly Track[]) => number)[] = [
  (track) => track.stretch,
  (track) => Number(track.expands),
  (track) => Number(!track.blank),
  (_, tracks) => Number(tracks.every((track) => track.blank)),
];

/** Sizes for tracks that have more room than they ask for. */
function grow(tracks: readonly Track[], room: number): number[] {
  let sizes = tracks.map(wanted);
  for (const rateOf of RANKS) {
    const ramps = tracks.map((track, at) => {
      return { offset: 0, rate: rateOf(track, tracks), low: sizes[at] ?? 0, high: track.max };
    });
    sizes = ramps.map(({ rate, low, high }) => (rate ? Math.max(low, high) : low));
    if (sumOf(sizes, (size) => size) >= room) return fill(ramps, room);
  }
  return sizes;
}

/** The length that tracks take at their minimum, hint or maximum, with their spacing. */
export function lengthOf(tracks: readonly Track[], size: 'min' | 'hint' | 'max'): number {
  return sumOf(tracks, (track) => track[size] + track.gap);
}

/** Gives spacing to each track that has a shown one after it. */
export function spaced<T extends Omit<Track, 'gap'>>(
  tracks: T[],
  spacing: number,
  between?: (at: number, next: number) => number,
): (T & Track)[] {
  const last = tracks.findLastIndex((track) => !track.blank);
  const gapAfter = (at: number): number =>
    between?.(
      at,
      tracks.findIndex((track, next) => next > at && !track.blank),
    ) ?? spacing;
  return tracks.map((track, at) => ({
    ...track,
    gap: track.blank || at >= last ? 0 : gapAfter(at),
  }));
}

/**
 * Shares a length among tracks as Qt's layouts do. Below their minimums the largest are cut first;
 * below their hints all give up equal amounts; above, they level out by stretch. What none can
 * take is spread around them. Measured by test/probes/layouts/tracks.py.
 */
export function shareLength(tracks: readonly Track[], length: number): Span[] {
  const gaps = sumOf(tracks, (track) => track.gap);
  const room = Math.max(0, length - gaps);
  const sizes = room < sumOf(tracks, wanted) ? shrink(tracks, room) : grow(tracks, room);
  const shown = tracks.filter((track) => !track.blank).length;
  // Negative when even the spacing does not fit, which then shrinks.
  const left = length - gaps - sumOf(sizes, (size) => size);
  const slack = Math.trunc(left / (Math.max(1, shown) + 1));
  let next = Math.max(0, slack);
  return tracks.map(({ gap, blank }, at) => {
    const span = { start: next, size: sizes[at] ?? 0 };
    next += span.size + Math.max(0, gap + (blank ? 0 : slack));
    return span;
  });
}
