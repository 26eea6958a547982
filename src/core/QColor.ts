import { clamp } from './clamp';
import { hexOfColorName } from './colorNames';
import { enumeration, type Enum } from './enumeration';
import type { Qt } from './Qt';
import type { Const } from './readOnly';

/** Anything that names a colour: a QColor, `Qt.red`, `0xRRGGBB`, `'tomato'` or `'#AARRGGBB'`. */
export type ColorLike = Const<QColor> | Qt.GlobalColor | string;

/** A colour that was given by its hue also keeps that and its saturation, which a grey or black would lose. */
type Channels = readonly [
  red: number,
  green: number,
  blue: number,
  alpha: number,
  hue?: number,
  saturation?: number,
];

// Channels have 16 bits, so that chains of lighter() and darker() round as Qt's do.
const FULL = 0xffff;
const PER_BYTE = 0x101;
// Between a primary and a secondary colour, Qt tells this many apart: `hueF()` moves by 1/100 of a degree.
const TINT_STEPS = 6000;
/** What an invalid colour reports. */
const BLACK: Channels = [0, 0, 0, FULL, 0, 0];
// Indexed by Qt.GlobalColor. Any other number is a packed colour.
// prettier-ignore
const GLOBAL_COLORS = [
  '', '', '#000', '#fff', 'gray', '#a0a0a4', 'silver', 'red', 'lime', 'blue', 'cyan', 'magenta',
  'yellow', 'maroon', 'green', 'navy', 'teal', 'purple', 'olive', 'transparent',
];

function parseColor(text: string): Channels | undefined {
  const name = text.replace(/\s/g, '').toLowerCase();
  if (name === 'transparent') return [0, 0, 0, 0];
  const hex = /^#((?:[\da-f]{3}){1,4}|[\da-f]{8})$/.exec(name)?.[1] ?? hexOfColorName(name);
  if (!hex) return undefined;
  const digits = hex.length === 8 ? 2 : hex.length / 3;
  const fromEnd = (place: number): number => {
    const start = hex.length - place * digits;
    return Math.round((parseInt(hex.slice(start, start + digits), 16) * FULL) / (16 ** digits - 1));
  };
  return [fromEnd(3), fromEnd(2), fromEnd(1), hex.length === 8 ? fromEnd(4) : FULL];
}

const unpack = (rgb: number, alpha = 255): Channels | undefined =>
  Number.isInteger(rgb)
    ? widen([(rgb >> 16) & 255, (rgb >> 8) & 255, rgb & 255, alpha])
    : undefined;

function widen(bytes: readonly number[]): Channels | undefined {
  const inRange = bytes.every((byte) => byte >= 0 && byte <= 255);
  return inRange
    ? (bytes.map((byte) => Math.round(byte * PER_BYTE)) as unknown as Channels)
    : undefined;
}

const inSteps = (share: number, steps: number): number => Math.round(share * steps) / steps;

/** A factor's effect on brightness. Both ways it comes in whole percents, so 67 divides by 1.49. */
function gainOf(factor: number): number {
  if (!(factor > 0)) return 1;
  return factor >= 100 ? factor / 100 : 100 / Math.floor(100 ** 2 / factor);
}

/** `0xRRGGBB`, or channels from 0 to 255. */
type RgbArguments = [rgb: number] | [red: number, green: number, blue: number, alpha?: number];

const NameFormat = /* @__PURE__ */ enumeration('NameFormat', { HexRgb: 0, HexArgb: 1 });

/** An RGBA colour. As in Qt, an unknown name or a channel outside 0 to 255 gives an invalid colour. */
export class QColor {
  static readonly HexRgb = NameFormat.HexRgb;
  static readonly HexArgb = NameFormat.HexArgb;

  private channels: Channels | undefined;

  constructor(color?: ColorLike);
  constructor(red: number, green: number, blue: number, alpha?: number);
  constructor(first?: ColorLike, green?: number, blue = 0, alpha = 255) {
    if (green !== undefined) this.channels = widen([first as number, green, blue, alpha]);
    else if (typeof first === 'object') this.channels = (first as QColor).channels;
    else if (first !== undefined) {
      const name = typeof first === 'string' ? first : GLOBAL_COLORS[first];
      this.channels = name ? parseColor(name) : unpack(first as number);
    }
  }

