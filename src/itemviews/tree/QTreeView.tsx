import { useState, type ReactNode } from 'react';
import { useWidgetHandle } from '../../widgets/base/handle';
import { useWidget } from '../../widgets/base/useWidget';
import { defineWidget, subclass } from '../../widgets/base/WidgetClass';
import { useScrollArea } from '../../widgets/frames/useScrollArea';
import { ItemViewRoot } from '../view/ItemViewRoot';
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
    headerHidden: false,
  },
});

const OWN_NAMES = ['defaultExpandedLevels', 'treePosition', 'onExpanded', 'onCollapsed'];

/** Shows a model as a tree with columns. Only the rows in view are in the page. */
export const QTreeView = /* @__PURE__ */ defineWidget(
  TREE_VIEW,
  function QTreeView(given: QTreeViewProps): ReactNode {
    const widget = useWidget(TREE_VIEW, given);
    const [view] = useState(() => new TreeView());
    const [area, options] = useScrollArea(widget, view.scrollBars);
    useWidgetHandle(widget, { ...viewMethods(view, widget, area), ...treeMethods(view) });
    return (
      <ItemViewRoot
        view={view}
        widget={widget}
        area={area}
        options={options}
        ownNames={OWN_NAMES}
      />
    );
  },
);
