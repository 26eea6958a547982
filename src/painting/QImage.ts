import { readingAs } from '../core/currentReader';
import type { Enum } from '../core/enumeration';
import { QColor, type ColorLike } from '../core/QColor';
import { QPaintDevice } from '../core/QPaintDevice';
import { QPixmap, scaledSize, type ScaleArguments } from '../core/QPixmap';
import { QRect } from '../core/QRect';
import { QSize } from '../core/QSize';
import { QSizeF } from '../core/QSizeF';
import { Qt } from '../core/Qt';
import type { Const } from '../core/readOnly';
import { qAlpha, qBlue, qGreen, qRed, qRgba } from '../core/rgb';
import { spread, type PointArguments, type RectArguments } from './arguments';
import type { Box } from './outline';
import { bitmapUrl, pixelsOfUrl } from './pixels/bitmapUrl';
import { contextOf } from './pixels/canvas';
import { decodeImage, pixelsOfElement, type ImageSource } from './pixels/decodeImage';
import { ARGB32, Pixels } from './pixels/Pixels';
import { rasterize } from './pixels/rasterize';
import { resample } from './pixels/resample';
import { QPainter } from './QPainter';
import { reader } from './Reader';

type Bytes = Uint8Array | Uint8ClampedArray;

const NO_PIXELS = /* @__PURE__ */ new Pixels(0, 0, ARGB32);

/** An image whose pixels can be read and written. */
export class QImage extends QPaintDevice {
  static readonly Format_Invalid: QImage.Format = 0;
  static readonly Format_RGB32: QImage.Format = 4;
  static readonly Format_ARGB32: QImage.Format = 5;
  static readonly Format_ARGB32_Premultiplied: QImage.Format = 6;
  static readonly Format_RGB888: QImage.Format = 13;
  static readonly Format_RGBX8888: QImage.Format = 16;
  static readonly Format_RGBA8888: QImage.Format = 17;
  static readonly Format_RGBA8888_Premultiplied: QImage.Format = 18;
  static readonly Format_Alpha8: QImage.Format = 23;
  static readonly Format_Grayscale8: QImage.Format = 24;
  static readonly Format_BGR888: QImage.Format = 29;
  static readonly InvertRgb: QImage.InvertMode = 0;
  static readonly InvertRgba: QImage.InvertMode = 1;

  private memory = NO_PIXELS;
  private ratio = 1;
  /** The image at a URL that has not loaded yet. */
  private awaited: QPixmap | undefined;
  /** What a painter has drawn since the pixels were last used. */
  private overlay: QPixmap | undefined;
  /** The pixels as they were last drawn. */
  private drawn: QPixmap | undefined;
  /** Whether `bits()` gave the memory out, after which it may change at any time. */
  private isExposed = false;

  /** A copy, or the image at a URL. That is null until it has loaded; widgets then repaint. */
  constructor(source?: Const<QImage> | string, fileFormat?: string);
  /** With all bytes 0. */
  constructor(size: Const<QSize>, format: QImage.Format);
  constructor(width: number, height: number, format: QImage.Format);
  /** Copies `data`. Without `bytesPerLine`, its lines start at multiples of four bytes. */
  constructor(data: Bytes, width: number, height: number, format: QImage.Format);
  constructor(
    data: Bytes,
    width: number,
    height: number,
    bytesPerLine: number,
    format: QImage.Format,
  );
  constructor(first?: Const<QImage> | string | Const<QSize> | number | Bytes, ...rest: unknown[]) {
    super();
    const numbers = rest as number[];
    if (first instanceof QImage) {
      this.memory = first.pixels().converted();
      this.ratio = first.ratio;
      this.awaited = first.awaited;
    } else if (typeof first === 'string') this.awaited = new QPixmap(first);
    else if (ArrayBuffer.isView(first)) this.memory = pixelsFromBytes(first, numbers);
    else if (typeof first === 'number' || first instanceof QSize) {
      const size = new QSize(first as number, numbers[0]!);
      const format = numbers[typeof first === 'number' ? 1 : 0]!;
      if (!size.isEmpty() && format !== QImage.Format_Invalid)
        this.memory = new Pixels(Math.trunc(size.width()), Math.trunc(size.height()), format);
    } else if (first !== undefined)
      throw new TypeError(
        'new QImage() takes an image, a URL, a size or bytes. For a pixmap, use QImage.fromPixmap().',
      );
    if (this.awaited) this.ratio = this.awaited.devicePixelRatio();
  }

