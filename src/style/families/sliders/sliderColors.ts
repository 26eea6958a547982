import type { QColor } from '../../../core/QColor';
import { QPalette } from '../../../core/QPalette';
import type { Const } from '../../../core/readOnly';
import { grayOf, outlineColor } from '../../fusionColors';

/** Fusion's outline around the filled part of a slider or a progress bar. */
export function highlightOutlineColor(palette: Const<QPalette>): QColor {
  const [tinted, plain] = [palette.color(QPalette.Highlight).darker(140), outlineColor(palette)];
  return grayOf(tinted) < grayOf(plain) ? tinted : plain;
}
