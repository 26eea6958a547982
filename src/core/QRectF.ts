import type { QMargins } from './QMargins';
import type { QPoint } from './QPoint';
import { QPointF } from './QPointF';
import { QRect, type Offset } from './QRect';
import { QSizeF } from './QSizeF';
import type { Const } from './readOnly';
import { roundAway } from './roundAway';

/** A rectangle of fractional size, whose `right()` is x + width. It is accepted wherever a QRect is. */
export class QRectF extends QRect {
  override right(): number {
    return this.x() + this.width();
  }
  override bottom(): number {
    return this.y() + this.height();
  }
  override size(): QSizeF {
    return new QSizeF(super.size());
  }
  override topLeft(): QPointF {
    return new QPointF(super.topLeft());
  }
  override topRight(): QPointF {
    return new QPointF(super.topRight());
  }
  override bottomLeft(): QPointF {
    return new QPointF(super.bottomLeft());
  }
  override bottomRight(): QPointF {
    return new QPointF(super.bottomRight());
  }
  override center(): QPointF {
    return new QPointF(this.x() + this.width() / 2, this.y() + this.height() / 2);
  }

  override setRight(right: number): void {
    this.setWidth(right - this.x());
  }
  override setBottom(bottom: number): void {
    this.setHeight(bottom - this.y());
  }
  setTopRight(point: Const<QPoint>): void {
    this.setCoords(this.x(), point.y(), point.x(), this.bottom());
  }
  setBottomLeft(point: Const<QPoint>): void {
    this.setCoords(point.x(), this.y(), this.right(), point.y());
  }
  override moveRight(right: number): void {
    this.moveLeft(right - this.width());
  }
  override moveBottom(bottom: number): void {
    this.moveTop(bottom - this.height());
  }
  override moveCenter(point: Const<QPoint>): void {
    this.moveTo(point.x() - this.width() / 2, point.y() - this.height() / 2);
  }

  override translated(...offset: Offset): QRectF {
    return new QRectF(super.translated(...offset));
  }
  override adjusted(dx1: number, dy1: number, dx2: number, dy2: number): QRectF {
    return new QRectF(super.adjusted(dx1, dy1, dx2, dy2));
  }
  override transposed(): QRectF {
    return new QRectF(super.transposed());
  }
  override marginsAdded(margins: Const<QMargins>): QRectF {
    return new QRectF(super.marginsAdded(margins));
  }
  override marginsRemoved(margins: Const<QMargins>): QRectF {
    return new QRectF(super.marginsRemoved(margins));
  }
  override normalized(): QRectF {
    return new QRectF(super.normalized());
  }
  override intersected(other: Const<QRect>): QRectF {
    return new QRectF(super.intersected(other));
  }
  override united(other: Const<QRect>): QRectF {
    return new QRectF(super.united(other));
  }

  /** The nearest whole rectangle. */
  toRect(): QRect {
    // The size takes up half of what rounding moves the corner by (test/probes/values/geometry.py).
    const [x, y] = [roundAway(this.x()), roundAway(this.y())];
    return new QRect(
      x,
      y,
      roundAway(this.width() + (this.x() - x) / 2),
      roundAway(this.height() + (this.y() - y) / 2),
    );
  }
  /** The smallest whole rectangle around this one. */
  toAlignedRect(): QRect {
    return super.around(...this.getRect());
  }
  /** @internal */
  override mappedTo(x: number, y: number, width: number, height: number): QRectF {
    return new QRectF(x, y, width, height);
  }
  /** @internal */
  override around(x: number, y: number, width: number, height: number): QRectF {
    return new QRectF(x, y, width, height);
  }

  /** All four edges belong to it. */
  protected override reaches(offset: number, extent: number): boolean {
    return extent > 0 && offset <= extent;
  }
}
