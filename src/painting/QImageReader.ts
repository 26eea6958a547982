import type { Enum } from '../core/enumeration';
import { QPixmap } from '../core/QPixmap';
import { QRect } from '../core/QRect';
import { QSize } from '../core/QSize';
import { Qt } from '../core/Qt';
import type { Const } from '../core/readOnly';
import {
  decodeImage,
  IMAGE_FORMATS,
  pixelsOfElement,
  type Decoded,
  type ImageSource,
} from './pixels/decodeImage';
import { QImage } from './QImage';

/** By `QImageReader.ImageReaderError`. */
const ERROR_TEXTS = [
  'Unknown error',
  'File not found',
  '',
  'Unsupported image format',
  'Unable to read image data',
];

/** Reads an image from a URL, a `File` or bytes, with the browser's decoders. What needs the file is awaited. */
export class QImageReader {
  static readonly UnknownError: QImageReader.ImageReaderError = 0;
  static readonly FileNotFoundError: QImageReader.ImageReaderError = 1;
  static readonly UnsupportedFormatError: QImageReader.ImageReaderError = 3;
  static readonly InvalidDataError: QImageReader.ImageReaderError = 4;

  private decoded: Promise<Decoded> | undefined;
  private failure = QImageReader.UnknownError;
  private clip = new QRect();
  private scale = new QSize();

  /** The format is told from the data, whatever `format` says. */
  constructor(
    private source: ImageSource = '',
    _format?: string,
  ) {}

  static supportedImageFormats(): string[] {
    return [...Object.keys(IMAGE_FORMATS), 'jpg'].sort();
  }
  static supportedMimeTypes(): string[] {
    return Object.values(IMAGE_FORMATS)
      .map(([, type]) => type)
      .sort();
  }
  /** A name such as `png`, or an empty one. */
  static imageFormat(source: ImageSource): Promise<string> {
    return new QImageReader(source).format();
  }

  fileName(): string {
    return typeof this.source === 'string' ? this.source : '';
  }
  setFileName(url: string): void {
    this.setDevice(url);
  }
  setDevice(source: ImageSource): void {
    this.source = source;
    this.decoded = undefined;
  }
  clipRect(): QRect {
    return new QRect(this.clip);
  }
  /** The part to read, before it is scaled. */
  setClipRect(rect: Const<QRect>): void {
    this.clip = new QRect(rect);
  }
  scaledSize(): QSize {
    return new QSize(this.scale);
  }
  /** The size of the image that `read` gives. An SVG is drawn at that size. */
  setScaledSize(size: Const<QSize>): void {
    this.scale = new QSize(size);
  }

  async canRead(): Promise<boolean> {
    return !!(await this.decode()).element;
  }
  /** A name such as `png`, or an empty one. */
  async format(): Promise<string> {
    return (await this.decode()).format ?? '';
  }
  /** The size in the file; invalid if that cannot be read. */
  async size(): Promise<QSize> {
    const { element } = await this.decode();
    return element ? new QSize(element.width, element.height) : new QSize();
  }
  /** The image or, of an animation, its first frame. It is null after an error. */
  async read(): Promise<QImage> {
    const { clip, scale } = this;
    const ratio = new QPixmap(this.fileName()).devicePixelRatio();
    const { element } = await this.decode();
    const size = scale.isEmpty() ? undefined : scale;
    const image = new QImage();
    image.adopt(element && pixelsOfElement(element, clip.isNull() ? size : undefined));
    image.setDevicePixelRatio(ratio);
    if (clip.isNull()) return image;
    const part = image.copy(clip);
    return size ? part.scaled(size, Qt.IgnoreAspectRatio, Qt.SmoothTransformation) : part;
  }
  error(): QImageReader.ImageReaderError {
    return this.failure;
  }
  errorString(): string {
    return ERROR_TEXTS[this.failure]!;
  }

  private async decode(): Promise<Decoded> {
    const decoded = await (this.decoded ??= decodeImage(this.source));
    if (decoded.element) this.failure = QImageReader.UnknownError;
    else if (decoded.format) this.failure = QImageReader.InvalidDataError;
    else
      this.failure =
        decoded.format === ''
          ? QImageReader.UnsupportedFormatError
          : QImageReader.FileNotFoundError;
    return decoded;
  }
}

export declare namespace QImageReader {
  type ImageReaderError = Enum<'ImageReaderError'>;
}
