import type { QContextMenuEvent, QFocusEvent, QWheelEvent } from '../../../core/inputEvents';
import type { QEvent, QKeyEvent, QMouseEvent } from '../../../core/QEvent';
import type { QPoint } from '../../../core/QPoint';
import type { Qt } from '../../../core/Qt';
import type { QCloseEvent, QHideEvent, QResizeEvent, QShowEvent } from '../../../core/widgetEvents';
import type { QWidgetHandle } from '../handle';
import type { QDragEnterEvent, QDragLeaveEvent, QDragMoveEvent, QDropEvent } from './QDropEvent';

/** Input stops at the handler unless that calls `event.ignore()`. Then the widget's class gets it, and then its parent. */
export type WidgetEventHandler<Event extends QEvent> = (
  event: Event,
  widget: QWidgetHandle,
) => void;

/** What stands for Qt's virtual event functions, on every widget. In a widget that scrolls, points are in the viewport. */
export interface EventProps {
  /** A press of a mouse button, a finger or a pen. Moves and the release follow even outside the widget. */
  mousePressEvent?: WidgetEventHandler<QMouseEvent>;
  /** A move after a press, or any move with `mouseTracking`. */
  mouseMoveEvent?: WidgetEventHandler<QMouseEvent>;
  /** The end of a press. */
  mouseReleaseEvent?: WidgetEventHandler<QMouseEvent>;
  /** The second press of a double click, which otherwise goes to `mousePressEvent`. */
  mouseDoubleClickEvent?: WidgetEventHandler<QMouseEvent>;
  /**
   * Sends `mouseMoveEvent` also while no button is held.
   * @default false
   */
  mouseTracking?: boolean;
  /** The pointer has come over the widget. */
  enterEvent?: WidgetEventHandler<QEvent>;
  /** The pointer has left the widget. */
  leaveEvent?: WidgetEventHandler<QEvent>;
  /** A turn of the wheel. Once accepted, it scrolls nothing. */
  wheelEvent?: WidgetEventHandler<QWheelEvent>;
  /** Needs a `focusPolicy`, or a focused child that ignores the key. Tab always moves the focus. */
  keyPressEvent?: WidgetEventHandler<QKeyEvent>;
  /** The release of a key. */
  keyReleaseEvent?: WidgetEventHandler<QKeyEvent>;
  /** The widget itself has got the focus. */
  focusInEvent?: WidgetEventHandler<QFocusEvent>;
  /** The widget itself has lost the focus. */
  focusOutEvent?: WidgetEventHandler<QFocusEvent>;
  /** Comes before the browser paints the new size, and before the first `showEvent`. */
  resizeEvent?: WidgetEventHandler<QResizeEvent>;
  /** The widget has come to show, also with its tab page or its dialog. */
  showEvent?: WidgetEventHandler<QShowEvent>;
  /** The widget no longer shows, or is unmounted. */
  hideEvent?: WidgetEventHandler<QHideEvent>;
  /** For `close()`, a close button and, on the outermost widget, leaving the page. `event.ignore()` refuses. */
  closeEvent?: WidgetEventHandler<QCloseEvent>;
  /**
   * What a request for a context menu does. `Qt.ActionsContextMenu` is served by a `<QMenu isContextMenu>` in the widget.
   * @default Qt.CustomContextMenu with `onCustomContextMenuRequested`, and else Qt.DefaultContextMenu
   */
  contextMenuPolicy?: Qt.ContextMenuPolicy;
  /** Replaces the browser's context menu, under `Qt.DefaultContextMenu`. */
  contextMenuEvent?: WidgetEventHandler<QContextMenuEvent>;
  /** Replaces the browser's context menu, under `Qt.CustomContextMenu`. `pos` is in the widget's coordinates. */
  onCustomContextMenuRequested?: (pos: QPoint) => void;
  /** Whether data can be dropped on the widget. Unless given, it can if the class or one of the handlers takes it. */
  acceptDrops?: boolean;
  /** A drag has come over the widget. Accept it to get its moves and the drop; without this handler, any is accepted. */
  dragEnterEvent?: WidgetEventHandler<QDragEnterEvent>;
  /** An accepted drag has moved. Ignore it to refuse a drop at that place. */
  dragMoveEvent?: WidgetEventHandler<QDragMoveEvent>;
  /** An accepted drag has left, or was cancelled. */
  dragLeaveEvent?: WidgetEventHandler<QDragLeaveEvent>;
  /** The drop. Accept it to keep it from the widget's class, and to tell a `QDrag` that it is done. */
  dropEvent?: WidgetEventHandler<QDropEvent>;
  /** Sees the events of the widget, and the input of its descendants, before any handler. Returning true stops one. */
  eventFilter?: (watched: QWidgetHandle, event: QEvent) => boolean;
}
