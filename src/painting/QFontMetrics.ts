import type { QFont } from '../core/QFont';
import type { QPaintDevice } from '../core/QPaintDevice';
import { QRect } from '../core/QRect';
import type { QSize } from '../core/QSize';
import { Qt } from '../core/Qt';
import type { Const } from '../core/readOnly';
import { wrongArguments } from '../core/wrongArguments';
import type { QTextOption } from './QTextOption';
import {
  elide,
  horizontalShare,
  layOutText,
  layoutWidth,
  lineAdvance,
  verticalShare,
} from './textLayout';
import { typefaceOf, type Typeface } from './Typeface';

/** The sizes of text in a font, in whole pixels. */
export class QFontMetrics {
  private readonly font: Const<QFont>;

  /** Every device has the same resolution. */
  constructor(font: Const<QFont> | QFontMetrics, _device?: QPaintDevice) {
    this.font = font instanceof QFontMetrics ? font.font : typefaceOf(font).font;
  }

  // Looked up on each use, so that metrics that are kept notice a web font.
  private get face(): Typeface {
    return typefaceOf(this.font);
  }

  ascent(): number {
    return this.rounded(this.face.ascent);
  }
  descent(): number {
    return this.rounded(this.face.descent);
  }
  height(): number {
    return this.ascent() + this.descent();
  }
  /** Always 0: browsers do not tell a font's line gap. */
  leading(): number {
    return 0;
  }
  lineSpacing(): number {
    return this.height();
  }
  xHeight(): number {
    return this.face.glyph('x').top;
  }
  capHeight(): number {
    return this.face.glyph('H').top;
  }
  /** Browsers do not tell this either. But for DejaVu Sans, it is the mean of ASCII's characters. */
  averageCharWidth(): number {
    return this.rounded(this.face.advanceRange()[0]);
  }
  /** The advance of the widest character; likewise of ASCII's. */
  maxWidth(): number {
    return Math.round(this.face.advanceRange()[1]);
  }
  /** How far the pen moves over `text`, or over its first `length` characters. */
  horizontalAdvance(text: string, length: number | Const<QTextOption> = -1): number {
    const part = typeof length === 'number' && length >= 0 ? text.slice(0, length) : text;
    return this.rounded(lineAdvance(this.face, part));
  }

  /** The extent of one line, relative to the start of its baseline. */
  boundingRect(text: string, option?: Const<QTextOption>): QRect;
  /** The rectangle that `drawText(rect, flags, text)` needs. It may be larger than `rect`. */
  boundingRect(rect: Const<QRect>, flags: number, text: string): QRect;
  boundingRect(
    x: number,
    y: number,
    width: number,
    height: number,
    flags: number,
    text: string,
  ): QRect;
  boundingRect(...args: unknown[]): QRect {
    const { face } = this;
    const [first] = args;
    if (typeof first === 'string') return inkRect(face, first);
    const hasNumbers = typeof first === 'number';
    const rect = hasNumbers
      ? new QRect(...(args as [number, number, number, number]))
      : (first as QRect);
    const [flags, text, tabStops] = args.slice(hasNumbers ? 4 : 1) as [number, string, number?];
    if (tabStops) wrongArguments('QFontMetrics.boundingRect', args);
    const layout = layOutText(face, text, flags, rect.width());
    const [width, height] = [layoutWidth(face, layout), layout.height];
    const x = rect.x() + (rect.width() - width) * horizontalShare(flags);
    const y = rect.y() + (rect.height() - height) * verticalShare(flags);
    return rect.around(x, y, width, height);
  }
  /** The size of text with line breaks and, by `flags`, mnemonics and tabs. */
  size(...args: [flags: number, text: string]): QSize {
    return this.boundingRect(0, 0, 0, 0, ...args).size();
  }

  /** `text`, shortened with an ellipsis if it is wider than `width`. */
  elidedText(text: string, mode: Qt.TextElideMode, width: number, flags = 0): string {
    return elide(this.face, text, mode, width, !!(flags & Qt.TextShowMnemonic));
  }

  protected rounded(pixels: number): number {
    return Math.round(pixels);
  }
}

function inkRect(face: Typeface, text: string): QRect {
  const characters = [...text.trimEnd()];
  if (!characters.length) return new QRect();
  const { left } = face.glyph(characters[0]!);
  const last = face.glyph(characters.at(-1)!);
  const right = face.advance(text.trimEnd()) - face.advance(characters.at(-1)!) + last.right;
  const height = Math.round(face.ascent + face.descent);
  return new QRect(left, -Math.round(face.ascent), Math.ceil(right - left), height);
}
