import { PointerInput, QEvent } from '../../../core/QEvent';
import type { QPoint } from '../../../core/QPoint';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import type { QMimeData } from '../../../model/QMimeData';
import type { QWidgetHandle } from '../handle';

/** What only a real drag has. */
export interface DragOrigin {
  readonly source?: QWidgetHandle | undefined;
  readonly files?: readonly File[];
  /** The action when no key asks for another. */
  readonly preferred?: Qt.DropActions | undefined;
}

/** A drop on a widget. It starts out ignored. */
export class QDropEvent extends PointerInput {
  /** @internal */
  origin: DragOrigin = {};
  private chosen: Qt.DropActions | undefined;

  constructor(
    pos: Const<QPoint>,
    private readonly actions: Qt.DropActions,
    private readonly data: QMimeData,
    buttons: Qt.MouseButtons = Qt.NoButton,
    modifiers?: Qt.KeyboardModifiers,
    type: QEvent.Type = QEvent.Drop,
  ) {
    super(type, pos, pos, buttons, modifiers);
    this.ignore();
  }

  /** Until the drop, a browser shows only the formats of data that comes from outside the page or from a view. */
  mimeData(): QMimeData {
    return this.data;
  }
  /** The files of a drop from the desktop, which has the format `Files`. Not in Qt: a page never learns their paths. */
  files(): File[] {
    return [...(this.origin.files ?? [])];
  }
  /** The widget of the `QDrag`, or null for any other drag. */
  source(): QWidgetHandle | null {
    return this.origin.source ?? null;
  }
  possibleActions(): Qt.DropActions {
    return this.actions;
  }
  /** Ctrl asks for a copy, Shift for a move, and both for a link. */
  proposedAction(): Qt.DropActions {
    const [copies, moves] = [Qt.ControlModifier, Qt.ShiftModifier].map(
      (key) => this.modifiers() & key,
    );
    const asked = copies ? (moves ? Qt.LinkAction : Qt.CopyAction) : moves && Qt.MoveAction;
    const choices = [asked, this.origin.preferred, Qt.CopyAction, Qt.MoveAction, Qt.LinkAction];
    return choices.find((each = 0) => each & this.actions) ?? Qt.IgnoreAction;
  }
  dropAction(): Qt.DropActions {
    return this.chosen ?? this.proposedAction();
  }
  /** An action that is not possible gives the proposed one. */
  setDropAction(action: Qt.DropActions): void {
    this.chosen = !action || action & this.actions ? action : undefined;
  }
  acceptProposedAction(): void {
    this.chosen = undefined;
    this.accept();
  }
}

/** A drag moves over a widget. It starts out as the last one was left. */
export class QDragMoveEvent extends QDropEvent {
  constructor(
    pos: Const<QPoint>,
    actions: Qt.DropActions,
    data: QMimeData,
    buttons?: Qt.MouseButtons,
    modifiers?: Qt.KeyboardModifiers,
    type: QEvent.Type = QEvent.DragMove,
  ) {
    super(pos, actions, data, buttons, modifiers, type);
  }
}

/** A drag comes over a widget. It starts out ignored. */
export class QDragEnterEvent extends QDragMoveEvent {
  constructor(
    pos: Const<QPoint>,
    actions: Qt.DropActions,
    data: QMimeData,
    buttons?: Qt.MouseButtons,
    modifiers?: Qt.KeyboardModifiers,
  ) {
    super(pos, actions, data, buttons, modifiers, QEvent.DragEnter);
  }
}

/** A drag leaves a widget. */
export class QDragLeaveEvent extends QEvent {
  constructor() {
    super(QEvent.DragLeave);
  }
}
