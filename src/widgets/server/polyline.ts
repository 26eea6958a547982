// Qt's layouts and styles are nearly piecewise linear in a size, which CSS can say with `max()`.
import { bisect } from '../../model/arrays';
import { perAxis, type Axis, type Pair } from '../geometry/box';

/** Whole pixels alone put a value up to one pixel off its line. */
const TOLERANCE = 1.25;
const MOST_SAMPLES = 64;
/** A size past every bend that a screen will show. */
const FAR = 4096;

type Sample = readonly [at: number, values: readonly number[]];

/** A size with one side replaced. */
export const withSide = (size: Pair<number>, axis: Axis, length: number): Pair<number> =>
  perAxis((each) => (each === axis ? length : size[each]));

function errorOf(from: Sample, middle: Sample, to: Sample, series: number): number {
  const [start, end] = [from[1][series]!, to[1][series]!];
  const share = (middle[0] - from[0]) / (to[0] - from[0]);
  return Math.abs(middle[1][series]! - start - share * (end - start));
}

/** Samples at the given sizes, and between them wherever a value leaves the straight line. */
function sample(valuesAt: (size: number) => readonly number[], sizes: number[]): Sample[] {
  const samples = sizes.map((at): Sample => [at, valuesAt(at)]);
  const gaps = samples.slice(1).map((to, at) => [samples[at]!, to] as const);
  for (const [from, to] of gaps) {
    if (to[0] - from[0] < 4 || samples.length >= MOST_SAMPLES) continue;
    // Off centre, as bends are likelier at small sizes.
    const at = Math.round(from[0] + 0.4 * (to[0] - from[0]));
    const middle: Sample = [at, valuesAt(at)];
    samples.push(middle);
    if (middle[1].some((_, series) => errorOf(from, middle, to, series) > TOLERANCE))
      gaps.push([from, middle], [middle, to]);
  }
  return samples.sort((a, b) => a[0] - b[0]);
}

/** The samples after the first that a line must pass through, to stay near all the others. */
function bends(samples: readonly Sample[], series: number, exactAt: number): Sample[] {
  const [from, to] = [samples[0]!, samples.at(-1)!];
  const errors = samples.map(
    (each) => errorOf(from, each, to, series) * (each[0] === exactAt ? 3 : 1),
  );
  const worst = errors.indexOf(Math.max(...errors));
  if (!(errors[worst]! > TOLERANCE)) return [to];
  return [
    ...bends(samples.slice(0, worst + 1), series, exactAt),
    ...bends(samples.slice(worst), series, exactAt),
  ];
}

const rounded = (value: number, digits: number): number => +value.toFixed(digits);

function cssLength(points: readonly Sample[], series: number): string {
  const slopes = points.slice(1).map(([at, values], before) => {
    const [from, first] = points[before]!;
    return rounded((values[series]! - first[series]!) / (at - from), 4);
  });
  const [start, values] = points[0]!;
  const terms = slopes.flatMap((slope, at) => {
    const change = rounded(slope - (slopes[at - 1] ?? 0), 4);
    if (!change) return [];
    return at ? `${change}*max(0px,100% - ${points[at]![0]}px)` : `${rounded(100 * change, 2)}%`;
  });
  const base = `${rounded(values[series]! - slopes[0]! * start, 2)}px`;
  return terms.length ? `calc(${[base, ...terms].join(' + ')})` : base;
}

/**
 * CSS lengths that follow `valuesAt(size)`, where `size` is what a percentage refers to. They follow
 * it from `least` upwards, and most closely at the `likeliest` size.
 */
export function lengthsFollowing(
  valuesAt: (size: number) => readonly number[],
  least: number,
  likeliest: number,
): string[] {
  const sizes = [...new Set([least, likeliest, Math.max(FAR, 2 * least, 2 * likeliest)])];
  const samples = sample(
    valuesAt,
    sizes.sort((a, b) => a - b),
  );
  return samples[0]![1].map((_, series) =>
    cssLength([samples[0]!, ...bends(samples, series, likeliest)], series),
  );
}

/** The largest size at which `holds`, which is true only up to some size; 0 if it never is. */
export function lastSizeWhere(holds: (size: number) => boolean): number {
  return holds(FAR) ? Infinity : bisect(FAR - 1, (at) => holds(at + 1));
}
