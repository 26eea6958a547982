// A style hint is a number, so a colour travels in it as 0xAARRGGBB.
import { QColor } from '../core/QColor';
import type { Const } from '../core/readOnly';

export const colorToHint = (color: Const<QColor>): number =>
  (color.alpha() << 24) | (color.red() << 16) | (color.green() << 8) | color.blue();

export const colorFromHint = (hint: number): QColor =>
  new QColor((hint >> 16) & 255, (hint >> 8) & 255, hint & 255, hint >>> 24);
