import { QEvent, type QMouseEvent } from '../../core/QEvent';
import type { QPoint } from '../../core/QPoint';
import { Qt } from '../../core/Qt';
import { invalidIndex, type QModelIndex } from '../../model/QModelIndex';
import { QPersistentModelIndex } from '../../model/QPersistentModelIndex';
import { QItemSelectionModel } from '../../model/selection/QItemSelectionModel';
import { QStyle } from '../../style/QStyle';
import type { ItemView } from './ItemView';
import { QAbstractItemView } from './QAbstractItemView';
import type { ContentBox } from './rowSpec';
import type { Gesture } from './selectionCommand';

/** A button that is down. */
interface Press {
  readonly index: QPersistentModelIndex;
  readonly gesture: Gesture;
  readonly point: readonly [x: number, y: number];
  /** `view`: it took the press; `delegate`: the delegate did; `done`: a double click acted already. */
  readonly owner: 'view' | 'delegate' | 'done';
  /** Whether the press left the selection for the release to change. */
  defers: boolean;
  /** What a toggle at the press turned out to be. A drag does the same to all items. */
  toggledTo?: number;
  hasDragged?: boolean;
}

const DRAG_DISTANCE = 4;

/** What the mouse does in a view. Positions are in the viewport. */
export class MouseInput {
  /** Where the mouse is, while it is over the viewport. */
  point: QPoint | undefined;
  /** The rectangle being dragged out, in a view that selects by area. */
  band: ContentBox | undefined;
  private press: Press | undefined;
  private pressedBefore = new QPersistentModelIndex();
  private entered: QModelIndex = invalidIndex;

  constructor(private readonly view: ItemView) {}

  /** Whether moving the mouse now selects. */
  isSelecting(): boolean {
    return this.press?.owner === 'view' && this.press.gesture.button === Qt.LeftButton;
  }

  hasDragged(): boolean {
    return !!this.press?.hasDragged;
  }

  handle(event: QMouseEvent): void {
    const { view } = this;
    if (view.link.isChanging) return this.cancel();
    const index = view.indexAt(event.pos());
    const type = event.type();
    const isTaken = view.extensions.some((extension) => extension.mouseEvent?.(event, index));
    if (isTaken || view.decorationEvent(event, index)) {
      if (type !== QEvent.MouseMove) this.cancel();
    } else if (type === QEvent.MouseMove) this.move(event, index);
    else if (type === QEvent.MouseButtonRelease) this.release(event, index);
    else if (
      type === QEvent.MouseButtonDblClick &&
      index.isValid() &&
      index.equals(this.pressedBefore)
    ) {
      this.doubleClick(event, index);
    } else this.down(event, index);
  }

  hover(point: QPoint | undefined): void {
    this.point = point;
    if (!point) this.entered = invalidIndex;
    this.view.frames.hoverMoved();
  }

  /** Forgets the press, for when no release will come. */
  cancel(): void {
    this.press = undefined;
    if (this.band) this.view.frames.scrolled();
    this.band = undefined;
  }

  private begin(event: QMouseEvent, index: QModelIndex, owner: Press['owner']): Press {
    const { view } = this;
    this.pressedBefore.release();
    this.pressedBefore = new QPersistentModelIndex(index);
    const gesture: Gesture = {
      kind: 'press',
      modifiers: event.modifiers(),
      button: event.button(),
      item: view.selection.stateOf(index),
      mayDrag: view.extensions.some((extension) => extension.mayDrag?.(index)),
    };
    const point = view.toContent(event.pos());
    return (this.press = { index: this.pressedBefore, gesture, point, owner, defers: false });
  }

  private down(event: QMouseEvent, index: QModelIndex): void {
    const { view } = this;
    const { selection } = view;
    const { Current, Toggle, Select, Deselect } = QItemSelectionModel;
    const press = this.begin(event, index, 'view');
    if (view.edit(index, QAbstractItemView.NoEditTriggers, event)) {
      this.press = { ...press, owner: 'delegate' };
      return;
    }
    let command = selection.commandFor(press.gesture);
    press.defers = !command;
    if (!(command & Current)) selection.setAnchor(index);
    const anchor = selection.anchorOr(command & Current ? selection.current() : index);
    if (!(index.flags() & Qt.ItemIsEnabled)) {
      // An empty selection ends the range that Shift would replace.
      return selection.model.select(
        invalidIndex,
        command === QItemSelectionModel.Clear ? command : Select,
      );
    }
    const wasCurrent = index.equals(selection.current());
    selection.placeCurrent(index);
    if (command & Toggle) {
      press.toggledTo = press.gesture.item === 'selected' ? Deselect : Select;
      command = (command & ~Toggle) | press.toggledTo;
    }
    // A slot of `currentChanged` may have changed the model.
    const item = (): QModelIndex => press.index.toModelIndex();
    if (item().isValid()) selection.selectRange(anchor, item(), command);
    if (item().isValid()) view.options.onPressed?.(item());
    if (!wasCurrent) view.edit(item(), QAbstractItemView.CurrentChanged);
  }

