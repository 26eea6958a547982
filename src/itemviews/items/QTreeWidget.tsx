import { useLayoutEffect, useState, type ReactNode, type Ref } from 'react';
import { defineWidget, subclass } from '../../widgets/base/WidgetClass';
import { EXPANDED } from '../rows/Branch';
import { TREE_VIEW, useTreeView, type QTreeViewProps } from '../tree/QTreeView';
import { TreeView } from '../tree/TreeView';
import { labelsKey, type ItemSpec } from './itemSpec';
import {
  useChange,
  useItemSignals,
  useWidgetOfItems,
  type ItemSignals,
  type ModelProps,
} from './itemWidget';
import type { QTreeWidgetItem } from './QTreeWidgetItem';
import { TreeItemsModel, type TreeItemSpec } from './TreeItemsModel';
import { treeWidgetMethods, type QTreeWidgetHandle } from './treeWidgetHandle';

/** The props of `QTreeWidget`. */
export interface QTreeWidgetProps
  extends Omit<QTreeViewProps, ModelProps>, ItemSignals<QTreeWidgetItem, [column: number]> {
  /** The widget's handle. @default none */
  ref?: Ref<QTreeWidgetHandle>;
  /** The items that the tree starts with. @default none */
  defaultItems?: readonly TreeItemSpec[];
  /** The titles of the columns. @default their numbers */
  headerLabels?: readonly ItemSpec[];
  /** The number of columns. @default as many as there are titles, or 1 */
  columnCount?: number;
  /** An item was expanded. @default none */
  onItemExpanded?: (item: QTreeWidgetItem) => void;
  /** An item was collapsed. @default none */
  onItemCollapsed?: (item: QTreeWidgetItem) => void;
}

const TREE_WIDGET = /* @__PURE__ */ subclass(TREE_VIEW, 'QTreeWidget');

/** A tree that holds its own items. */
export const QTreeWidget = /* @__PURE__ */ defineWidget(
  TREE_WIDGET,
  function QTreeWidget(given: QTreeWidgetProps): ReactNode {
    const { defaultItems = [], headerLabels = [], columnCount, ...props } = given;
    const setColumns = (model: TreeItemsModel): void => {
      model.setLabels(headerLabels);
      model.setWidth(columnCount ?? (headerLabels.length || model.columnCount()));
    };
    const [{ model, view }] = useState(() => {
      const items = new TreeItemsModel();
      setColumns(items);
      items.fill(defaultItems);
      return { model: items, view: new TreeView() };
    });
    const viewProps: QTreeViewProps = {
      ...useItemSignals(model, props as QTreeViewProps, true),
      onExpanded(index) {
        props.onExpanded?.(index);
        props.onItemExpanded?.(model.itemAt(index)!);
      },
      onCollapsed(index) {
        props.onCollapsed?.(index);
        props.onItemCollapsed?.(model.itemAt(index)!);
      },
    };
    const [element, handle] = useTreeView(TREE_WIDGET, view, viewProps, treeWidgetMethods(model));
    const { sort } = view.header;
    useWidgetOfItems(model, handle, () =>
      view.options.sortingEnabled ? [sort.section, sort.order] : undefined,
    );
    useChange(`${columnCount} ${labelsKey(headerLabels)}`, () => setColumns(model));
    useLayoutEffect(() => {
      // Through the rows, as a first state is no signal.
      for (const item of model.expandedAtFirst.splice(0))
        view.rows.mark(item.cellAt(0).index(), EXPANDED, true);
    }, [model, view]);
    return element;
  },
);
