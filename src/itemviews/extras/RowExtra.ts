import type { QIcon } from '../../core/QIcon';
import type { Const } from '../../core/readOnly';

/** A label, a badge or a button at one end of an item. Sheets know them as `RowLabel`, `RowBadge` and `RowButton`. */
export interface RowExtra {
  /** One line, which is never read as HTML. */
  readonly text?: string;
  /** Shown before the text, at the view's `iconSize`. */
  readonly icon?: Const<QIcon>;
  /** Puts the text on a pill. @default false */
  readonly badge?: boolean;
  /** Makes it a button, for mouse, touch and keyboard. */
  readonly onClicked?: () => void;
  /** What a screen reader says in place of the text, and the tool tip. */
  readonly accessibleName?: string;
  /** For selectors such as `RowLabel#modified`. */
  readonly objectName?: string;
  /** In a right-to-left view the start is at the right. @default 'end' */
  readonly side?: 'start' | 'end';
  /** Shows it only on the hovered and on the current item, except on a touch screen. It keeps its room. @default false */
  readonly showOnHover?: boolean;
  /** @default true */
  readonly enabled?: boolean;
}
