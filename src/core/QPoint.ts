import type { Const } from './readOnly';

/** A point. Coordinates may be fractional, so it also stands in for QPointF. */
export class QPoint {
  private xp: number;
  private yp: number;

  constructor(other?: Const<QPoint>);
  constructor(x: number, y: number);
  constructor(x: number | Const<QPoint> = 0, y = 0) {
    this.xp = typeof x === 'number' ? x : x.x();
    this.yp = typeof x === 'number' ? y : x.y();
  }

  x(): number {
    return this.xp;
  }
  y(): number {
    return this.yp;
  }
  setX(x: number): void {
    this.xp = x;
  }
  setY(y: number): void {
    this.yp = y;
  }
  isNull(): boolean {
    return this.xp === 0 && this.yp === 0;
  }
  manhattanLength(): number {
    return Math.abs(this.xp) + Math.abs(this.yp);
  }
  /** C++'s `operator+`. */
  plus(other: Const<QPoint>): QPoint {
    return new QPoint(this.xp + other.x(), this.yp + other.y());
  }
  /** C++'s `operator-`. */
  minus(other: Const<QPoint>): QPoint {
    return new QPoint(this.xp - other.x(), this.yp - other.y());
  }
  /** C++'s `operator*`. */
  times(factor: number): QPoint {
    return new QPoint(this.xp * factor, this.yp * factor);
  }
  equals(other: Const<QPoint>): boolean {
    return this.xp === other.x() && this.yp === other.y();
  }
}
