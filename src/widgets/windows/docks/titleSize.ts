// The room for a dock widget's title bar. Measured by test/probes/layouts/hints.py, which varies each metric.
import { QSize } from '../../../core/QSize';
import { QProxyStyle } from '../../../style/QProxyStyle';
import { QStyle } from '../../../style/QStyle';
import type { Widget } from '../../base/useWidget';

/** The side of the largest glyph on a title button. */
function glyphSide(style: QStyle): number {
  if (style instanceof QProxyStyle) return glyphSide(style.baseStyle());
  return style.name() === 'windows' ? 10 : 13;
}

/** The smallest title bar with so many buttons. Its text keeps a square. */
export function leastTitleSize(dock: Widget, buttons: number): QSize {
  const padded = (size: number, margin: QStyle.PixelMetric, times = 2): number =>
    size + times * dock.metric(margin);
  const glyph = Math.min(
    glyphSide(dock.environment.baseStyle),
    dock.metric(QStyle.PM_SmallIconSize),
  );
  const button = padded(glyph, QStyle.PM_DockWidgetTitleBarButtonMargin);
  // The buttons hold the bar open, with a pixel above and below, even when there are none.
  const height = Math.max(
    button + 2,
    padded(dock.fontMetrics().height(), QStyle.PM_DockWidgetTitleMargin),
  );
  const row = padded(height + buttons * button, QStyle.PM_DockWidgetTitleMargin, 3);
  return new QSize(padded(row, QStyle.PM_DockWidgetFrameWidth), height);
}
