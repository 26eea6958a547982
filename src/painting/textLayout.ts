import { withoutMnemonic } from '../core/mnemonic';
import { Qt } from '../core/Qt';
import { graphemesOf, joinsAt, unbreakablePieces } from './segments';
import type { Typeface } from './Typeface';

/** Text broken into lines, as `drawText` and `boundingRect` see it. */
export interface TextLayout {
  /** What is shown: without mnemonic marks, and with `\n` for each hard break. */
  readonly text: string;
  /** The index in `text` of the character to underline, or -1. */
  readonly mnemonicAt: number;
  readonly lines: readonly string[];
  readonly isWrapped: boolean;
  readonly tabStop: number;
  /** From the top of the first line to the bottom of the last. */
  readonly height: number;
}

/** With `Qt.TextExpandTabs`, a flag for the tab stops of an item, which do not depend on the font. */
export const TEXT_FIXED_TABS = 0x2000000;
const FIXED_TAB_STOP = 80;

const SPECIAL = /[\t\n\r\u2028&]/;

/** The advance of a line in which tabs jump to multiples of `stop`. */
export function lineAdvance(face: Typeface, line: string, stop = FIXED_TAB_STOP): number {
  if (!line.includes('\t')) return face.advance(line);
  return line
    .split('\t')
    .reduce((x, part, at) => (at && (Math.floor(x / stop) + 1) * stop) + face.advance(part), 0);
}

/** The advance plus whatever the last character's ink sticks out beyond it. */
export function lineWidth(face: Typeface, line: string, tabStop?: number): number {
  if (!line) return 0;
  const last = face.glyph([...face.cased(line).slice(-2)].pop()!);
  const overhang = last.right - Math.round(last.advance);
  return lineAdvance(face, line, tabStop) + (line.endsWith(' ') ? 0 : Math.max(0, overhang));
}

/** The width of a line that is wrapped where it ends. Spaces there do not count, nor does ink that sticks into them. */
function wrappedWidth(face: Typeface, line: string, tabStop: number): number {
  const ink = line.trimEnd();
  return (ink === line ? lineWidth : lineAdvance)(face, ink, tabStop);
}

/** The width of the widest line. */
export const layoutWidth = (face: Typeface, { lines, isWrapped, tabStop }: TextLayout): number =>
  lines.reduce(
    (widest, line) => Math.max(widest, (isWrapped ? wrappedWidth : lineWidth)(face, line, tabStop)),
    0,
  );

function wrap(face: Typeface, pieces: string[], width: number, tabStop: number): string[] {
  const lines: string[] = [];
  let line = '';
  for (const piece of pieces) {
    if (line && piece !== ' ' && wrappedWidth(face, line + piece, tabStop) > width) {
      lines.push(line);
      line = '';
    }
    line += piece;
  }
  return [...lines, line];
}

/** A line, shortened with an ellipsis if it is wider than `width`. It is cut in the order in which it is read. */
export function elide(
  face: Typeface,
  text: string,
  mode: Qt.TextElideMode,
  width: number,
  hasMnemonics = false,
): string {
  const advance = (part: string): number =>
    lineAdvance(face, hasMnemonics ? withoutMnemonic(part) : part);
  if (mode === Qt.ElideNone || advance(text) <= width) return text;
  const room = width - advance('…');
  if (room < 0 || !text) return '';
  const units: string[] = [];
  for (const each of graphemesOf(text))
    units.push(hasMnemonics && units.at(-1) === '&' ? units.pop() + each : each);
  const ends = (count: number, joiner: string): [head: string, tail: string, joiners: number] => {
    const [hasHead, hasTail] = [mode !== Qt.ElideLeft, mode !== Qt.ElideRight];
    const after = hasHead && joinsAt(units[count], 'start') ? joiner : '';
    const before = hasTail && joinsAt(units.at(-count - 1), 'end') ? joiner : '';
    return [
      hasHead ? units.slice(0, count).join('') + after : '',
      hasTail ? before + units.slice(units.length - count).join('') : '',
      advance(after + before),
    ];
  };
  let [fits, tooMany] = [0, units.length];
  while (tooMany - fits > 1) {
    const count = (fits + tooMany) >> 1;
    // A canvas ignores an invisible joiner at the end of a text, so this measures with a visible one.
    const [head, tail, joiners] = ends(count, '\u0640');
    // The head keeps its kerning with the first character that is cut.
    const next = head && !head.endsWith('\u0640') ? (units[count] ?? '') : '';
    if (advance(head + next) - advance(next) + advance(tail) - joiners < room) fits = count;
    else tooMany = count;
  }
  return ends(fits, '\u200d').slice(0, 2).join('…');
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
  const tabStop =
    flags & TEXT_FIXED_TABS ? FIXED_TAB_STOP : Math.round(face.glyph('x').advance * 8);
  const piecesOf = flags & Qt.TextWrapAnywhere ? graphemesOf : unbreakablePieces;
  if (flags & (Qt.TextWordWrap | Qt.TextWrapAnywhere))
    lines = lines.flatMap((line) => wrap(face, piecesOf(line), width, tabStop));
  const height = (lines.length - 1) * face.pitch + face.ascent + face.descent;
  return { text, mnemonicAt, lines, isWrapped: lines.length > paragraphCount, tabStop, height };
}

/** Where text sits across its rectangle: 0 at the left, 0.5 centred, 1 at the right. */
export function horizontalShare(flags: number, isRightToLeft = false): number {
  if (flags & Qt.AlignHCenter) return 0.5;
  const isMirrored = isRightToLeft && !(flags & Qt.AlignAbsolute);
  return !(flags & Qt.AlignRight) === isMirrored ? 1 : 0;
}

export const verticalShare = (flags: number): number =>
  flags & Qt.AlignBottom ? 1 : flags & Qt.AlignVCenter ? 0.5 : 0;
