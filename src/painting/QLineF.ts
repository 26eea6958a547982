import type { Enum } from '../core/enumeration';
import type { QPoint } from '../core/QPoint';
import { QPointF } from '../core/QPointF';
import type { Const } from '../core/readOnly';
import type { PointArguments } from './arguments';
import { RADIANS_PER_DEGREE } from './outline';
import { QLine } from './QLine';
import type { QTransform } from './QTransform';

/** A line between two fractional points. It is accepted wherever a QLine is. */
export class QLineF extends QLine {
  static readonly NoIntersection: QLineF.IntersectionType = 0;
  static readonly BoundedIntersection: QLineF.IntersectionType = 1;
  static readonly UnboundedIntersection: QLineF.IntersectionType = 2;

  /** A line from the origin. Degrees, counter-clockwise from three o'clock. */
  static fromPolar(length: number, angle: number): QLineF {
    const radians = angle * RADIANS_PER_DEGREE;
    return new QLineF(0, 0, length * Math.cos(radians), -length * Math.sin(radians));
  }

  override p1(): QPointF {
    return new QPointF(super.p1());
  }
  override p2(): QPointF {
    return new QPointF(super.p2());
  }
  override pointAt(share: number): QPointF {
    return new QPointF(super.pointAt(share));
  }
  override center(): QPointF {
    return this.pointAt(0.5);
  }
  override translated(...offset: PointArguments): QLineF {
    return new QLineF(super.translated(...offset));
  }
  override times(transform: QTransform): QLineF {
    return new QLineF(super.times(transform));
  }

  /** Moves the second point. A line without a length stays as it is. */
  setLength(length: number): void {
    if (!this.isNull()) this.setP2(this.pointAt(length / this.length()));
  }
  /** Turns the line about its first point. */
  setAngle(angle: number): void {
    this.setP2(this.p1().plus(QLineF.fromPolar(this.length(), angle).p2()));
  }
  /** Degrees counter-clockwise from this line's direction to the other's. */
  angleTo(other: Const<QLine>): number {
    return this.isNull() || other.isNull() ? 0 : (other.angle() - this.angle() + 360) % 360;
  }
  unitVector(): QLineF {
    return new QLineF(this.p1(), this.pointAt(1 / this.length()));
  }
  /** The line turned counter-clockwise by a right angle. */
  normalVector(): QLineF {
    return new QLineF(this.p1(), this.p1().plus(new QPointF(this.dy(), -this.dx())));
  }
  /** Whether the lines cross, within their ends or beyond. `point` is set to where. */
  intersects(other: Const<QLine>, point?: QPoint): QLineF.IntersectionType {
    const across = (line: Const<QLine>, x: number, y: number): number =>
      line.dx() * y - line.dy() * x;
    const turn = across(this, other.dx(), other.dy());
    if (!turn) return QLineF.NoIntersection;
    const shares = [other, this].map(
      (line) => across(line, this.x1() - other.x1(), this.y1() - other.y1()) / turn,
    );
    const crossing = this.pointAt(shares[0]!);
    point?.setX(crossing.x());
    point?.setY(crossing.y());
    return shares.every((share) => share >= 0 && share <= 1)
      ? QLineF.BoundedIntersection
      : QLineF.UnboundedIntersection;
  }
  /** The line between the nearest whole points. */
  toLine(): QLine {
    return new QLine(this.p1().toPoint(), this.p2().toPoint());
  }
}

export declare namespace QLineF {
  type IntersectionType = Enum<'IntersectionType'>;
}
