import type { Const } from './readOnly';
import { roundAway } from './roundAway';

/** A point in whole pixels. Fractions that it is given are kept, and it then computes as a QPointF. */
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
  /** C++'s `operator*`, which rounds. */
  times(factor: number): QPoint {
    return this.mappedTo(this.across * factor, this.down * factor);
  }
  /** The nearest whole point. */
  toPoint(): QPoint {
    return new QPoint(roundAway(this.across), roundAway(this.down));
  }
  equals(other: Const<QPoint>): boolean {
    return this.across === other.x() && this.down === other.y();
  }
  /** @internal The result of scaling or mapping this point, in its own class and precision. */
  mappedTo(x: number, y: number): QPoint {
    const point = new QPoint(x, y);
    return this.across % 1 || this.down % 1 ? point : point.toPoint();
  }
}