  /** The pixels of a pixmap, or a null image while its size is unknown. It needs a browser. */
  static fromPixmap(pixmap: QPixmap): QImage {
    const image = new QImage();
    image.ratio = pixmap.devicePixelRatio();
    image.takePixelsOf(pixmap);
    return image;
  }
  /** Decodes the contents of an image file. The result is null if the browser cannot. */
  static async fromData(data: Blob | BufferSource, _fileFormat?: string): Promise<QImage> {
    const image = new QImage();
    await image.load(data);
    return image;
  }
  /** Replaces the image by a file's, and says whether that could be read. */
  async load(source: ImageSource, _fileFormat?: string): Promise<boolean> {
    const { element } = await decodeImage(source);
    this.adopt(element && pixelsOfElement(element));
    this.ratio = typeof source === 'string' ? new QPixmap(source).devicePixelRatio() : 1;
    return !!element;
  }
  loadFromData(data: Blob | BufferSource, fileFormat?: string): Promise<boolean> {
    return this.load(data, fileFormat);
  }
  /** The contents of an image file, in place of Qt's `save`. `quality` is from 0 to 1. */
  async toBlob(type = 'image/png', quality?: number): Promise<Blob> {
    if (this.isNull()) throw new Error('QImage.toBlob() needs an image that is not null.');
    return contextOf(this.pixels()).canvas.convertToBlob({ type, quality });
  }
  /** The same as `QPixmap.fromImage(image)`. */
  toPixmap(): QPixmap {
    const pixels = this.pixels();
    if (this.awaited) return new QPixmap(this.awaited);
    if (!this.drawn || this.isExposed) {
      // Browsers take a BMP without any opacity to be opaque.
      const isClear = this.every((color) => !qAlpha(color));
      this.drawn = isClear ? new QPixmap(this.size()) : new QPixmap(bitmapUrl(pixels), this.size());
    }
    const pixmap = new QPixmap(this.drawn);
    pixmap.setDevicePixelRatio(this.ratio);
    return pixmap;
  }

  isNull(): boolean {
    return !this.width();
  }
  width(): number {
    return this.loaded().width;
  }
  height(): number {
    return this.loaded().height;
  }
  size(): QSize {
    return new QSize(this.width(), this.height());
  }
  rect(): QRect {
    return new QRect(0, 0, this.width(), this.height());
  }
  format(): QImage.Format {
    return this.isNull() ? QImage.Format_Invalid : this.memory.format;
  }
  depth(): number {
    return this.isNull() ? 0 : 8 * this.memory.bytesPerPixel;
  }
  hasAlphaChannel(): boolean {
    return !this.isNull() && this.memory.hasAlpha;
  }
  devicePixelRatio(): QPaintDevice.PixelRatio {
    return this.ratio;
  }
  /** With 2, the image is drawn at half its `size()`, and a painter on it works in those larger pixels. */
  setDevicePixelRatio(ratio: number): void {
    this.ratio = ratio;
    this.awaited = this.awaited && new QPixmap(this.awaited);
    this.awaited?.setDevicePixelRatio(ratio);
  }
  deviceIndependentSize(): QSizeF {
    return new QSizeF(this.size()).times(1 / this.ratio);
  }

  valid(...point: PointArguments): boolean {
    return this.rect().contains(...spread<[number, number]>(point));
  }
  /** `0xAARRGGBB`. In a premultiplied format it is premultiplied. */
  pixel(...point: PointArguments): number {
    return this.pixels().stored(...this.checked(spread(point)));
  }
  setPixel(...args: [...PointArguments, argb: number]): void {
    this.changed().store(...this.checked(spread(args)), args.at(-1) as number);
  }
  pixelColor(...point: PointArguments): QColor {
    return QColor.fromRgba(this.pixels().color(...this.checked(spread(point))));
  }
  setPixelColor(...args: [...PointArguments, color: ColorLike]): void {
    this.changed().setColor(
      ...this.checked(spread(args)),
      new QColor(args.at(-1) as ColorLike).rgba(),
    );
  }
  /** A number that is no `Qt.GlobalColor` is the value of a pixel, such as `0xAARRGGBB`. */
  fill(color: ColorLike): void {
    const pixels = this.changed();
    if (typeof color !== 'number' || (color >= Qt.black && color <= Qt.transparent)) {
      const argb = new QColor(color).rgba();
      pixels.forEach((x, y) => pixels.setColor(x, y, argb));
    } else if (pixels.bytesPerPixel === 1) pixels.bytes.fill(color);
    else if (pixels.bytesPerPixel === 4)
      new Uint32Array(pixels.bytes.buffer).fill(pixels.hasAlpha ? color : color | 0xff000000);
    else {
      const bytes = [qRed(color), qGreen(color), qBlue(color)];
      pixels.forEach((x, y) => pixels.bytes.set(bytes, y * pixels.stride + 3 * x));
    }
  }
  invertPixels(mode: QImage.InvertMode = QImage.InvertRgb): void {
    const pixels = this.changed();
    const mask = mode === QImage.InvertRgba ? 0xffffffff : 0xffffff;
    pixels.forEach((x, y) => pixels.setColor(x, y, pixels.color(x, y) ^ mask));
  }
  allGray(): boolean {
    return this.every((color) => qRed(color) === qGreen(color) && qRed(color) === qBlue(color));
  }

