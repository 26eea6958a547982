import type { QEvent, QKeyEvent, QMouseEvent } from '../../core/QEvent';
import type { QModelIndex } from '../../model/QModelIndex';
import type { HeldTouch } from '../../widgets/base/longPress';
import type { QAbstractItemView } from './QAbstractItemView';

/** Behaviour added to a view from outside, such as editing or dragging. A hook that returns true takes the event. */
export interface ViewExtension {
  /** Before the view sees a press, release, double click or move. `index` is the item under the mouse. */
  mouseEvent?(event: QMouseEvent, index: QModelIndex): boolean;
  /** Before the view sees a key. */
  keyEvent?(event: QKeyEvent): boolean;
  /** An edit trigger happened on an enabled item, and its delegate did not take the event. */
  edit?(index: QModelIndex, trigger: QAbstractItemView.EditTriggers, event?: QEvent): boolean;
  /** Whether a press on the item may start a drag, so that it must not change the selection yet. */
  mayDrag?(index: QModelIndex): boolean;
  /** A finger has rested on an item. What this returns takes over its moves. */
  touchHeld?(touch: Touch): HeldTouch | undefined;
  /** Whether the item has an open editor. Call `view.frames.refresh()` when that changes. */
  isEditing?(index: QModelIndex): boolean;
  /** After each commit of the view's rows. */
  committed?(): void;
  /** When the view is unmounted. */
  release?(): void;
}

export type ContentPoint = readonly [x: number, y: number];

/** Moves items to other places in a view's content. */
export interface ItemMover {
  drag(items: readonly QModelIndex[], from: ContentPoint, to: ContentPoint): void;
  /** By one step. Each part of `direction` is -1, 0 or 1. */
  nudge(items: readonly QModelIndex[], direction: ContentPoint): void;
}
