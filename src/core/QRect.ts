import type { QMargins } from './QMargins';
import { QPoint } from './QPoint';
import { QSize } from './QSize';
import type { Const } from './readOnly';

type Offset = [dx: number, dy: number] | [offset: Const<QPoint>];

const coordinatesOf = ([first, second = 0]: Offset): [number, number] =>
  typeof first === 'number' ? [first, second] : [first.x(), first.y()];

/** A rectangle with Qt's arithmetic: `right()` is x + width - 1, and `setX` moves only the left edge. */
export class QRect {
  private startX = 0;
  private startY = 0;
  private spanX = 0;
  private spanY = 0;

  constructor(other?: Const<QRect>);
  constructor(x: number, y: number, width: number, height: number);
  constructor(topLeft: Const<QPoint>, sizeOrBottomRight: Const<QSize> | Const<QPoint>);
  constructor(
    first: number | Const<QRect> | Const<QPoint> = 0,
    second: number | Const<QSize> | Const<QPoint> = 0,
    width = 0,
    height = 0,
  ) {
    if (typeof first === 'number') this.setRect(first, second as number, width, height);
    else if ('width' in first) this.setRect(first.x(), first.y(), first.width(), first.height());
    else if (typeof second === 'number')
      throw new TypeError('new QRect(point) also needs a size or a second point.');
    else if ('width' in second) this.setRect(first.x(), first.y(), second.width(), second.height());
    else this.setCoords(first.x(), first.y(), second.x(), second.y());
  }

  x(): number {
    return this.startX;
  }
  y(): number {
    return this.startY;
  }
  width(): number {
    return this.spanX;
  }
  height(): number {
    return this.spanY;
  }
  left(): number {
    return this.startX;
  }
  top(): number {
    return this.startY;
  }
  right(): number {
    return this.startX + this.spanX - 1;
  }
  bottom(): number {
    return this.startY + this.spanY - 1;
  }
  size(): QSize {
    return new QSize(this.spanX, this.spanY);
  }
  topLeft(): QPoint {
    return new QPoint(this.startX, this.startY);
  }
  topRight(): QPoint {
    return new QPoint(this.right(), this.startY);
  }
  bottomLeft(): QPoint {
    return new QPoint(this.startX, this.bottom());
  }
  bottomRight(): QPoint {
    return new QPoint(this.right(), this.bottom());
  }
  center(): QPoint {
    // `|| 0` turns the -0 of a truncated -0.5 into 0.
    return new QPoint(
      Math.trunc((this.startX + this.right()) / 2) || 0,
      Math.trunc((this.startY + this.bottom()) / 2) || 0,
    );
  }
  isNull(): boolean {
    return this.spanX === 0 && this.spanY === 0;
  }
  isEmpty(): boolean {
    return this.spanX <= 0 || this.spanY <= 0;
  }
  isValid(): boolean {
    return !this.isEmpty();
  }

  setRect(x: number, y: number, width: number, height: number): void {
    this.startX = x;
    this.startY = y;
    this.spanX = width;
    this.spanY = height;
  }
  setCoords(left: number, top: number, right: number, bottom: number): void {
    this.setRect(left, top, right - left + 1, bottom - top + 1);
  }
  setX(x: number): void {
    this.setLeft(x);
  }
  setY(y: number): void {
    this.setTop(y);
  }
  setLeft(left: number): void {
    this.adjust(left - this.startX, 0, 0, 0);
  }
  setTop(top: number): void {
    this.adjust(0, top - this.startY, 0, 0);
  }
  setRight(right: number): void {
    this.spanX = right - this.startX + 1;
  }
  setBottom(bottom: number): void {
    this.spanY = bottom - this.startY + 1;
  }
  setWidth(width: number): void {
    this.spanX = width;
  }
  setHeight(height: number): void {
    this.spanY = height;
  }
  setSize(size: Const<QSize>): void {
    this.setRect(this.startX, this.startY, size.width(), size.height());
  }
  setTopLeft(point: Const<QPoint>): void {
    this.setCoords(point.x(), point.y(), this.right(), this.bottom());
  }
  setBottomRight(point: Const<QPoint>): void {
    this.setCoords(this.startX, this.startY, point.x(), point.y());
  }

