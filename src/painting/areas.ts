// Hit tests for paths and polygons.
import { Qt } from '../core/Qt';
import { pointsOf, type Outline } from './outline';

export type Point = [x: number, y: number];
type Edge = readonly [from: Point, to: Point];

/** What closed polylines cover under a fill rule. */
export interface Area {
  readonly rings: readonly (readonly Point[])[];
  readonly rule: Qt.FillRule;
}

const STEPS_PER_CURVE = 128;

/** Each subpath as the points of a polyline. */
export function flatten(outline: Outline): Point[][] {
  const subpaths: Point[][] = [];
  for (const segment of outline) {
    const points = pointsOf(segment);
    const current = subpaths.at(-1)!;
    if (segment[0] === 'M') subpaths.push(points);
    else if (segment[0] !== 'C') current.push(points[0] ?? current[0]!);
    else {
      const controls = [current.at(-1)!, ...points];
      for (let step = 1; step <= STEPS_PER_CURVE; step++) {
        const t = step / STEPS_PER_CURVE;
        const weights = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];
        const along = (axis: 0 | 1): number =>
          controls.reduce((sum, point, at) => sum + point[axis] * weights[at]!, 0);
        current.push([along(0), along(1)]);
      }
    }
  }
  return subpaths;
}

const edgesOf = ({ rings }: Area): Edge[] =>
  rings.flatMap((ring) => ring.map((point, at): Edge => [point, ring[(at + 1) % ring.length]!]));

/** Where a horizontal line enters and leaves an area, from left to right. */
export function areaSpans(area: Area, y: number): number[] {
  const crossings = edgesOf(area)
    .filter(([from, to]) => from[1] <= y !== to[1] <= y)
    .map(
      ([[x1, y1], [x2, y2]]) =>
        [x1 + ((y - y1) * (x2 - x1)) / (y2 - y1), Math.sign(y2 - y1)] as const,
    )
    .sort(([a], [b]) => a - b);
  let winding = 0;
  return crossings
    .filter(([, turn]) => {
      const wasOutside = !winding;
      winding += turn;
      return area.rule !== Qt.WindingFill || wasOutside || !winding;
    })
    .map(([x]) => x);
}

/** Left and top edges belong to an area, and right and bottom ones do not. */
export const areaContains = (area: Area, [x, y]: Point): boolean =>
  areaSpans(area, y).filter((edge) => edge <= x).length % 2 === 1;

/** Positive if the ends of `other` lie on one side of the line through `edge`, and 0 if one lies on it. */
function sidesOf([[x1, y1], [x2, y2]]: Edge, other: Edge): number {
  const side = ([x, y]: Point): number => (x2 - x1) * (y - y1) - (y2 - y1) * (x - x1);
  return side(other[0]) * side(other[1]);
}

function edgesTouch(a: Edge, b: Edge): boolean {
  const isApart = (axis: 0 | 1): boolean =>
    Math.max(a[0][axis], a[1][axis]) < Math.min(b[0][axis], b[1][axis]) ||
    Math.max(b[0][axis], b[1][axis]) < Math.min(a[0][axis], a[1][axis]);
  return !isApart(0) && !isApart(1) && sidesOf(a, b) <= 0 && sidesOf(b, a) <= 0;
}

function bordersTouch(a: Area, b: Area): boolean {
  const others = edgesOf(b);
  return edgesOf(a).some((edge) => others.some((other) => edgesTouch(edge, other)));
}

/** For borders that do not touch: which rings of `inner` lie within `outer`. */
const ringsWithin = (outer: Area, inner: Area): boolean[] =>
  inner.rings.map((ring) => areaContains(outer, ring[0]!));

export const areasMeet = (a: Area, b: Area): boolean =>
  bordersTouch(a, b) || [...ringsWithin(a, b), ...ringsWithin(b, a)].includes(true);

export const areaEncloses = (outer: Area, inner: Area): boolean =>
  inner.rings.length > 0 &&
  !bordersTouch(outer, inner) &&
  !ringsWithin(outer, inner).includes(false) &&
  !ringsWithin(inner, outer).includes(true);
