import type { DragEvent, HTMLAttributes, PointerEvent } from 'react';
import type { QPoint } from '../../core/QPoint';
import { Qt } from '../../core/Qt';
import type { QMimeData } from '../../model/QMimeData';
import { invalidIndex, type QModelIndex } from '../../model/QModelIndex';
import { QPersistentModelIndex } from '../../model/QPersistentModelIndex';
import { isApple } from '../../widgets/base/events';
import { EFFECTS, mimeDataOf } from '../../widgets/base/handlers/transfer';
import type { HeldTouch } from '../../widgets/base/longPress';
import type { TreeView } from '../tree/TreeView';
import type { ItemView } from '../view/ItemView';
import { QAbstractItemView } from '../view/QAbstractItemView';
import type { ContentPoint, ItemMover, ViewExtension } from '../view/ViewExtension';
import type { ViewportMouse } from '../view/ViewportMouse';
import { dropTargetAt, isTree, type DropTarget, type Side } from './dropTarget';
import { cellsOf, performDrop, withinDrag, type ItemDrag } from './performDrop';
import { touchDrag } from './touchDrag';

/** Marks a drag as the one in `current`, whose data a browser shows only at the drop, and only as text. */
const OWN_FORMAT = 'application/x-qwidgets-drag';

let current: ItemDrag | undefined;

const ignore = (): void => {};

export interface Drop {
  readonly data: QMimeData;
  readonly action: Qt.DropActions;
  readonly target: DropTarget;
  readonly drag: ItemDrag | undefined;
}

