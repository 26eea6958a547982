import { QPalette } from '../../core/QPalette';
import type { Const } from '../../core/readOnly';
import type { RenderRule } from '../../qss/RenderRule';

/** A native frame on a sheet's background takes its shades from that colour. */
export function shadedPalette(rule: RenderRule, given: Const<QPalette>): QPalette {
  const palette = new QPalette(rule.applyToPalette(given));
  const color = rule.hasGradientBackground ? undefined : rule.background?.color();
  if (!color) return palette;
  palette.setColor(QPalette.Light, color.lighter(115));
  palette.setColor(QPalette.Midlight, color.lighter(107));
  palette.setColor(QPalette.Dark, color.darker(150));
  palette.setColor(QPalette.Shadow, color.darker(300));
  return palette;
}