  /** An opaque colour from `0xRRGGBB`, or one from its channels. */
  static fromRgb(...args: RgbArguments): QColor {
    const color = new QColor();
    color.setRgb(...args);
    return color;
  }
  /** From `0xAARRGGBB`. */
  static fromRgba(rgba: number): QColor {
    const color = new QColor();
    color.setRgba(rgba);
    return color;
  }
  static fromRgbF(red: number, green: number, blue: number, alpha = 1): QColor {
    return new QColor(red * 255, green * 255, blue * 255, alpha * 255);
  }
  /** Hue in degrees (-1 for grey); the rest from 0 to 255. */
  static fromHsv(hue: number, saturation: number, value: number, alpha = 255): QColor {
    const chroma = hue < 0 ? 0 : (value * saturation) / 255;
    const channel = (offset: number): number => {
      const sector = (offset + hue / 60) % 6;
      return value - chroma * Math.max(0, Math.min(sector, 4 - sector, 1));
    };
    const color = new QColor(channel(5), channel(3), channel(1), alpha);
    const isInRange = hue >= -1 && hue < 360 && saturation >= 0 && saturation <= 255;
    color.channels =
      isInRange && color.channels
        ? ([...color.channels, hue, saturation * PER_BYTE] as unknown as Channels)
        : undefined;
    return color;
  }
  /** All from 0 to 1; a hue of -1 is grey. */
  static fromHsvF(hue: number, saturation: number, value: number, alpha = 1): QColor {
    return QColor.fromHsv(
      hue < 0 ? -1 : (hue * 360) % 360,
      saturation * 255,
      value * 255,
      alpha * 255,
    );
  }
  /** Hue in degrees (-1 for grey); the rest from 0 to 255. */
  static fromHsl(hue: number, saturation: number, lightness: number, alpha = 255): QColor {
    const value =
      lightness + (hue < 0 ? 0 : (saturation * Math.min(lightness, 255 - lightness)) / 255);
    return QColor.fromHsv(hue, value && Math.min(255, 510 * (1 - lightness / value)), value, alpha);
  }

  isValid(): boolean {
    return this.channels !== undefined;
  }
  red(): number {
    return this.byte(0);
  }
  green(): number {
    return this.byte(1);
  }
  blue(): number {
    return this.byte(2);
  }
  alpha(): number {
    return this.byte(3);
  }
  redF(): number {
    return this.wide()[0] / FULL;
  }
  greenF(): number {
    return this.wide()[1] / FULL;
  }
  blueF(): number {
    return this.wide()[2] / FULL;
  }
  alphaF(): number {
    return this.wide()[3] / FULL;
  }
  /** Degrees, or -1 for a grey. */
  hue(): number {
    return Math.floor(Math.round(this.hsv()[0] * 100) / 100);
  }
  saturation(): number {
    return Math.round(this.hsv()[1] / PER_BYTE);
  }
  value(): number {
    return Math.round(this.hsv()[2] / PER_BYTE);
  }
  lightness(): number {
    return Math.round(this.wideLightness() / PER_BYTE);
  }
  /** The share of a turn, or -1 for a grey. */
  hueF(): number {
    const [hue] = this.hsv();
    return hue < 0 ? -1 : hue / 360;
  }
  saturationF(): number {
    return this.hsv()[1] / FULL;
  }
  valueF(): number {
    return this.hsv()[2] / FULL;
  }
  lightnessF(): number {
    return this.wideLightness() / FULL;
  }
  /** `0xffRRGGBB`. */
  rgb(): number {
    return (this.rgba() | 0xff000000) >>> 0;
  }
  /** `0xAARRGGBB`. */
  rgba(): number {
    return parseInt(this.hex([3, 0, 1, 2]).slice(1), 16);
  }

