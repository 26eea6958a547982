const TABBABLE =
  ':is(a[href],button,input,textarea,select,[tabindex]):not(:disabled,[tabindex^="-"],[type=hidden])';

/** The focused element, also inside a shadow root. */
export function focusedNear(element: Element): HTMLElement | null {
  return (element.getRootNode() as Document).activeElement as HTMLElement | null;
}

export function holdsFocus(element: Element | null | undefined): boolean {
  return !!element && element.contains(focusedNear(element));
}

/** The elements in `parent` that Tab reaches, in the order of the document. */
export function tabStopsIn(parent: Element): HTMLElement[] {
  return [...parent.querySelectorAll<HTMLElement>(TABBABLE)].filter(
    (element) => element.checkVisibility?.({ visibilityProperty: true }) !== false,
  );
}
