import { currentReader } from './currentReader';
import { QColor, type ColorLike } from './QColor';
import { QRect } from './QRect';
import { QSize } from './QSize';
import { Qt } from './Qt';
import type { Const } from './readOnly';

/** Paints a picture into `rect`. `painter` is a QPainter, which this layer cannot name. */
export type Drawing = (painter: never, rect: QRect) => void;

/** What a pixmap shows. Never mutated, so that copies share it. */
export interface Picture {
  readonly url?: string;
  /** SVG markup, in the pixmap's own pixels, of what was painted on it. */
  readonly markup?: string;
  readonly drawing?: Drawing;
  /** The size that `markup` was painted for. */
  readonly canvas?: Const<QSize>;
  readonly size?: Const<QSize>;
  /** The QIcon mode whose look is generated when it is drawn. */
  readonly mode?: number;
  /** Whether a style has chosen that look already. */
  readonly isGenerated?: boolean;
}

export const isSvgUrl = (url: string): boolean => /^data:image\/svg|\.svgz?($|[?#])/i.test(url);

/** An image named by its URL, or a blank one to paint on with `new QPainter(pixmap)`. */
export class QPixmap {
  /** @internal */
  picture: Picture;

  /** Without `size`, the image's own size applies once it has loaded. */
  constructor(source?: string | Const<QPixmap>, size?: Const<QSize>);
  constructor(size: Const<QSize>);
  constructor(width: number, height: number);
  constructor(
    first: string | number | Const<QPixmap> | Const<QSize> = '',
    second?: number | Const<QSize>,
  ) {
    if (typeof first === 'number' || first instanceof QSize) {
      const size = first instanceof QSize ? new QSize(first) : new QSize(first, second as number);
      this.picture = size.isEmpty() ? {} : { markup: '', canvas: size, size };
    } else {
      this.picture = typeof first === 'string' ? { url: first } : (first as QPixmap).picture;
      if (second) this.picture = { ...this.picture, size: new QSize(second as QSize) };
    }
  }

  /** The URL as it was given; for a painted pixmap, a `data:` URL of the painting. */
  url(): string {
    const { url = '', markup, canvas } = this.picture;
    if (!canvas) return url;
    const [width, height] = [canvas.width(), canvas.height()];
    return `data:image/svg+xml,${encodeURIComponent(
      `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" preserveAspectRatio="none">${markup}</svg>`,
    )}`;
  }
  isNull(): boolean {
    const { url, canvas, drawing } = this.picture;
    return !(url || canvas || drawing);
  }
  /** 0 by 0 until an image without a given size has loaded; widgets then repaint. */
  size(): QSize {
    const { size, url } = this.picture;
    return new QSize(
      size ?? (url ? currentReader()?.pixmapSize(url) : undefined) ?? new QSize(0, 0),
    );
  }
  width(): number {
    return this.size().width();
  }
  height(): number {
    return this.size().height();
  }
  rect(): QRect {
    return new QRect(0, 0, this.width(), this.height());
  }
  /** Replaces the picture by one colour. */
  fill(color: ColorLike = Qt.white): void {
    const size = this.size();
    if (size.isEmpty()) return;
    const markup = `<rect width="100%" height="100%" fill="${new QColor(color).toCss()}"/>`;
    this.picture = { markup, canvas: size, size };
  }

  scaled(size: Const<QSize>, mode?: Qt.AspectRatioMode): QPixmap;
  scaled(width: number, height: number, mode?: Qt.AspectRatioMode): QPixmap;
  scaled(first: number | Const<QSize>, second?: number, third?: number): QPixmap {
    const [target, mode] =
      typeof first === 'number' ? [new QSize(first, second!), third] : [first, second];
    return new QPixmap(this, this.size().scaled(target, mode ?? Qt.IgnoreAspectRatio));
  }
  scaledToWidth(width: number): QPixmap {
    return this.scaled(width, Math.round((this.height() * width) / this.width()) || 0);
  }
  scaledToHeight(height: number): QPixmap {
    return this.scaled(Math.round((this.width() * height) / this.height()) || 0, height);
  }
}
