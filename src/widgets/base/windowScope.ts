import type { Application } from './Application';
import { controlsAt, WIDGET_ATTRIBUTE } from './rootEvents';

const WINDOW = 'dialog,[role=dialog],[role=alertdialog]';
const WIDGET = `[${WIDGET_ATTRIBUTE}]`;

/** The window that an element is in: its dialog, or else its outermost widget. */
export function windowOf(element: Element): Element {
  const dialog = element.closest?.(WINDOW);
  let outermost = element;
  for (let at: Element | null = element; at && !dialog; at = at.parentElement) {
    if (at.matches?.(WIDGET)) outermost = at;
  }
  return dialog ?? outermost;
}

function applicationAt(element: Element): Application | undefined {
  return controlsAt(element.closest?.(WIDGET) ?? element)?.widget.environment.application;
}

/** Whether `target` is in a widget of another `QApplication` than `own`, and not of one inside the window of `element`. */
export function isInOtherApplication(
  element: Element,
  target: Element,
  own = applicationAt(element),
): boolean {
  const isInWindow = element.closest(WIDGET) && windowOf(element).contains(target);
  return (applicationAt(target) ?? own) !== own && !isInWindow;
}

/**
 * Whether a key press at `target` is meant for the window of `element`: the element shows, and the focus is not
 * in another window. A lone widget in plain HTML shares the page's keys.
 */
export function isInActiveWindow(element: Element, target: Element): boolean {
  if (
    element.checkVisibility?.({ visibilityProperty: true }) === false ||
    element.closest('[inert]')
  )
    return false;
  const [own, focused] = [windowOf(element), windowOf(target)];
  if (own === focused) return true;
  if (focused.matches?.(WINDOW)) return false;
  if (element.matches(WIDGET) && isInOtherApplication(element, target)) return false;
  const isOtherWindow = focused.matches?.(WIDGET) && focused.querySelector(WIDGET);
  return !isOtherWindow || (own === element && !(own.matches(WIDGET) && own.querySelector(WIDGET)));
}
