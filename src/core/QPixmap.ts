import { currentReader } from './currentReader';
import { QColor, type ColorLike } from './QColor';
import { QPaintDevice } from './QPaintDevice';
import { QRect } from './QRect';
import { QSize } from './QSize';
import { QSizeF } from './QSizeF';
import { Qt } from './Qt';
import type { Const } from './readOnly';
import { wrongArguments } from './wrongArguments';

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
  /** The device pixel ratio, if it is not 1. */
  readonly ratio?: number;
  /** The QIcon mode whose look is generated when it is drawn. */
  readonly mode?: number;
  /** Whether a style has chosen that look already. */
  readonly isGenerated?: boolean;
}

/** A QImage, as far as this layer can name it. */
export interface ImageLike {
  toPixmap(): QPixmap;
}

/** Where to scale to, how to keep the proportions, and how to resample. */
export type ScaleArguments =
  | [size: Const<QSize>, mode?: Qt.AspectRatioMode, quality?: Qt.TransformationMode]
  | [width: number, height: number, mode?: Qt.AspectRatioMode, quality?: Qt.TransformationMode];

/** The size that scaling gives a picture: empty for an empty target, and otherwise a pixel at least. */
export function scaledSize(size: QSize, args: ScaleArguments): QSize {
  const target = new QSize(...(args as [number, number]));
  const mode = args[typeof args[0] === 'number' ? 2 : 1] ?? Qt.IgnoreAspectRatio;
  return target.isEmpty() ? new QSize(0, 0) : size.scaled(target, mode).expandedTo(new QSize(1, 1));
}

export const isSvgUrl = (url: string): boolean => /^data:image\/svg|\.svgz?($|[?#])/i.test(url);

/** An image named by its URL, or a blank one to paint on with `new QPainter(pixmap)`. */
export class QPixmap extends QPaintDevice {
  /** @internal Takes in what an active painter has drawn, since a port from C++ seldom calls `end()`. */
  declare catchUp?: () => void;
  private shown: Picture;

  /** Without `size`, the image's own size applies once it has loaded. */
  constructor(source?: string | Const<QPixmap>, size?: Const<QSize>);
  /** The browser tells the format from the data. */
  constructor(url: string, format: string);
  constructor(size: Const<QSize>);
  constructor(width: number, height: number);
  constructor(
    first: string | number | Const<QPixmap> | Const<QSize> = '',
    second?: number | string | Const<QSize>,
  ) {
    super();
    const size = typeof second === 'object' ? new QSize(second) : undefined;
    if (typeof first === 'number' || first instanceof QSize) {
      const canvas = new QSize(first as number, second as number);
      this.shown = canvas.isEmpty() ? {} : { markup: '', canvas, size: canvas };
    } else if (typeof first === 'string') {
      const ratio = size ? undefined : Number(/@([2-9])x\.\w+$/.exec(first)?.[1]) || undefined;
      this.shown = { url: first, size, ratio };
    } else {
      const picture = (first as QPixmap).picture ?? wrongArguments('QPixmap', [first]);
      this.shown = size ? { ...picture, size } : picture;
    }
  }

  static fromImage(image: ImageLike): QPixmap {
    return image.toPixmap();
  }
  /** Write `pixmap.toImage(QImage)`. With the class as an argument, only those who use it download it. */
  toImage<Image>(imageClass: { fromPixmap(pixmap: QPixmap): Image }): Image {
    return (imageClass ?? wrongArguments('QPixmap.toImage', [])).fromPixmap(this);
  }

  /** @internal */
  get picture(): Picture {
    this.catchUp?.();
    return this.shown;
  }
  /** @internal */
  set picture(picture: Picture) {
    this.catchUp?.();
    this.shown = picture;
  }
  /** @internal What a painter on this device paints on. */
  paintTarget(): QPixmap {
    return this;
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
    const { url, canvas, drawing } = this.shown;
    return !(url || canvas || drawing);
  }
  /** 0 by 0 until an image without a given size has loaded; widgets then repaint. */
  size(): QSize {
    const { size, url } = this.shown;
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
  devicePixelRatio(): QPaintDevice.PixelRatio {
    return this.shown.ratio ?? 1;
  }
  /** With 2, the pixmap is drawn at half its `size()`, and a painter on it works in those larger pixels. */
  setDevicePixelRatio(ratio: number): void {
    this.picture = { ...this.picture, ratio };
  }
  /** The size at which it is drawn. */
  deviceIndependentSize(): QSizeF {
    return new QSizeF(this.size()).times(1 / this.devicePixelRatio());
  }
  /** Replaces the picture by one colour. */
  fill(color: ColorLike = Qt.white): void {
    const size = this.size();
    if (size.isEmpty()) return;
    const markup = `<rect width="100%" height="100%" fill="${new QColor(color).toCss()}"/>`;
    this.picture = { markup, canvas: size, size, ratio: this.shown.ratio };
  }

  /** The browser scales it when it is drawn, and always smoothly. */
  scaled(...args: ScaleArguments): QPixmap {
    const size = scaledSize(this.size(), args);
    return this.isNull() || size.isEmpty() ? new QPixmap() : new QPixmap(this, size);
  }
  scaledToWidth(width: number, _quality?: Qt.TransformationMode): QPixmap {
    return this.scaled(width, Math.round((this.height() * width) / this.width()) || 0);
  }
  scaledToHeight(height: number, _quality?: Qt.TransformationMode): QPixmap {
    return this.scaled(Math.round((this.width() * height) / this.height()) || 0, height);
  }
}