/** Drags items out of a view and drops data into it, by mouse and by touch. */
export class DragAndDrop implements ViewExtension {
  /** Where the drop indicator is. */
  mark: DropTarget['mark'];
  private pressed = new QPersistentModelIndex();
  private pressedAt: ContentPoint = [0, 0];
  private resting: QModelIndex = invalidIndex;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    readonly view: ItemView,
    private readonly mouse: ViewportMouse,
    readonly viewport: () => HTMLElement,
  ) {}

  drags(): boolean {
    const { dragEnabled, dragDropMode: mode } = this.view.options;
    return dragEnabled ?? (mode ? mode !== QAbstractItemView.DropOnly : this.view.hasMovement());
  }

  takesDrops(): boolean {
    const { model, options, link } = this.view;
    const { acceptDrops, dragDropMode: mode } = options;
    const isOn =
      acceptDrops ?? (mode ? mode !== QAbstractItemView.DragOnly : this.view.hasMovement());
    return isOn && !!model && !link.isChanging;
  }

  mayDrag(index: QModelIndex): boolean {
    const needed = Qt.ItemIsDragEnabled | Qt.ItemIsEnabled;
    return this.drags() && (index.flags() & needed) === needed;
  }

  handlers(): HTMLAttributes<HTMLElement> {
    const over = (event: DragEvent): void => this.over(event);
    return {
      onPointerDown: (event) => this.press(event),
      // The few browsers that drag by touch would otherwise offer no context menu.
      onTouchStart: () => this.viewport().removeAttribute('draggable'),
      onDragStart: (event) => this.start(event),
      onDragEnter: over,
      onDragOver: over,
      onDragLeave: ({ relatedTarget }) => {
        if (!this.viewport().contains(relatedTarget as Node | null)) this.leave();
      },
      onDrop: (event) => this.drop(event),
      onDragEnd: () => this.release(),
    };
  }

  committed(): void {
    // A browser lets a touch be kept from scrolling only if such a listener was there when it began.
    if (this.drags()) this.viewport().addEventListener('touchmove', ignore, { passive: false });
  }

  release(): void {
    if (current?.source === this.view) {
      for (const item of current.items) item.release();
      current = undefined;
    }
    this.leave();
  }

  /** The viewport is what the browser drags, because a row may be unmounted on the way. */
  private press({ nativeEvent, target }: PointerEvent): void {
    const { view, mouse } = this;
    const isOnItem = mouse.isOnItems(nativeEvent) && !mouse.buttonAt(target as Element);
    const index = isOnItem ? view.indexAt(mouse.pointOf(nativeEvent)) : invalidIndex;
    this.pressed.release();
    this.pressed = new QPersistentModelIndex(this.mayDrag(index) ? index : undefined);
    if (!this.pressed.isValid()) return this.viewport().removeAttribute('draggable');
    this.viewport().draggable = true;
    this.pressedAt = view.toContent(mouse.pointOf(nativeEvent));
  }

  touchHeld(touch: Touch): HeldTouch | undefined {
    return this.pressed.isValid() ? touchDrag(this.viewport(), touch) : undefined;
  }

  /** What a drag that begins on an item takes along. */
  itemsWith(pressed: QModelIndex): QModelIndex[] {
    const { view } = this;
    const { model } = view.selection;
    return (
      (model.isSelected(pressed) ? model.selectedIndexes() : [pressed])
        .filter((index) => this.mayDrag(index))
        .map((index) => ({ index, row: view.rowOf(index) }))
        // What is selected inside a closed folder, or in a column that a list omits, is out of sight.
        .filter(({ row }) => row >= 0)
        .sort((a, b) => a.row - b.row || a.index.column() - b.index.column())
        .map(({ index }) => index)
    );
  }

  dataOf(indexes: QModelIndex[]): QMimeData | null | undefined {
    if (!indexes.length) return undefined;
    return this.attempt('mimeData', () => this.view.model!.mimeData(indexes));
  }

  offeredActions(): Qt.DropActions {
    const { model, options } = this.view;
    const isInternal = options.dragDropMode === QAbstractItemView.InternalMove;
    return (model?.supportedDragActions() ?? 0) & (isInternal ? Qt.MoveAction : 7);
  }

  private start(event: DragEvent): void {
    if (event.target !== this.viewport()) return;
    const { view } = this;
    const pressed = this.pressed.toModelIndex();
    const indexes = this.itemsWith(pressed);
    const data = this.dataOf(indexes);
    if (!data) return event.preventDefault();
    const { dataTransfer: transfer } = event;
    for (const format of data.formats()) transfer.setData(format, data.data(format));
    transfer.setData(OWN_FORMAT, '1');
    transfer.effectAllowed = EFFECTS[this.offeredActions()]!;
    const image = (this.viewport().getRootNode() as Document).getElementById(
      view.frames.idOf(pressed) ?? '',
    );
    const { x = 0, y = 0 } = image?.getBoundingClientRect() ?? {};
    if (image) transfer.setDragImage(image, event.clientX - x, event.clientY - y);
    current = {
      source: view,
      data,
      items: indexes.map((index) => new QPersistentModelIndex(index)),
    };
  }

  /** What a drop at a place would do, if the model allows it. The user has `asked` for an action, or for none. */
  dropAt(
    place: QPoint | Side,
    data: QMimeData,
    drag: ItemDrag | undefined,
    offered: Qt.DropActions,
    asked: Qt.DropActions,
  ): Drop | undefined {
    const { view } = this;
    let possible = offered & view.model!.supportedDropActions();
    if (view.options.dragDropMode === QAbstractItemView.InternalMove)
      possible &= drag?.source === view ? Qt.MoveAction : Qt.IgnoreAction;
    const reorders = drag?.source === view && view.hasMovement();
    const preferred = drag?.source.options.defaultDropAction || (reorders ? Qt.MoveAction : 0);
    const choices = [asked, preferred, Qt.CopyAction, Qt.MoveAction, Qt.LinkAction];
    const action = choices.find((each) => each & possible);
    const isOwnMove = action === Qt.MoveAction && drag?.source.model === view.model;
    const target = action && dropTargetAt(view, place, isOwnMove);
    if (!target) return undefined;
    const { row, column, parent } = target;
    const isOnItself = (): boolean =>
      isTree(view) ? withinDrag(drag!)(parent) : drag!.items.some((item) => item.equals(parent));
    if (isOwnMove && isOnItself()) return undefined;
    const canDrop = this.attempt('canDropMimeData', () =>
      view.model!.canDropMimeData(data, action, row, column, parent),
    );
    return canDrop ? { data, action, target, drag } : undefined;
  }

  /** Returns whether the model took the drop. */
  perform({ data, action, target, drag }: Drop): boolean | undefined {
    return this.attempt('dropMimeData', () => performDrop(this.view, data, action, target, drag));
  }

  private isOver({ target }: DragEvent): boolean {
    return this.takesDrops() && this.viewport().contains(target as Node);
  }

  /** Set if the drag began in this view, and only moves its icons. */
  private moverOf({ dataTransfer }: DragEvent): ItemMover | undefined {
    const isOwn = current?.source === this.view && dataTransfer.types.includes(OWN_FORMAT);
    return isOwn ? this.view.mover() : undefined;
  }

  private dropOf(event: DragEvent): Drop | undefined {
    const { dataTransfer: transfer } = event;
    const drag = transfer.types.includes(OWN_FORMAT) ? current : undefined;
    const copies = isApple() ? event.altKey : event.ctrlKey;
    const moves = isApple() ? event.metaKey : event.shiftKey;
    return this.dropAt(
      this.mouse.pointOf(event.nativeEvent),
      drag?.data ?? mimeDataOf(transfer),
      drag,
      (EFFECTS as readonly string[]).indexOf(transfer.effectAllowed),
      copies ? (moves ? Qt.LinkAction : Qt.CopyAction) : moves ? Qt.MoveAction : 0,
    );
  }

  private over(event: DragEvent): void {
    if (!this.isOver(event)) return;
    const point = this.mouse.pointOf(event.nativeEvent);
    const movesIcons = !!this.moverOf(event);
    const drop = movesIcons ? undefined : this.dropOf(event);
    // The browser allows only an effect that the drag offered.
    const action = movesIcons
      ? this.offeredActions() & Qt.MoveAction || Qt.CopyAction
      : drop?.action;
    if (action) {
      event.preventDefault();
      event.dataTransfer.dropEffect = EFFECTS[action] as DataTransfer['dropEffect'];
    }
    this.show(drop?.target);
    // The browser repeats `dragover` while the mouse rests, which moves the indicator.
    this.mouse.autoScroller.follow(point, ignore);
    this.restOn(this.view.indexAt(point));
  }

  private drop(event: DragEvent): void {
    const mover = this.isOver(event) && this.moverOf(event);
    const drop = this.isOver(event) && !mover && this.dropOf(event);
    this.leave();
    if (drop || mover) event.preventDefault();
    if (drop) this.perform(drop);
    if (!mover) return;
    const point = this.view.toContent(this.mouse.pointOf(event.nativeEvent));
    mover.drag(cellsOf(current!), this.pressedAt, point);
  }

  /** Opens a folder of a tree on which the drag rests. */
  private restOn(index: QModelIndex): void {
    if (index.equals(this.resting)) return;
    clearTimeout(this.timer);
    this.resting = index;
    const { expansion, options } = this.view as Partial<Pick<TreeView, 'expansion' | 'options'>>;
    const delay = options?.autoExpandDelay ?? -1;
    if (delay < 0 || !expansion?.canToggle(index)) return;
    const item = new QPersistentModelIndex(index);
    this.timer = setTimeout(() => expansion.set(item.toModelIndex(), true), delay);
  }

  private leave(): void {
    this.restOn(invalidIndex);
    this.mouse.autoScroller.stop();
    this.show(undefined);
  }

  private show(target: DropTarget | undefined): void {
    const mark = target?.mark;
    const isSame = `${mark}` === `${this.mark}`;
    this.mark = mark;
    if (!isSame) this.view.frames.scrolled();
  }

  private attempt<Result>(method: string, call: () => Result): Result | undefined {
    try {
      return call();
    } catch (cause) {
      this.view.delegates.report(`The model's ${method}()`, invalidIndex, cause);
      return undefined;
    }
  }
}
