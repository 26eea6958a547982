import { clamp } from '../../core/clamp';
import type { QKeyEvent } from '../../core/QEvent';
import { Qt } from '../../core/Qt';
import { QPersistentModelIndex } from '../../model/QPersistentModelIndex';
import { toText } from '../../model/values';
import type { Application } from '../../widgets/base/Application';
import { widgetOf } from '../../widgets/base/handle';
import type { ItemView } from '../view/ItemView';
import type { ContentBox } from '../view/rowSpec';
import type { ViewExtension } from '../view/ViewExtension';
import type { DragAndDrop, Drop } from './DragAndDrop';
import { isTree, type Side } from './dropTarget';
import { cellsOf, type ItemDrag } from './performDrop';

/** Items that were cut or copied. Their model does not change before the drop. */
interface Held extends ItemDrag {
  readonly owner: DragAndDrop;
  readonly action: Qt.DropActions;
  /** The side that the user chose. */
  side?: Side;
  /** The view that last showed the indicator. */
  over?: ItemView;
}

let held: Held | undefined;

function letGo(): void {
  for (const item of held?.items ?? []) item.release();
  held?.source.frames.scrolled();
  held?.over?.frames.scrolled();
  held = undefined;
}

/** Drag and drop by the keys of cut, copy and paste. */
export class KeyboardDrag implements ViewExtension {
  private status: HTMLElement | undefined;

  constructor(private readonly drags: DragAndDrop) {}

  isUnderWay(): boolean {
    return !!held && (held.source === this.drags.view || this.drags.takesDrops());
  }

  keyEvent(event: QKeyEvent): boolean {
    const { drags } = this;
    const { view } = drags;
    const keys = event.key() | event.modifiers();
    if (view.link.isChanging) return false;
    if (keys === (Qt.ControlModifier | Qt.Key_X)) return this.pickUp(Qt.MoveAction);
    // The key goes on to copy the text.
    if (keys === (Qt.ControlModifier | Qt.Key_C)) this.pickUp(Qt.CopyAction);
    if (event.modifiers() === (Qt.AltModifier | Qt.ShiftModifier)) return this.nudge(event.key());
    if (!held || !this.isUnderWay()) return false;
    if (keys === Qt.Key_Escape) {
      letGo();
      this.say(this.application().tr('QAbstractItemView', 'Cancelled'));
    } else if (keys === (Qt.ControlModifier | Qt.Key_V)) this.drop(held);
    else if (keys === (Qt.AltModifier | Qt.Key_Up)) this.step(held, -1);
    else if (keys === (Qt.AltModifier | Qt.Key_Down)) this.step(held, 1);
    else return false;
    return true;
  }

  committed(): void {
    const { drags } = this;
    if (held && drags.view.focus) held.over = drags.view;
    if (this.status || !(drags.drags() || drags.takesDrops())) return;
    // A live region is heard only if it was there before its text, and a tree may hold only items.
    const viewport = drags.viewport();
    viewport.after((this.status = viewport.ownerDocument.createElement('div')));
    this.status.setAttribute('aria-live', 'polite');
    this.status.style.cssText = 'position:absolute;width:1px;height:1px;overflow:clip;opacity:0';
  }

  release(): void {
    if (held?.owner === this.drags) queueMicrotask(letGo);
  }

  /** What Ctrl+V would do here. */
  pendingDrop(drag = held): Drop | undefined {
    const { drags } = this;
    if (!drag || !drags.view.focus || !drags.takesDrops()) return undefined;
    const offered = drag.owner.offeredActions() & (drag.action | ~Qt.MoveAction);
    const at = (side: Side): Drop | undefined =>
      drags.dropAt(side, drag.data, drag, offered, drag.action);
    return at(this.sideOf(drag)) ?? (drag.side === undefined ? (at(0) ?? at(1)) : undefined);
  }

  /** Where the cut items are, of those that show. */
  cutBoxes(): ContentBox[] {
    const { view } = this.drags;
    if (held?.source !== view || view.link.isChanging) return [];
    const rows = view.shownRows();
    return cellsOf(held).flatMap((cell) => {
      const box = rows.includes(view.rowOf(cell)) && view.itemBox(cell);
      return box ? [box] : [];
    });
  }

