import type { QMargins } from '../../../core/QMargins';
import { QSize } from '../../../core/QSize';
import type { Const } from '../../../core/readOnly';
import type { QFontMetrics } from '../../../painting/QFontMetrics';
import { QStyle } from '../../../style/QStyle';
import { restingOption, type QStyleOption } from '../../../style/QStyleOption';
import type { WidgetState } from '../../base/WidgetState';
import { LINE_MARGIN } from '../../display/controlLook';

// test/probes/controls/contents.py records the sizes that these numbers explain.
const HINTED_CHARACTERS = 17;
// Browsers do not tell a font's widest glyph. This is DejaVu Sans's, by the font's height.
const WIDEST_GLYPH_PER_HEIGHT = 1.6;

/** The height of a line edit's contents. It has room for a small icon. */
export function lineHeight(widget: WidgetState, metrics: QFontMetrics): number {
  const iconRoom = widget.metric(QStyle.PM_SmallIconSize) - 2;
  return Math.max(metrics.height(), iconRoom) + 2 * LINE_MARGIN.y;
}

/** The size hints of a line edit that keeps `margins` free around its text. */
export function lineHints(
  widget: WidgetState,
  option: Const<QStyleOption>,
  margins: Const<QMargins>,
): { sizeHint: QSize; minimumSizeHint: QSize } {
  const metrics = option.fontMetrics;
  const around = (width: number, height: number): QSize =>
    widget
      .style()
      .sizeFromContents(
        QStyle.CT_LineEdit,
        restingOption(option),
        new QSize(width + 2 * LINE_MARGIN.x, height).grownBy(margins),
        widget,
      );
  return {
    sizeHint: around(
      metrics.horizontalAdvance('x') * HINTED_CHARACTERS,
      lineHeight(widget, metrics),
    ),
    minimumSizeHint: around(
      Math.round(metrics.height() * WIDEST_GLYPH_PER_HEIGHT),
      metrics.height() + 2 * LINE_MARGIN.y,
    ),
  };
}
