import { useId, useState, type ReactNode } from 'react';
import { QMargins } from '../../core/QMargins';
import { Qt } from '../../core/Qt';
import { useWidgetHandle } from '../../widgets/base/handle';
import { useWidget } from '../../widgets/base/useWidget';
import { defineWidget, subclass } from '../../widgets/base/WidgetClass';
import { useScrollArea } from '../../widgets/frames/useScrollArea';
import type { HeaderProps } from '../header/HeaderWidget';
import { SORTING_HEADER, useSorting } from '../header/useSorting';
import { headerCycle, useViewHeader } from '../header/useViewHeader';
import { EditableViewRoot } from '../view/EditableViewRoot';
import { checkViewProps } from '../view/mistakes';
import { QAbstractItemView } from '../view/QAbstractItemView';
import { ABSTRACT_ITEM_VIEW, type QAbstractItemViewProps } from '../view/viewClass';
import { viewMethods } from '../view/viewHandle';
import { CornerButton } from './CornerButton';
import { tableMethods, type QTableViewHandle } from './tableHandle';
import type { TableViewOptions } from './tableOptions';
import { TableView } from './TableView';

/** The props of `QTableView`. */
export interface QTableViewProps
  extends QAbstractItemViewProps<QTableViewHandle>, TableViewOptions {
  /** The props of the row of column titles; `{ visible: false }` hides it. @default none */
  horizontalHeader?: HeaderProps;
  /** The props of the column of row titles. @default none */
  verticalHeader?: HeaderProps;
  /** Lets a click where the headers meet select everything. @default true */
  cornerButtonEnabled?: boolean;
}

export const TABLE_VIEW = /* @__PURE__ */ subclass(ABSTRACT_ITEM_VIEW, 'QTableView', {
  defaults: {
    selectionMode: QAbstractItemView.ExtendedSelection,
    tabKeyNavigation: true,
    editTriggers:
      QAbstractItemView.DoubleClicked |
      QAbstractItemView.EditKeyPressed |
      QAbstractItemView.AnyKeyPressed,
    dragDropOverwriteMode: true,
    wordWrap: true,
    showGrid: true,
    gridStyle: Qt.SolidLine,
    sortingEnabled: false,
    cornerButtonEnabled: true,
  },
});

const OWN_NAMES = ['horizontalHeader', 'verticalHeader', 'columnHeaderId', 'rowHeaderId'];
const TABLE_HEADER = { sectionsClickable: true, highlightSections: true };

/** The whole of a table component. `moreMethods` are added to its handle. */
export function useTableView(
  widgetClass: typeof TABLE_VIEW,
  view: TableView,
  given: QTableViewProps,
  moreMethods?: object,
): [element: ReactNode, handle: QTableViewHandle] {
  // Here too, as the headers meet the model before the root does.
  if (process.env.NODE_ENV !== 'production') checkViewProps(widgetClass.classNames[0]!, given);
  const widget = useWidget(widgetClass, given);
  const { sortingEnabled, model, horizontalHeader, verticalHeader } = widget.props;
  const preset = { ...TABLE_HEADER, ...(sortingEnabled && SORTING_HEADER) };
  const top = useViewHeader(widget, view.columnHeader, preset, horizontalHeader);
  const leading = useViewHeader(widget, view.rowHeader, TABLE_HEADER, verticalHeader);
  const margins = new QMargins(leading.thickness, top.thickness, 0, 0);
  const [area, options] = useScrollArea(widget, view.scrollBars, margins);
  const { handle } = useWidgetHandle(widget, {
    ...viewMethods(view, widget, area),
    ...tableMethods(view),
    ...useSorting(view.columnHeader, sortingEnabled, model),
    horizontalHeader: top.handle,
    verticalHeader: leading.handle,
    ...moreMethods,
  });
  const id = useId();
  const columnHeaderId = top.thickness && view.columns.count() ? `${id}c` : undefined;
  const rowHeaderId = leading.thickness && view.rows.count() ? `${id}r` : undefined;
  const corner = top.thickness > 0 && leading.thickness > 0 && (
    <CornerButton
      enabled={options.cornerButtonEnabled}
      onPressed={() => handle.setFocus()}
      onClicked={() => view.selection.selectAll()}
    />
  );
  const element = (
    <EditableViewRoot
      view={view}
      widget={widget}
      area={area}
      options={{ ...options, columnHeaderId, rowHeaderId }}
      ownNames={OWN_NAMES}
      top={top.render(columnHeaderId)}
      leading={leading.render(rowHeaderId)}
      leadingCorner={corner}
      dom={{ onKeyDown: headerCycle(widget, [top, leading]) }}
    />
  );
  return [element, handle];
}

/** Shows a model as a grid. Only the rows and columns in view are in the page. */
export const QTableView = /* @__PURE__ */ defineWidget(
  TABLE_VIEW,
  function QTableView(given: QTableViewProps): ReactNode {
    const [view] = useState(() => new TableView());
    return useTableView(TABLE_VIEW, view, given)[0];
  },
);
