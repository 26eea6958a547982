import { QFont } from '../core/QFont';
import type { Const } from '../core/readOnly';
import { fallbackFamilies } from './fontCss';
import { hasFamily, isFixedPitch } from './installedFonts';
import { typefaceOf } from './Typeface';

const POINTS_PER_PIXEL = 72 / 96;

/** The font that the browser uses for a QFont. */
export class QFontInfo {
  private readonly font: QFont;

  constructor(font: Const<QFont> | QFontInfo) {
    this.font = new QFont(font instanceof QFontInfo ? font.font : font);
  }

  /** The first of the font's families and their fallbacks that is there. A generic family keeps its name. */
  family(): string {
    // A widget that asks is rendered again when a web font arrives.
    typefaceOf(this.font);
    return [...this.font.families(), ...fallbackFamilies(this.font)].find(hasFamily)!;
  }
  /** Whether the font's first family is there. */
  exactMatch(): boolean {
    return this.family() === this.font.family();
  }
  fixedPitch(): boolean {
    return isFixedPitch(this.family());
  }
  pixelSize(): number {
    return this.font.cssPixelSize();
  }
  pointSize(): number {
    return Math.round(this.pointSizeF());
  }
  pointSizeF(): number {
    return this.pixelSize() * POINTS_PER_PIXEL;
  }
  weight(): QFont.Weight {
    return this.font.weight();
  }
  bold(): boolean {
    return this.font.bold();
  }
  italic(): boolean {
    return this.font.italic();
  }
  styleHint(): QFont.StyleHint {
    return this.font.styleHint();
  }
}