  bytesPerLine(): number {
    return this.loaded().stride;
  }
  sizeInBytes(): number {
    return this.loaded().bytes.length;
  }
  /** The image's own memory, to read and to write. */
  bits(): Uint8Array<ArrayBuffer> {
    this.isExposed = true;
    return this.pixels().bytes;
  }
  scanLine(line: number): Uint8Array<ArrayBuffer> {
    this.isExposed = true;
    return this.constScanLine(line) as Uint8Array<ArrayBuffer>;
  }
  constBits(): Readonly<Uint8Array<ArrayBuffer>> {
    return this.pixels().bytes;
  }
  constScanLine(line: number): Readonly<Uint8Array<ArrayBuffer>> {
    const start = this.checked([0, line])[1] * this.bytesPerLine();
    return this.pixels().bytes.subarray(start, start + this.bytesPerLine());
  }

  /** A part of the image, or all of it. What lies outside the image is 0. */
  copy(...rect: [] | RectArguments): QImage {
    const [left, top, width, height] = spread<Box>(rect);
    if (!width && !height) return new QImage(this);
    const source = this.pixels();
    if (width <= 0 || height <= 0) return new QImage();
    const inside = this.rect()
      .translated(-left, -top)
      .intersected(new QRect(0, 0, width, height));
    const part = new Pixels(width, height, source.format);
    const size = source.bytesPerPixel;
    for (let y = inside.y(); y <= inside.bottom(); y++) {
      const start = (y + top) * source.stride + (inside.x() + left) * size;
      part.bytes.set(
        source.bytes.subarray(start, start + inside.width() * size),
        y * part.stride + inside.x() * size,
      );
    }
    return this.derived(() => part);
  }
  convertToFormat(format: QImage.Format): QImage {
    return this.derived((source) => source.converted(format));
  }
  convertedTo(format: QImage.Format): QImage {
    return this.convertToFormat(format);
  }
  convertTo(format: QImage.Format): void {
    this.memory = this.changed().converted(format);
  }
  mirrored(horizontally = false, vertically = true): QImage {
    const [right, bottom] = [this.width() - 1, this.height() - 1];
    return this.remapped((source, x, y) =>
      source.stored(horizontally ? right - x : x, vertically ? bottom - y : y),
    );
  }
  rgbSwapped(): QImage {
    return this.remapped((source, x, y) => {
      const argb = source.stored(x, y);
      return qRgba(qBlue(argb), qGreen(argb), qRed(argb), qAlpha(argb));
    });
  }
  scaled(...args: ScaleArguments): QImage {
    const size = scaledSize(this.size(), args).times(1);
    const isSmooth = args[typeof args[0] === 'number' ? 3 : 2] === Qt.SmoothTransformation;
    return size.isEmpty()
      ? new QImage()
      : this.derived((source) => resample(source, size.width(), size.height(), isSmooth));
  }
  scaledToWidth(width: number, quality?: Qt.TransformationMode): QImage {
    const height = Math.round((this.height() * width) / this.width()) || 1;
    return this.scaled(width, height, Qt.IgnoreAspectRatio, quality);
  }
  scaledToHeight(height: number, quality?: Qt.TransformationMode): QImage {
    const width = Math.round((this.width() * height) / this.height()) || 1;
    return this.scaled(width, height, Qt.IgnoreAspectRatio, quality);
  }
  /** Whether the size, the format and every pixel are the same. */
  equals(other: Const<QImage>): boolean {
    const theirs = (other as QImage).pixels();
    return (
      this.size().equals(other.size()) &&
      this.format() === other.format() &&
      this.every((color, x, y) => color === theirs.color(x, y))
    );
  }

