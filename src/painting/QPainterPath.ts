import type { QBrush } from '../core/QBrush';
import type { QFont } from '../core/QFont';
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
import type { SvgNode } from './displayList';
import {
  arcOutline,
  boundsOf,
  compose,
  cornerRadii,
  ellipseOutline,
  mapOutline,
  pointsOf,
  rectOutline,
  roundedOutline,
  short,
  type Box,
  type Matrix,
  type Outline,
  type Segment,
} from './outline';
import { QFontMetrics } from './QFontMetrics';
import type { QPen } from './QPen';
import type { QTransform } from './QTransform';
import { paintGeometry, paintOutline } from './shapes';
import type { Surface } from './Surface';
import { svgText } from './text';
import { typefaceOf } from './Typeface';

/** Browsers do not give the outlines of glyphs, so a path keeps its text as text. */
interface TextRun {
  readonly node: SvgNode;
  readonly box: Box;
  readonly matrix: Matrix;
}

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
  private texts: readonly TextRun[] = [];
  private rule: Qt.FillRule = Qt.OddEvenFill;

  constructor(source?: QPainterPath | Const<QPoint>) {
    if (source instanceof QPainterPath) {
      this.outline = [...source.outline];
      this.rule = source.rule;
      this.texts = source.texts;
    } else if (source) this.moveTo(source);
  }

  fillRule(): Qt.FillRule {
    return this.rule;
  }
  setFillRule(rule: Qt.FillRule): void {
    this.rule = rule;
  }
  isEmpty(): boolean {
    return this.outline.length < 2 && !this.texts.length;
  }
  clear(): void {
    this.outline = [];
    this.texts = [];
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
    if (this.outline.length > 1) this.append([['Z']]);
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
  /** Adds text whose baseline starts at a point. It is filled and stroked, but neither clips nor is hit. */
  addText(...args: [...PointArguments, font: Const<QFont>, text: string]): void {
    const [x, y, font, text] = spread<[...Point, QFont, string]>(args);
    const box = spread<Box>([new QFontMetrics(font).boundingRect(text)]);
    const node = svgText(typefaceOf(font), 0, 0, text);
    this.texts = [...this.texts, { node, box, matrix: [1, 0, 0, 1, x, y] }];
  }
  addPath(path: QPainterPath): void {
    this.texts = [...this.texts, ...path.texts];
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
    this.transform([1, 0, 0, 1, ...spread<Point>(offset)]);
  }
  translated(...offset: PointArguments): QPainterPath {
    const path = new QPainterPath(this);
    path.translate(...offset);
    return path;
  }
  /** C++'s `path * transform`. */
  times(transform: QTransform): QPainterPath {
    const path = new QPainterPath(this);
    path.transform(transform.matrix);
    return path;
  }

  boundingRect(): QRect {
    const textBoxes = this.texts.flatMap(({ box, matrix }) => mapOutline(matrix, rectOutline(box)));
    const points = flatten([...this.outline, ...textBoxes]).flat();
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

  /** @internal */
  paint(surface: Surface, brush?: QBrush, pen?: QPen): void {
    paintOutline(surface, this.outline, brush, pen, this.rule);
    const { state } = surface;
    for (const { node, box, matrix } of this.texts) {
      // The brush stays where it is while the text moves.
      const brushOrigin = [
        state.brushOrigin[0] - matrix[4],
        state.brushOrigin[1] - matrix[5],
      ] as const;
      surface.state = { ...state, matrix: compose(state.matrix, matrix), brushOrigin };
      paintGeometry(surface, node, box, brush, pen);
    }
    surface.state = state;
  }

  private transform(matrix: Matrix): void {
    this.outline = [...mapOutline(matrix, this.outline)];
    this.texts = this.texts.map((run) => ({ ...run, matrix: compose(matrix, run.matrix) }));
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