  /** Moves the selected icons of a list that has `movement`. */
  private nudge(key: Qt.Key): boolean {
    const { view } = this.drags;
    const across = +(key === Qt.Key_Right) - +(key === Qt.Key_Left);
    const down = +(key === Qt.Key_Down) - +(key === Qt.Key_Up);
    const mover = across || down ? view.mover() : undefined;
    if (!mover) return false;
    const current = view.selection.current();
    mover.nudge(this.drags.itemsWith(current), [view.isRightToLeft() ? -across : across, down]);
    view.scrollTo(current);
    return true;
  }

  private sideOf({ side }: Held): Side {
    return side ?? +!isTree(this.drags.view);
  }

  private pickUp(action: Qt.DropActions): boolean {
    const { drags: owner } = this;
    const { view: source } = owner;
    const offered = owner.drags() ? owner.offeredActions() : 0;
    // As with the mouse, a model that offers no move is copied from.
    const isOffered = offered & (action | ~Qt.MoveAction);
    action &= offered;
    const indexes = isOffered ? owner.itemsWith(source.selection.current()) : [];
    const data = owner.dataOf(indexes);
    if (!data) return false;
    letGo();
    const isCut = action === Qt.MoveAction;
    const items = isCut ? indexes.map((index) => new QPersistentModelIndex(index)) : [];
    held = { source, owner, data, items, action };
    source.frames.scrolled();
    const application = this.application();
    this.say(
      isCut
        ? application.tr(
            'QAbstractItemView',
            'Cut. Paste to drop; Alt+Up or Alt+Down chooses the side.',
          )
        : application.tr(
            'QAbstractItemView',
            'Copied. Paste to drop; Alt+Up or Alt+Down chooses the side.',
          ),
    );
    return true;
  }

  private step(drag: Held, by: number): void {
    const { view } = this.drags;
    drag.side = clamp(this.sideOf(drag) + by, -1, 1);
    if (!drag.side && !this.pendingDrop()?.target.isOnItem) drag.side = by;
    view.frames.scrolled();
    this.say(this.describe(this.pendingDrop()));
  }

  private drop(drag: Held): void {
    const { view } = this.drags;
    // The items may have been edited or removed since the cut, and a move must not lose that.
    const cells = cellsOf(drag).filter((cell) => drag.owner.mayDrag(cell));
    const isCut = drag.action === Qt.MoveAction;
    const data = isCut ? drag.owner.dataOf(cells) : drag.data;
    const items = cells.map((cell) => new QPersistentModelIndex(cell));
    const drop = data ? this.pendingDrop({ ...drag, data, items }) : undefined;
    const place = this.describe(drop);
    const isDone = drop && this.drags.perform(drop);
    this.say(
      isDone ? this.application().tr('QAbstractItemView', 'Dropped %1', place) : this.describe(),
    );
    const moved = items[0]?.toModelIndex();
    if (isDone && moved?.model() === view.model && drop.target.row >= 0)
      view.selection.setCurrent(moved!);
    if (isDone || !data) letGo();
  }

  private describe(drop?: Drop): string {
    const application = this.application();
    if (!drop) return application.tr('QAbstractItemView', 'Cannot drop here');
    const { isOnItem, row } = drop.target;
    const current = this.drags.view.selection.current();
    const item = toText(current.data());
    if (isOnItem) return application.tr('QAbstractItemView', 'on %1', item);
    if (row < 0) return application.tr('QAbstractItemView', 'at the end');
    return row > current.row()
      ? application.tr('QAbstractItemView', 'after %1', item)
      : application.tr('QAbstractItemView', 'before %1', item);
  }

  private application(): Application {
    return widgetOf(this.drags.view.host.widget)!.environment.application;
  }

  /** A new node, so that the same words are heard again. */
  private say(text: string): void {
    this.status?.replaceChildren(text);
  }
}
