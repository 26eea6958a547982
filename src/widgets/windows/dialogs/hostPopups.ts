// Other libraries portal their popups to the body, where a dialog in the top layer would cover them.
import { cssTemplate, LAYER_NAME } from '../../../qss/cssRule';
import { holdsFocus } from '../../base/focus';

const RAISED = 'data-over-dialog';

/** For a dialog's frame. It undoes the browser's styles for a popover, and gives way to any of the page's. */
export const HOST_POPUP_CSS = /* @__PURE__ */ cssTemplate(
  `@layer ${LAYER_NAME}{:where([${RAISED}]:not(&)){position:absolute;inset:auto;width:auto;height:auto;` +
    'margin:0;border:0;padding:0;overflow:visible;color:inherit;background:none}}',
);

/** With the frame that each is over. */
const raised = /* @__PURE__ */ new Map<HTMLElement, Element>();

export const isOver = (element: Element, frame: Element): boolean =>
  raised.get(element as HTMLElement) === frame;

export const hasHostPopup = (): boolean =>
  [...raised.keys()].some((popup) => popup.isConnected && popup.hasChildNodes());

/** A child of the body that only waits for popups. */
export const isPortalRoot = (element: Element): boolean =>
  element.parentNode === element.ownerDocument.body && element.matches('div:empty');

/** Whether it takes no room in the page, and is not in the top layer by itself. */
function floats(element: HTMLElement): boolean {
  const { position, display } = element.ownerDocument.defaultView!.getComputedStyle(element);
  return (
    !element.matches('dialog,[popover]') &&
    !/none|contents/.test(display) &&
    (/fixed|absolute/.test(position) || !element.offsetHeight)
  );
}

function lower(popup: HTMLElement): void {
  raised.delete(popup);
  popup.popover = null;
  popup.removeAttribute(RAISED);
}

/** Lifts the popups that appear while a dialog is in use above it, until the result is called. */
export function raiseHostPopups(frame: HTMLElement, isInUse: () => boolean): () => void {
  const { body, defaultView } = frame.ownerDocument;
  const observer = new defaultView!.MutationObserver((records) => {
    for (const popup of raised.keys()) if (!popup.isConnected) lower(popup);
    for (const node of records.flatMap(({ addedNodes }) => [...addedNodes])) {
      const popup = node as HTMLElement;
      if (!popup.showPopover || !popup.isConnected || !floats(popup)) continue;
      if (!isInUse() && !holdsFocus(popup)) continue;
      raised.set(popup, frame);
      popup.setAttribute(RAISED, '');
      popup.popover = 'manual';
      popup.showPopover();
    }
  });
  for (const parent of [body, ...[...body.children].filter(isPortalRoot)])
    observer.observe(parent, { childList: true });
  return () => {
    observer.disconnect();
    for (const [popup, owner] of raised) if (owner === frame) lower(popup);
  };
}
