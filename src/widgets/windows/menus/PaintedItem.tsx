import { useMemo, type ReactNode, type RefObject } from 'react';
import type { QPainter } from '../../../painting/QPainter';
import { record } from '../../../painting/record';
import { renderDisplayList } from '../../../painting/renderDisplayList';
import { useCssRules } from '../../../painting/useCssRules';
import { cssTemplate } from '../../../qss/cssRule';
import type { QStyleOptionMenuItem } from '../../../style/options/QStyleOptionMenuItem';
import type { QStyle } from '../../../style/QStyle';
import type { Widget } from '../../base/useWidget';

export const ITEM_CSS = /* @__PURE__ */ cssTemplate(
  '&{position:relative;flex:none;overflow:clip;outline:0;cursor:default;user-select:none;touch-action:manipulation}' +
    '@media(forced-colors:active){&:focus{outline:2px solid;outline-offset:-2px}}',
);

interface PaintedItemProps {
  widget: Widget;
  elementRef: RefObject<HTMLElement | null>;
  element: QStyle.ControlElement;
  option: QStyleOptionMenuItem;
}

/** What a style draws for one item. It is painted again only for a new option. */
export function PaintedItem({ widget, elementRef, element, option }: PaintedItemProps): ReactNode {
  const { rect, font, palette, direction: layoutDirection } = option;
  const list = useMemo(
    () => {
      const { reader } = widget;
      const paint = (painter: QPainter): void =>
        widget.style().drawControl(element, option, painter, widget);
      return record({ rect, font, palette, layoutDirection, widget, reader }, paint);
    },
    // eslint-disable-next-line react-hooks/exhaustive-deps -- a new environment gives a new option
    [element, option],
  );
  const styles = useCssRules(elementRef, list.rules);
  const painted = useMemo(() => renderDisplayList(list), [list]);
  return (
    <>
      {styles}
      {painted}
    </>
  );
}
