import { withoutMnemonic } from '../core/mnemonic';
import type { QFont } from '../core/QFont';
import { QRect } from '../core/QRect';
import type { QSize } from '../core/QSize';
import { Qt } from '../core/Qt';
import type { Const } from '../core/readOnly';
import { horizontalShare, layOutText, lineAdvance, lineWidth, verticalShare } from './textLayout';
import { typefaceOf, type Typeface } from './Typeface';

const PLAIN_TAB_STOP = 80;
// The mean advance of DejaVu Sans, relative to that of its x.
const AVERAGE_PER_X = { regular: 1038 / 1212, bold: 1173 / 1321 };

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
  averageCharWidth(): number {
    return Math.round(
      this.face.glyph('x').advance * AVERAGE_PER_X[this.font.bold() ? 'bold' : 'regular'],
    );
  }
  /** How far the pen moves over `text`, or over its first `length` characters. */
  horizontalAdvance(text: string, length = -1): number {
    const part = length < 0 ? text : text.slice(0, length);
    return Math.round(lineAdvance(this.face, part, PLAIN_TAB_STOP));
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
    const { lines, isWrapped, height } = layOutText(face, text, flags, rect.width());
    const width = lines.reduce(
      (widest, line) => Math.max(widest, lineWidth(face, isWrapped ? line.trimEnd() : line)),
      0,
    );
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
    const { face } = this;
    const hasMnemonics = flags & Qt.TextShowMnemonic;
    const advance = (part: string): number =>
      lineAdvance(face, hasMnemonics ? withoutMnemonic(part) : part, PLAIN_TAB_STOP);
    if (mode === Qt.ElideNone || advance(text) <= width) return text;
    const room = width - advance('…');
    if (room < 0 || !text) return '';
    const units = text.match(hasMnemonics ? /&?.[\p{M}]*/gsu : /.(?:\p{M}|\p{EMod}|\u200d.)*/gsu)!;
    const ends = (count: number): [string, string] => [
      mode === Qt.ElideLeft ? '' : units.slice(0, count).join(''),
      mode === Qt.ElideRight ? '' : units.slice(units.length - count).join(''),
    ];
    let [fits, tooMany] = [0, units.length];
    while (tooMany - fits > 1) {
      const count = (fits + tooMany) >> 1;
      const [head, tail] = ends(count);
      // The head keeps its kerning with the first character that is cut.
      const next = head ? (units[count] ?? '') : '';
      if (advance(head + next) - advance(next) + advance(tail) < room) fits = count;
      else tooMany = count;
    }
    return ends(fits).join('…');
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
