import type { PlainStyle } from './enumeration';
import { QColor, type ColorLike } from './QColor';
import { QGradient } from './QGradient';
import { QPaintDevice } from './QPaintDevice';
import { QPixmap, type ImageLike } from './QPixmap';
import { Qt } from './Qt';
import type { Const } from './readOnly';

/** Anything that can fill a shape: a brush, a colour, a gradient or a texture. */
export type BrushLike = Const<QBrush> | ColorLike | QGradient | QPixmap | ImageLike;

const BLACK = /* @__PURE__ */ new QColor(0, 0, 0);

/** How a shape is filled. `new QBrush()` fills nothing. A number other than `Qt.NoBrush` is a colour. */
export class QBrush {
  private fillStyle: Qt.BrushStyle = Qt.NoBrush;
  private fillColor = BLACK;
  private pattern: QGradient | QPixmap | undefined;

  constructor(
    source?: BrushLike | PlainStyle<'BrushStyle'>,
    style: Qt.BrushStyle | QPixmap = Qt.SolidPattern,
  ) {
    if (source instanceof QBrush) Object.assign(this, source);
    else if (source instanceof QPaintDevice) this.setTexture(source as QPixmap);
    else if (source instanceof QGradient) {
      this.pattern = source.clone();
      this.fillStyle = Qt.LinearGradientPattern + source.type();
    } else if (source !== undefined && source !== Qt.NoBrush) {
      // Qt.SolidLine has this number too. Both mean black.
      if (source !== Qt.SolidPattern) this.fillColor = new QColor(source as ColorLike);
      if (typeof style === 'number') this.fillStyle = style;
      else this.setTexture(style);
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
    return new QPixmap(this.pattern instanceof QPixmap ? this.pattern : '');
  }
  setTexture(texture: QPixmap | ImageLike): void {
    this.pattern = 'toPixmap' in texture ? texture.toPixmap() : new QPixmap(texture);
    this.fillStyle = this.pattern.isNull() ? Qt.NoBrush : Qt.TexturePattern;
  }
  equals(other: Const<QBrush>): boolean {
    return JSON.stringify(this) === JSON.stringify(other);
  }
}
