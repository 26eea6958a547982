import type { Enum } from '../core/enumeration';
import type { QPoint } from '../core/QPoint';
import { QRect } from '../core/QRect';
import { QRectF } from '../core/QRectF';
import { Qt } from '../core/Qt';
import type { Const } from '../core/readOnly';
import { roundAway } from '../core/roundAway';
import { flatten, type Point } from './areas';
import { polylineOutline, spread, type PointArguments, type Points } from './arguments';
import { bandsOfArea, combine, type Bands } from './bands';
import { ellipseOutline, mapOutline, rectOutline, type Outline } from './outline';
import type { QTransform } from './QTransform';

type RegionLike = Const<QRegion> | Const<QRect>;

/** A set of whole pixels, to clip with or to test against. Iterating gives its rectangles, row by row. */
export class QRegion {
  static readonly Rectangle: QRegion.RegionType = 0;
  static readonly Ellipse: QRegion.RegionType = 1;

  // Never mutated, so that copies share it.
  private bands: Bands = [];

  constructor(other?: RegionLike);
  constructor(rect: Const<QRect>, type: QRegion.RegionType);
  constructor(x: number, y: number, width: number, height: number, type?: QRegion.RegionType);
  constructor(polygon: Points, fillRule?: Qt.FillRule);
  constructor(...args: (RegionLike | Points | number | undefined)[]) {
    const [first, rule = Qt.OddEvenFill] = args;
    if (first instanceof QRegion) this.bands = first.bands;
    else if (typeof first === 'object' && Symbol.iterator in first)
      this.fill(polylineOutline(first as Points), rule as number);
    else if (first !== undefined) {
      const [x, y, width, height, type] = spread<[number, number, number, number, number?]>(args);
      const rect = new QRectF(x, y, width, height).toRect();
      if (rect.isEmpty()) return;
      if (type === QRegion.Ellipse) this.fill(ellipseOutline(rect.getRect()), Qt.OddEvenFill);
      else
        this.bands = [
          { top: rect.y(), bottom: rect.bottom() + 1, switches: [rect.x(), rect.right() + 1] },
        ];
    }
  }

  *[Symbol.iterator](): Iterator<QRect> {
    for (const { top, bottom, switches } of this.bands)
      for (let at = 0; at < switches.length; at += 2)
        yield new QRect(switches[at]!, top, switches[at + 1]! - switches[at]!, bottom - top);
  }
  rectCount(): number {
    return [...this].length;
  }
  setRects(rects: Iterable<Const<QRect>>): void {
    this.bands = [...rects].reduce<QRegion>((all, rect) => all.united(rect), new QRegion()).bands;
  }
  isEmpty(): boolean {
    return !this.bands.length;
  }
  isNull(): boolean {
    return this.isEmpty();
  }
  boundingRect(): QRect {
    return [...this].reduce((all, rect) => all.united(rect), new QRect());
  }
  /** As in Qt, a rectangle need only overlap the region. */
  contains(target: Const<QPoint> | Const<QRect>): boolean {
    return this.intersects('width' in target ? target : new QRect(target, target));
  }
  intersects(other: RegionLike): boolean {
    return !this.intersected(other).isEmpty();
  }
  equals(other: Const<QRegion>): boolean {
    return this.xored(other).isEmpty();
  }

  /** C++'s `operator|` and `operator+`. */
  united(other: RegionLike): QRegion {
    return this.combined(other, (a, b) => a || b);
  }
  /** C++'s `operator&`. */
  intersected(other: RegionLike): QRegion {
    return this.combined(other, (a, b) => a && b);
  }
  /** C++'s `operator-`. */
  subtracted(other: RegionLike): QRegion {
    return this.combined(other, (a, b) => a && !b);
  }
  /** C++'s `operator^`. */
  xored(other: RegionLike): QRegion {
    return this.combined(other, (a, b) => a !== b);
  }
  translate(...offset: PointArguments): void {
    const [dx, dy] = spread<[number, number]>(offset);
    this.bands = this.bands.map(({ top, bottom, switches }) => ({
      top: top + dy,
      bottom: bottom + dy,
      switches: switches.map((column) => column + dx),
    }));
  }
  translated(...offset: PointArguments): QRegion {
    const region = new QRegion(this);
    region.translate(...offset);
    return region;
  }
  /** C++'s `region * transform`. */
  times(transform: QTransform): QRegion {
    const region = new QRegion();
    region.fill(mapOutline(transform.matrix, this.outline()), Qt.WindingFill);
    return region;
  }

  /** @internal */
  outline(): Outline {
    return [...this].flatMap((rect) => rectOutline(rect.getRect()));
  }

  private fill(outline: Outline, rule: Qt.FillRule): void {
    const rings = flatten(outline).map((ring) =>
      ring.map(([x, y]): Point => [roundAway(x), roundAway(y)]),
    );
    this.bands = bandsOfArea({ rings, rule });
  }
  private combined(
    other: RegionLike,
    keeps: (inThis: boolean, inOther: boolean) => boolean,
  ): QRegion {
    const region = new QRegion(other);
    region.bands = combine(this.bands, region.bands, keeps);
    return region;
  }
}

export declare namespace QRegion {
  type RegionType = Enum<'RegionType'>;
}
