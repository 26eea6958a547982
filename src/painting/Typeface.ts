import { QFont } from '../core/QFont';
import type { Const } from '../core/readOnly';
import type { CssRule } from '../qss/cssRule';
import {
  ASCENT,
  STATED_ADVANCES,
  DESCENT,
  tabulatedGlyph,
  tabulatedKerning,
  UNITS_PER_EM,
} from './dejaVuSans';
import { fontShorthand } from './fontCss';
import { reader } from './Reader';
import type { Source } from './Subscription';
import { fontSource } from './webFonts';

/** A character's advance, and the whole pixels that its ink touches. */
interface Glyph {
  readonly advance: number;
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

const TYPEFACE_LIMIT = 128;
const TEXT_LIMIT = 4096;
/** Leaves room for what kerning and shaping can add to a line. */
const SURE_SHARE = 0.85;

const typefaces = new Map<string, Typeface>();
let context: OffscreenCanvasRenderingContext2D | null | undefined;
let contextFont = '';
let leastSize: number | undefined;

/** The user's minimum font size, which enlarges the page's text but not that of a canvas. */
function leastFontSize(): number {
  if (typeof document === 'undefined') return 0;
  const sample = document.documentElement.appendChild(document.createElement('div'));
  sample.style.font = '1px/1 serif';
  const size = parseFloat(getComputedStyle(sample).lineHeight) || 0;
  sample.remove();
  return size;
}

function canvas(): typeof context {
  if (context === undefined)
    context = globalThis.OffscreenCanvas ? new OffscreenCanvas(1, 1).getContext('2d') : null;
  return context;
}

function measure(font: string, text: string): TextMetrics {
  if (font !== contextFont) {
    context!.font = contextFont = font;
    context!.textRendering = 'geometricPrecision';
  }
  return context!.measureText(text);
}

function remember<Value>(
  cache: Map<string, Value>,
  key: string,
  value: Value,
  limit: number,
): Value {
  if (cache.size >= limit) cache.clear();
  cache.set(key, value);
  return value;
}

// Qt measures in 64ths of a pixel.
const round64 = (pixels: number): number => Math.round(pixels * 64) / 64;
const floor64 = (pixels: number): number => Math.floor(pixels * 64 + 0.01) / 64;

/** The measurements of one font, in fractional pixels: by canvas, or else from the built-in table. */
export class Typeface {
  readonly ascent: number;
  readonly descent: number;
  /** From one baseline to the next. */
  readonly pitch: number;
  /** Where the browser puts the baseline in a line box of that height. */
  readonly cssBaseline: number;
  /** Spent when a web font changes these measurements. */
  readonly source: Source | undefined;
  /** The classes for text in this font, by layout. */
  readonly rules = new Map<string, CssRule[]>();

  private readonly scale: number;
  private readonly css: string;
  private range: readonly [number, number] | undefined;
  private readonly glyphs = new Map<string, Glyph>();
  private readonly advances = new Map<string, number>();

  constructor(
    readonly font: Const<QFont>,
    private readonly hasCanvas: boolean,
  ) {
    const size = Math.max(font.cssPixelSize(), hasCanvas ? (leastSize ??= leastFontSize()) : 0);
    this.scale = size / UNITS_PER_EM;
    this.css = fontShorthand(font, `${size}px`);
    this.source = hasCanvas ? fontSource(font.families().join()) : undefined;
    // The canvas looks its font up only when it is set.
    contextFont = '';
    // Browsers round ascent and descent to pixels, so they are read at one pixel per font unit.
    const huge = hasCanvas ? measure(fontShorthand(font, `${UNITS_PER_EM}px`), 'x') : undefined;
    const actual = hasCanvas ? measure(this.css, 'x') : undefined;
    this.ascent = round64((huge?.fontBoundingBoxAscent ?? ASCENT) * this.scale);
    this.descent = round64((huge?.fontBoundingBoxDescent ?? DESCENT) * this.scale);
    this.pitch = Math.ceil(this.ascent + this.descent);
    const above = Math.round(actual?.fontBoundingBoxAscent ?? this.ascent);
    const below = Math.round(actual?.fontBoundingBoxDescent ?? this.descent);
    this.cssBaseline = above + Math.floor((this.pitch - above - below) / 2);
  }

  glyph(character: string): Glyph {
    return (
      this.glyphs.get(character) ??
      remember(this.glyphs, character, this.measureGlyph(character), TEXT_LIMIT)
    );
  }

