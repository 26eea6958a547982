/**
 * Keeps the host page's layers open when Escape is meant for one of ours, until the result is called. Many of them
 * listen on the document before any element hears the key, and spare a key that is handled. So it looks handled there.
 */
export function claimEscape(
  element: Element,
  isMeant = (target: Element): boolean => element.contains(target),
): () => void {
  const page = element.ownerDocument;
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || !isMeant(event.composedPath()[0] as Element)) return;
    Object.defineProperty(event, 'defaultPrevented', {
      configurable: true,
      get: () =>
        (event.currentTarget === page && event.eventPhase === event.CAPTURING_PHASE) ||
        Reflect.get(Object.getPrototypeOf(event), 'defaultPrevented', event),
    });
  };
  page.defaultView?.addEventListener('keydown', onKeyDown, true);
  return () => page.defaultView?.removeEventListener('keydown', onKeyDown, true);
}
