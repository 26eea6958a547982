import type { QModelIndex } from '../../model/QModelIndex';
import type { SortingOptions } from '../header/useSorting';
import type { ItemViewOptions } from '../view/viewProps';

/** The props that concern the items of a tree. */
export interface TreeViewOptions extends ItemViewOptions, SortingOptions {
  /** How many levels are expanded as their items appear; `Infinity` for all. What was collapsed stays so. @default 0 */
  defaultExpandedLevels?: number;
  /** The width of one level, in pixels. @default the style's, 20 */
  indentation?: number;
  /** Shows branch arrows for top-level items. @default true */
  rootIsDecorated?: boolean;
  /** Gives all rows the height of the first, so that no other is measured. @default false */
  uniformRowHeights?: boolean;
  /** Lets the user expand and collapse items. @default true */
  itemsExpandable?: boolean;
  /** Lets a double click expand and collapse. @default true */
  expandsOnDoubleClick?: boolean;
  /** Draws the focus frame around the whole row. @default false */
  allColumnsShowFocus?: boolean;
  /** The column that holds the branches; -1 for whichever is shown first. @default 0 */
  treePosition?: number;
  /** How many milliseconds a drag must rest on an item to expand it; -1 for never. @default -1 */
  autoExpandDelay?: number;
  /** Slides the rows when an item opens or closes, unless the user prefers reduced motion. @default false */
  animated?: boolean;
  /** An item was expanded. @default none */
  onExpanded?: (index: QModelIndex) => void;
  /** An item was collapsed. @default none */
  onCollapsed?: (index: QModelIndex) => void;
}

/** The options of a tree, with what its component knows of the header. */
export interface TreeSetup extends TreeViewOptions {
  /** The id of the row of column titles, if it is shown and the tree is a grid. */
  columnHeaderId?: string | undefined;
}
