import type { Const } from './readOnly';

/** A point. Coordinates may be fractional, so it also stands in for QPointF. */
export class QPoint {
  private across: number;
  private down: number;

  constructor(other?: Const<QPoint>);
  constructor(x: number, y: number);
  constructor(x: number | Const<QPoint> = 0, y = 0) {
    this.across = typeof x === 'number' ? x : x.x();
    this.down = typeof x === 'number' ? y : x.y();
  }

  x(): number {
    return this.across;
  }
  y(): number {
    return this.down;
  }
  setX(x: number): void {
    this.across = x;
  }
  setY(y: number): void {
    this.down = y;
  }
  isNull(): boolean {
    return this.across === 0 && this.down === 0;
  }
  manhattanLength(): number {
    return Math.abs(this.across) + Math.abs(this.down);
  }
  /** C++'s `operator+`. */
  plus(other: Const<QPoint>): QPoint {
    return new QPoint(this.across + other.x(), this.down + other.y());
  }
  /** C++'s `operator-`. */
  minus(other: Const<QPoint>): QPoint {
    return new QPoint(this.across - other.x(), this.down - other.y());
  }
  /** C++'s `operator*`. */
  times(factor: number): QPoint {
    return new QPoint(this.across * factor, this.down * factor);
  }
  equals(other: Const<QPoint>): boolean {
    return this.across === other.x() && this.down === other.y();
  }
}
