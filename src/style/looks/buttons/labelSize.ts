import { QSize } from '../../../core/QSize';
import type { Const } from '../../../core/readOnly';

/** Between a button's icon and its text; see test/probes/controls/contents.py. */
export const ICON_GAP = 4;

/** The size of an icon with a text beside it. */
export const iconBeside = (icon: Const<QSize>, text: Const<QSize>): QSize =>
  new QSize(icon.width() + ICON_GAP + text.width(), Math.max(icon.height(), text.height()));

/** The size of an icon with a text under it. */
export const iconAbove = (icon: Const<QSize>, text: Const<QSize>): QSize =>
  iconBeside(icon.transposed(), text.transposed()).transposed();
