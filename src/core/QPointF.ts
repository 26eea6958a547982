import { QPoint } from './QPoint';
import type { Const } from './readOnly';

/** A point with fractional coordinates. It is accepted wherever a QPoint is, and as in C++ the reverse holds too. */
export class QPointF extends QPoint {
  static dotProduct(a: Const<QPoint>, b: Const<QPoint>): number {
    return a.x() * b.x() + a.y() * b.y();
  }

  override plus(other: Const<QPoint>): QPointF {
    return new QPointF(super.plus(other));
  }
  override minus(other: Const<QPoint>): QPointF {
    return new QPointF(super.minus(other));
  }
  override times(factor: number): QPointF {
    return new QPointF(this.x() * factor, this.y() * factor);
  }
  /** @internal */
  override mappedTo(x: number, y: number): QPointF {
    return new QPointF(x, y);
  }
}
