import { QEvent, type QMouseEvent } from '../../core/QEvent';
import type { QPoint } from '../../core/QPoint';
import { Qt } from '../../core/Qt';
import { invalidIndex, type QModelIndex } from '../../model/QModelIndex';
import { QPersistentModelIndex } from '../../model/QPersistentModelIndex';
import { QStyle } from '../../style/QStyle';
import type { ItemView } from './ItemView';
import {
  STEPS,
  STEPS_WITHOUT_ITEM,
  transition,
  type Input,
  type Moment,
  type Phase,
  type Step,
} from './mouseGesture';
import { QAbstractItemView } from './QAbstractItemView';
import type { ContentBox } from './rowSpec';
import { isSpan, NO_PLAN, planFor, type Plan, type Target } from './selectionEffects';

/** What is known when a button goes down. */
interface Stroke {
  readonly item: QPersistentModelIndex;
  readonly target: Target;
  /** In the content, which may scroll during the drag. */
  readonly origin: readonly [x: number, y: number];
  readonly isLeft: boolean;
  readonly wasCurrent: boolean;
  plan: Plan;
  hasDragged: boolean;
}

/** A hand that moves fewer pixels than this within an item is still clicking. */
const STEADY_HAND = 4;

/** Runs the gestures of `mouseGesture` in a view. Positions are in the viewport. */
export class MouseInput {
  /** Where the mouse is, while it is over the viewport. */
  point: QPoint | undefined;
  /** The rectangle being dragged out, in a view that selects by area. */
  band: ContentBox | undefined;
  private phase: Phase = 'idle';
  /** The last one. It outlives its release, as a double click must be on the same item. */
  private stroke: Stroke | undefined;
  private entered: QModelIndex = invalidIndex;

  constructor(private readonly view: ItemView) {}

  /** Whether moving the mouse now selects. */
  isSelecting(): boolean {
    return this.phase === 'pressed' || this.phase === 'dragging';
  }

  hasDragged(): boolean {
    return this.phase === 'dragging';
  }

  handle(event: QMouseEvent): void {
    const { view } = this;
    if (view.link.isChanging) return this.cancel();
    const index = view.indexAt(event.pos());
    const isMove = event.type() === QEvent.MouseMove;
    const isTaken = view.extensions.some((extension) => extension.mouseEvent?.(event, index));
    if (isTaken || view.decorationEvent(event, index)) return isMove ? undefined : this.cancel();

    const [phase, moment] = transition(this.phase, this.inputOf(event, index));
    if (phase === 'idle') this.cancel();
    this.phase = phase;
    if (moment === 'press') this.begin(event, index);
    if (moment === 'drag') this.stroke!.hasDragged = true;
    const revision = view.model?.changeProtocol.revision;
    if (isMove) this.enter(index);
    if (moment && revision === view.model?.changeProtocol.revision) this.run(moment, event, index);
  }

  hover(point: QPoint | undefined): void {
    this.point = point;
    if (!point) this.entered = invalidIndex;
    this.view.frames.hoverMoved();
  }

  /** Forgets the press, for when no release will come. */
  cancel(): void {
    this.phase = 'idle';
    if (this.band) this.view.frames.scrolled();
    this.band = undefined;
  }

  private inputOf(event: QMouseEvent, index: QModelIndex): Input {
    const { stroke } = this;
    const isOnIt = index.isValid()
      ? !!stroke?.item.equals(index)
      : stroke?.target === 'empty' && !stroke.hasDragged;
    switch (event.type()) {
      case QEvent.MouseButtonRelease:
        return isOnIt ? 'upOnIt' : 'upElsewhere';
      case QEvent.MouseMove: {
        const [, , width, height] = this.boxTo(event);
        return isOnIt && Math.max(width, height) <= STEADY_HAND ? 'moveNear' : 'moveAway';
      }
      default: {
        const isDouble = event.type() === QEvent.MouseButtonDblClick;
        return isDouble && isOnIt && index.isValid() ? 'downAgain' : 'down';
      }
    }
  }

  private begin(event: QMouseEvent, index: QModelIndex): void {
    const { view } = this;
    const { selection } = view;
    const mayDrag = view.extensions.some((extension) => extension.mayDrag?.(index));
    const state = selection.stateOf(index);
    const target = state === 'selected' && mayDrag ? 'draggable' : state;
    const isDisabled = index.isValid() && !(index.flags() & Qt.ItemIsEnabled);
    this.stroke?.item.release();
    this.stroke = {
      item: new QPersistentModelIndex(index),
      target,
      origin: view.toContent(event.pos()),
      isLeft: event.button() === Qt.LeftButton,
      wasCurrent: index.equals(selection.current()),
      plan: isDisabled
        ? NO_PLAN
        : planFor(selection.mode(), event.button(), event.modifiers(), target),
      hasDragged: false,
    };
    if (mayDrag || isDisabled || !this.stroke.isLeft) this.phase = 'held';
  }

