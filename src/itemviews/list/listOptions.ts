import { enumeration, type Enum } from '../../core/enumeration';
import type { QSize } from '../../core/QSize';
import type { Const } from '../../core/readOnly';
import type { QModelIndex } from '../../model/QModelIndex';
import type { ItemViewOptions } from '../view/viewProps';

// prettier-ignore
export const LIST_ENUMS = {
  .../* @__PURE__ */ enumeration('ViewMode', { ListMode: 0, IconMode: 1 }),
  .../* @__PURE__ */ enumeration('Flow', { LeftToRight: 0, TopToBottom: 1 }),
  .../* @__PURE__ */ enumeration('Movement', { Static: 0, Free: 1, Snap: 2 }),
  .../* @__PURE__ */ enumeration('ListResizeMode', { Fixed: 0, Adjust: 1 }),
};

/** The props that concern the items of a list. */
export interface ListViewOptions extends ItemViewOptions {
  /** `IconMode` puts large icons above their text, in rows that wrap. @default QListView.ListMode */
  viewMode?: Enum<'ViewMode'>;
  /** The direction in which items follow each other. @default TopToBottom (IconMode: LeftToRight) */
  flow?: Enum<'Flow'>;
  /** Starts a new row or column when the viewport is full. @default false (IconMode: true) */
  isWrapping?: boolean;
  /** Lets the user drag icons to any place, or to a cell of the grid. In `ListMode` a drag reorders the rows. @default QListView.Static */
  movement?: Enum<'Movement'>;
  /** With `Fixed`, items wrap anew only when they change, and not when the view is resized. @default QListView.Adjust */
  resizeMode?: Enum<'ListResizeMode'>;
  /** The user moved icons. @default none */
  onIndexesMoved?: (indexes: QModelIndex[]) => void;
  /** Gives each item a cell of this size. @default none */
  gridSize?: Const<QSize>;
  /** The room around each item, if there is no grid. @default 0 */
  spacing?: number;
  /** Gives all items the size of the first, so that no other is measured. @default false */
  uniformItemSizes?: boolean;
  /** The column of the model that is shown. @default 0 */
  modelColumn?: number;
  /** Shows the rectangle that a drag selects in. @default false (IconMode: true) */
  selectionRectVisible?: boolean;
}
