// Most browsers start no drag from a touch, so a finger sends the events that they send for a mouse.
import type { HeldTouch } from '../../widgets/base/longPress';

const REPEAT_MS = 100;

/** A finger, or for a `QDrag` any pointer. */
type DragPoint = Pick<Touch, 'clientX' | 'clientY'> &
  Partial<Pick<PointerEvent, 'ctrlKey' | 'shiftKey' | 'pointerType'>>;

interface SentDrag extends HeldTouch {
  move(to: DragPoint): void;
}

/** Starts to drag `source` from under a resting finger, unless its `dragstart` is refused. */
export function touchDrag(source: HTMLElement, at: DragPoint): SentDrag | undefined {
  const ghost = source.ownerDocument.createElement('div');
  let over: Element | null = null;
  let widget: Element | null = null;
  let isAccepted = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  // A browser ignores what is assigned to these on a transfer that it did not make.
  const dataTransfer = Object.defineProperties(new DataTransfer(), {
    effectAllowed: { value: 'none', writable: true },
    dropEffect: { value: 'none', writable: true },
    setDragImage: {
      value(image: Element, x: number, y: number) {
        const copy = ghost.appendChild(image.cloneNode(true) as HTMLElement);
        // Above a finger, which would hide it.
        copy.style.cssText += `;inset:${at.pointerType === 'mouse' ? -y : -48}px auto auto ${-x}px;background:#8886`;
      },
    },
  });
  /** Returns whether the event was prevented. */
  const send = (type: string, target: Element | null, relatedTarget?: Element | null): boolean => {
    const { clientX, clientY, ctrlKey, shiftKey } = at;
    const init = {
      clientX,
      clientY,
      ctrlKey,
      shiftKey,
      relatedTarget,
      bubbles: true,
      cancelable: true,
    };
    const event = new MouseEvent(type, init);
    target?.dispatchEvent(Object.assign(event, { dataTransfer }));
    return event.defaultPrevented;
  };
  const place = (): void => {
    ghost.style.cssText = `all:unset;position:fixed;opacity:.8;left:${at.clientX}px;top:${at.clientY}px`;
  };
  const move = (to: DragPoint): void => {
    const before = over;
    at = to;
    place();
    over = (source.getRootNode() as Document).elementFromPoint?.(at.clientX, at.clientY);
    if (over !== before) {
      send('dragenter', over, before);
      // A row that has scrolled out of the page cannot tell its view.
      send('dragleave', before?.isConnected ? before : widget, over);
    }
    widget = over?.closest('[data-qwidget]') ?? null;
    isAccepted = send('dragover', over);
    clearTimeout(timer);
    timer = setTimeout(move, REPEAT_MS, to);
  };
  if (send('dragstart', source)) return undefined;
  place();
  source.after(Object.assign(ghost, { popover: 'manual', inert: true }));
  ghost.showPopover();
  return {
    move,
    end(isDone) {
      if (isDone) move(at);
      clearTimeout(timer);
      ghost.remove();
      send(isDone && isAccepted ? 'drop' : 'dragleave', over);
      send('dragend', source);
    },
  };
}
