import { useId, useLayoutEffect, useState, type ReactNode } from 'react';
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
import { treeMethods, type QTreeViewHandle } from './treeHandle';
import type { TreeViewOptions } from './treeOptions';
import { TreeView } from './TreeView';

/** The props of `QTreeView`. */
export interface QTreeViewProps extends QAbstractItemViewProps<QTreeViewHandle>, TreeViewOptions {
  /**
   * Hides the row of column titles.
   * @default false
   */
  headerHidden?: boolean;
  /**
   * The props of the row of column titles.
   * @default none
   */
  header?: HeaderProps;
}

export const TREE_VIEW = /* @__PURE__ */ subclass(ABSTRACT_ITEM_VIEW, 'QTreeView', {
  defaults: {
    selectionBehavior: QAbstractItemView.SelectRows,
    horizontalScrollMode: QAbstractItemView.ScrollPerPixel,
    indentation: undefined,
    rootIsDecorated: true,
    uniformRowHeights: false,
    itemsExpandable: true,
    expandsOnDoubleClick: true,
    allColumnsShowFocus: false,
    autoExpandDelay: -1,
    animated: false,
    headerHidden: false,
    sortingEnabled: false,
  },
});

const OWN_NAMES = [
  'defaultExpandedLevels',
  'treePosition',
  'onExpanded',
  'onCollapsed',
  'header',
  'columnHeaderId',
];

const TREE_HEADER = {
  stretchLastSection: true,
  sectionsMovable: true,
  firstSectionMovable: false,
  defaultAlignment: /* @__PURE__ */ (() => Qt.AlignLeft | Qt.AlignVCenter)(),
};

/** The whole of a tree component. `moreMethods` are added to its handle. */
export function useTreeView(
  widgetClass: typeof TREE_VIEW,
  view: TreeView,
  given: QTreeViewProps,
  moreMethods?: object,
): [element: ReactNode, handle: QTreeViewHandle] {
  // Here too, as the headers meet the model before the root does.
  if (process.env.NODE_ENV !== 'production') checkViewProps(widgetClass.classNames[0]!, given);
  const widget = useWidget(widgetClass, given);
  const { headerHidden, sortingEnabled, model } = widget.props;
  const preset = { ...TREE_HEADER, ...(sortingEnabled && SORTING_HEADER), visible: !headerHidden };
  const header = useViewHeader(widget, view.header, preset, widget.props.header);
  const margins = new QMargins(0, header.thickness, 0, 0);
  const [area, options] = useScrollArea(widget, view.scrollBars, margins);
  const { handle } = useWidgetHandle(widget, {
    ...viewMethods(view, widget, area),
    ...treeMethods(view),
    ...useSorting(view.header, sortingEnabled, model),
    header: header.handle,
    ...moreMethods,
  });
  useLayoutEffect(() => view.animation.attach(widget.controls.focusRef), [view, widget.controls]);
  const id = useId();
  const gridId = header.thickness && view.role() === 'treegrid' ? id : undefined;
  const element = (
    <EditableViewRoot
      view={view}
      widget={widget}
      area={area}
      options={{ ...options, columnHeaderId: gridId }}
      ownNames={OWN_NAMES}
      top={header.render(gridId)}
      dom={{ onKeyDown: headerCycle(widget, [header]) }}
    />
  );
  return [element, handle];
}

/** Shows a model as a tree with columns. Only the rows in view are in the page. */
export const QTreeView = /* @__PURE__ */ defineWidget(
  TREE_VIEW,
  function QTreeView(given: QTreeViewProps): ReactNode {
    const [view] = useState(() => new TreeView());
    return useTreeView(TREE_VIEW, view, given)[0];
  },
);
