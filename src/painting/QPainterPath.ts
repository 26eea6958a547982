import type { QBrush } from '../core/QBrush';
import type { QFont } from '../core/QFont';
import type { QPoint } from '../core/QPoint';
import { QPointF } from '../core/QPointF';
import type { QRect } from '../core/QRect';
import { QRectF } from '../core/QRectF';
import { Qt } from '../core/Qt';
import type { Const } from '../core/readOnly';
import { guardCalls } from '../core/wrongArguments';
import {
  ellipseBox,
  normalized,
  polylineOutline,
  spread,
  type EllipseArguments,
  type PointArguments,
  type Points,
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
import { areaContains, areaEncloses, areasMeet, flatten, type Area, type Point } from './areas';
import type { QPen } from './QPen';
import type { QRegion } from './QRegion';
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

type Four = [number, number, number, number];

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
  currentPosition(): QPointF {
    const isClosed = this.outline.at(-1)?.[0] === 'Z';
    const last = this.outline.findLast(([command]) => !isClosed || command === 'M');
    return last ? new QPointF(...pointsOf(last).at(-1)!) : new QPointF();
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
  addPolygon(points: Points): void {
    this.append(polylineOutline(points));
  }
  /** Adds text whose baseline starts at a point. It is filled and stroked, but neither clips nor is hit. */
  addText(...args: [...PointArguments, font: Const<QFont>, text: string]): void {
    const [x, y, font, text] = spread<[...Point, QFont, string]>(args);
    const box = spread<Box>([new QFontMetrics(font).boundingRect(text)]);
    const node = svgText(typefaceOf(font), 0, 0, text);
    this.texts = [...this.texts, { node, box, matrix: [1, 0, 0, 1, x, y] }];
  }
  addRegion(region: Const<QRegion>): void {
    this.append(region.outline());
  }
  addPath(path: QPainterPath): void {
    this.texts = [...this.texts, ...path.texts];
    this.append([...path.outline]);
  }
  /** Adds `path`, joined to this one by a line. */
  connectPath(path: QPainterPath): void {
    if (this.isEmpty()) return this.addPath(path);
    // The first subpath becomes part of this one, so a line has to close it.
    let isFirst = true;
    this.append(
      path.outline.map((segment, at, [start]) => {
        if (at && segment[0] === 'M') isFirst = false;
        return isFirst && /[MZ]/.test(segment[0]) ? ['L', ...pointsOf(start!)[0]!] : segment;
      }),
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

  boundingRect(): QRectF {
    if (this.isEmpty()) return new QRectF();
    const textBoxes = this.texts.flatMap(({ box, matrix }) => mapOutline(matrix, rectOutline(box)));
    const points = flatten([...this.outline, ...textBoxes]).flat();
    return new QRectF(...(boundsOf(points.map((point) => ['L', ...point])).map(short) as Four));
  }
  controlPointRect(): QRectF {
    return new QRectF(...boundsOf(this.outline));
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
  /** Whether filling the path would cover a point, or all of a rectangle or a path. */
  contains(target: Const<QPoint> | Const<QRect> | QPainterPath): boolean {
    return target instanceof QPainterPath || 'width' in target
      ? areaEncloses(QPainterPath.areaOf(this), QPainterPath.areaOf(target))
      : areaContains(QPainterPath.areaOf(this), [target.x(), target.y()]);
  }
  /** Whether the filled path and a rectangle or another path have a point in common. */
  intersects(other: Const<QRect> | QPainterPath): boolean {
    return areasMeet(QPainterPath.areaOf(this), QPainterPath.areaOf(other));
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

  private static areaOf(shape: Const<QRect> | QPainterPath): Area {
    return shape instanceof QPainterPath
      ? { rings: flatten(shape.outline), rule: shape.rule }
      : { rings: flatten(rectOutline(shape.getRect())), rule: Qt.WindingFill };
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

if (process.env.NODE_ENV !== 'production') guardCalls('QPainterPath', QPainterPath.prototype);
