import { enumeration, type Enum } from './enumeration';
import type { Const } from './readOnly';
import { wrongArguments } from './wrongArguments';

interface FontAttributes {
  families: readonly string[];
  /** Points if positive; pixels, negated, otherwise. One field, because either unit replaces the other. */
  size: number;
  weight: number;
  italic: boolean;
  underline: boolean;
  overline: boolean;
  strikeOut: boolean;
  letterSpacing: number;
  wordSpacing: number;
  capitalization: number;
  styleHint: number;
}

const PIXELS_PER_POINT = 96 / 72;
const DEFAULTS: FontAttributes = {
  families: ['DejaVu Sans'],
  size: 9,
  weight: 400,
  italic: false,
  underline: false,
  overline: false,
  strikeOut: false,
  letterSpacing: 0,
  wordSpacing: 0,
  capitalization: 0,
  styleHint: 5,
};

const weight = (value: number): QFont.Weight => value;
const Capitalization = /* @__PURE__ */ enumeration('Capitalization', {
  MixedCase: 0,
  AllUppercase: 1,
  AllLowercase: 2,
  SmallCaps: 3,
  Capitalize: 4,
});

/** A font request. Attributes that were never set come from the widget the font is used on. */
export class QFont {
  static readonly Thin = weight(100);
  static readonly ExtraLight = weight(200);
  static readonly Light = weight(300);
  static readonly Normal = weight(400);
  static readonly Medium = weight(500);
  static readonly DemiBold = weight(600);
  static readonly Bold = weight(700);
  static readonly ExtraBold = weight(800);
  static readonly Black = weight(900);
  static readonly MixedCase = Capitalization.MixedCase;
  static readonly AllUppercase = Capitalization.AllUppercase;
  static readonly AllLowercase = Capitalization.AllLowercase;
  static readonly SmallCaps = Capitalization.SmallCaps;
  static readonly Capitalize = Capitalization.Capitalize;
  static readonly AbsoluteSpacing: QFont.SpacingType = 1;
  static readonly SansSerif: QFont.StyleHint = 0;
  static readonly Serif: QFont.StyleHint = 1;
  static readonly TypeWriter: QFont.StyleHint = 2;
  static readonly Courier: QFont.StyleHint = 2;
  static readonly AnyStyle: QFont.StyleHint = 5;
  static readonly Monospace: QFont.StyleHint = 7;

  // Never mutated, so that copies share it and its cached key.
  private given: { readonly attributes: Partial<FontAttributes>; key?: string } = {
    attributes: {},
  };

  constructor(other?: Const<QFont>);
  constructor(
    family: string | readonly string[],
    pointSize?: number,
    weight?: QFont.Weight,
    italic?: boolean,
  );
  constructor(
    first?: Const<QFont> | string | readonly string[],
    pointSize = -1,
    weight = -1,
    italic = false,
  ) {
    if (first instanceof QFont) this.given = first.given;
    else if (first)
      this.setFamilies(typeof first === 'string' ? first.split(/\s*,\s*/) : (first as string[]));
    if (pointSize > 0) this.setPointSize(pointSize);
    if (weight > 0) this.setWeight(weight);
    if (italic) this.setItalic(true);
  }

  family(): string {
    return this.get('families')[0] ?? '';
  }
  families(): string[] {
    return [...this.get('families')];
  }
  /** -1 if the size was given in pixels. */
  pointSize(): number {
    return Math.round(this.pointSizeF());
  }
  pointSizeF(): number {
    return this.get('size') > 0 ? this.get('size') : -1;
  }
  /** -1 if the size was given in points. */
  pixelSize(): number {
    return this.get('size') < 0 ? -this.get('size') : -1;
  }
  /** The size in CSS pixels, whichever unit it was given in. */
  cssPixelSize(): number {
    const size = this.get('size');
    return size < 0 ? -size : Math.max(1, Math.round(size * PIXELS_PER_POINT));
  }
  weight(): QFont.Weight {
    return this.get('weight');
  }
  bold(): boolean {
    return this.weight() > QFont.Medium;
  }
  italic(): boolean {
    return this.get('italic');
  }
  underline(): boolean {
    return this.get('underline');
  }
  overline(): boolean {
    return this.get('overline');
  }
  strikeOut(): boolean {
    return this.get('strikeOut');
  }
  /** Extra pixels between letters. */
  letterSpacing(): number {
    return this.get('letterSpacing');
  }
  wordSpacing(): number {
    return this.get('wordSpacing');
  }
  capitalization(): QFont.Capitalization {
    return this.get('capitalization');
  }
  styleHint(): QFont.StyleHint {
    return this.get('styleHint');
  }

