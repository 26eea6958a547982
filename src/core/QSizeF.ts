import type { QMargins } from './QMargins';
import { QSize, type Scaling } from './QSize';
import type { Const } from './readOnly';

/** A fractional width and height. It is accepted wherever a QSize is. */
export class QSizeF extends QSize {
  override transposed(): QSizeF {
    return new QSizeF(super.transposed());
  }
  override expandedTo(other: Const<QSize>): QSizeF {
    return new QSizeF(super.expandedTo(other));
  }
  override boundedTo(other: Const<QSize>): QSizeF {
    return new QSizeF(super.boundedTo(other));
  }
  override grownBy(margins: Const<QMargins>): QSizeF {
    return new QSizeF(super.grownBy(margins));
  }
  override shrunkBy(margins: Const<QMargins>): QSizeF {
    return new QSizeF(super.shrunkBy(margins));
  }
  /** The size with these proportions that fits in the target, or covers it. */
  override scaled(...args: Scaling): QSizeF {
    return new QSizeF(this.fitted(args, Number));
  }
  override plus(other: Const<QSize>): QSizeF {
    return new QSizeF(super.plus(other));
  }
  override minus(other: Const<QSize>): QSizeF {
    return new QSizeF(super.minus(other));
  }
  override times(factor: number): QSizeF {
    return new QSizeF(this.width() * factor, this.height() * factor);
  }
  /** The nearest whole size. */
  toSize(): QSize {
    return super.times(1);
  }
}
