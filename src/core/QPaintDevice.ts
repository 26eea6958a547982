import type { Enum } from './enumeration';

/** What a QPainter paints on: a pixmap, an image or a widget. */
export abstract class QPaintDevice {
  abstract width(): number;
  abstract height(): number;
  /** Device pixels for each logical one. */
  abstract devicePixelRatio(): QPaintDevice.PixelRatio;

  devicePixelRatioF(): QPaintDevice.PixelRatio {
    return this.devicePixelRatio();
  }
  /** Always 96, as in CSS. */
  logicalDpiX(): number {
    return 96;
  }
  logicalDpiY(): number {
    return 96;
  }
}

export declare namespace QPaintDevice {
  /** A number with a type of its own, so that `icon.pixmap(size, ratio)` cannot take it for a mode. */
  type PixelRatio = Enum<'PixelRatio'>;
}
