import { clamp } from '../core/clamp';

/** An affine map, in the order of SVG's `matrix()`. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, dx: number, dy: number];

export type Box = readonly [x: number, y: number, width: number, height: number];

/** An SVG command with its points: a move, a line, a cubic curve or a close. */
export type Segment = readonly [command: 'M' | 'L' | 'C' | 'Z', ...coordinates: number[]];

export type Outline = readonly Segment[];

export const RADIANS_PER_DEGREE = Math.PI / 180;

export const isTranslation = (m: Matrix): boolean => m[0] === 1 && !m[1] && !m[2] && m[3] === 1;

export const mapPoint = (m: Matrix, x: number, y: number): [number, number] => [
  m[0] * x + m[2] * y + m[4],
  m[1] * x + m[3] * y + m[5],
];

/** The map that applies `inner` and then `outer`. */
export const compose = (outer: Matrix, [a, b, c, d, dx, dy]: Matrix): Matrix => [
  outer[0] * a + outer[2] * b,
  outer[1] * a + outer[3] * b,
  outer[0] * c + outer[2] * d,
  outer[1] * c + outer[3] * d,
  ...mapPoint(outer, dx, dy),
];

export function rotation(degrees: number): Matrix {
  // Rounded, so that quarter turns are exact.
  const [cos, sin] = [Math.cos, Math.sin].map(
    (wave) => Math.round(wave(degrees * RADIANS_PER_DEGREE) * 1e14) / 1e14 || 0,
  ) as [number, number];
  return [cos, sin, -sin || 0, cos, 0, 0];
}

export function pointsOf([, ...coordinates]: Segment): [number, number][] {
  return coordinates.flatMap((x, at) => (at % 2 ? [] : [[x, coordinates[at + 1]!]]));
}

export const mapOutline = (matrix: Matrix, outline: Outline): Outline =>
  outline.map((segment) => [
    segment[0],
    ...pointsOf(segment).flatMap(([x, y]) => mapPoint(matrix, x, y)),
  ]);

/** The box around all points, control points included, grown by `margin`. */
export function boundsOf(outline: Outline, margin = 0): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of outline.flatMap(pointsOf)) {
    left = Math.min(left, x - margin);
    top = Math.min(top, y - margin);
    right = Math.max(right, x + margin);
    bottom = Math.max(bottom, y + margin);
  }
  return left > right ? [0, 0, 0, 0] : [left, top, right - left, bottom - top];
}

export const overlaps = (a: Box, b: Box): boolean =>
  a[0] < b[0] + b[2] && b[0] < a[0] + a[2] && a[1] < b[1] + b[3] && b[1] < a[1] + a[3];

export const encloses = (a: Box, b: Box): boolean =>
  a[0] <= b[0] && a[1] <= b[1] && a[0] + a[2] >= b[0] + b[2] && a[1] + a[3] >= b[1] + b[3];

/** Engines differ in the last digits of sines, and markup must be the same on server and client. */
export const short = (value: number): number => Math.round(value * 1e4) / 1e4 || 0;

export const pathData = (outline: Outline): string =>
  outline.map(([command, ...coordinates]) => command + coordinates.map(short).join(' ')).join('');

export const matrixCss = (matrix: Matrix): string => `matrix(${matrix.map(short).join()})`;

export const rectOutline = ([x, y, width, height]: Box): Outline => [
  ['M', x, y],
  ['L', x + width, y],
  ['L', x + width, y + height],
  ['L', x, y + height],
  ['Z'],
];

/** Part of the ellipse in a box, counter-clockwise in degrees from three o'clock. `lead` goes to its start. */
export function arcOutline(
  [x, y, width, height]: Box,
  start: number,
  sweep: number,
  lead: 'M' | 'L' = 'M',
): Outline {
  const span = clamp(sweep, -360, 360);
  const count = Math.ceil(Math.abs(span) / 90);
  const step = (span / count) * RADIANS_PER_DEGREE;
  const handle = (4 / 3) * Math.tan(step / 4);
  const point = (angle: number, along = 0): [number, number] => [
    x + (width / 2) * (1 + Math.cos(angle) - along * Math.sin(angle)),
    y + (height / 2) * (1 - Math.sin(angle) - along * Math.cos(angle)),
  ];
  let angle = start * RADIANS_PER_DEGREE;
  const outline: Segment[] = [[lead, ...point(angle)]];
  for (let done = 0; done < count; done++, angle += step)
    outline.push([
      'C',
      ...point(angle, handle),
      ...point(angle + step, -handle),
      ...point(angle + step),
    ]);
  return outline;
}

export const ellipseOutline = (box: Box): Outline => [...arcOutline(box, 0, -360), ['Z']];

/** The radii of a rounded rectangle in pixels. Relative ones are percentages of half its size. */
export function cornerRadii(
  box: Box,
  rx: number,
  ry: number,
  isRelative: boolean,
): [number, number] {
  const radius = (given: number, size: number): number =>
    rx > 0 && ry > 0 ? Math.min(size / 2, isRelative ? (given * size) / 200 : given) : 0;
  return [radius(rx, box[2]), radius(ry, box[3])];
}

export function roundedOutline(box: Box, rx: number, ry: number): Outline {
  if (!rx) return rectOutline(box);
  const [x, y, width, height] = box;
  const [right, bottom] = [x + width - 2 * rx, y + height - 2 * ry];
  const corner = (left: number, top: number, start: number): Outline =>
    arcOutline([left, top, 2 * rx, 2 * ry], start, -90, start === 180 ? 'M' : 'L');
  return [
    ...corner(x, y, 180),
    ...corner(right, y, 90),
    ...corner(right, bottom, 0),
    ...corner(x, bottom, 270),
    ['Z'],
  ];
}
