/** What a finger does once it has rested. */
export interface HeldTouch {
  move(to: Touch): void;
  /** `isDone` is false if the finger never moved, or the browser took the touch away. */
  end(isDone: boolean): void;
}

const HOLD_MS = 500;
const SLOP = 8;

let followed: Event | undefined;

/**
 * Call it for `touchstart`. A finger that rests and lifts asks for the context menu, which not every
 * browser does itself. `onHold` runs while it rests, and may take over its moves.
 */
export function followLongPress(start: TouchEvent, onHold?: () => HeldTouch | undefined): void {
  // jsdom's event has no list.
  const first = start.touches?.[0];
  // Touch events stay with their first target, even if it leaves the page.
  const target = start.composedPath()[0] as HTMLElement;
  const holdsItself = target.closest('input,textarea,[data-qwidget=QScrollBar]');
  if (!first || start === followed || start.touches[1] || holdsItself) return;
  followed = start;
  const { clientX, clientY } = first;
  const [page, root] = [target.ownerDocument.defaultView!, target.getRootNode() as Document];
  const listening = new page.AbortController();
  const options = { signal: listening.signal, capture: true, passive: false };
  let [hasRested, hasMoved] = [false, false];
  let held: HeldTouch | undefined;
  const hold = (): void => {
    if (!hasRested) held = onHold?.();
    hasRested = true;
  };
  const timer = setTimeout(hold, HOLD_MS);
  const stop = (event: Event): void => {
    followed = undefined;
    clearTimeout(timer);
    listening.abort();
    const isLifted = hasRested && event.type === 'touchend';
    held?.end(isLifted && hasMoved);
    if (!isLifted) return;
    const init = { clientX, clientY, bubbles: true, cancelable: true, composed: true };
    const request = new PointerEvent('contextmenu', { ...init, button: 2, pointerType: 'touch' });
    if (!hasMoved) root.elementFromPoint(clientX, clientY)?.dispatchEvent(request);
    // No click must follow.
    if (event.cancelable && (onHold || request.defaultPrevented)) event.preventDefault();
  };
  const move = (event: TouchEvent): void => {
    const to = event.touches[0]!;
    hasMoved ||= Math.hypot(to.clientX - clientX, to.clientY - clientY) > SLOP;
    if (held && event.cancelable) {
      event.preventDefault();
      if (hasMoved) held.move(to);
    } else if (hasMoved) stop(event);
  };
  const onBrowsersMenu = (event: Event): void => {
    hold();
    if (!held) return stop(event);
    // It waits for the finger to lift, which may still drag.
    event.preventDefault();
    event.stopPropagation();
  };
  target.addEventListener('touchmove', move, options);
  target.addEventListener('touchend', stop, options);
  target.addEventListener('touchcancel', stop, options);
  page.addEventListener('touchstart', stop, options);
  page.addEventListener('contextmenu', onBrowsersMenu, options);
}
