import { Qt } from '../core/Qt';
import type { Typeface } from './Typeface';

/** Text broken into lines, as `drawText` and `boundingRect` see it. */
export interface TextLayout {
  /** What is shown: without mnemonic marks, and with `\n` for each hard break. */
  readonly text: string;
  /** The index in `text` of the character to underline, or -1. */
  readonly mnemonicAt: number;
  readonly lines: readonly string[];
  readonly isWrapped: boolean;
  /** From the top of the first line to the bottom of the last. */
  readonly height: number;
}

const WORDS = /[^\s\u2e80-\ud7ff/-]*(?:[/-]+|[\u2e80-\ud7ff][、。，]?)?\s*/g;
const SPECIAL = /[\t\n\r\u2028&]/;

export const tabWidth = (face: Typeface): number => Math.round(face.advance('x') * 8);

/** The advance of a line in which tabs jump to multiples of `tabStop`. */
export function lineAdvance(face: Typeface, line: string, tabStop?: number): number {
  if (!line.includes('\t')) return face.advance(line);
  const stop = tabStop ?? tabWidth(face);
  return line
    .split('\t')
    .reduce((x, part, at) => (at && (Math.floor(x / stop) + 1) * stop) + face.advance(part), 0);
}

/** The advance plus whatever the last character's ink sticks out beyond it. */
export function lineWidth(face: Typeface, line: string): number {
  if (!line) return 0;
  const last = face.glyph([...face.cased(line).slice(-2)].pop()!);
  const overhang = last.right - Math.round(last.advance);
  return lineAdvance(face, line) + (line.endsWith(' ') ? 0 : Math.max(0, overhang));
}

function wrap(face: Typeface, paragraph: string, width: number, anywhere: boolean): string[] {
  const lines: string[] = [];
  let line = '';
  for (const piece of paragraph.match(anywhere ? /.\p{M}*\s*/gu : WORDS) ?? []) {
    if (line && piece && lineWidth(face, (line + piece).trimEnd()) > width) {
      lines.push(line);
      line = '';
    }
    line += piece;
  }
  return [...lines, line];
}

export function layOutText(
  face: Typeface,
  source: string,
  flags: number,
  width: number,
): TextLayout {
  let text = source;
  let mnemonicAt = -1;
  let lines = [text];
  if (SPECIAL.test(text)) {
    text = text.replace(/\r\n|[\n\u2028]/g, flags & Qt.TextSingleLine ? ' ' : '\n');
    text = text.replace(flags & Qt.TextExpandTabs ? /\r/g : /[\r\t]/g, ' ');
    if (flags & (Qt.TextShowMnemonic | Qt.TextHideMnemonic)) {
      let removed = 0;
      text = text.replace(/&(.?)/gs, (_, next: string, at: number) => {
        if (next && next !== '&' && mnemonicAt < 0 && !(flags & Qt.TextHideMnemonic))
          mnemonicAt = at - removed;
        removed++;
        return next;
      });
    }
    lines = text.split('\n');
  }
  const paragraphCount = lines.length;
  if (flags & (Qt.TextWordWrap | Qt.TextWrapAnywhere))
    lines = lines.flatMap((line) => wrap(face, line, width, !!(flags & Qt.TextWrapAnywhere)));
  const height = (lines.length - 1) * face.pitch + face.ascent + face.descent;
  return { text, mnemonicAt, lines, isWrapped: lines.length > paragraphCount, height };
}

/** Where text sits across its rectangle: 0 at the left, 0.5 centred, 1 at the right. */
export function horizontalShare(flags: number, isRightToLeft = false): number {
  if (flags & Qt.AlignHCenter) return 0.5;
  const isMirrored = isRightToLeft && !(flags & Qt.AlignAbsolute);
  return !(flags & Qt.AlignRight) === isMirrored ? 1 : 0;
}

export const verticalShare = (flags: number): number =>
  flags & Qt.AlignBottom ? 1 : flags & Qt.AlignVCenter ? 0.5 : 0;
