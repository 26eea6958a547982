import { useRef, type ReactNode } from 'react';
import { QPalette } from '../../core/QPalette';
import { QRect } from '../../core/QRect';
import type { Const } from '../../core/readOnly';
import { record } from '../../painting/record';
import { renderDisplayList } from '../../painting/renderDisplayList';
import { useCssRules } from '../../painting/useCssRules';
import { addFamily, type Family } from '../../style/familyTables';
import { QStyle } from '../../style/QStyle';
import { QStyleOption } from '../../style/QStyleOption';
import { drawPanel } from '../../style/shapes';
import type { ItemView } from '../view/ItemView';
import type { ContentBox } from '../view/rowSpec';

const DROP_FAMILY: Family = {
  common: {
    drawPrimitive: {
      [QStyle.PE_IndicatorItemViewItemDrop](_, { rect, palette }: Const<QStyleOption>, painter) {
        const color = palette.color(QPalette.Text);
        if (rect.width() > 1 && rect.height() > 1) drawPanel(painter, rect, { outline: color });
        else painter.fillRect(rect, color);
      },
    },
  },
};

/** The line or frame that shows where a drop would go. */
export function DropIndicator({ view, mark }: { view: ItemView; mark: ContentBox }): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const { widget } = view.host;
  const [x, y, width, height] = [mark[0], mark[1], mark[2] || 1, mark[3] || 1];
  const option = new QStyleOption();
  option.initFrom(widget);
  option.rect = new QRect(0, 0, width, height);
  addFamily(DROP_FAMILY);
  const { rect, palette, direction: layoutDirection } = option;
  const list = record({ rect, palette, layoutDirection, font: widget.font(), widget }, (painter) =>
    widget.style().drawPrimitive(QStyle.PE_IndicatorItemViewItemDrop, option, painter, widget),
  );
  const styles = useCssRules(ref, list.rules);
  const style = { ...view.frames.styleOf([x, y, width, height]), pointerEvents: 'none' } as const;
  return (
    <div ref={ref} data-drop-indicator="" style={style}>
      {styles}
      {renderDisplayList(list)}
    </div>
  );
}
