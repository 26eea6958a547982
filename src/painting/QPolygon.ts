import { QPoint } from '../core/QPoint';
import { QPointF } from '../core/QPointF';
import { QRect } from '../core/QRect';
import { QRectF } from '../core/QRectF';
import type { Qt } from '../core/Qt';
import type { Const } from '../core/readOnly';
import { areaContains, areasMeet, type Area } from './areas';
import { polylineOutline, spread, type PointArguments, type Points } from './arguments';
import { boundsOf, type Box } from './outline';
import type { QTransform } from './QTransform';

/** A list of points that keeps copies and gives copies. */
abstract class PointList<Point extends QPoint> {
  private points: Point[] = [];

  /** From points, from a count of points at the origin, or from the corners of a rectangle. */
  constructor(source: Points | number | Const<QRect> = [], closed = false) {
    if (typeof source === 'number') this.resize(source);
    else if (Symbol.iterator in source) this.append(source);
    else {
      const rect = new QRectF(source);
      const corners = [rect.topLeft(), rect.topRight(), rect.bottomRight(), rect.bottomLeft()];
      this.append(closed ? [...corners, rect.topLeft()] : corners);
    }
  }

  protected abstract copyOf(point?: Const<QPoint>): Point;

  *[Symbol.iterator](): Iterator<Point> {
    for (const point of this.points) yield this.copyOf(point);
  }
  size(): number {
    return this.points.length;
  }
  /** How many points there are, or how many equal `point`. */
  count(point?: Const<QPoint>): number {
    return this.points.filter((each) => !point || each.equals(point)).length;
  }
  isEmpty(): boolean {
    return !this.points.length;
  }
  at(index: number): Point {
    return this.copyOf(this.points[this.checked(index)]);
  }
  first(): Point {
    return this.at(0);
  }
  last(): Point {
    return this.at(this.size() - 1);
  }
  /** Whether a corner is at `point`. For the area, use `containsPoint`. */
  contains(point: Const<QPoint>): boolean {
    return this.count(point) > 0;
  }

  /** C++'s `operator<<` too, since it returns the polygon. */
  append(added: Const<QPoint> | Points): this {
    for (const point of Symbol.iterator in added ? [...added] : [added])
      this.points.push(this.copyOf(point));
    return this;
  }
  prepend(point: Const<QPoint>): void {
    this.insert(0, point);
  }
  insert(index: number, point: Const<QPoint>): void {
    this.points.splice(this.checked(index, 0), 0, this.copyOf(point));
  }
  replace(index: number, point: Const<QPoint>): void {
    this.points[this.checked(index)] = this.copyOf(point);
  }
  remove(index: number, count = 1): void {
    this.points.splice(this.checked(index, count), count);
  }
  resize(size: number): void {
    this.points = Array.from({ length: size }, (_, at) => this.copyOf(this.points[at]));
  }
  clear(): void {
    this.points = [];
  }
  translate(...offset: PointArguments): void {
    const step = new QPoint(...spread<[number, number]>(offset));
    this.points = this.points.map((point) => this.copyOf(point.plus(step)));
  }

  containsPoint(point: Const<QPoint>, rule: Qt.FillRule): boolean {
    return areaContains(areaOf(this, rule), [point.x(), point.y()]);
  }
  /** Whether the two areas have a point in common. */
  intersects(other: Points): boolean {
    return areasMeet(areaOf(this), areaOf(other));
  }
  equals(other: Points): boolean {
    const points = [...other];
    return (
      points.length === this.size() && points.every((point, at) => point.equals(this.points[at]!))
    );
  }

  protected bounds(): Box {
    return boundsOf(polylineOutline(this.points));
  }
  private checked(index: number, count = 1): number {
    if (Number.isInteger(index) && index >= 0 && index + count <= this.size()) return index;
    throw new RangeError(`A polygon of ${this.size()} points has no index ${index}.`);
  }
}

function areaOf(points: Points, rule: Qt.FillRule = 0): Area {
  const ring = Array.from(points, (point): [number, number] => [point.x(), point.y()]);
  return { rings: ring.length ? [ring] : [], rule };
}

/** A list of whole points. Wherever one is taken, an array of points will also do. */
export class QPolygon extends PointList<QPoint> {
  point(index: number): QPoint {
    return this.at(index);
  }
  setPoint(index: number, ...point: PointArguments): void {
    this.replace(index, new QPoint(...spread<[number, number]>(point)));
  }
  /** The least rectangle that has all points among its pixels. */
  boundingRect(): QRect {
    return this.isEmpty() ? new QRect() : new QRect(...this.bounds()).adjusted(0, 0, 1, 1);
  }
  translated(...offset: PointArguments): QPolygon {
    const polygon = new QPolygon(this);
    polygon.translate(...offset);
    return polygon;
  }
  /** C++'s `polygon * transform`. */
  times(transform: QTransform): QPolygon {
    return new QPolygon(Array.from(this, (point) => transform.map(point)));
  }
  toPolygonF(): QPolygonF {
    return new QPolygonF(this);
  }

  protected copyOf(point?: Const<QPoint>): QPoint {
    return new QPointF(point).toPoint();
  }
}

/** A list of fractional points. Wherever one is taken, an array of points will also do. */
export class QPolygonF extends PointList<QPointF> {
  /** From points, from a count of points at the origin, or as the closed outline of a rectangle. */
  constructor(source: Points | number | Const<QRect> = []) {
    super(source, true);
  }

  isClosed(): boolean {
    return !this.isEmpty() && this.first().equals(this.last());
  }
  boundingRect(): QRectF {
    return new QRectF(...this.bounds());
  }
  translated(...offset: PointArguments): QPolygonF {
    const polygon = new QPolygonF(this);
    polygon.translate(...offset);
    return polygon;
  }
  /** C++'s `polygon * transform`. */
  times(transform: QTransform): QPolygonF {
    return new QPolygonF(Array.from(this, (point) => transform.map(point)));
  }
  /** With each point rounded. */
  toPolygon(): QPolygon {
    return new QPolygon(this);
  }

  protected copyOf(point?: Const<QPoint>): QPointF {
    return new QPointF(point);
  }
}
