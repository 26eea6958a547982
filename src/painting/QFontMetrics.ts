import type { QFont } from '../core/QFont';
import { QRect } from '../core/QRect';
import type { QSize } from '../core/QSize';
import { Qt } from '../core/Qt';
import type { Const } from '../core/readOnly';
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

  constructor(font: Const<QFont> | QFontMetrics) {
    this.font = font instanceof QFontMetrics ? font.font : typefaceOf(font).font;
  }

  // Looked up on each use, so that metrics that are kept notice a web font.
  private get face(): Typeface {
    return typefaceOf(this.font);
  }

  ascent(): number {
    return Math.round(this.face.ascent);
  }
  descent(): number {
    return Math.round(this.face.descent);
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
    return Math.round(this.face.advanceRange()[0]);
  }
  /** The advance of the widest character; likewise of ASCII's. */
  maxWidth(): number {
    return Math.round(this.face.advanceRange()[1]);
  }
  /** How far the pen moves over `text`, or over its first `length` characters. */
  horizontalAdvance(text: string, length = -1): number {
    const part = length < 0 ? text : text.slice(0, length);
    return Math.round(lineAdvance(this.face, part));
  }

  /** The extent of one line, relative to the start of its baseline. */
  boundingRect(text: string): QRect;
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
  boundingRect(...args: (string | number | Const<QRect>)[]): QRect {
    const { face } = this;
    const text = args.pop() as string;
    if (!args.length) return inkRect(face, text);
    const flags = args.pop() as number;
    const rect = new QRect(...(args as [number, number, number, number]));
    const layout = layOutText(face, text, flags, rect.width());
    const [width, height] = [layoutWidth(face, layout), layout.height];
    const x = rect.x() + (rect.width() - width) * horizontalShare(flags);
    const y = rect.y() + (rect.height() - height) * verticalShare(flags);
    const [left, top] = [Math.floor(x), Math.floor(y)];
    return new QRect(left, top, Math.ceil(x + width) - left, Math.ceil(y + height) - top);
  }
  /** The size of text with line breaks and, by `flags`, mnemonics and tabs. */
  size(flags: number, text: string): QSize {
    return this.boundingRect(0, 0, 0, 0, flags, text).size();
  }

  /** `text`, shortened with an ellipsis if it is wider than `width`. */
  elidedText(text: string, mode: Qt.TextElideMode, width: number, flags = 0): string {
    return elide(this.face, text, mode, width, !!(flags & Qt.TextShowMnemonic));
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
