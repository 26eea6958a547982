import { useState, type ReactNode } from 'react';
import { Qt } from '../../core/Qt';
import { QStyle } from '../../style/QStyle';
import { QStyleOption } from '../../style/QStyleOption';
import { useWidgetHandle } from '../../widgets/base/handle';
import { measuring } from '../../widgets/base/measuring';
import { usePointerDrag } from '../../widgets/base/usePointerDrag';
import { useWidget } from '../../widgets/base/useWidget';
import { subclass, WIDGET } from '../../widgets/base/WidgetClass';
import { WidgetRoot } from '../../widgets/base/WidgetRoot';
import { useScrollArea } from '../../widgets/frames/useScrollArea';
import { LIST_VIEW } from '../list/listClass';
import { listMethods, type QListViewProps } from '../list/QListView';
import { EditableViewRoot } from '../view/EditableViewRoot';
import { viewMethods } from '../view/viewHandle';
import { ColumnList } from './ColumnList';

const COLUMN_GRIP = /* @__PURE__ */ subclass(WIDGET, 'QColumnViewGrip');

interface GripProps {
  width: number;
  /** Undefined asks for the usual width. */
  onResize(width: number | undefined): void;
}

/** The corner that resizes a column. */
export const ColumnGrip = /* @__PURE__ */ measuring(function ColumnGrip({
  width,
  onResize,
}: GripProps): ReactNode {
  const widget = useWidget(COLUMN_GRIP, {});
  useWidgetHandle(widget, {});
  const sign = widget.layoutDirection() === Qt.RightToLeft ? -1 : 1;
  const startDrag = usePointerDrag<readonly [x: number, width: number]>({
    onMove: (event, [x, from]) => onResize(Math.round(from + sign * (event.clientX - x))),
  });
  const option = widget.option(QStyleOption);
  return (
    <WidgetRoot
      widget={widget}
      rest={{}}
      paint={(painter) =>
        widget.style().drawControl(QStyle.CE_ColumnViewGrip, option, painter, widget)
      }
      dom={{
        'aria-hidden': true,
        style: { cursor: 'col-resize', touchAction: 'none' },
        onPointerDown: (event) => void (event.button || startDrag(event, [event.clientX, width])),
        onMouseDown: (event) => event.preventDefault(),
        onDoubleClick: () => onResize(undefined),
      }}
    />
  );
});

/** One column: a QListView whose items show whether they have children. */
export const Column = /* @__PURE__ */ measuring(function Column({
  isFirst,
  ...given
}: QListViewProps & { isFirst: boolean }): ReactNode {
  const widget = useWidget(LIST_VIEW, given);
  const [view] = useState(() => new ColumnList(isFirst));
  const [area, options] = useScrollArea(widget, view.scrollBars);
  useWidgetHandle(widget, { ...viewMethods(view, widget, area), ...listMethods(view) });
  return <EditableViewRoot view={view} widget={widget} area={area} options={options} />;
});
