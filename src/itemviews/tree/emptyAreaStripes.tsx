import type { ReactNode } from 'react';
import { QPalette } from '../../core/QPalette';
import { QStyle } from '../../style/QStyle';
import type { ItemView } from '../view/ItemView';

/** Carries the alternating colours on below the last row, if the style asks for that. */
export function emptyAreaStripes({ options, host, vertical, frames }: ItemView): ReactNode {
  const { widget } = host;
  const hint = QStyle.SH_ItemView_PaintAlternatingRowColorsForEmptyArea;
  if (!options.alternatingRowColors || !widget.style().styleHint(hint, undefined, widget))
    return null;
  const { lines, viewport } = vertical;
  const count = lines.count();
  const step = count ? lines.size(count - 1) : widget.fontMetrics().height();
  const colors = ['#0000', widget.palette().color(QPalette.AlternateBase).toCss()];
  const stops = `${colors[count % 2]} 0 ${step}px,${colors[(count + 1) % 2]} 0 ${2 * step}px`;
  const place = frames.styleOf([0, lines.start(count), 0, viewport]);
  return (
    <div style={{ ...place, width: '100%', background: `repeating-linear-gradient(${stops})` }} />
  );
}
