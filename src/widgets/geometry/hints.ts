import type { QSize } from '../../core/QSize';
import type { QSizePolicy } from '../../core/QSizePolicy';
import type { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';

/** The maximum size that means "no limit". */
export const QWIDGETSIZE_MAX = 16777215;

/** The sizes that a widget would like, for its border box. An invalid size is no hint. */
export interface SizeHints {
  sizeHint: Const<QSize>;
  minimumSizeHint: Const<QSize>;
  heightForWidth?(width: number): number;
}

/** A container's hints. Its contents can also limit the size that a layout gives it. */
export interface ContainerHints extends SizeHints {
  maximumSizeHint?: Const<QSize>;
  contentsExpand?: ItemHints['contentsExpand'];
}

/** All that a container needs to know of a widget, a layout or a plain element. */
export interface ItemHints extends SizeHints {
  element: HTMLElement;
  kind: 'widget' | 'layout' | 'html';
  /** A widget's class and its base classes. */
  classNames?: readonly string[];
  sizePolicy: Const<QSizePolicy>;
  minimumSize: Const<QSize>;
  maximumSize: Const<QSize>;
  visible: boolean;
  /** The directions in which its contents want all the space that they can get. */
  contentsExpand?: Qt.Orientation;
  /** The least height at a width, where that is less than `heightForWidth`. */
  minimumHeightForWidth?(width: number): number;
  /** The limits that a layout's size constraint sets on its widget. */
  imposed?: { minimumSize?: Const<QSize>; maximumSize?: Const<QSize> };
}

/** What a container can ask about its contents. */
export interface ContentHints {
  /** The widget's own layout, with the layout's and the widget's margins. */
  readonly layout: SizeHints | undefined;
  /** The items in an element, by default the root: widgets (hidden too), layouts and in-flow HTML. */
  children(parent?: Element | null): ItemHints[];
  /** One descendant element. */
  of(element: Element): ItemHints;
}