  private enter(index: QModelIndex): void {
    if (index.equals(this.entered)) return;
    this.entered = index;
    if (index.isValid()) this.view.options.onEntered?.(index);
    else this.view.options.onViewportEntered?.();
  }

  private run(moment: Moment, event: QMouseEvent, index: QModelIndex): void {
    const steps = index.flags() & Qt.ItemIsEnabled ? STEPS[moment] : STEPS_WITHOUT_ITEM[moment];
    // Any step may call a slot that moves or removes the item.
    const item = moment === 'passing' ? undefined : new QPersistentModelIndex(index);
    let isTaken = false;
    for (const step of steps ?? []) {
      const now = item?.toModelIndex() ?? index;
      if (now.isValid() !== index.isValid()) break;
      if (step === 'offer')
        isTaken = this.view.edit(now, this.triggerOf(moment, event, now), event);
      else if (!isTaken || step === 'onClicked') this.perform(step, moment, event, now);
    }
    item?.release();
    // A delegate that takes the press has the whole gesture, as for a slider that it paints.
    if (!isTaken || moment !== 'press') return;
    this.stroke!.plan = NO_PLAN;
    if (this.phase === 'pressed') this.phase = 'held';
  }

  private triggerOf(
    moment: Moment,
    event: QMouseEvent,
    index: QModelIndex,
  ): QAbstractItemView.EditTriggers {
    const { NoEditTriggers, DoubleClicked, SelectedClicked } = QAbstractItemView;
    if (event.button() !== Qt.LeftButton) return NoEditTriggers;
    if (moment !== 'click') return moment === 'doubleClick' ? DoubleClicked : NoEditTriggers;
    const { target, plan, hasDragged } = this.stroke!;
    const staysSelected =
      target !== 'unselected' &&
      plan[2] !== 'remove' &&
      this.view.selection.model.isSelected(index);
    return staysSelected && !hasDragged ? SelectedClicked : NoEditTriggers;
  }

  private perform(step: Step, moment: Moment, event: QMouseEvent, index: QModelIndex): void {
    const { view } = this;
    const { selection, options } = view;
    const { plan, wasCurrent, hasDragged } = this.stroke!;
    const isLeft = event.button() === Qt.LeftButton;
    switch (step) {
      case 'anchor':
        return plan === NO_PLAN ? undefined : selection.anchorFor(plan[0], index);
      case 'makeCurrent':
        return selection.placeCurrent(index);
      case 'select':
        if (moment === 'drag') return this.sweep(event, index);
        // What a drag has swept stays, even if it ends where it began.
        if (hasDragged && isSpan(plan[1])) return;
        return selection.apply(plan[moment === 'press' ? 0 : 2], index);
      case 'editCurrent':
        return void (wasCurrent || view.edit(index, QAbstractItemView.CurrentChanged));
      case 'activate':
        if (moment !== this.activatingMoment()) return;
        return isLeft || moment === 'click' ? options.onActivated?.(index) : undefined;
      case 'open':
        return isLeft ? view.itemDoubleClicked(index) : undefined;
      case 'onClicked':
        return isLeft ? options.onClicked?.(index) : undefined;
      case 'onPressed':
      case 'onDoubleClicked':
        return options[step]?.(index);
    }
  }

  /** Selects what a drag has covered: an area if the view selects so, or else the items up to `index`. */
  private sweep(event: QMouseEvent, index: QModelIndex): void {
    const { view } = this;
    const { selection } = view;
    const { plan, target, origin } = this.stroke!;
    const box = this.boxTo(event);
    const covered = isSpan(plan[1]) ? view.selectionInBox(box) : undefined;
    if (covered) {
      this.band = box;
      view.frames.scrolled();
      return selection.applyTo(plan[1], covered);
    }
    if (!index.isValid()) return;
    const last = view.rowCount() - 1;
    // From below the rows, a quick mouse may have skipped the last ones.
    if (target === 'empty' && origin[1] >= view.rowBox(last)[1])
      selection.anchorOr(view.indexOf(last, index.column()));
    selection.apply(plan[1], index);
  }

  /** The part of the content between the press and an event. */
  private boxTo(event: QMouseEvent): ContentBox {
    const [x, y] = this.view.toContent(event.pos());
    const [fromX, fromY] = this.stroke?.origin ?? [x, y];
    return [
      Math.min(x, fromX),
      Math.min(y, fromY),
      Math.abs(x - fromX) + 1,
      Math.abs(y - fromY) + 1,
    ];
  }

  private activatingMoment(): Moment {
    const { widget } = this.view.host;
    const hint = QStyle.SH_ItemView_ActivateItemOnSingleClick;
    return widget.style().styleHint(hint, undefined, widget) ? 'click' : 'doubleClick';
  }
}
