import type { DragEvent, HTMLAttributes, PointerEvent } from 'react';
import type { QPoint } from '../../core/QPoint';
import { Qt } from '../../core/Qt';
import { QMimeData } from '../../model/QMimeData';
import { invalidIndex, type QModelIndex } from '../../model/QModelIndex';
import { QPersistentModelIndex } from '../../model/QPersistentModelIndex';
import { isApple } from '../../widgets/base/events';
import type { TreeView } from '../tree/TreeView';
import type { ItemView } from '../view/ItemView';
import { QAbstractItemView } from '../view/QAbstractItemView';
import type { ViewExtension } from '../view/ViewExtension';
import type { ViewportMouse } from '../view/ViewportMouse';
import { dropTargetAt, isTree, type DropTarget } from './dropTarget';
import { performDrop, withinDrag, type ItemDrag } from './performDrop';

/** Marks a drag as the one in `current`, whose data a browser shows only at the drop, and only as text. */
const OWN_FORMAT = 'application/x-qwidgets-drag';
// Indexed by Qt.DropActions.
const EFFECTS = [
  'none',
  'copy',
  'move',
  'copyMove',
  'link',
  'copyLink',
  'linkMove',
  'all',
] as const;

let current: ItemDrag | undefined;

interface Drop {
  readonly data: QMimeData;
  readonly action: Qt.DropActions;
  readonly target: DropTarget;
  readonly drag: ItemDrag | undefined;
}

function mimeDataOf(transfer: DataTransfer): QMimeData {
  const data = new QMimeData();
  for (const format of transfer.types) data.setData(format, transfer.getData(format));
  return data;
}

/** Drags items out of a view and drops data into it, with the browser's own drag and drop. */
export class DragAndDrop implements ViewExtension {
  /** Where the drop indicator is. */
  mark: DropTarget['mark'];
  private pressed = new QPersistentModelIndex();
  private resting: QModelIndex = invalidIndex;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly view: ItemView,
    private readonly mouse: ViewportMouse,
    private readonly viewport: () => HTMLElement,
  ) {}

  mayDrag(index: QModelIndex): boolean {
    const { dragEnabled, dragDropMode: mode } = this.view.options;
    const isOn = dragEnabled ?? (!!mode && mode !== QAbstractItemView.DropOnly);
    const needed = Qt.ItemIsDragEnabled | Qt.ItemIsEnabled;
    return isOn && (index.flags() & needed) === needed;
  }

  handlers(): HTMLAttributes<HTMLElement> {
    const over = (event: DragEvent): void => this.over(event);
    return {
      onPointerDown: (event) => this.press(event),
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
    if (this.pressed.isValid()) this.viewport().draggable = true;
    else this.viewport().removeAttribute('draggable');
  }

  private start(event: DragEvent): void {
    if (event.target !== this.viewport()) return;
    const { view } = this;
    const { model, selection, options } = view;
    const pressed = this.pressed.toModelIndex();
    const indexes = (
      selection.model.isSelected(pressed) ? selection.model.selectedIndexes() : [pressed]
    )
      .filter((index) => this.mayDrag(index))
      .map((index) => ({ index, row: view.rowOf(index) }))
      // What is selected inside a closed folder, or in a column that a list omits, is out of sight.
      .filter(({ row }) => row >= 0)
      .sort((a, b) => a.row - b.row || a.index.column() - b.index.column())
      .map(({ index }) => index);
    const data = indexes.length && this.attempt('mimeData', () => model!.mimeData(indexes));
    if (!data) return event.preventDefault();
    const { dataTransfer: transfer } = event;
    for (const format of data.formats()) transfer.setData(format, data.data(format));
    transfer.setData(OWN_FORMAT, '1');
    const isInternal = options.dragDropMode === QAbstractItemView.InternalMove;
    transfer.effectAllowed =
      EFFECTS[model!.supportedDragActions() & (isInternal ? Qt.MoveAction : 7)]!;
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

  private actionFor(event: DragEvent, drag: ItemDrag | undefined): Qt.DropActions {
    const { model, options } = this.view;
    const offered = (EFFECTS as readonly string[]).indexOf(event.dataTransfer.effectAllowed);
    const possible = offered & model!.supportedDropActions();
    if (options.dragDropMode === QAbstractItemView.InternalMove)
      return drag?.source === this.view ? possible & Qt.MoveAction : Qt.IgnoreAction;
    const copies = isApple() ? event.altKey : event.ctrlKey;
    const moves = isApple() ? event.metaKey : event.shiftKey;
    const asked = copies ? (moves ? Qt.LinkAction : Qt.CopyAction) : moves ? Qt.MoveAction : 0;
    const preferred = drag?.source.options.defaultDropAction ?? 0;
    const choices = [asked, preferred, Qt.CopyAction, Qt.MoveAction, Qt.LinkAction];
    return choices.find((action) => action & possible) ?? Qt.IgnoreAction;
  }

  private takesDrops({ target }: DragEvent): boolean {
    const { model, options, link } = this.view;
    const { acceptDrops, dragDropMode: mode } = options;
    const isOn = acceptDrops ?? (!!mode && mode !== QAbstractItemView.DragOnly);
    return isOn && !!model && !link.isChanging && this.viewport().contains(target as Node);
  }

  /** What a drop at a point would do, if the model allows it. */
  private dropAt(event: DragEvent, point: QPoint): Drop | undefined {
    const { view } = this;
    const drag = event.dataTransfer.types.includes(OWN_FORMAT) ? current : undefined;
    const action = this.actionFor(event, drag);
    const isOwnMove = action === Qt.MoveAction && drag?.source.model === view.model;
    const target = action ? dropTargetAt(view, point, isOwnMove) : undefined;
    if (!target) return undefined;
    const { row, column, parent } = target;
    const isOnItself = (): boolean =>
      isTree(view) ? withinDrag(drag!)(parent) : drag!.items.some((item) => item.equals(parent));
    if (isOwnMove && isOnItself()) return undefined;
    const data = drag?.data ?? mimeDataOf(event.dataTransfer);
    const canDrop = this.attempt('canDropMimeData', () =>
      view.model!.canDropMimeData(data, action, row, column, parent),
    );
    return canDrop ? { data, action, target, drag } : undefined;
  }

  private over(event: DragEvent): void {
    if (!this.takesDrops(event)) return;
    const point = this.mouse.pointOf(event.nativeEvent);
    const drop = this.dropAt(event, point);
    if (drop) {
      event.preventDefault();
      event.dataTransfer.dropEffect = EFFECTS[drop.action] as DataTransfer['dropEffect'];
    }
    this.show(drop?.target);
    // The browser repeats `dragover` while the mouse rests, which moves the indicator.
    this.mouse.autoScroller.follow(point, () => {});
    this.restOn(this.view.indexAt(point));
  }

  private drop(event: DragEvent): void {
    const drop =
      this.takesDrops(event) && this.dropAt(event, this.mouse.pointOf(event.nativeEvent));
    this.leave();
    if (!drop) return;
    event.preventDefault();
    const { data, action, target, drag } = drop;
    this.attempt('dropMimeData', () => performDrop(this.view, data, action, target, drag));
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
    const mark = this.view.options.showDropIndicator === false ? undefined : target?.mark;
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
