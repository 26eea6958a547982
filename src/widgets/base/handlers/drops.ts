// Sends widgets the events of a drag. It is fetched when the first widget with a handler for one mounts.
import { Qt } from '../../../core/Qt';
import type { Controls } from '../Controls';
import { modifiersOf } from '../events';
import { isForClass, placeIn, widgetsAround } from './delivery';
import { QDragEnterEvent, QDragLeaveEvent, QDragMoveEvent, QDropEvent } from './QDropEvent';
import { send } from './send';
import { EFFECTS, mimeDataOf, ownDrags } from './transfer';

const TYPES = ['dragenter', 'dragover', 'dragleave', 'drop', 'dragend'];

/** How a widget under the drag has answered so far. */
interface Visit {
  readonly isEntered: boolean;
  last: QDropEvent;
}

function takesDrops({ widget: { common } }: Controls): boolean {
  const { acceptDrops, dragEnterEvent, dragMoveEvent, dragLeaveEvent, dropEvent } = common;
  return (
    acceptDrops !== false && !!(dragEnterEvent ?? dragMoveEvent ?? dragLeaveEvent ?? dropEvent)
  );
}

/** Whether the browser will insert the drag's text into a field, which so keeps it from the widgets around. */
function isTextForField({ target, dataTransfer, isTrusted }: DragEvent): boolean {
  const { types } = dataTransfer!;
  return (
    isTrusted &&
    types.includes('text/plain') &&
    !types.includes('Files') &&
    (target as Element).matches(':read-write') &&
    widgetsAround(target)[0]?.widget.common.acceptDrops !== false
  );
}

function converted<Event extends QDropEvent>(
  Class: new (...args: ConstructorParameters<typeof QDragEnterEvent>) => Event,
  controls: Controls,
  source: DragEvent,
): Event {
  const transfer = source.dataTransfer!;
  const own = ownDrags.get(transfer);
  // Any action is allowed while the effect is `uninitialized`.
  const actions = (EFFECTS as readonly string[]).indexOf(transfer.effectAllowed) & 7;
  const data = own?.data ?? mimeDataOf(transfer);
  const event = new Class(
    placeIn(controls, source),
    actions,
    data,
    source.buttons,
    modifiersOf(source),
  );
  event.origin = own ?? { files: [...(transfer.files ?? [])] };
  return event;
}

/** The drags over one document. */
class Drops {
  users = 0;
  private readonly visits = new Map<Controls, Visit>();
  private lastTarget: EventTarget | null = null;

  handleEvent(event: DragEvent): void {
    const { type, target } = event;
    const isCapture = event.eventPhase === event.CAPTURING_PHASE;
    if (!event.dataTransfer) return;
    if (type === 'dragend' || type === 'dragleave') {
      // The next element is entered before the last is left, so this one ends the drag or leaves the page.
      if (type === 'dragend' || target === this.lastTarget) this.leaveAllBut([]);
      return;
    }
    this.lastTarget = target;
    const around = widgetsAround(target).filter(takesDrops);
    this.leaveAllBut(around);
    // A class hears of a drag after its own handlers, and before those of the widgets around it.
    for (const [at, controls] of around.entries()) {
      if (!isCapture && isTextForField(event)) break;
      if (event.defaultPrevented || isForClass(controls, target) !== isCapture) continue;
      if (!this.offer(controls, event, isCapture)) continue;
      this.leaveAllBut(around.slice(0, at + 1));
      if (isCapture) event.stopPropagation();
      break;
    }
    if (type === 'drop' && (!isCapture || event.defaultPrevented)) this.visits.clear();
  }

  /** Returns whether the event is the widget's alone. */
  private offer(controls: Controls, source: DragEvent, hasClassTurn: boolean): boolean {
    const visit = this.visits.get(controls) ?? this.enter(controls, source);
    if (!visit.isEntered && !hasClassTurn) return false;
    const isDrop = source.type === 'drop';
    const event = converted(isDrop ? QDropEvent : QDragMoveEvent, controls, source);
    const { last } = visit;
    if (last.dropAction() !== last.proposedAction()) event.setDropAction(last.dropAction());
    if (!isDrop) event.setAccepted(last.isAccepted());
    send(controls, isDrop ? 'dropEvent' : 'dragMoveEvent', event);
    visit.last = event;
    const isTaken = event.isAccepted();
    // A drop that is left to the browser would open a file in place of the page.
    if (isTaken || (isDrop && !hasClassTurn)) source.preventDefault();
    if (isTaken || !hasClassTurn) {
      const action = isTaken ? event.dropAction() : Qt.IgnoreAction;
      source.dataTransfer!.dropEffect = EFFECTS[action] as DataTransfer['dropEffect'];
    }
    return isTaken || !hasClassTurn;
  }

  private enter(controls: Controls, source: DragEvent): Visit {
    const event = converted(QDragEnterEvent, controls, source);
    const { common, widgetClass } = controls.widget;
    // An item view answers for itself.
    event.setAccepted(!common.dragEnterEvent && !('acceptDrops' in widgetClass.defaults));
    send(controls, 'dragEnterEvent', event);
    const visit = { isEntered: event.isAccepted(), last: event };
    this.visits.set(controls, visit);
    return visit;
  }

  private leaveAllBut(kept: readonly Controls[]): void {
    for (const [controls, { isEntered }] of this.visits) {
      if (kept.includes(controls)) continue;
      this.visits.delete(controls);
      if (isEntered && controls.elementRef.current)
        send(controls, 'dragLeaveEvent', new QDragLeaveEvent());
    }
  }
}

const byPage = new WeakMap<Document, Drops>();

/** Listens on behalf of one widget, until the result is called. */
export default function listenForDrops(page: Document): () => void {
  const drops = byPage.get(page) ?? new Drops();
  const each = (method: 'addEventListener' | 'removeEventListener'): void => {
    for (const type of TYPES)
      for (const capture of [true, false])
        page[method](type, drops as EventListenerObject, capture);
  };
  byPage.set(page, drops);
  if (!drops.users++) each('addEventListener');
  return () => void (--drops.users || each('removeEventListener'));
}
