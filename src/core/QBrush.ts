import { QColor, type ColorLike } from './QColor';
import { QGradient } from './QGradient';
import { QPixmap } from './QPixmap';
import { Qt } from './Qt';
import type { Const } from './readOnly';

/** Anything that can fill a shape: a brush, a colour, a gradient or a texture. */
export type BrushLike = Const<QBrush> | ColorLike | QGradient | QPixmap;

const BLACK = /* @__PURE__ */ new QColor(0, 0, 0);

/** How a shape is filled. `new QBrush()` fills nothing; a number is a `Qt.GlobalColor`. */
export class QBrush {
  private fillStyle: Qt.BrushStyle = Qt.NoBrush;
  private fillColor = BLACK;
  private pattern: QGradient | QPixmap | undefined;

  constructor(source?: BrushLike, style: Qt.BrushStyle = Qt.SolidPattern) {
    if (source instanceof QBrush) Object.assign(this, source);
    else if (source instanceof QPixmap) this.setTexture(source);
    else if (source instanceof QGradient) {
      this.pattern = source.clone();
      this.fillStyle = Qt.LinearGradientPattern + source.type();
    } else if (source !== undefined) {
      this.fillColor = new QColor(source as ColorLike);
      this.fillStyle = style;
    }
  }

  style(): Qt.BrushStyle {
    return this.fillStyle;
  }
  setStyle(style: Qt.BrushStyle): void {
    this.fillStyle = style;
    this.pattern = undefined;
  }
  color(): QColor {
    return new QColor(this.fillColor);
  }
  setColor(color: ColorLike): void {
    this.fillColor = new QColor(color);
  }
  gradient(): QGradient | undefined {
    return this.pattern instanceof QGradient ? this.pattern.clone() : undefined;
  }
  texture(): QPixmap {
    return this.pattern instanceof QPixmap ? this.pattern : new QPixmap();
  }
  setTexture(pixmap: QPixmap): void {
    this.pattern = pixmap;
    this.fillStyle = Qt.TexturePattern;
  }
  equals(other: Const<QBrush>): boolean {
    return JSON.stringify(this) === JSON.stringify(other);
  }
}
