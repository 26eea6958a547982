import type { QMargins } from './QMargins';
import { Qt } from './Qt';
import type { Const } from './readOnly';
import { roundAway } from './roundAway';

/** A size to scale to, and whether to keep the proportions. */
export type Scaling =
  | [target: Const<QSize>, mode: Qt.AspectRatioMode]
  | [width: number, height: number, mode: Qt.AspectRatioMode];

/** A width and a height. `new QSize()` is invalid (-1 by -1), as in Qt. */
export class QSize {
  private spanX: number;
  private spanY: number;

  constructor(other?: Const<QSize>);
  constructor(width: number, height: number);
  constructor(width: number | Const<QSize> = -1, height = -1) {
    this.spanX = typeof width === 'number' ? width : width.width();
    this.spanY = typeof width === 'number' ? height : width.height();
  }

  width(): number {
    return this.spanX;
  }
  height(): number {
    return this.spanY;
  }
  setWidth(width: number): void {
    this.spanX = width;
  }
  setHeight(height: number): void {
    this.spanY = height;
  }
  isNull(): boolean {
    return this.spanX === 0 && this.spanY === 0;
  }
  isEmpty(): boolean {
    return this.spanX <= 0 || this.spanY <= 0;
  }
  isValid(): boolean {
    return this.spanX >= 0 && this.spanY >= 0;
  }
  transposed(): QSize {
    return new QSize(this.spanY, this.spanX);
  }
  expandedTo(other: Const<QSize>): QSize {
    return new QSize(Math.max(this.spanX, other.width()), Math.max(this.spanY, other.height()));
  }
  boundedTo(other: Const<QSize>): QSize {
    return new QSize(Math.min(this.spanX, other.width()), Math.min(this.spanY, other.height()));
  }
  grownBy(margins: Const<QMargins>): QSize {
    return new QSize(
      this.spanX + margins.left() + margins.right(),
      this.spanY + margins.top() + margins.bottom(),
    );
  }
  shrunkBy(margins: Const<QMargins>): QSize {
    return new QSize(
      this.spanX - margins.left() - margins.right(),
      this.spanY - margins.top() - margins.bottom(),
    );
  }
  /** The size with these proportions that fits in the target, or covers it. Fractions are dropped. */
  scaled(...args: Scaling): QSize {
    return this.fitted(args, Math.trunc);
  }
  /** C++'s `operator+`. */
  plus(other: Const<QSize>): QSize {
    return new QSize(this.spanX + other.width(), this.spanY + other.height());
  }
  /** C++'s `operator-`. */
  minus(other: Const<QSize>): QSize {
    return new QSize(this.spanX - other.width(), this.spanY - other.height());
  }
  /** C++'s `operator*`, which rounds. */
  times(factor: number): QSize {
    return new QSize(roundAway(this.spanX * factor), roundAway(this.spanY * factor));
  }
  equals(other: Const<QSize>): boolean {
    return this.spanX === other.width() && this.spanY === other.height();
  }

  protected fitted(args: Scaling, trim: (length: number) => number): QSize {
    const target = new QSize(...(args as unknown as [number, number]));
    const mode = args.at(-1);
    const [width, height] = [target.spanX, target.spanY];
    const sharingASide = [
      new QSize(trim((this.spanX * height) / this.spanY), height),
      new QSize(width, trim((this.spanY * width) / this.spanX)),
    ];
    const suits = (size: QSize): boolean =>
      size.equals(mode === Qt.KeepAspectRatio ? size.boundedTo(target) : size.expandedTo(target));
    const keepsProportions = mode !== Qt.IgnoreAspectRatio && this.spanX * this.spanY !== 0;
    return (keepsProportions && sharingASide.find(suits)) || target;
  }
}
