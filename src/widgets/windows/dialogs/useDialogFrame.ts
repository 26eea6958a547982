import { useLayoutEffect, type KeyboardEvent, type RefObject } from 'react';
import { focusedNear, holdsFocus, tabStopsIn } from '../../base/focus';

/** As in Qt: the first widget in the tab order, but the default button rather than another button. */
function firstFocus(frame: HTMLElement): HTMLElement {
  const stops = tabStopsIn(frame);
  const find = (selector: string): HTMLElement | undefined =>
    stops.find((stop) => stop.matches(selector));
  const first = stops[0]?.matches('[data-qwidget=QPushButton]')
    ? find('[data-default-button]')
    : undefined;
  return find('[autofocus],[data-autofocus],[data-autofocus] *') ?? first ?? stops[0] ?? frame;
}

/** Shows a `<dialog>` in the top layer, moves the focus into it, and gives the focus back afterwards. */
export function useDialogFrame(
  frameRef: RefObject<HTMLDialogElement | null>,
  isOpen: boolean,
  isModal: boolean,
): void {
  useLayoutEffect(() => {
    const frame = frameRef.current;
    if (!isOpen || !frame) return;
    const previous = focusedNear(frame);
    // jsdom has no top layer.
    if (!frame.showModal || !frame.togglePopover) frame.setAttribute('open', '');
    else if (isModal) frame.showModal();
    else {
      frame.popover = 'manual';
      frame.togglePopover(true);
    }
    firstFocus(frame).focus();
    return () => {
      const hadFocus = holdsFocus(frame);
      if (frame.popover) frame.popover = null;
      else if (frame.close) frame.close();
      else frame.removeAttribute('open');
      // React puts the focus back where it was before the commit, which is now hidden.
      if (hadFocus) previous?.focus({ preventScroll: true });
    };
  }, [frameRef, isOpen, isModal]);
}

/** Makes Tab go round within a window, as in Qt. */
export function wrapTab(event: KeyboardEvent<HTMLElement>): void {
  const stops = tabStopsIn(event.currentTarget);
  if (event.shiftKey) stops.reverse();
  if (stops.length && event.target !== stops.at(-1)) return;
  event.preventDefault();
  stops[0]?.focus();
}
