import { qAlpha, qBlue, qGray, qGreen, qRed, qRgba } from '../../core/rgb';

/** The bytes of a pixel in their order: red, green, blue, alpha, grey (`y`) or unused (`x`). A `*` marks premultiplied colours. */
const LAYOUTS: Partial<Record<number, string>> = {
  4: 'bgrx',
  5: 'bgra',
  6: 'bgra*',
  13: 'rgb',
  16: 'rgbx',
  17: 'rgba',
  18: 'rgba*',
  23: 'a',
  24: 'y',
  29: 'bgr',
};

export const ARGB32 = 5;
export const RGBA8888 = 17;

const scaleColor = (argb: number, factor: number): number => {
  const scale = (channel: number): number => Math.min(255, Math.round(channel * factor));
  return qRgba(scale(qRed(argb)), scale(qGreen(argb)), scale(qBlue(argb)), qAlpha(argb));
};

/** The grey that gives as much light, by sRGB's curve and the weights of its ICC profile. */
function greyOf(argb: number): number {
  const linear = (byte: number): number =>
    byte <= 10 ? byte / 3294.6 : ((byte / 255 + 0.055) / 1.055) ** 2.4;
  const light =
    0.2225 * linear(qRed(argb)) + 0.7169 * linear(qGreen(argb)) + 0.0606 * linear(qBlue(argb));
  return (
    0x10101 *
    Math.round(light <= 0.0031308 ? light * 3294.6 : 255 * (1.055 * light ** (1 / 2.4) - 0.055))
  );
}

/** The memory of an image, laid out as Qt documents for its format. */
export class Pixels {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly bytesPerPixel: number;
  /** Lines start at multiples of four bytes. */
  readonly stride: number;
  readonly hasAlpha: boolean;
  private readonly isPremultiplied: boolean;
  /** The place of each of `rgbayx` within a pixel, or -1. */
  private readonly places: readonly [number, number, number, number, number, number];

  constructor(
    readonly width: number,
    readonly height: number,
    readonly format: number,
  ) {
    const layout = LAYOUTS[format];
    if (!layout)
      throw new RangeError(
        `QImage has no format ${format}. Give one with 8 bits for each channel, such as QImage.Format_ARGB32.`,
      );
    this.isPremultiplied = layout.endsWith('*');
    this.hasAlpha = layout.includes('a');
    this.bytesPerPixel = layout.replace('*', '').length;
    this.stride = Math.ceil((width * this.bytesPerPixel) / 4) * 4;
    this.places = [...'rgbayx'].map((letter) =>
      layout.indexOf(letter),
    ) as unknown as typeof this.places;
    this.bytes = new Uint8Array(this.stride * height);
  }

  /** `0xAARRGGBB` as it is stored, so perhaps premultiplied. */
  stored(x: number, y: number): number {
    const { bytes, places } = this;
    const at = y * this.stride + x * this.bytesPerPixel;
    const alpha = this.hasAlpha ? bytes[at + places[3]]! : 255;
    if (places[0] >= 0)
      return qRgba(bytes[at + places[0]]!, bytes[at + places[1]]!, bytes[at + places[2]]!, alpha);
    const grey = this.hasAlpha ? 0 : bytes[at]!;
    return qRgba(grey, grey, grey, alpha);
  }
  store(x: number, y: number, argb: number): void {
    const { bytes, places } = this;
    const at = y * this.stride + x * this.bytesPerPixel;
    if (places[0] >= 0) {
      bytes[at + places[0]] = qRed(argb);
      bytes[at + places[1]] = qGreen(argb);
      bytes[at + places[2]] = qBlue(argb);
    }
    if (this.hasAlpha) bytes[at + places[3]] = qAlpha(argb);
    else if (places[4] >= 0) bytes[at] = qGray(argb);
    else if (places[5] >= 0) bytes[at + places[5]] = 255;
  }
  /** `0xAARRGGBB`, never premultiplied. */
  color(x: number, y: number): number {
    const argb = this.stored(x, y);
    return this.isPremultiplied && qAlpha(argb) % 255 ? scaleColor(argb, 255 / qAlpha(argb)) : argb;
  }
  setColor(x: number, y: number, argb: number): void {
    this.store(
      x,
      y,
      this.isPremultiplied && qAlpha(argb) < 255 ? scaleColor(argb, qAlpha(argb) / 255) : argb,
    );
  }

  forEach(visit: (x: number, y: number) => void): void {
    for (let y = 0; y < this.height; y++) for (let x = 0; x < this.width; x++) visit(x, y);
  }
  /** Pixels in the same format, each stored as `storedAt` gives. */
  derive(width: number, height: number, storedAt: (x: number, y: number) => number): Pixels {
    const result = new Pixels(width, height, this.format);
    result.forEach((x, y) => result.store(x, y, storedAt(x, y)));
    return result;
  }
  /** A copy, perhaps in another format. */
  converted(format = this.format): Pixels {
    const result = new Pixels(this.width, this.height, format);
    if (format === this.format) result.bytes.set(this.bytes);
    else if (LAYOUTS[format] === 'y')
      this.forEach((x, y) => result.store(x, y, greyOf(this.color(x, y))));
    else this.forEach((x, y) => result.setColor(x, y, this.color(x, y)));
    return result;
  }
  /** Lays pixels of the same size over these. */
  blend(above: Pixels): void {
    this.forEach((x, y) => {
      const top = above.color(x, y);
      const cover = qAlpha(top) / 255;
      if (!cover) return;
      const bottom = this.color(x, y);
      const through = (qAlpha(bottom) / 255) * (1 - cover);
      const mix = (channel: typeof qRed): number =>
        Math.round((channel(top) * cover + channel(bottom) * through) / (cover + through));
      this.setColor(
        x,
        y,
        qRgba(mix(qRed), mix(qGreen), mix(qBlue), Math.round((cover + through) * 255)),
      );
    });
  }
}
