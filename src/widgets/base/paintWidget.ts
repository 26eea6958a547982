import { QRect } from '../../core/QRect';
import type { QSize } from '../../core/QSize';
import type { Const } from '../../core/readOnly';
import { QPaintEvent } from '../../core/widgetEvents';
import type { DisplayList } from '../../painting/displayList';
import type { QPainter } from '../../painting/QPainter';
import { record } from '../../painting/record';
import { Group } from '../../qss/propertyGroups';
import { QStyle } from '../../style/QStyle';
import { QStyleOption } from '../../style/QStyleOption';
import { QStylePainter } from '../../style/QStylePainter';
import type { Widget } from './Widget';

function paintBackground(widget: Widget, painter: QPainter): void {
  const { widgetClass, environment, common } = widget;
  const isStyled = environment.rules.rule('', widget.pseudoStates()).sets(Group.paint);
  if (
    widget.isWindow()
      ? widgetClass.fillsAsWindow || common.autoFillBackground
      : common.autoFillBackground && !isStyled
  ) {
    const palette = isStyled ? environment.inheritedPalette : environment.palette;
    painter.fillRect(
      widget.rect(),
      palette.brush(common.backgroundRole ?? widgetClass.backgroundRole),
    );
  }
  if (widgetClass.styledBackground)
    widget.style().drawPrimitive(QStyle.PE_Widget, widget.option(QStyleOption), painter, widget);
}

/** Paints a widget as if it had `size`: its background, and then what its class or the application paints. */
export function paintWidget(
  widget: Widget,
  paint: ((painter: QPainter) => void) | undefined,
  size: Const<QSize>,
): DisplayList {
  const { font, palette, direction: layoutDirection } = widget.environment;
  const { reader, common } = widget;
  const rect = new QRect(0, 0, size.width(), size.height());
  return widget.unnoted(() => {
    const own = widget.size;
    widget.size = size;
    try {
      return record({ rect, font, palette, layoutDirection, widget, reader }, (painter) => {
        paintBackground(widget, painter);
        if (common.paintEvent)
          common.paintEvent(
            new QStylePainter(painter),
            widget,
            () => paint?.(painter),
            new QPaintEvent(rect),
          );
        else paint?.(painter);
      });
    } finally {
      widget.size = own;
    }
  });
}
