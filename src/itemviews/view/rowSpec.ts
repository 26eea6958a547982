import type { HTMLAttributes } from 'react';
import type { QModelIndex } from '../../model/QModelIndex';
import type { QStyle } from '../../style/QStyle';
import type { QStyleOptionViewItem } from '../../style/options/QStyleOptionViewItem';

export type Attributes = HTMLAttributes<HTMLElement>;

/** `[x, y, width, height]` in a view's whole content. `x` counts from the leading edge. */
export type ContentBox = readonly [x: number, y: number, width: number, height: number];

/** One item of a row, as a view describes it for painting. */
export interface CellSpec {
  readonly index: QModelIndex;
  /** From the row's leading edge. */
  readonly x: number;
  readonly width: number;
  /** By default, the row's. */
  readonly height?: number;
  /** Room at the leading edge that is not part of the item, such as a tree's branches. */
  readonly indent?: number;
  /** Flags to add to the option's state. */
  readonly state?: QStyle.State;
  readonly position?: QStyleOptionViewItem.ViewItemPosition;
  /** Its role and ARIA. Without them, the cell is alone in its row and shares the row's element. */
  readonly attributes?: Attributes;
}

/** One positioned element of a view: a row of a tree or a table, or an item of a list. */
export interface RowSpec {
  readonly cells: readonly CellSpec[];
  readonly attributes: Attributes;
  /** Whether it takes the alternate colour, if the view has alternating rows. */
  readonly isOdd: boolean;
  /** Whether a screen reader is told of the whole row when one of its cells is current. */
  readonly isReadWhole?: boolean;
  /** Anything else that its painting depends on. The cells repaint when this changes. */
  readonly look?: string;
}