  setRed(red: number): void {
    this.replace(0, red);
  }
  setGreen(green: number): void {
    this.replace(1, green);
  }
  setBlue(blue: number): void {
    this.replace(2, blue);
  }
  setAlpha(alpha: number): void {
    this.replace(3, alpha);
  }
  setAlphaF(alpha: number): void {
    this.replace(3, alpha * 255);
  }
  setRgb(...[red, green, blue, alpha = 255]: RgbArguments): void {
    this.channels = green === undefined ? unpack(red) : widen([red, green, blue!, alpha]);
  }
  /** From `0xAARRGGBB`. */
  setRgba(rgba: number): void {
    this.channels = unpack(rgba, rgba >>> 24);
  }
  setHsv(hue: number, saturation: number, value: number, alpha = 255): void {
    this.channels = QColor.fromHsv(hue % 360, saturation, value, alpha).channels;
  }

  /** Brighter by `factor` percent. A colour that cannot get brighter fades towards white. */
  lighter(factor = 150): QColor {
    return this.exposed(gainOf(factor));
  }
  /** Darker by `factor` percent: 200 halves the brightness. */
  darker(factor = 200): QColor {
    return this.exposed(1 / gainOf(factor));
  }

  /** `#rrggbb`, or `#aarrggbb` for `QColor.HexArgb`. */
  name(format: QColor.NameFormat = NameFormat.HexRgb): string {
    return this.hex(format === NameFormat.HexArgb ? [3, 0, 1, 2] : [0, 1, 2]);
  }
  /** The colour in CSS notation, where alpha comes last. */
  toCss(): string {
    return this.hex(this.alpha() === 255 ? [0, 1, 2] : [0, 1, 2, 3]);
  }
  equals(other: ColorLike): boolean {
    const color = new QColor(other);
    return this.isValid() === color.isValid() && this.toCss() === color.toCss();
  }

  private wide(): Channels {
    return this.channels ?? BLACK;
  }
  private wideLightness(): number {
    const [red, green, blue] = this.wide();
    return (Math.max(red, green, blue) + Math.min(red, green, blue)) / 2;
  }
  private byte(at: number): number {
    return Math.round(this.wide()[at]! / PER_BYTE);
  }
  private hex(order: readonly number[]): string {
    return `#${order.map((at) => this.byte(at).toString(16).padStart(2, '0')).join('')}`;
  }
  private replace(at: number, byte: number): void {
    const channels: [...Channels] = [...this.wide()];
    if (at < 3) channels.length = 4;
    channels[at] = Math.round(clamp(byte, 0, 255) * PER_BYTE);
    this.channels = channels;
  }
  private hsv(): [hue: number, saturation: number, value: number] {
    const [red, green, blue, , hue, saturation] = this.wide();
    const value = Math.max(red, green, blue);
    if (hue !== undefined) return [hue, saturation!, value];
    const chroma = value - Math.min(red, green, blue);
    if (!chroma) return [-1, 0, value];
    const sector =
      value === red
        ? (green - blue) / chroma
        : value === green
          ? 2 + (blue - red) / chroma
          : 4 + (red - green) / chroma;
    return [(sector * 60 + 360) % 360, Math.round((chroma / value) * FULL), value];
  }
  /**
   * Each channel keeps its share of the distance below the brightest one, which `gain` multiplies. What
   * overshoots white closes that distance. Within one level of 255 of test/probes/core/shades.py.
   */
  private exposed(gain: number): QColor {
    const [red, green, blue, alpha, hue] = this.wide();
    const top = Math.max(red, green, blue);
    const spread = top - Math.min(red, green, blue);
    // The hair keeps an exact product from being rounded down.
    const wanted = Math.floor(top * gain + 1e-6);
    const reached = Math.min(wanted, FULL);
    const depth = Math.max(0, inSteps(spread / top, FULL) - (wanted - reached) / FULL);
    const place = (channel: number): number =>
      Math.round(reached * (1 - (spread && depth * inSteps((top - channel) / spread, TINT_STEPS))));
    const color = new QColor(this);
    const keptHue: [number?, number?] = spread || hue === undefined ? [] : [hue, 0];
    if (gain !== 1) color.channels = [place(red), place(green), place(blue), alpha, ...keptHue];
    return color;
  }
}

export declare namespace QColor {
  type NameFormat = Enum<'NameFormat'>;
}
