import { useLayoutEffect, type KeyboardEvent, type RefObject } from 'react';
import { claimEscape } from '../../base/escape';
import { focusedNear, holdsFocus, tabStopsIn } from '../../base/focus';
import { reportChanges } from '../../base/handlers/life';
import { windowOf } from '../../base/windowScope';
import { raiseHostPopups } from './hostPopups';
import { showAsModal, showAsPopover, topModal } from './modality';

/** As in Qt: the first widget in the tab order, but the default button rather than another button. */
function firstFocus(frame: HTMLElement): HTMLElement {
  const stops = tabStopsIn(frame).filter((stop) => !stop.closest('[data-title-bar]'));
  const find = (selector: string): HTMLElement | undefined =>
    stops.find((stop) => stop.matches(selector));
  const first = stops[0]?.matches('[data-qwidget=QPushButton]')
    ? find('[data-default-button]')
    : undefined;
  return find('[autofocus],[data-autofocus],[data-autofocus] *') ?? first ?? stops[0] ?? frame;
}

function show(frame: HTMLDialogElement, isModal: boolean): () => void {
  // jsdom has no top layer, nor sizes whose change would start a geometry pass.
  if (!frame.togglePopover) {
    frame.setAttribute('open', '');
    reportChanges();
    return () => {
      frame.removeAttribute('open');
      reportChanges();
    };
  }
  const lowerPopups = raiseHostPopups(
    frame,
    () => (topModal() ?? frame) === frame && (isModal || holdsFocus(frame)),
  );
  const hide = (isModal ? showAsModal : showAsPopover)(frame);
  return () => {
    lowerPopups();
    hide();
  };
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
    const hide = show(frame, isModal);
    const releaseEscape = claimEscape(frame, (target) => windowOf(target) === frame);
    firstFocus(frame).focus();
    return () => {
      const hadFocus = holdsFocus(frame);
      releaseEscape();
      hide();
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
