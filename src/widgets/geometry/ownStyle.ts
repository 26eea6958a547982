import { QSize } from '../../core/QSize';
import type { Const } from '../../core/readOnly';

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
export function setNaturalSize(element: HTMLElement, size: Const<QSize>): void {
  const sides = [size.width(), size.height()].map((side) => `${Math.max(0, side)}px`);
  setOwnStyle(element, 'contain', 'size');
  setOwnStyle(element, 'contain-intrinsic-size', sides.join(' '));
}

/** Sets or lifts an element's least and greatest size. */
export function setLimits(element: HTMLElement, least?: Const<QSize>, most?: Const<QSize>): void {
  for (const side of ['width', 'height'] as const) {
    setOwnStyle(element, `min-${side}`, least && least[side]() > 0 ? `${least[side]()}px` : '');
    setOwnStyle(element, `max-${side}`, most ? `${most[side]()}px` : '');
  }
}

/** A limit, with each side replaced that the element's inline style fixes in pixels. */
export function withInlineSize({ style }: HTMLElement, limit: Const<QSize>): QSize {
  const side = (name: 'width' | 'height'): number =>
    style[name].endsWith('px') ? Math.round(parseFloat(style[name])) : limit[name]();
  return new QSize(side('width'), side('height'));
}
