import type { Qt } from '../../core/Qt';
import type { SortingOptions } from '../header/useSorting';
import type { ItemViewOptions } from '../view/viewProps';

/** The props that concern the items of a table. */
export interface TableViewOptions extends ItemViewOptions, SortingOptions {
  /** Draws lines between the cells. @default true */
  showGrid?: boolean;
  /** The pattern of those lines. @default Qt.SolidLine */
  gridStyle?: Qt.PenStyle;
}

/** The options of a table, with what its component knows of the headers. */
export interface TableSetup extends TableViewOptions {
  /** The id of the row of column titles, if it is shown. */
  columnHeaderId?: string | undefined;
  /** What the id of each row's title starts with, if they are shown. */
  rowHeaderId?: string | undefined;
}
