import type { ReactNode } from 'react';
import type { QSize } from '../../core/QSize';
import type { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import type { QAbstractItemModel } from '../../model/QAbstractItemModel';
import type { QModelIndex } from '../../model/QModelIndex';
import type { QItemSelection } from '../../model/selection/QItemSelection';
import type { QItemSelectionModel } from '../../model/selection/QItemSelectionModel';
import type { QAbstractItemDelegate } from '../delegates/QAbstractItemDelegate';
import type { QAbstractItemView } from './QAbstractItemView';

/** Delegates by row or column number. */
export type DelegateTable = Readonly<Record<number, QAbstractItemDelegate | undefined>>;

/** The props that concern the items of a view. */
export interface ItemViewOptions {
  /** The items to show. @default none */
  model?: QAbstractItemModel | null;
  /** A selection model of the same model, to share between views. @default one of the view's own */
  selectionModel?: QItemSelectionModel;
  /** The item whose children are shown. @default the model's root */
  rootIndex?: QModelIndex;
  /** Paints the items and takes their events. @default a QStyledItemDelegate */
  itemDelegate?: QAbstractItemDelegate;
  /** Delegates for single rows. They win over those for columns. @default none */
  itemDelegateForRow?: DelegateTable;
  /** Delegates for single columns. @default none */
  itemDelegateForColumn?: DelegateTable;
  /** Gives a node to show in place of an item, or nothing. @default none */
  indexWidget?: (index: QModelIndex) => ReactNode;
  /** How many items the user can select, and how. @default SingleSelection (a table: ExtendedSelection) */
  selectionMode?: QAbstractItemView.SelectionMode;
  /** What a click selects. @default SelectItems (a tree: SelectRows) */
  selectionBehavior?: QAbstractItemView.SelectionBehavior;
  /** Gives every other row the palette's `AlternateBase`. @default false */
  alternatingRowColors?: boolean;
  /** The largest size of an item's icon. @default the style's */
  iconSize?: Const<QSize>;
  /** Where text that does not fit is shortened. @default Qt.ElideRight */
  textElideMode?: Qt.TextElideMode;
  /** Wraps text at word breaks. @default false (a table: true) */
  wordWrap?: boolean;
  /** Whether the vertical scroll bar counts items or pixels. @default ScrollPerItem */
  verticalScrollMode?: QAbstractItemView.ScrollMode;
  /** Whether the horizontal scroll bar counts items or pixels. @default ScrollPerItem (a tree: ScrollPerPixel) */
  horizontalScrollMode?: QAbstractItemView.ScrollMode;
  /** Scrolls to the current item, and when a drag nears an edge. @default true */
  autoScroll?: boolean;
  /** How near an edge, in pixels, a drag starts to scroll. @default 16 */
  autoScrollMargin?: number;
  /** Lets Tab move between items until it leaves the last one. @default false (a table: true) */
  tabKeyNavigation?: boolean;
  /** What opens the editor of an editable item. @default DoubleClicked | EditKeyPressed (a table: also AnyKeyPressed) */
  editTriggers?: QAbstractItemView.EditTriggers;
  /** Whether items can be dragged out and data dropped in. @default NoDragDrop */
  dragDropMode?: QAbstractItemView.DragDropMode;
  /** Lets items be dragged. @default as `dragDropMode` says */
  dragEnabled?: boolean;
  /** Lets data be dropped. @default as `dragDropMode` says */
  acceptDrops?: boolean;
  /** What a drag from this view does when no modifier is held. @default a copy, if the model can */
  defaultDropAction?: Qt.DropActions;
  /** Makes a drop replace the cells under it, and a move leave its cells empty. @default false (a table: true) */
  dragDropOverwriteMode?: boolean;
  /** Shows where a drop would go. @default true */
  showDropIndicator?: boolean;
  /** A mouse button went down on an item. @default none */
  onPressed?: (index: QModelIndex) => void;
  /** An item was clicked with the left button. @default none */
  onClicked?: (index: QModelIndex) => void;
  /** An item was double-clicked. @default none */
  onDoubleClicked?: (index: QModelIndex) => void;
  /** An item was double-clicked, or Enter was pressed on it. @default none */
  onActivated?: (index: QModelIndex) => void;
  /** The mouse moved onto an item. @default none */
  onEntered?: (index: QModelIndex) => void;
  /** The mouse moved from an item onto the empty area. @default none */
  onViewportEntered?: () => void;
  /** The selection model's `currentChanged`. @default none */
  onCurrentChanged?: (current: QModelIndex, previous: QModelIndex) => void;
  /** The selection model's `selectionChanged`. @default none */
  onSelectionChanged?: (selected: QItemSelection, deselected: QItemSelection) => void;
  /** A delegate or the model threw for an item; `error.cause` is what it threw. @default console.error */
  onItemError?: (error: Error, index: QModelIndex) => void;
}
