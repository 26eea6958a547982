import type { QMargins } from './QMargins';
import { QPoint } from './QPoint';
import { QSize } from './QSize';
import type { Const } from './readOnly';

type Offset = [dx: number, dy: number] | [offset: Const<QPoint>];

const coordinatesOf = ([first, second = 0]: Offset): [number, number] =>
  typeof first === 'number' ? [first, second] : [first.x(), first.y()];

/** A rectangle with Qt's arithmetic: `right()` is x + width - 1, and `setX` moves only the left edge. */
export class QRect {
  private xp = 0;
  private yp = 0;
  private wd = 0;
  private ht = 0;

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
    return this.xp;
  }
  y(): number {
    return this.yp;
  }
  width(): number {
    return this.wd;
  }
  height(): number {
    return this.ht;
  }
  left(): number {
    return this.xp;
  }
  top(): number {
    return this.yp;
  }
  right(): number {
    return this.xp + this.wd - 1;
  }
  bottom(): number {
    return this.yp + this.ht - 1;
  }
  size(): QSize {
    return new QSize(this.wd, this.ht);
  }
  topLeft(): QPoint {
    return new QPoint(this.xp, this.yp);
  }
  topRight(): QPoint {
    return new QPoint(this.right(), this.yp);
  }
  bottomLeft(): QPoint {
    return new QPoint(this.xp, this.bottom());
  }
  bottomRight(): QPoint {
    return new QPoint(this.right(), this.bottom());
  }
  center(): QPoint {
    // `|| 0` turns the -0 of a truncated -0.5 into 0.
    return new QPoint(
      Math.trunc((this.xp + this.right()) / 2) || 0,
      Math.trunc((this.yp + this.bottom()) / 2) || 0,
    );
  }
  isNull(): boolean {
    return this.wd === 0 && this.ht === 0;
  }
  isEmpty(): boolean {
    return this.wd <= 0 || this.ht <= 0;
  }
  isValid(): boolean {
    return !this.isEmpty();
  }

  setRect(x: number, y: number, width: number, height: number): void {
    this.xp = x;
    this.yp = y;
    this.wd = width;
    this.ht = height;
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
    this.adjust(left - this.xp, 0, 0, 0);
  }
  setTop(top: number): void {
    this.adjust(0, top - this.yp, 0, 0);
  }
  setRight(right: number): void {
    this.wd = right - this.xp + 1;
  }
  setBottom(bottom: number): void {
    this.ht = bottom - this.yp + 1;
  }
  setWidth(width: number): void {
    this.wd = width;
  }
  setHeight(height: number): void {
    this.ht = height;
  }
  setSize(size: Const<QSize>): void {
    this.setRect(this.xp, this.yp, size.width(), size.height());
  }
  setTopLeft(point: Const<QPoint>): void {
    this.setCoords(point.x(), point.y(), this.right(), this.bottom());
  }
  setBottomRight(point: Const<QPoint>): void {
    this.setCoords(this.xp, this.yp, point.x(), point.y());
  }

  moveLeft(left: number): void {
    this.xp = left;
  }
  moveTop(top: number): void {
    this.yp = top;
  }
  moveRight(right: number): void {
    this.xp = right - this.wd + 1;
  }
  moveBottom(bottom: number): void {
    this.yp = bottom - this.ht + 1;
  }
  moveTo(...position: Offset): void {
    [this.xp, this.yp] = coordinatesOf(position);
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
      point.x() - Math.trunc((this.wd - 1) / 2),
      point.y() - Math.trunc((this.ht - 1) / 2),
    );
  }
  translate(...offset: Offset): void {
    const [dx, dy] = coordinatesOf(offset);
    this.xp += dx;
    this.yp += dy;
  }
  adjust(dx1: number, dy1: number, dx2: number, dy2: number): void {
    this.setRect(this.xp + dx1, this.yp + dy1, this.wd + dx2 - dx1, this.ht + dy2 - dy1);
  }

  translated(...offset: Offset): QRect {
    const [dx, dy] = coordinatesOf(offset);
    return this.adjusted(dx, dy, dx, dy);
  }
  adjusted(dx1: number, dy1: number, dx2: number, dy2: number): QRect {
    return new QRect(this.xp + dx1, this.yp + dy1, this.wd + dx2 - dx1, this.ht + dy2 - dy1);
  }
  transposed(): QRect {
    return new QRect(this.xp, this.yp, this.ht, this.wd);
  }
  marginsAdded(margins: Const<QMargins>): QRect {
    return this.adjusted(-margins.left(), -margins.top(), margins.right(), margins.bottom());
  }
  marginsRemoved(margins: Const<QMargins>): QRect {
    return this.adjusted(margins.left(), margins.top(), -margins.right(), -margins.bottom());
  }
  normalized(): QRect {
    return new QRect(
      this.xp + Math.min(this.wd, 0),
      this.yp + Math.min(this.ht, 0),
      Math.abs(this.wd),
      Math.abs(this.ht),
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
    return x >= this.xp && x < this.xp + this.wd && y >= this.yp && y < this.yp + this.ht;
  }
  intersects(other: Const<QRect>): boolean {
    return !this.intersected(other).isEmpty();
  }
  intersected(other: Const<QRect>): QRect {
    const common = new QRect();
    common.setCoords(
      Math.max(this.xp, other.x()),
      Math.max(this.yp, other.y()),
      Math.min(this.right(), other.right()),
      Math.min(this.bottom(), other.bottom()),
    );
    return common.isEmpty() ? new QRect() : common;
  }
  united(other: Const<QRect>): QRect {
    if (this.isNull() || other.isNull()) return new QRect(this.isNull() ? other : this);
    const both = new QRect();
    both.setCoords(
      Math.min(this.xp, other.x()),
      Math.min(this.yp, other.y()),
      Math.max(this.right(), other.right()),
      Math.max(this.bottom(), other.bottom()),
    );
    return both;
  }
  equals(other: Const<QRect>): boolean {
    return (
      this.xp === other.x() &&
      this.yp === other.y() &&
      this.wd === other.width() &&
      this.ht === other.height()
    );
  }
}
