import { QPoint } from '../core/QPoint';
import { QRect } from '../core/QRect';
import type { Const } from '../core/readOnly';
import { spread } from './arguments';
import {
  boundsOf,
  compose,
  isTranslation,
  mapOutline,
  mapPoint,
  rectOutline,
  rotation,
  type Box,
  type Matrix,
} from './outline';

/** An affine map of the plane. As in Qt, `translate`, `scale`, `rotate` and `shear` change it and return it. */
export class QTransform {
  /** @internal */
  matrix: Matrix;

  constructor(other?: QTransform);
  constructor(m11: number, m12: number, m21: number, m22: number, dx: number, dy: number);
  constructor(first: QTransform | number = 1, m12 = 0, m21 = 0, m22 = 1, dx = 0, dy = 0) {
    this.matrix = typeof first === 'number' ? [first, m12, m21, m22, dx, dy] : first.matrix;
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
  rotate(degrees: number): this {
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
    return new QTransform(other).prepend(this.matrix);
  }
  map(point: Const<QPoint>): QPoint {
    return new QPoint(...mapPoint(this.matrix, point.x(), point.y()));
  }
  /** The rectangle around the mapped corners. */
  mapRect(rect: Const<QRect>): QRect {
    return new QRect(...boundsOf(mapOutline(this.matrix, rectOutline(spread<Box>([rect])))));
  }

  private prepend(matrix: Matrix): this {
    this.matrix = compose(this.matrix, matrix);
    return this;
  }
}
