import type { Enum } from './enumeration';
import { QPoint } from './QPoint';
import { QPointF } from './QPointF';
import { Qt } from './Qt';
import type { Const } from './readOnly';

/** Something that happened to a widget or an item. `type()` tells which subclass it is. */
export class QEvent {
  static readonly None: QEvent.Type = 0;
  static readonly MouseButtonPress: QEvent.Type = 2;
  static readonly MouseButtonRelease: QEvent.Type = 3;
  static readonly MouseButtonDblClick: QEvent.Type = 4;
  static readonly MouseMove: QEvent.Type = 5;
  static readonly KeyPress: QEvent.Type = 6;
  static readonly KeyRelease: QEvent.Type = 7;
  static readonly FocusIn: QEvent.Type = 8;
  static readonly FocusOut: QEvent.Type = 9;
  static readonly Enter: QEvent.Type = 10;
  static readonly Leave: QEvent.Type = 11;
  static readonly Paint: QEvent.Type = 12;
  static readonly Resize: QEvent.Type = 14;
  static readonly Show: QEvent.Type = 17;
  static readonly Hide: QEvent.Type = 18;
  static readonly Close: QEvent.Type = 19;
  static readonly WindowActivate: QEvent.Type = 24;
  static readonly WindowDeactivate: QEvent.Type = 25;
  static readonly Wheel: QEvent.Type = 31;
  static readonly ShortcutOverride: QEvent.Type = 51;
  static readonly DragEnter: QEvent.Type = 60;
  static readonly DragMove: QEvent.Type = 61;
  static readonly DragLeave: QEvent.Type = 62;
  static readonly Drop: QEvent.Type = 63;
  static readonly ContextMenu: QEvent.Type = 82;
  static readonly ToolTip: QEvent.Type = 110;

  private accepted = true;

  constructor(private readonly eventType: QEvent.Type) {}

  type(): QEvent.Type {
    return this.eventType;
  }
  accept(): void {
    this.accepted = true;
  }
  ignore(): void {
    this.accepted = false;
  }
  setAccepted(isAccepted: boolean): void {
    this.accepted = isAccepted;
  }
  isAccepted(): boolean {
    return this.accepted;
  }
}

export declare namespace QEvent {
  type Type = Enum<'EventType'>;
}

/** An event at a place. Global positions are the browser's client coordinates. */
abstract class PositionedEvent extends QEvent {
  private readonly local: QPoint;
  private readonly global: QPoint;

  constructor(type: QEvent.Type, pos: Const<QPoint>, globalPos: Const<QPoint>) {
    super(type);
    this.local = new QPoint(pos);
    this.global = new QPoint(globalPos);
  }

  pos(): QPoint {
    return new QPoint(this.local);
  }
  position(): QPointF {
    return new QPointF(this.local);
  }
  globalPos(): QPoint {
    return new QPoint(this.global);
  }
  globalPosition(): QPointF {
    return new QPointF(this.global);
  }
}

/** A request for a tool tip. */
export class QHelpEvent extends PositionedEvent {}

/** An event of the pointer, with the buttons and the keys that are held. */
export abstract class PointerInput extends PositionedEvent {
  constructor(
    type: QEvent.Type,
    pos: Const<QPoint>,
    globalPos: Const<QPoint>,
    private readonly heldButtons: Qt.MouseButtons,
    private readonly heldModifiers: Qt.KeyboardModifiers = Qt.NoModifier,
  ) {
    super(type, pos, globalPos);
  }

  buttons(): Qt.MouseButtons {
    return this.heldButtons;
  }
  modifiers(): Qt.KeyboardModifiers {
    return this.heldModifiers;
  }
}

/** A press, release, double click or move of the mouse. */
export class QMouseEvent extends PointerInput {
  constructor(
    type: QEvent.Type,
    pos: Const<QPoint>,
    globalPos: Const<QPoint>,
    private readonly changedButton: Qt.MouseButtons,
    heldButtons: Qt.MouseButtons,
    heldModifiers: Qt.KeyboardModifiers = Qt.NoModifier,
  ) {
    super(type, pos, globalPos, heldButtons, heldModifiers);
  }

  button(): Qt.MouseButtons {
    return this.changedButton;
  }
}

/** A press or release of a key. */
export class QKeyEvent extends QEvent {
  constructor(
    type: QEvent.Type,
    private readonly keyCode: Qt.Key,
    private readonly heldModifiers: Qt.KeyboardModifiers = Qt.NoModifier,
    private readonly typedText = '',
    private readonly repeated = false,
  ) {
    super(type);
  }

  key(): Qt.Key {
    return this.keyCode;
  }
  modifiers(): Qt.KeyboardModifiers {
    return this.heldModifiers;
  }
  text(): string {
    return this.typedText;
  }
  /** Whether it is one of the keys of a standard key, such as `QKeySequence.Copy`. */
  matches(standardKey: { hasBinding(keyWithModifiers: number): boolean }): boolean {
    return standardKey.hasBinding(this.keyCode | this.heldModifiers);
  }
  isAutoRepeat(): boolean {
    return this.repeated;
  }
}
