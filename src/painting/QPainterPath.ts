import { QPoint } from '../core/QPoint';
import { QRect } from '../core/QRect';
import { Qt } from '../core/Qt';
import type { Const } from '../core/readOnly';
import {
  ellipseBox,
  normalized,
  polylineOutline,
  spread,
  type EllipseArguments,
  type PointArguments,
  type RectArguments,
} from './arguments';
import {
  arcOutline,
  boundsOf,
  cornerRadii,
  ellipseOutline,
  mapOutline,
  pointsOf,
  rectOutline,
  roundedOutline,
  short,
  type Box,
  type Outline,
  type Segment,
} from './outline';
import type { QTransform } from './QTransform';

type Point = [x: number, y: number];
type Four = [number, number, number, number];

const STEPS_PER_CURVE = 128;

/** Each subpath as the points of a polyline. */
function flatten(outline: Outline): Point[][] {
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

/** A shape made of lines and curves, to fill, stroke, clip with or hit-test. */
export class QPainterPath {
  /** @internal */
  outline: Segment[] = [];
  private rule: Qt.FillRule = Qt.OddEvenFill;

  constructor(source?: QPainterPath | Const<QPoint>) {
    if (source instanceof QPainterPath) {
      this.outline = [...source.outline];
      this.rule = source.rule;
    } else if (source) this.moveTo(source);
  }

  fillRule(): Qt.FillRule {
    return this.rule;
  }
  setFillRule(rule: Qt.FillRule): void {
    this.rule = rule;
  }
  isEmpty(): boolean {
    return this.outline.length < 2;
  }
  clear(): void {
    this.outline = [];
  }
  currentPosition(): QPoint {
    const isClosed = this.outline.at(-1)?.[0] === 'Z';
    const last = this.outline.findLast(([command]) => !isClosed || command === 'M');
    return last ? new QPoint(...pointsOf(last).at(-1)!) : new QPoint();
  }

  moveTo(...point: PointArguments): void {
    this.append([['M', ...spread<Point>(point)]]);
  }
  lineTo(...point: PointArguments): void {
    this.append([['L', ...spread<Point>(point)]]);
  }
  cubicTo(
    ...args:
      | [c1: Const<QPoint>, c2: Const<QPoint>, end: Const<QPoint>]
      | [c1x: number, c1y: number, c2x: number, c2y: number, x: number, y: number]
  ): void {
    this.append([['C', ...spread<number[]>(args)]]);
  }
  quadTo(
    ...args:
      [control: Const<QPoint>, end: Const<QPoint>] | [cx: number, cy: number, x: number, y: number]
  ): void {
    const [cx, cy, x, y] = spread<Four>(args);
    const from = this.currentPosition();
    this.cubicTo(
      (from.x() + 2 * cx) / 3,
      (from.y() + 2 * cy) / 3,
      (x + 2 * cx) / 3,
      (y + 2 * cy) / 3,
      x,
      y,
    );
  }
  /** A line to the arc's start, then the arc. Degrees, counter-clockwise from three o'clock. */
  arcTo(...args: [...RectArguments, startAngle: number, sweepLength: number]): void {
    const [x, y, width, height, start, sweep] = spread<[...Four, number, number]>(args);
    this.append(arcOutline([x, y, width, height], start, sweep, 'L'));
  }
  arcMoveTo(...args: [...RectArguments, angle: number]): void {
    const [x, y, width, height, angle] = spread<[...Four, number]>(args);
    this.append(arcOutline([x, y, width, height], angle, 0));
  }
  closeSubpath(): void {
    if (!this.isEmpty()) this.append([['Z']]);
  }

  addRect(...rect: RectArguments): void {
    this.append(rectOutline(spread<Box>(rect)));
  }
  addRoundedRect(
    ...args:
      | [...RectArguments, xRadius: number, yRadius: number]
      | [...RectArguments, xRadius: number, yRadius: number, mode: Qt.SizeMode]
  ): void {
    const [x, y, width, height, rx, ry, mode] = spread<[...Four, number, number, number?]>(args);
    const box = normalized(x, y, width, height);
    this.append(roundedOutline(box, ...cornerRadii(box, rx, ry, mode === Qt.RelativeSize)));
  }
  addEllipse(...args: EllipseArguments): void {
    this.append(ellipseOutline(ellipseBox(args)));
  }
  /** Adds the points as a subpath that is left open. */
  addPolygon(points: readonly Const<QPoint>[]): void {
    this.append(polylineOutline(points));
  }
  addPath(path: QPainterPath): void {
    this.append([...path.outline]);
  }
  /** Adds `path`, joined to this one by a line. */
  connectPath(path: QPainterPath): void {
    this.append(
      path.outline.map((segment, at) =>
        at || this.isEmpty() ? segment : ['L', ...pointsOf(segment)[0]!],
      ),
    );
  }

  translate(...offset: PointArguments): void {
    this.outline = [...mapOutline([1, 0, 0, 1, ...spread<Point>(offset)], this.outline)];
  }
  translated(...offset: PointArguments): QPainterPath {
    const path = new QPainterPath(this);
    path.translate(...offset);
    return path;
  }
  /** C++'s `path * transform`. */
  times(transform: QTransform): QPainterPath {
    const path = new QPainterPath(this);
    path.outline = [...mapOutline(transform.matrix, this.outline)];
    return path;
  }

  boundingRect(): QRect {
    const points = flatten(this.outline).flat();
    return new QRect(...(boundsOf(points.map((point) => ['L', ...point])).map(short) as Four));
  }
  controlPointRect(): QRect {
    return new QRect(...boundsOf(this.outline));
  }
  length(): number {
    let length = 0;
    for (const points of flatten(this.outline))
      for (let at = 1; at < points.length; at++)
        length += Math.hypot(
          points[at]![0] - points[at - 1]![0],
          points[at]![1] - points[at - 1]![1],
        );
    return length;
  }
  /** Whether filling the path would cover the point. */
  contains(point: Const<QPoint>): boolean {
    const [x, y] = [point.x(), point.y()];
    let winding = 0;
    for (const points of flatten(this.outline)) {
      points.forEach(([x1, y1], at) => {
        const [x2, y2] = points[(at + 1) % points.length]!;
        if (y1 <= y !== y2 <= y && x1 + ((y - y1) * (x2 - x1)) / (y2 - y1) <= x)
          winding += y2 > y1 ? 1 : -1;
      });
    }
    return (this.rule === Qt.WindingFill ? winding : winding % 2) !== 0;
  }

  private append(segments: Outline): void {
    const { outline } = this;
    for (const segment of segments) {
      if (segment[0] !== 'M' && !outline.length) outline.push(['M', 0, 0]);
      if (segment[0] === 'M' && outline.at(-1)?.[0] === 'M') outline.pop();
      outline.push(segment);
    }
  }
}
