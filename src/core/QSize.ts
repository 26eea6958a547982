import type { QMargins } from './QMargins';
import { Qt } from './Qt';
import type { Const } from './readOnly';

/** A width and a height. `new QSize()` is invalid (-1 by -1), as in Qt. */
export class QSize {
  private wd: number;
  private ht: number;

  constructor(other?: Const<QSize>);
  constructor(width: number, height: number);
  constructor(width: number | Const<QSize> = -1, height = -1) {
    this.wd = typeof width === 'number' ? width : width.width();
    this.ht = typeof width === 'number' ? height : width.height();
  }

  width(): number {
    return this.wd;
  }
  height(): number {
    return this.ht;
  }
  setWidth(width: number): void {
    this.wd = width;
  }
  setHeight(height: number): void {
    this.ht = height;
  }
  isNull(): boolean {
    return this.wd === 0 && this.ht === 0;
  }
  isEmpty(): boolean {
    return this.wd <= 0 || this.ht <= 0;
  }
  isValid(): boolean {
    return this.wd >= 0 && this.ht >= 0;
  }
  transposed(): QSize {
    return new QSize(this.ht, this.wd);
  }
  expandedTo(other: Const<QSize>): QSize {
    return new QSize(Math.max(this.wd, other.width()), Math.max(this.ht, other.height()));
  }
  boundedTo(other: Const<QSize>): QSize {
    return new QSize(Math.min(this.wd, other.width()), Math.min(this.ht, other.height()));
  }
  grownBy(margins: Const<QMargins>): QSize {
    return new QSize(
      this.wd + margins.left() + margins.right(),
      this.ht + margins.top() + margins.bottom(),
    );
  }
  shrunkBy(margins: Const<QMargins>): QSize {
    return new QSize(
      this.wd - margins.left() - margins.right(),
      this.ht - margins.top() - margins.bottom(),
    );
  }
  scaled(target: Const<QSize>, mode: Qt.AspectRatioMode): QSize {
    if (mode === Qt.IgnoreAspectRatio || !this.wd || !this.ht) return new QSize(target);
    const width = Math.trunc((target.height() * this.wd) / this.ht);
    const heightDecides =
      mode === Qt.KeepAspectRatio ? width <= target.width() : width >= target.width();
    return heightDecides
      ? new QSize(width, target.height())
      : new QSize(target.width(), Math.trunc((target.width() * this.ht) / this.wd));
  }
  /** C++'s `operator+`. */
  plus(other: Const<QSize>): QSize {
    return new QSize(this.wd + other.width(), this.ht + other.height());
  }
  /** C++'s `operator*`, which rounds. */
  times(factor: number): QSize {
    return new QSize(Math.round(this.wd * factor), Math.round(this.ht * factor));
  }
  equals(other: Const<QSize>): boolean {
    return this.wd === other.width() && this.ht === other.height();
  }
}
