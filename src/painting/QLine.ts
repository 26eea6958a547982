import { QPoint } from '../core/QPoint';
import type { Const } from '../core/readOnly';
import { spread, type PointArguments } from './arguments';
import { RADIANS_PER_DEGREE } from './outline';
import type { QTransform } from './QTransform';

type Ends = readonly [x1: number, y1: number, x2: number, y2: number];

/** A line between two whole points. Fractions that it is given are kept, and it then computes as a QLineF. */
export class QLine {
  private ends: Ends;

  constructor(
    ...args: [other?: Const<QLine>] | [p1: Const<QPoint>, p2: Const<QPoint>] | [...Ends]
  ) {
    this.ends =
      args.length > 1 ? spread<Ends>(args) : ((args[0] as QLine | undefined)?.ends ?? [0, 0, 0, 0]);
  }

  x1(): number {
    return this.ends[0];
  }
  y1(): number {
    return this.ends[1];
  }
  x2(): number {
    return this.ends[2];
  }
  y2(): number {
    return this.ends[3];
  }
  p1(): QPoint {
    return new QPoint(this.x1(), this.y1());
  }
  p2(): QPoint {
    return new QPoint(this.x2(), this.y2());
  }
  dx(): number {
    return this.x2() - this.x1();
  }
  dy(): number {
    return this.y2() - this.y1();
  }
  length(): number {
    return Math.hypot(this.dx(), this.dy());
  }
  /** Degrees counter-clockwise from three o'clock. */
  angle(): number {
    return (360 - Math.atan2(this.dy(), this.dx()) / RADIANS_PER_DEGREE) % 360;
  }
  /** `p1()` at 0 and `p2()` at 1. */
  pointAt(share: number): QPoint {
    return new QPoint(this.x1() + this.dx() * share, this.y1() + this.dy() * share);
  }
  center(): QPoint {
    const middle = this.pointAt(0.5);
    return this.ends.every(Number.isInteger)
      ? new QPoint(Math.trunc(middle.x()) || 0, Math.trunc(middle.y()) || 0)
      : middle;
  }
  isNull(): boolean {
    return !this.dx() && !this.dy();
  }
  setLine(...ends: Ends): void {
    this.ends = ends;
  }
  setPoints(p1: Const<QPoint>, p2: Const<QPoint>): void {
    this.ends = spread([p1, p2]);
  }
  setP1(point: Const<QPoint>): void {
    this.ends = spread([point, this.p2()]);
  }
  setP2(point: Const<QPoint>): void {
    this.ends = spread([this.p1(), point]);
  }
  translate(...offset: PointArguments): void {
    this.ends = this.translated(...offset).ends;
  }
  /** C++'s `line * transform`. */
  times(transform: QTransform): QLine {
    return new QLine(transform.map(this.p1()), transform.map(this.p2()));
  }
  equals(other: Const<QLine>): boolean {
    return this.p1().equals(other.p1()) && this.p2().equals(other.p2());
  }
  translated(...offset: PointArguments): QLine {
    const [dx, dy] = spread<[number, number]>(offset);
    return new QLine(this.x1() + dx, this.y1() + dy, this.x2() + dx, this.y2() + dy);
  }
}