  moveLeft(left: number): void {
    this.startX = left;
  }
  moveTop(top: number): void {
    this.startY = top;
  }
  moveRight(right: number): void {
    this.startX = right - this.spanX + 1;
  }
  moveBottom(bottom: number): void {
    this.startY = bottom - this.spanY + 1;
  }
  moveTo(...position: Offset): void {
    [this.startX, this.startY] = coordinatesOf(position);
  }
  moveTopLeft(point: Const<QPoint>): void {
    this.moveTo(point);
  }
  moveTopRight(point: Const<QPoint>): void {
    this.translate(point.minus(this.topRight()));
  }
  moveBottomLeft(point: Const<QPoint>): void {
    this.translate(point.minus(this.bottomLeft()));
  }
  moveBottomRight(point: Const<QPoint>): void {
    this.translate(point.minus(this.bottomRight()));
  }
  moveCenter(point: Const<QPoint>): void {
    this.moveTo(
      point.x() - Math.trunc((this.spanX - 1) / 2),
      point.y() - Math.trunc((this.spanY - 1) / 2),
    );
  }
  translate(...offset: Offset): void {
    const [dx, dy] = coordinatesOf(offset);
    this.startX += dx;
    this.startY += dy;
  }
  adjust(dx1: number, dy1: number, dx2: number, dy2: number): void {
    this.setRect(
      this.startX + dx1,
      this.startY + dy1,
      this.spanX + dx2 - dx1,
      this.spanY + dy2 - dy1,
    );
  }

  translated(...offset: Offset): QRect {
    const [dx, dy] = coordinatesOf(offset);
    return this.adjusted(dx, dy, dx, dy);
  }
  adjusted(dx1: number, dy1: number, dx2: number, dy2: number): QRect {
    return new QRect(
      this.startX + dx1,
      this.startY + dy1,
      this.spanX + dx2 - dx1,
      this.spanY + dy2 - dy1,
    );
  }
  transposed(): QRect {
    return new QRect(this.startX, this.startY, this.spanY, this.spanX);
  }
  marginsAdded(margins: Const<QMargins>): QRect {
    return this.adjusted(-margins.left(), -margins.top(), margins.right(), margins.bottom());
  }
  marginsRemoved(margins: Const<QMargins>): QRect {
    return this.adjusted(margins.left(), margins.top(), -margins.right(), -margins.bottom());
  }
  normalized(): QRect {
    return new QRect(
      this.startX + Math.min(this.spanX, 0),
      this.startY + Math.min(this.spanY, 0),
      Math.abs(this.spanX),
      Math.abs(this.spanY),
    );
  }

  contains(...target: Offset | [rect: Const<QRect>]): boolean {
    const [first] = target;
    if (typeof first !== 'number' && 'width' in first) {
      return (
        !first.isEmpty() && this.contains(first.topLeft()) && this.contains(first.bottomRight())
      );
    }
    const [x, y] = coordinatesOf(target as Offset);
    return (
      x >= this.startX &&
      x < this.startX + this.spanX &&
      y >= this.startY &&
      y < this.startY + this.spanY
    );
  }
  intersects(other: Const<QRect>): boolean {
    return !this.intersected(other).isEmpty();
  }
  intersected(other: Const<QRect>): QRect {
    const common = new QRect();
    common.setCoords(
      Math.max(this.startX, other.x()),
      Math.max(this.startY, other.y()),
      Math.min(this.right(), other.right()),
      Math.min(this.bottom(), other.bottom()),
    );
    return common.isEmpty() ? new QRect() : common;
  }
  united(other: Const<QRect>): QRect {
    if (this.isNull() || other.isNull()) return new QRect(this.isNull() ? other : this);
    const both = new QRect();
    both.setCoords(
      Math.min(this.startX, other.x()),
      Math.min(this.startY, other.y()),
      Math.max(this.right(), other.right()),
      Math.max(this.bottom(), other.bottom()),
    );
    return both;
  }
  equals(other: Const<QRect>): boolean {
    return (
      this.startX === other.x() &&
      this.startY === other.y() &&
      this.spanX === other.width() &&
      this.spanY === other.height()
    );
  }
}
