import { useRef, type ReactNode } from 'react';
import { QRect } from '../../core/QRect';
import { record } from '../../painting/record';
import { renderDisplayList } from '../../painting/renderDisplayList';
import { useCssRules } from '../../painting/useCssRules';
import { QStyle } from '../../style/QStyle';
import { QStyleOption } from '../../style/QStyleOption';
import type { ItemView } from '../view/ItemView';
import type { ContentBox } from '../view/rowSpec';
import type { DragAndDrop } from './DragAndDrop';
import type { KeyboardDrag } from './KeyboardDrag';

const CUT = { border: '1px dashed #888', boxSizing: 'border-box', pointerEvents: 'none' } as const;

/** The line or frame that shows where a drop would go. */
function DropIndicator({ view, mark }: { view: ItemView; mark: ContentBox }): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const { widget } = view.host;
  const [x, y, width, height] = [mark[0], mark[1], mark[2] || 1, mark[3] || 1];
  const option = new QStyleOption();
  option.initFrom(widget);
  option.rect = new QRect(0, 0, width, height);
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

/** What a drag lays over the rows of a view. */
export function dragFeedback({ view, mark }: DragAndDrop, keys: KeyboardDrag): ReactNode {
  mark ??= keys.pendingDrop()?.target.mark;
  return (
    <>
      {keys.cutBoxes().map((box, at) => (
        <div key={at} data-cut="" style={{ ...view.frames.styleOf(box), ...CUT }} />
      ))}
      {mark && view.options.showDropIndicator !== false && (
        <DropIndicator view={view} mark={mark} />
      )}
    </>
  );
}
