import type { QRect } from '../core/QRect';
import { QRectF } from '../core/QRectF';
import type { QSizeF } from '../core/QSizeF';
import type { Const } from '../core/readOnly';
import { spread, type RectArguments } from './arguments';
import { QFontMetrics } from './QFontMetrics';
import type { QTextOption } from './QTextOption';

/** The sizes of text in a font, in fractions of a pixel. */
export class QFontMetricsF extends QFontMetrics {
  /** The extent of one line, relative to the start of its baseline. */
  override boundingRect(text: string, option?: Const<QTextOption>): QRectF;
  /** The rectangle that `drawText(rect, flags, text)` needs. It may be larger than `rect`. */
  override boundingRect(...args: [...RectArguments, flags: number, text: string]): QRectF;
  override boundingRect(...args: unknown[]): QRect {
    const [text] = args;
    if (typeof text !== 'string') {
      const [x, y, width, height, ...rest] =
        spread<[number, number, number, number, number, string]>(args);
      return super.boundingRect(new QRectF(x, y, width, height), ...rest);
    }
    const whole = super.boundingRect(text);
    return whole.isNull()
      ? new QRectF()
      : new QRectF(whole.x(), -this.ascent(), whole.width(), this.height());
  }
  /** The size of text with line breaks and, by `flags`, mnemonics and tabs. */
  override size(...args: [flags: number, text: string]): QSizeF {
    return this.boundingRect(0, 0, 0, 0, ...args).size();
  }

  protected override rounded(pixels: number): number {
    return pixels;
  }
}
