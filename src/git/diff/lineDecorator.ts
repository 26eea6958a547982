import type { QColor } from '../../entries/core';
import { QTextCharFormat, type DocumentEditProps, type FormatRange } from '../../entries/text';
import { isDark } from '../colors';
import type { PatchLine } from '../patch/filePatch';
import { changedWords, counterpartOf, type Span } from './changedWords';
import { tokenFormats, type DiffLook } from './diffLook';
import { lineOf, type Change, type Row, type Side } from './diffRows';
import { SyntaxColors, type DiffLanguage } from './SyntaxColors';

/** The colour across a pane's row, if it has one. */
export function fillOf({ colors }: DiffLook, row: Row | undefined, side: Side): QColor | undefined {
  const line = lineOf(row, side);
  if (!line) return row && colors.fillerColor;
  return line.kind === 'context' ? undefined : colors[`${line.kind}Color`];
}

/** Names a line's ending where that is what has changed, since it would not show otherwise. */
function endingNote(line: PatchLine, change: Change | undefined): string | undefined {
  const other = change && counterpartOf(line, change);
  if (!other?.ending || other.ending === line.ending) return undefined;
  return line.ending === '\n' ? 'LF' : 'CRLF';
}

/** The parts of `ranges` that are in no word. A faint syntax colour would be hard to read on a word's mark. */
function outside(words: readonly Span[], ranges: readonly FormatRange[]): FormatRange[] {
  return ranges.flatMap(({ start, length, format }) => {
    const end = start + length;
    const cuts = words.filter(([from, to]) => from < end && to > start);
    return [...cuts, [end, end] as Span].map(([from], at) => {
      const first = at ? cuts[at - 1]![1] : start;
      return { start: first, length: Math.max(0, from - first), format };
    });
  });
}

/** Gives a pane's lines their colours, changed words, syntax colours and notes. */
export function lineDecorator(
  rows: readonly Row[],
  side: Side,
  look: DiffLook,
  languages: ReadonlyMap<string, DiffLanguage>,
  noNewline: string,
): NonNullable<DocumentEditProps['decorateBlock']> {
  const marks = { added: new QTextCharFormat(), removed: new QTextCharFormat() };
  marks.added.setBackground(look.colors.addedWordColor);
  marks.removed.setBackground(look.colors.removedWordColor);
  // For a light and for a dark palette.
  const syntax: SyntaxColors[] = [];
  return (block, palette) => {
    const number = block.blockNumber();
    const row = rows[number];
    const [line, background] = [lineOf(row, side), fillOf(look, row, side)];
    if (!row || !line) return { background };
    const colors = (syntax[+isDark(palette)] ??= new SyntaxColors(
      rows,
      languages,
      tokenFormats(look, palette),
    ));
    const format = marks[line.kind === 'added' ? 'added' : 'removed'];
    const words = row.change ? changedWords(line, row.change) : [];
    return {
      background,
      formats: [
        ...words.map(([start, end]) => ({ start, length: end - start, format })),
        ...outside(
          words,
          colors.of(number, side === 'old' || line.kind === 'removed' ? 'old' : 'new'),
        ),
      ],
      note: line.ending ? endingNote(line, row.change) : noNewline,
    };
  };
}