  private move(event: QMouseEvent, index: QModelIndex): void {
    const { view, press } = this;
    const { selection, options } = view;
    if (view.edit(index, QAbstractItemView.NoEditTriggers, event) && !this.isSelecting()) return;
    if (!index.equals(this.entered)) {
      this.entered = index;
      if (index.isValid()) options.onEntered?.(index);
      else options.onViewportEntered?.();
    }
    if (!press || !this.isSelecting()) return;
    const [[x, y], [fromX, fromY]] = [view.toContent(event.pos()), press.point];
    const box = [
      Math.min(x, fromX),
      Math.min(y, fromY),
      Math.abs(x - fromX) + 1,
      Math.abs(y - fromY) + 1,
    ] as const;
    // A hand that shakes during a click is not dragging.
    press.hasDragged ||=
      !index.equals(press.index) || (!index.isValid() && box[2] + box[3] > DRAG_DISTANCE);
    if (!press.hasDragged || (press.gesture.mayDrag && press.index.isValid())) return;
    const { Toggle, NoUpdate } = QItemSelectionModel;
    let command = selection.commandFor({
      ...press.gesture,
      kind: 'drag',
      modifiers: event.modifiers(),
    });
    if (command & Toggle && press.toggledTo) command = (command & ~Toggle) | press.toggledTo;
    const covered = selection.allowsMany() ? view.selectionInBox(box) : undefined;
    const isUsable = !!(index.flags() & Qt.ItemIsEnabled);
    if (covered) {
      this.band = box;
      view.frames.scrolled();
      selection.select(covered, command);
    } else if (isUsable) {
      const anchor = selection.allowsMany() ? selection.anchorOr(index) : index;
      selection.selectRange(anchor, index, command);
    }
    press.defers &&= command === NoUpdate;
    if (isUsable) selection.placeCurrent(index);
  }

  private release(event: QMouseEvent, index: QModelIndex): void {
    const { view, press } = this;
    const { selection } = view;
    this.cancel();
    if (!press) return;
    const isOnPressed = index.equals(press.index);
    const isClick = isOnPressed && index.isValid() && press.owner !== 'done';
    const isLeft = event.button() === Qt.LeftButton;
    const isOnSelected = press.gesture.item === 'selected' && isLeft && !event.modifiers();
    const trigger = isOnSelected
      ? QAbstractItemView.SelectedClicked
      : QAbstractItemView.NoEditTriggers;
    // The item may move or go while a slot runs.
    const item = (): QModelIndex => press.index.toModelIndex();
    const wasTaken = isOnPressed && view.edit(index, isClick ? trigger : 0, event);
    const isOnEmpty = !index.isValid() && press.gesture.item === 'none';
    const deselectsLate = press.defers || (isOnEmpty && !press.hasDragged);
    if (press.owner === 'view' && deselectsLate && (isClick || isOnEmpty)) {
      const gesture: Gesture = { ...press.gesture, kind: 'release', modifiers: event.modifiers() };
      selection.model.select(item(), selection.commandFor(gesture));
    }
    if (!isClick || !(item().flags() & Qt.ItemIsEnabled)) return;
    if (isLeft) view.options.onClicked?.(item());
    if (!wasTaken && item().isValid() && this.activatesOnClick())
      view.options.onActivated?.(item());
  }

  private doubleClick(event: QMouseEvent, index: QModelIndex): void {
    const { view } = this;
    if (!(index.flags() & Qt.ItemIsEnabled)) return this.down(event, index);
    const press = this.begin(event, index, 'done');
    const item = (): QModelIndex => press.index.toModelIndex();
    view.options.onDoubleClicked?.(index);
    if (event.button() !== Qt.LeftButton || !item().isValid()) return;
    if (view.edit(item(), QAbstractItemView.DoubleClicked, event)) return;
    if (!this.activatesOnClick()) view.options.onActivated?.(item());
    if (item().isValid()) view.itemDoubleClicked(item());
  }

  private activatesOnClick(): boolean {
    const { widget } = this.view.host;
    return !!widget
      .style()
      .styleHint(QStyle.SH_ItemView_ActivateItemOnSingleClick, undefined, widget);
  }
}
