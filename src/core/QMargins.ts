import type { Const } from './readOnly';
import { wrongArguments } from './wrongArguments';

/** Four distances around a rectangle. */
export class QMargins {
  private sides: [left: number, top: number, right: number, bottom: number];

  constructor(other?: Const<QMargins>);
  constructor(left: number, top: number, right: number, bottom: number);
  constructor(left: number | Const<QMargins> = 0, top = 0, right = 0, bottom = 0) {
    this.sides =
      typeof left === 'number'
        ? [left, top, right, bottom]
        : [left.left(), left.top(), left.right(), left.bottom()];
  }

  left(): number {
    return this.sides[0];
  }
  top(): number {
    return this.sides[1];
  }
  right(): number {
    return this.sides[2];
  }
  bottom(): number {
    return this.sides[3];
  }
  setLeft(left: number): void {
    this.sides[0] = left;
  }
  setTop(top: number): void {
    this.sides[1] = top;
  }
  setRight(right: number): void {
    this.sides[2] = right;
  }
  setBottom(bottom: number): void {
    this.sides[3] = bottom;
  }
  isNull(): boolean {
    return this.sides.every((side) => side === 0);
  }
  /** C++'s `operator+`. */
  plus(added: Const<QMargins> | number): QMargins {
    const other = typeof added === 'number' ? new QMargins(added, added, added, added) : added;
    if ('width' in other) wrongArguments('QMargins.plus', [other]);
    const [left, top, right, bottom] = this.sides;
    return new QMargins(
      left + other.left(),
      top + other.top(),
      right + other.right(),
      bottom + other.bottom(),
    );
  }
  equals(other: Const<QMargins>): boolean {
    return new QMargins(other).sides.every((side, at) => side === this.sides[at]);
  }
}