  /** The width of one line without tabs. */
  advance(text: string): number {
    return (
      this.advances.get(text) ?? remember(this.advances, text, this.measureLine(text), TEXT_LIMIT)
    );
  }

  /** Browsers do not tell these two. But for DejaVu Sans, they are those of ASCII's characters. */
  advanceRange(): readonly [mean: number, widest: number] {
    if (this.range) return this.range;
    const isBold = this.font.bold();
    let [sum, widest, isTabulated] = [0, 0, true];
    for (let code = 32; code < 127; code++) {
      const character = String.fromCharCode(code);
      const { advance } = this.glyph(character);
      [sum, widest] = [sum + advance, Math.max(widest, advance)];
      isTabulated &&= Math.abs(advance / this.scale - tabulatedGlyph(character, isBold)[0]) < 20;
    }
    const [mean, most] = STATED_ADVANCES[isBold ? 1 : 0];
    return (this.range = isTabulated ? [mean * this.scale, most * this.scale] : [sum / 95, widest]);
  }

  /** Whether a line is clearly narrower than `width`, judged by its characters without shaping it. */
  isWellWithin(line: string, width: number): boolean {
    if (!this.hasCanvas) return false;
    const spacing = Math.max(0, this.font.letterSpacing() + Math.max(0, this.font.wordSpacing()));
    let room = width * SURE_SHARE;
    for (const character of this.cased(line)) {
      room -= character === '\t' ? width : this.glyph(character).advance + spacing;
      if (room < 0) return false;
    }
    return true;
  }

  /** Whether a line's ink stays within so many pixels of its baseline. */
  isInkWithin(line: string, above: number, below: number): boolean {
    if (!this.hasCanvas || this.font.underline() || this.font.overline()) return false;
    const glyphs = [...this.cased(line)].map((character) => this.glyph(character));
    return glyphs.every(({ top, bottom }) => top <= above && bottom <= below);
  }

  /** The text in the letter case that the font shows. */
  cased(text: string): string {
    const mode = this.font.capitalization();
    if (mode === QFont.AllUppercase) return text.toUpperCase();
    if (mode === QFont.AllLowercase) return text.toLowerCase();
    return mode === QFont.Capitalize ? text.replace(/(^|\s)\S/g, (s) => s.toUpperCase()) : text;
  }

  private measureGlyph(character: string): Glyph {
    const { scale } = this;
    if (!this.hasCanvas) {
      const [advance, right] = tabulatedGlyph(character, this.font.bold());
      const top = Math.ceil((character === 'x' ? 1120 : 1493) * scale);
      return {
        advance: advance * scale,
        left: 0,
        right: Math.ceil(round64(right * scale)),
        top,
        bottom: this.descent,
      };
    }
    const ink = measure(this.css, character);
    return {
      advance: ink.width,
      left: Math.floor(-ink.actualBoundingBoxLeft) || 0,
      right: Math.ceil(ink.actualBoundingBoxRight),
      top: Math.ceil(ink.actualBoundingBoxAscent),
      bottom: Math.ceil(ink.actualBoundingBoxDescent),
    };
  }

  private measureLine(line: string): number {
    const text = this.cased(line);
    const [letterSpacing, wordSpacing] = [this.font.letterSpacing(), this.font.wordSpacing()];
    let exact = 0;
    let width = 0;
    for (const character of text) {
      const { advance } = this.glyph(character);
      exact += advance;
      width += floor64(advance) + letterSpacing + (character === ' ' ? wordSpacing : 0);
    }
    // What the whole differs by from its characters is kerning and shaping.
    return (
      width +
      round64(
        this.hasCanvas
          ? measure(this.css, text).width - exact
          : tabulatedKerning(text) * this.scale,
      )
    );
  }
}

/** The measurements of a font for whoever is reading, who is woken if a web font changes them. */
export function typefaceOf(font: Const<QFont>): Typeface {
  const { isServerRender, subscription } = reader();
  const hasCanvas = !isServerRender && !!canvas();
  const key = hasCanvas ? font.key() : `table${font.key()}`;
  let face = typefaces.get(key);
  if (!face || face.source?.isSpent)
    face = remember(typefaces, key, new Typeface(new QFont(font), hasCanvas), TYPEFACE_LIMIT);
  if (face.source) subscription?.note(face.source);
  return face;
}