  /** @internal What a painter on this device paints on. */
  paintTarget(): QPixmap {
    if (this.isNull()) throw new Error(`QPainter cannot paint on a null QImage.${this.whyNull()}`);
    this.overlay ??= new QPixmap(this.size());
    this.overlay.setDevicePixelRatio(this.ratio);
    return this.overlay;
  }
  /** @internal Takes over pixels that a browser gave, in the format that Qt would choose for them. */
  adopt(pixels = NO_PIXELS): void {
    this.awaited = this.overlay = this.drawn = undefined;
    this.memory = pixels;
    const isOpaque = this.every((color) => qAlpha(color) === 255);
    this.memory = pixels.converted(isOpaque ? QImage.Format_RGB32 : QImage.Format_ARGB32);
  }

  private takePixelsOf(pixmap: QPixmap): void {
    const size = pixmap.size();
    if (size.isEmpty()) return;
    const own = pixelsOfUrl(pixmap.picture.url ?? '');
    if (own && !pixmap.picture.mode && size.equals(new QSize(own.width, own.height)))
      return this.adopt(own);
    const flat = new QPixmap(size);
    new QPainter(flat).drawPixmap(flat.rect(), pixmap);
    this.adopt(rasterize(flat.picture.markup!, size.width(), size.height()));
  }
  /** The memory, for its size and format. */
  private loaded(): Pixels {
    // Outside an application there is no current reader, and nothing would load the image.
    if (this.awaited) readingAs(reader(), () => this.takePixelsOf(this.awaited!));
    return this.memory;
  }
  /** The memory, with all that has been painted. */
  private pixels(): Pixels {
    const memory = this.loaded();
    const painting = this.overlay?.picture;
    if (painting?.markup) {
      memory.blend(rasterize(painting.markup, memory.width, memory.height));
      this.overlay!.picture = { ...painting, markup: '', drawing: undefined };
      this.drawn = undefined;
    }
    return memory;
  }
  private changed(): Pixels {
    const pixels = this.pixels();
    if (this.awaited) throw new Error(`A null QImage cannot be changed.${this.whyNull()}`);
    this.drawn = undefined;
    return pixels;
  }
  private checked([x, y]: readonly [number, number]): [x: number, y: number] {
    const { width, height } = this.loaded();
    if (x >= 0 && x < width && y >= 0 && y < height) return [Math.trunc(x), Math.trunc(y)];
    throw new RangeError(
      `A QImage of ${width} by ${height} has no pixel (${x}, ${y}).${this.whyNull()}`,
    );
  }
  private whyNull(): string {
    return this.awaited ? ' Its URL has not loaded: use `await image.load(url)`.' : '';
  }
  private every(holds: (color: number, x: number, y: number) => boolean): boolean {
    const pixels = this.pixels();
    for (let y = 0; y < pixels.height; y++)
      for (let x = 0; x < pixels.width; x++) if (!holds(pixels.color(x, y), x, y)) return false;
    return true;
  }
  private derived(make: (source: Pixels) => Pixels): QImage {
    const image = new QImage();
    if (!this.isNull()) image.memory = make(this.pixels());
    image.ratio = this.ratio;
    return image;
  }
  private remapped(storedAt: (source: Pixels, x: number, y: number) => number): QImage {
    return this.derived((source) =>
      source.derive(source.width, source.height, (x, y) => storedAt(source, x, y)),
    );
  }
}

export declare namespace QImage {
  type Format = Enum<'ImageFormat'>;
  type InvertMode = Enum<'InvertMode'>;
}

function pixelsFromBytes(data: Bytes, [width = 0, height = 0, ...rest]: number[]): Pixels {
  const pixels = new Pixels(width, height, rest.pop()!);
  const [stride = pixels.stride] = rest;
  const length = width * pixels.bytesPerPixel;
  const needed = (height - 1) * stride + length;
  if (stride < length || data.length < needed)
    throw new RangeError(
      `A QImage of ${width} by ${height} needs lines of ${length} bytes or more, ${stride} bytes apart, but got ${data.length} bytes in all.`,
    );
  for (let y = 0; y < height; y++)
    pixels.bytes.set(data.subarray(y * stride, y * stride + length), y * pixels.stride);
  return pixels;
}
