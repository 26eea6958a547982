import type { HTMLAttributes, Ref } from 'react';
import { enumeration, type Enum } from '../../core/enumeration';
import type { QMargins } from '../../core/QMargins';
import type { QSize } from '../../core/QSize';
import type { Const } from '../../core/readOnly';

/** The constants that all layouts share. */
export const QLayout = /* @__PURE__ */ enumeration('SizeConstraint', {
  SetDefaultConstraint: 0,
  SetNoConstraint: 1,
  SetMinimumSize: 2,
  SetFixedSize: 3,
  SetMaximumSize: 4,
  SetMinAndMaxSize: 5,
});

export declare namespace QLayout {
  type SizeConstraint = Enum<'SizeConstraint'>;
}

/** What a layout's `ref` gives. Sizes include the layout's margins. */
export interface QLayoutHandle {
  /** The layout's root element. */
  element(): HTMLElement | null;
  /** The size that it would like. */
  sizeHint(): QSize;
  /** The least size at which all its items fit. */
  minimumSize(): QSize;
  /** The greatest size that its items can use. */
  maximumSize(): QSize;
  /** The height that it needs at a width, or -1 if that does not depend on the width. */
  heightForWidth(width: number): number;
}

/** The props of every layout. */
export interface QLayoutProps extends HTMLAttributes<HTMLDivElement> {
  /**
   * The pixels between items.
   * @default the enclosing layout's, or the style's
   */
  spacing?: number;
  /**
   * The space around the items. A number stands for all four sides.
   * @default the style's for a widget's own layout, else 0
   */
  contentsMargins?: Const<QMargins> | number;
  /**
   * How the layout limits the size of its widget, or its own size if it has none. It has no effect inside another layout.
   * @default QLayout.SetDefaultConstraint
   */
  sizeConstraint?: QLayout.SizeConstraint;
  /**
   * Set as `data-object-name`. Style sheets do not match layouts.
   * @default none
   */
  objectName?: string;
  /**
   * Receives the layout's handle.
   * @default none
   */
  ref?: Ref<QLayoutHandle>;
}