  setFamily(family: string): void {
    this.setFamilies([family]);
  }
  setFamilies(families: readonly string[]): void {
    this.change({ families: [...families] });
  }
  setPointSize(points: number): void {
    this.change({ size: positive(points, 'setPointSize') });
  }
  setPointSizeF(points: number): void {
    this.setPointSize(points);
  }
  setPixelSize(pixels: number): void {
    this.change({ size: -positive(pixels, 'setPixelSize') });
  }
  setWeight(weight: QFont.Weight): void {
    this.change({ weight });
  }
  setBold(bold: boolean): void {
    this.setWeight(bold ? QFont.Bold : QFont.Normal);
  }
  setItalic(italic: boolean): void {
    this.change({ italic });
  }
  setUnderline(underline: boolean): void {
    this.change({ underline });
  }
  setOverline(overline: boolean): void {
    this.change({ overline });
  }
  setStrikeOut(strikeOut: boolean): void {
    this.change({ strikeOut });
  }
  /** Extra pixels between letters. CSS has nothing like Qt's `PercentageSpacing`. */
  setLetterSpacing(...args: [pixels: number] | [type: QFont.SpacingType, pixels: number]): void {
    if (args.length > 1 && args[0] !== QFont.AbsoluteSpacing)
      wrongArguments('QFont.setLetterSpacing', args);
    this.change({ letterSpacing: args.at(-1) });
  }
  /** The kind of font to use if none of the families is there. */
  setStyleHint(styleHint: QFont.StyleHint): void {
    this.change({ styleHint });
  }
  setWordSpacing(wordSpacing: number): void {
    this.change({ wordSpacing });
  }
  setCapitalization(capitalization: QFont.Capitalization): void {
    this.change({ capitalization });
  }

  /** A font with this one's attributes where they were set, and `other`'s elsewhere. */
  resolve(other: Const<QFont>): QFont {
    const font = new QFont(other);
    if (font.given !== this.given && this.key() !== '{}') font.change(this.given.attributes);
    return font;
  }
  /** A string that is the same for fonts that set the same attributes to the same values. */
  key(): string {
    return (this.given.key ??= JSON.stringify(this.given.attributes, Object.keys(DEFAULTS)));
  }
  /** Qt's description of a font: its attributes, separated by commas. */
  toString(): string {
    // prettier-ignore
    return [
      this.family(), this.pointSizeF(), this.pixelSize(), this.styleHint(), this.weight(), +this.italic(),
      +this.underline(), +this.strikeOut(), 0, 0, this.capitalization(), +!!this.letterSpacing(),
      this.letterSpacing(), this.wordSpacing(), 0, 1,
    ].join();
  }
  equals(other: Const<QFont>): boolean {
    const complete = new QFont();
    complete.change(DEFAULTS);
    return this.resolve(complete).key() === other.resolve(complete).key();
  }

  private get<Name extends keyof FontAttributes>(name: Name): FontAttributes[Name] {
    return this.given.attributes[name] ?? DEFAULTS[name];
  }
  private change(attributes: Partial<FontAttributes>): void {
    this.given = { attributes: { ...this.given.attributes, ...attributes } };
  }
}

export declare namespace QFont {
  type SpacingType = Enum<'SpacingType'>;
  type StyleHint = Enum<'FontStyleHint'>;
  type Weight = Enum<'Weight'>;
  type Capitalization = Enum<'Capitalization'>;
}

function positive(size: number, method: string): number {
  if (size > 0 && size < Infinity) return size;
  throw new RangeError(`QFont.${method}() needs a size above 0, but got ${size}.`);
}
