import type { Enum } from './enumeration';
import { QColor, type ColorLike } from './QColor';
import type { QPoint } from './QPoint';
import { QPointF } from './QPointF';
import type { Offset } from './QRect';
import type { Const } from './readOnly';
import { wrongArguments } from './wrongArguments';

/** A position from 0 to 1 and the colour there. */
export type QGradientStop = readonly [position: number, color: Const<QColor>];

/** What the three gradients share: stops, spread and coordinate mode. */
export abstract class QGradient {
  static readonly PadSpread: QGradient.Spread = 0;
  static readonly ReflectSpread: QGradient.Spread = 1;
  static readonly RepeatSpread: QGradient.Spread = 2;
  static readonly LogicalMode: QGradient.CoordinateMode = 0;
  static readonly StretchToDeviceMode: QGradient.CoordinateMode = 1;
  static readonly ObjectBoundingMode: QGradient.CoordinateMode = 2;
  static readonly ObjectMode: QGradient.CoordinateMode = 3;
  static readonly LinearGradient: QGradient.Type = 0;
  static readonly RadialGradient: QGradient.Type = 1;
  static readonly ConicalGradient: QGradient.Type = 2;

  // Fields are replaced, never mutated, so that a shallow copy is a full one.
  private colorStops: readonly QGradientStop[] = [];
  private spreadMode = QGradient.PadSpread;
  private mode = QGradient.LogicalMode;

  abstract type(): QGradient.Type;

  /** The stops in order; black to white if none was set. */
  stops(): readonly QGradientStop[] {
    return this.colorStops.length
      ? this.colorStops.map(([at, color]) => [at, new QColor(color)])
      : [
          [0, new QColor('black')],
          [1, new QColor('white')],
        ];
  }
  setColorAt(position: number, color: ColorLike): void {
    if (!(position >= 0 && position <= 1)) {
      throw new RangeError(
        `QGradient.setColorAt() needs a position from 0 to 1, but got ${position}.`,
      );
    }
    const others = this.colorStops.filter(([at]) => at !== position);
    this.colorStops = [...others, [position, new QColor(color)] as const].sort(([a], [b]) => a - b);
  }
  setStops(stops: readonly (readonly [number, ColorLike])[]): void {
    this.colorStops = [];
    for (const [position, color] of stops) this.setColorAt(position, color);
  }
  spread(): QGradient.Spread {
    return this.spreadMode;
  }
  setSpread(spread: QGradient.Spread): void {
    this.spreadMode = spread;
  }
  coordinateMode(): QGradient.CoordinateMode {
    return this.mode;
  }
  setCoordinateMode(mode: QGradient.CoordinateMode): void {
    this.mode = mode;
  }
  /** An independent copy. */
  clone(): this {
    return Object.assign(Object.create(Object.getPrototypeOf(this)), this);
  }

  protected copy(source: unknown): void {
    if (source instanceof QGradient) Object.assign(this, source);
  }
}

export declare namespace QGradient {
  type Spread = Enum<'Spread'>;
  type CoordinateMode = Enum<'CoordinateMode'>;
  type Type = Enum<'GradientType'>;
}

type Argument = number | Const<QPoint> | Const<QGradient> | undefined;

/** Spreads points into their coordinates, so that constructors take either. */
const numbersOf = (args: readonly Argument[]): (number | undefined)[] =>
  args.flatMap((arg) => (typeof arg !== 'object' ? [arg] : 'x' in arg ? [arg.x(), arg.y()] : []));

const pointOf = (args: Offset): QPointF => new QPointF(...(args as [number, number]));

/** Colours that change along a line. */
export class QLinearGradient extends QGradient {
  private from: QPointF;
  private to: QPointF;

  constructor(other: Const<QLinearGradient>);
  constructor(start?: Const<QPoint>, finalStop?: Const<QPoint>);
  constructor(x1: number, y1: number, x2: number, y2: number);
  constructor(...args: Argument[]) {
    super();
    const [x1 = 0, y1 = 0, x2 = 1, y2 = 1] = numbersOf(args);
    this.from = new QPointF(x1, y1);
    this.to = new QPointF(x2, y2);
    this.copy(args[0]);
  }

  type(): QGradient.Type {
    return QGradient.LinearGradient;
  }
  start(): QPointF {
    return new QPointF(this.from);
  }
  finalStop(): QPointF {
    return new QPointF(this.to);
  }
  setStart(...point: Offset): void {
    this.from = pointOf(point);
  }
  setFinalStop(...point: Offset): void {
    this.to = pointOf(point);
  }
}

/** Colours that change from a focal point out to a circle. */
export class QRadialGradient extends QGradient {
  private middle: QPointF;
  private focus: QPointF;
  private reach: number;

  constructor(other: Const<QRadialGradient>);
  constructor(center?: Const<QPoint>, radius?: number, focalPoint?: Const<QPoint>);
  constructor(cx: number, cy: number, radius: number, fx?: number, fy?: number);
  constructor(...args: Argument[]) {
    super();
    const [cx = 0, cy = 0, radius = 1, fx = cx, fy = cy, focalRadius] = numbersOf(args);
    if (focalRadius) wrongArguments('QRadialGradient', args);
    this.middle = new QPointF(cx, cy);
    // As in Qt, a focal point outside the circle is moved to just within it.
    const share = (0.999 * radius) / Math.hypot(fx - cx, fy - cy);
    this.focus =
      share < 1 ? new QPointF(cx + (fx - cx) * share, cy + (fy - cy) * share) : new QPointF(fx, fy);
    this.reach = radius;
    this.copy(args[0]);
  }

  type(): QGradient.Type {
    return QGradient.RadialGradient;
  }
  center(): QPointF {
    return new QPointF(this.middle);
  }
  focalPoint(): QPointF {
    return new QPointF(this.focus);
  }
  radius(): number {
    return this.reach;
  }
  setCenter(...point: Offset): void {
    this.middle = pointOf(point);
  }
  setFocalPoint(...point: Offset): void {
    this.focus = pointOf(point);
  }
  setRadius(radius: number): void {
    this.reach = radius;
  }
}

/** Colours that change counter-clockwise around a centre, from `angle` degrees on. */
export class QConicalGradient extends QGradient {
  private middle: QPointF;
  private degrees: number;

  constructor(other: Const<QConicalGradient>);
  constructor(center?: Const<QPoint>, angle?: number);
  constructor(cx: number, cy: number, angle: number);
  constructor(...args: Argument[]) {
    super();
    const [cx = 0, cy = 0, angle = 0] = numbersOf(args);
    this.middle = new QPointF(cx, cy);
    this.degrees = angle;
    this.copy(args[0]);
  }

  type(): QGradient.Type {
    return QGradient.ConicalGradient;
  }
  center(): QPointF {
    return new QPointF(this.middle);
  }
  angle(): number {
    return this.degrees;
  }
  setCenter(...point: Offset): void {
    this.middle = pointOf(point);
  }
  setAngle(angle: number): void {
    this.degrees = angle;
  }
}
