const written = /* @__PURE__ */ new WeakMap<Element, Map<string, [asked: string, read: string]>>();

/**
 * Sets an inline property from the geometry pass, or removes it when `value` is empty.
 * A value that React or the user put there is left alone.
 */
export function setOwnStyle(element: HTMLElement, property: string, value: string): void {
  let own = written.get(element);
  if (!own) written.set(element, (own = new Map()));
  const [asked, read] = own.get(property) ?? ['', ''];
  const current = element.style.getPropertyValue(property);
  if (current ? current !== read || value === asked : !value) return;
  element.style.setProperty(property, value);
  own.set(property, [value, element.style.getPropertyValue(property)]);
}

/** Makes an element's natural content size this one, whatever is inside it. */
export function setNaturalSize(element: HTMLElement, width: number, height: number): void {
  setOwnStyle(element, 'contain', 'size');
  setOwnStyle(
    element,
    'contain-intrinsic-size',
    `${Math.max(0, width)}px ${Math.max(0, height)}px`,
  );
}
