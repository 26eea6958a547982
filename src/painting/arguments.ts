import type { QPoint } from '../core/QPoint';
import type { QRect } from '../core/QRect';
import type { Const } from '../core/readOnly';
import type { Box, Outline } from './outline';

/** A point, or its x and y. */
export type PointArguments = [point: Const<QPoint>] | [x: number, y: number];

/** A rectangle, or its x, y, width and height. */
export type RectArguments =
  [rect: Const<QRect>] | [x: number, y: number, width: number, height: number];

/** Arguments with every point and rectangle spread into its numbers, so that overloads look alike. */
export function spread<Flat extends readonly unknown[]>(args: readonly unknown[]): Flat {
  const flat: unknown[] = [];
  for (const arg of args) {
    const shape = arg as Partial<QRect> | undefined;
    if (typeof shape?.x !== 'function') flat.push(arg);
    else if (shape.width) flat.push(shape.x(), shape.y!(), shape.width(), shape.height!());
    else flat.push(shape.x(), shape.y!());
  }
  if (process.env.NODE_ENV !== 'production' && flat.some(Number.isNaN)) {
    const numbers = flat.filter((value) => typeof value === 'number').join(', ');
    throw new RangeError(`Cannot paint at a coordinate that is NaN: (${numbers}).`);
  }
  return flat as unknown as Flat;
}

/** A box whose width and height are not negative. */
export const normalized = (x: number, y: number, width: number, height: number): Box => [
  width < 0 ? x + width : x,
  height < 0 ? y + height : y,
  Math.abs(width),
  Math.abs(height),
];

/** An ellipse's rectangle, or its centre and radii. */
export type EllipseArguments = RectArguments | [center: Const<QPoint>, rx: number, ry: number];

export function ellipseBox(args: EllipseArguments): Box {
  const [x, y, width, height] = spread<Box>(args);
  return args.length === 3
    ? normalized(x - width, y - height, 2 * width, 2 * height)
    : normalized(x, y, width, height);
}

/** An array of points, or a polygon. */
export type Points = Iterable<Const<QPoint>>;

/** All of a list or, as for a pointer and a count in C++, its start. */
export const firstOf = <Item>(list: Iterable<Item>, count?: number): Item[] =>
  [...list].slice(0, count);

export const polylineOutline = (points: Points, count?: number): Outline =>
  firstOf(points, count).map((point, at) => [at ? 'L' : 'M', point.x(), point.y()]);
