import { useEffect, useRef, type PointerEvent as ReactPointerEvent } from 'react';
import { useLatest } from './hooks';

export interface DragHandlers<Data> {
  onMove?(event: PointerEvent, data: Data): void;
  /** `event.type` is `pointercancel` if the browser took the gesture over. */
  onEnd?(event: PointerEvent, data: Data): void;
}

/**
 * Follows a pointer from its press to its release, wherever it goes. Call the result in `onPointerDown`,
 * with what the handlers need to know of the start. Give the element `touch-action: none` if a finger drags it.
 */
export function usePointerDrag<Data = void>(
  handlers: DragHandlers<Data>,
): (press: ReactPointerEvent, data: Data) => void {
  const latest = useLatest(handlers);
  const current = useRef<AbortController>(undefined);
  useEffect(() => () => current.current?.abort(), []);
  return ({ pointerId, currentTarget }, data) => {
    current.current?.abort();
    const drag = (current.current = new AbortController());
    const follow = (event: PointerEvent): void => {
      if (event.pointerId !== pointerId) return;
      if (event.type === 'pointermove') return latest.current.onMove?.(event, data);
      drag.abort();
      latest.current.onEnd?.(event, data);
    };
    // On the document and not by capture, which would retarget the click and end if the element moved in the DOM.
    for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const) {
      currentTarget.ownerDocument.addEventListener(type, follow, {
        capture: true,
        signal: drag.signal,
      });
    }
  };
}
