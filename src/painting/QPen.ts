import type { PlainStyle } from '../core/enumeration';
import { QBrush, type BrushLike } from '../core/QBrush';
import { QColor, type ColorLike } from '../core/QColor';
import { Qt } from '../core/Qt';
import type { Const } from '../core/readOnly';

/** A pen, a colour for a solid line one pixel wide, `Qt.SolidLine` or `Qt.NoPen`. */
export type PenLike = Const<QPen> | ColorLike | PlainStyle<'PenStyle'>;

// By Qt.PenStyle, in pen widths.
const DASH_PATTERNS = [[], [], [4, 2], [1, 2], [4, 2, 1, 2], [4, 2, 1, 2, 1, 2]];

/** How lines and outlines are drawn. A number other than `Qt.NoPen` is a colour. */
export class QPen {
  // Fields are replaced, never mutated, so that a shallow copy is a full one.
  private ink!: QBrush;
  private dashes: readonly number[] = [];
  private offset = 0;
  private limit = 2;
  private cosmetic = false;

  constructor(
    source: PenLike | BrushLike = Qt.black,
    private thickness = 1,
    private line: Qt.PenStyle = Qt.SolidLine,
    private cap: Qt.PenCapStyle = Qt.SquareCap,
    private join: Qt.PenJoinStyle = Qt.BevelJoin,
  ) {
    if (source instanceof QPen) Object.assign(this, source);
    else {
      if (source === Qt.NoPen) this.line = Qt.NoPen;
      this.setBrush(source === Qt.NoPen ? Qt.black : (source as BrushLike));
      this.setWidth(thickness);
    }
  }

  brush(): QBrush {
    return new QBrush(this.ink);
  }
  setBrush(brush: BrushLike): void {
    this.ink = new QBrush(brush);
  }
  color(): QColor {
    return this.ink.color();
  }
  setColor(color: ColorLike): void {
    this.setBrush(new QColor(color));
  }
  width(): number {
    return Math.round(this.thickness);
  }
  widthF(): number {
    return this.thickness;
  }
  /** 0 gives a cosmetic pen, one pixel wide. */
  setWidth(width: number): void {
    if (!(width >= 0)) throw new RangeError(`QPen needs a width of 0 or more, but got ${width}.`);
    this.thickness = width;
  }
  setWidthF(width: number): void {
    this.setWidth(width);
  }
  style(): Qt.PenStyle {
    return this.line;
  }
  setStyle(style: Qt.PenStyle): void {
    this.line = style;
  }
  capStyle(): Qt.PenCapStyle {
    return this.cap;
  }
  setCapStyle(cap: Qt.PenCapStyle): void {
    this.cap = cap;
  }
  joinStyle(): Qt.PenJoinStyle {
    return this.join;
  }
  setJoinStyle(join: Qt.PenJoinStyle): void {
    this.join = join;
  }
  miterLimit(): number {
    return this.limit;
  }
  setMiterLimit(limit: number): void {
    this.limit = limit;
  }
  /** Lengths of dashes and gaps in turn, in pen widths. */
  dashPattern(): number[] {
    return [...(DASH_PATTERNS[this.line] ?? this.dashes)];
  }
  setDashPattern(pattern: readonly number[]): void {
    this.dashes = pattern.length % 2 ? [...pattern, 1] : [...pattern];
    this.line = Qt.CustomDashLine;
  }
  dashOffset(): number {
    return this.offset;
  }
  setDashOffset(offset: number): void {
    this.offset = offset;
    if (offset && this.line > Qt.SolidLine) this.setDashPattern(this.dashPattern());
  }
  /** Whether the width stays the same under any transform. */
  isCosmetic(): boolean {
    return this.cosmetic || !this.thickness;
  }
  setCosmetic(cosmetic: boolean): void {
    this.cosmetic = cosmetic;
  }
  equals(other: Const<QPen>): boolean {
    return JSON.stringify(this) === JSON.stringify(other);
  }
}
