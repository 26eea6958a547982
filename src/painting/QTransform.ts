import type { QPoint } from '../core/QPoint';
import type { QPointF } from '../core/QPointF';
import type { QRect } from '../core/QRect';
import type { QRectF } from '../core/QRectF';
import type { Const } from '../core/readOnly';
import { wrongArguments } from '../core/wrongArguments';
import {
  boundsOf,
  compose,
  isTranslation,
  mapOutline,
  mapPoint,
  rectOutline,
  rotation,
  type Matrix,
} from './outline';

const Z_AXIS = 2;

/** An affine map of the plane. As in Qt, `translate`, `scale`, `rotate` and `shear` change it and return it. */
export class QTransform {
  /** @internal */
  matrix: Matrix;

  constructor(other?: QTransform);
  constructor(m11: number, m12: number, m21: number, m22: number, dx: number, dy: number);
  constructor(...args: [QTransform?] | number[]) {
    if (args.length > 6) wrongArguments('QTransform', args);
    this.matrix =
      args.length > 1
        ? (args as unknown as Matrix)
        : ((args[0] as QTransform | undefined)?.matrix ?? [1, 0, 0, 1, 0, 0]);
  }

  static fromTranslate(dx: number, dy: number): QTransform {
    return new QTransform().translate(dx, dy);
  }
  static fromScale(sx: number, sy: number): QTransform {
    return new QTransform().scale(sx, sy);
  }

  m11(): number {
    return this.matrix[0];
  }
  m12(): number {
    return this.matrix[1];
  }
  m21(): number {
    return this.matrix[2];
  }
  m22(): number {
    return this.matrix[3];
  }
  dx(): number {
    return this.matrix[4];
  }
  dy(): number {
    return this.matrix[5];
  }
  isIdentity(): boolean {
    return isTranslation(this.matrix) && !this.dx() && !this.dy();
  }
  determinant(): number {
    return this.m11() * this.m22() - this.m12() * this.m21();
  }
  isInvertible(): boolean {
    return this.determinant() !== 0;
  }

  translate(dx: number, dy: number): this {
    return this.prepend([1, 0, 0, 1, dx, dy]);
  }
  scale(sx: number, sy: number): this {
    return this.prepend([sx, 0, 0, sy, 0, 0]);
  }
  /** Clockwise on the screen. */
  rotate(degrees: number): this;
  rotate(degrees: number, axis = Z_AXIS): this {
    if (axis !== Z_AXIS) wrongArguments('QTransform.rotate', [degrees, axis]);
    return this.prepend(rotation(degrees));
  }
  shear(horizontal: number, vertical: number): this {
    return this.prepend([1, vertical, horizontal, 1, 0, 0]);
  }

  /** The identity if there is no inverse. */
  inverted(): QTransform {
    const [a, b, c, d, dx, dy] = this.matrix;
    const det = this.determinant();
    if (!det) return new QTransform();
    return new QTransform(d / det, -b / det, -c / det, a / det, 0, 0).translate(-dx, -dy);
  }
  /** C++'s `operator*`: this map, and then `other`. */
  times(other: QTransform): QTransform {
    if (!other.matrix) wrongArguments('QTransform.times', [other]);
    return new QTransform(other).prepend(this.matrix);
  }
  equals(other: QTransform): boolean {
    return this.matrix.every((number, at) => number === other.matrix[at]);
  }
  /** A QPoint is rounded, and a QPointF is not. */
  map(point: Const<QPointF>): QPointF;
  map(point: Const<QPoint>): QPoint;
  map(x: number, y: number): [x: number, y: number];
  /** Maps a line, a polygon, a region or a path. */
  map<Shape>(shape: { times(transform: QTransform): Shape }): Shape;
  map(first: number | object, y?: number): unknown {
    if (typeof first === 'number') return mapPoint(this.matrix, first, y!);
    const shape = first as Partial<QPoint>;
    if (!shape.times) wrongArguments('QTransform.map', [first]);
    return shape.x
      ? shape.mappedTo!(...this.map(shape.x(), shape.y!()))
      : shape.times(this as never);
  }
  /** The rectangle around the mapped corners. A QRect is rounded, and a QRectF is not. */
  mapRect(rect: Const<QRectF>): QRectF;
  mapRect(rect: Const<QRect>): QRect;
  mapRect(rect: Const<QRect>): QRect {
    const [x, y, width, height] = boundsOf(mapOutline(this.matrix, rectOutline(rect.getRect())));
    const mapped = rect.mappedTo(x, y, width, height);
    if (!this.m12() && !this.m21()) return mapped;
    // Once it is turned, its far edges are rounded and not its size (test/probes/values/shapes.py).
    const far = rect.mappedTo(x + width, y + height, 0, 0);
    return rect.mappedTo(mapped.x(), mapped.y(), far.x() - mapped.x(), far.y() - mapped.y());
  }

  private prepend(matrix: Matrix): this {
    this.matrix = compose(this.matrix, matrix);
    return this;
  }
}
