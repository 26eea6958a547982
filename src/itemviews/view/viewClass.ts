import { QPalette } from '../../core/QPalette';
import { Qt } from '../../core/Qt';
import type { WidgetProps } from '../../widgets/base/props';
import { subclass } from '../../widgets/base/WidgetClass';
import {
  ABSTRACT_SCROLL_AREA,
  type QAbstractScrollAreaProps,
} from '../../widgets/frames/scrollArea';
import type { ListViewOptions } from '../list/listOptions';
import { QAbstractItemView } from './QAbstractItemView';
import type { QAbstractItemViewHandle } from './viewHandle';
import type { ItemViewOptions } from './viewProps';

/** The props of every item view. `onCustomContextMenuRequested` gives a point in the viewport. */
export interface QAbstractItemViewProps<Handle = QAbstractItemViewHandle>
  extends WidgetProps<Handle>, QAbstractScrollAreaProps, ItemViewOptions {}

export const ABSTRACT_ITEM_VIEW = /* @__PURE__ */ subclass(
  ABSTRACT_SCROLL_AREA,
  'QAbstractItemView',
  {
    defaults: {
      selectionMode: QAbstractItemView.SingleSelection,
      selectionBehavior: QAbstractItemView.SelectItems,
      alternatingRowColors: false,
      iconSize: undefined,
      textElideMode: Qt.ElideRight,
      wordWrap: false,
      verticalScrollMode: QAbstractItemView.ScrollPerItem,
      horizontalScrollMode: QAbstractItemView.ScrollPerItem,
      autoScroll: true,
      autoScrollMargin: 16,
      tabKeyNavigation: false,
      editTriggers: QAbstractItemView.DoubleClicked | QAbstractItemView.EditKeyPressed,
      dragDropMode: QAbstractItemView.NoDragDrop,
      dragEnabled: undefined,
      acceptDrops: undefined,
      defaultDropAction: Qt.IgnoreAction,
      dragDropOverwriteMode: false,
      showDropIndicator: true,
    },
    enums: QAbstractItemView,
    foregroundRole: QPalette.Text,
    backgroundRole: QPalette.Base,
  },
);

/** The props of views that are neither Qt properties nor for the DOM. */
// prettier-ignore
export const VIEW_PROP_NAMES: readonly string[] = [
  'model', 'selectionModel', 'rootIndex', 'itemDelegate', 'itemDelegateForRow', 'itemDelegateForColumn',
  'indexWidget', 'onPressed', 'onClicked', 'onDoubleClicked', 'onActivated', 'onEntered', 'onViewportEntered',
  'onCurrentChanged', 'onSelectionChanged', 'onItemError', 'onIndexesMoved',
] satisfies (keyof ListViewOptions)[];
