import { WIDGET_ATTRIBUTE } from './rootEvents';

const WINDOW = 'dialog,[role=dialog],[role=alertdialog]';

/** The window that an element is in: its dialog, or else its outermost widget. */
export function windowOf(element: Element): Element {
  const dialog = element.closest(WINDOW);
  let outermost = element;
  for (let at: Element | null = element; at && !dialog; at = at.parentElement) {
    if (at.hasAttribute(WIDGET_ATTRIBUTE)) outermost = at;
  }
  return dialog ?? outermost;
}

/**
 * Whether a key press is meant for the window of `element`: the element shows, and the focus is not
 * in another window. A lone widget in plain HTML shares the page's keys.
 */
export function isInActiveWindow(element: Element, event: KeyboardEvent): boolean {
  if (
    element.checkVisibility?.({ visibilityProperty: true }) === false ||
    element.closest('[inert]')
  )
    return false;
  const target = event.composedPath()[0] as Element;
  const [own, focused] = [
    windowOf(element),
    target.nodeType === target.ELEMENT_NODE ? windowOf(target) : undefined,
  ];
  if (own === focused) return true;
  if (focused?.matches(WINDOW)) return false;
  const isOtherWindow =
    focused?.querySelector(`[${WIDGET_ATTRIBUTE}]`) && focused.hasAttribute(WIDGET_ATTRIBUTE);
  return own === element || !isOtherWindow;
}
