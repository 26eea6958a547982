import { useEffect, useState, type PointerEvent as ReactPointerEvent } from 'react';
import { useLatest } from './hooks';

export interface DragHandlers<Data> {
  onMove?(event: PointerEvent, data: Data): void;
  /** `event.type` is `pointercancel` if the browser took the gesture over. */
  onEnd?(event: PointerEvent, data: Data): void;
}

/** Whether a `dragstart` is that of a `draggable` in the host page, which would take the pointer away from `element`. */
export const isAncestorsDrag = ({ target }: Event, element: Element): boolean =>
  target !== element && (target as Node).contains(element);

/** Follows a pointer from its press to its release, wherever it goes. */
export class PointerDrag {
  private listening: AbortController | undefined;

  start<Data>(
    { pointerId, currentTarget }: ReactPointerEvent,
    handlers: () => DragHandlers<Data>,
    data: Data,
  ): void {
    this.stop();
    const options = { capture: true, signal: (this.listening = new AbortController()).signal };
    const follow = (event: PointerEvent): void => {
      if (event.pointerId !== pointerId) return;
      if (event.type === 'pointermove') return handlers().onMove?.(event, data);
      this.stop();
      handlers().onEnd?.(event, data);
    };
    // On the document and not by capture, which would retarget the click and end if the element moved in the DOM.
    const page = currentTarget.ownerDocument;
    for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const)
      page.addEventListener(type, follow, options);
    const keepPointer = (event: Event): void => {
      if (isAncestorsDrag(event, currentTarget)) event.preventDefault();
    };
    page.addEventListener('dragstart', keepPointer, options);
  }
  stop(): void {
    this.listening?.abort();
  }
}

/**
 * A `PointerDrag` with the handlers of the last render. Call the result in `onPointerDown`, with what the handlers
 * need to know of the start. Give the element `touch-action: none` if a finger drags it.
 */
export function usePointerDrag<Data = void>(
  handlers: DragHandlers<Data>,
): (press: ReactPointerEvent, data: Data) => void {
  const latest = useLatest(handlers);
  const [drag] = useState(() => new PointerDrag());
  useEffect(() => () => drag.stop(), [drag]);
  return (press, data) => drag.start(press, () => latest.current, data);
}
