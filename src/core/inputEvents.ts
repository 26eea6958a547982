// The input that only whole widgets get.
import type { Enum } from './enumeration';
import { PointerInput, QEvent } from './QEvent';
import { QPoint } from './QPoint';
import { Qt } from './Qt';
import type { Const } from './readOnly';

/** A widget has got or lost the focus. */
export class QFocusEvent extends QEvent {
  constructor(
    type: QEvent.Type,
    private readonly cause: Qt.FocusReason = Qt.OtherFocusReason,
  ) {
    super(type);
  }

  reason(): Qt.FocusReason {
    return this.cause;
  }
  gotFocus(): boolean {
    return this.type() === QEvent.FocusIn;
  }
  lostFocus(): boolean {
    return this.type() === QEvent.FocusOut;
  }
}

/** A turn of the wheel, or a scroll on a trackpad. */
export class QWheelEvent extends PointerInput {
  private readonly deltas: readonly QPoint[];

  constructor(
    pos: Const<QPoint>,
    globalPos: Const<QPoint>,
    pixelDelta: Const<QPoint>,
    angleDelta: Const<QPoint>,
    buttons: Qt.MouseButtons = Qt.NoButton,
    modifiers?: Qt.KeyboardModifiers,
  ) {
    super(QEvent.Wheel, pos, globalPos, buttons, modifiers);
    this.deltas = [new QPoint(pixelDelta), new QPoint(angleDelta)];
  }

  /** Null if the browser counts in lines or pages. */
  pixelDelta(): QPoint {
    return new QPoint(this.deltas[0]);
  }
  /** 120 for each notch away from the user, or to the left. */
  angleDelta(): QPoint {
    return new QPoint(this.deltas[1]);
  }
}

/** A request for a context menu. */
export class QContextMenuEvent extends PointerInput {
  static readonly Mouse: QContextMenuEvent.Reason = 0;
  static readonly Keyboard: QContextMenuEvent.Reason = 1;
  static readonly Other: QContextMenuEvent.Reason = 2;

  constructor(
    private readonly cause: QContextMenuEvent.Reason,
    pos: Const<QPoint>,
    globalPos: Const<QPoint>,
    modifiers?: Qt.KeyboardModifiers,
  ) {
    super(QEvent.ContextMenu, pos, globalPos, Qt.NoButton, modifiers);
  }

  reason(): QContextMenuEvent.Reason {
    return this.cause;
  }
}

export declare namespace QContextMenuEvent {
  type Reason = Enum<'ContextMenuReason'>;
}
