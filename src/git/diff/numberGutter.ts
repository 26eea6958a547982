import type { HTMLAttributes } from 'react';
import { QColor, QPalette, QRect, Qt } from '../../entries/index';
import type { DocumentEditHandle, Gutter } from '../../entries/text';
import type { DiffLook } from './diffLook';
import { lineOf, type Row, type Side } from './diffRows';
import { fillOf } from './lineDecorator';

const PADDING = 6;
const LEAST_DIGITS = 3;

/** The most digits of a line's number, and the most signs before a line. */
export function gutterColumns(rows: readonly Row[]): [digits: number, signs: number] {
  let [highest, signs] = [0, 1];
  for (const row of rows) {
    highest = Math.max(highest, row.old?.oldNumber ?? 0, row.new?.newNumber ?? 0);
    signs = Math.max(signs, lineOf(row, 'both')!.signs.length);
  }
  return [Math.max(LEAST_DIGITS, `${highest}`.length), signs];
}

interface GutterOptions {
  readonly rows: readonly Row[];
  readonly side: Side;
  readonly look: DiffLook;
  readonly columns: ReturnType<typeof gutterColumns>;
  readonly lineHeight: number;
  /** Whether an action on lines would take this row. */
  isChosen(row: number): boolean;
  readonly elementProps: HTMLAttributes<HTMLElement>;
}

/** The line numbers of a pane and the signs, which stay in place when the text scrolls sideways. */
export function numberGutter(options: GutterOptions): Gutter {
  const { rows, side, look, lineHeight: height, isChosen, elementProps } = options;
  const [digits, signs] = options.columns;
  const sides = side === 'both' ? (['old', 'new'] as const) : [side];
  let [numberWidth, signWidth, ink] = [0, 0, new QColor()];
  return {
    elementProps,
    width(edit: DocumentEditHandle) {
      const metrics = edit.fontMetrics();
      numberWidth = Math.ceil(metrics.horizontalAdvance('0'.repeat(digits))) + 2 * PADDING;
      signWidth = Math.ceil(metrics.horizontalAdvance('+'.repeat(signs))) + PADDING;
      ink = new QColor(edit.palette().color(QPalette.Text));
      ink.setAlphaF(0.7);
      return sides.length * numberWidth + signWidth;
    },
    paintBlock(painter, rect, block) {
      const number = block.blockNumber();
      const row = rows[number];
      const [line, fill] = [lineOf(row, side), fillOf(look, row, side)];
      const numbers = new QRect(0, rect.y(), sides.length * numberWidth, rect.height());
      if (fill) painter.fillRect(rect, fill);
      // Twice over, so that the numbers stand apart from the text.
      if (isChosen(number)) painter.fillRect(numbers, look.colors.chosenColor);
      else if (line) painter.fillRect(numbers, fill ?? look.colors.fillerColor);
      if (!line) return;
      painter.setPen(look.colors.lineNumberColor ?? ink);
      sides.forEach((each, at) => {
        const cell = new QRect(at * numberWidth, rect.y(), numberWidth - PADDING, height);
        const value = line[`${each}Number`];
        if (value) painter.drawText(cell, Qt.AlignRight | Qt.AlignVCenter, `${value}`);
      });
      if (line.kind === 'context') return;
      const cell = new QRect(numbers.width() + PADDING, rect.y(), signWidth, height);
      painter.drawText(cell, Qt.AlignLeft | Qt.AlignVCenter, line.signs);
    },
  };
}
