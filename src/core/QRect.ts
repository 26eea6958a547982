import type { QMargins } from './QMargins';
import { QPoint } from './QPoint';
import { QSize } from './QSize';
import type { Const } from './readOnly';
import { roundAway } from './roundAway';
import { wrongArguments } from './wrongArguments';

/** A point, or its x and y. */
export type Offset = [dx: number, dy: number] | [offset: Const<QPoint>];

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
    else if (typeof second === 'number') wrongArguments('QRect', [first]);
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
  getRect(): [x: number, y: number, width: number, height: number] {
    return [this.startX, this.startY, this.spanX, this.spanY];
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
    this.moveTo(left, top);
    this.setRight(right);
    this.setBottom(bottom);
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

  /** With `proper`, the edges do not count. */
  contains(
    ...args:
      | [target: Const<QPoint> | Const<QRect>, proper?: boolean]
      | [x: number, y: number, proper?: boolean]
  ): boolean {
    const [first] = args;
    const area =
      args.at(-1) === true ? this.normalized().adjusted(1, 1, -1, -1) : this.normalized();
    const [x, y] = coordinatesOf(args as Offset);
    if (typeof first === 'number' || !('width' in first)) {
      return (
        x >= area.startX &&
        y >= area.startY &&
        this.reaches(x - area.startX, area.spanX) &&
        this.reaches(y - area.startY, area.spanY)
      );
    }
    const inner = first.normalized();
    return (
      !inner.isEmpty() &&
      inner.startX >= area.startX &&
      inner.startY >= area.startY &&
      inner.startX + inner.spanX <= area.startX + area.spanX &&
      inner.startY + inner.spanY <= area.startY + area.spanY
    );
  }
  intersects(other: Const<QRect>): boolean {
    return !this.intersected(other).isEmpty();
  }
  intersected(other: Const<QRect>): QRect {
    const common = this.combined(other, Math.max, Math.min);
    return common.isEmpty() ? new QRect() : common;
  }
  united(other: Const<QRect>): QRect {
    if (this.isNull() || other.isNull()) return new QRect(this.isNull() ? other : this);
    return this.combined(other, Math.min, Math.max);
  }
  equals(other: Const<QRect>): boolean {
    return (
      this.startX === other.x() &&
      this.startY === other.y() &&
      this.spanX === other.width() &&
      this.spanY === other.height()
    );
  }
  /** @internal The result of mapping this rectangle, in its own class and precision. */
  mappedTo(...box: [x: number, y: number, width: number, height: number]): QRect {
    const isWhole = this.getRect().every(Number.isInteger);
    return new QRect(...(isWhole ? (box.map(roundAway) as typeof box) : box));
  }
  /** @internal The least rectangle of this class around a fractional one. */
  around(x: number, y: number, width: number, height: number): QRect {
    const [left, top] = [Math.floor(x), Math.floor(y)];
    return new QRect(left, top, Math.ceil(x + width) - left, Math.ceil(y + height) - top);
  }

  /** Whether a point that lies `offset` past the near edge is short of the far one. */
  protected reaches(offset: number, extent: number): boolean {
    return offset < extent;
  }
  private combined(other: Const<QRect>, near: typeof Math.min, far: typeof Math.min): QRect {
    const [a, b] = [this.normalized(), other.normalized()];
    const [x, y] = [near(a.startX, b.startX), near(a.startY, b.startY)];
    return new QRect(
      x,
      y,
      far(a.startX + a.spanX, b.startX + b.spanX) - x,
      far(a.startY + a.spanY, b.startY + b.spanY) - y,
    );
  }
}
