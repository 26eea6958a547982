import { QSize } from '../../core/QSize';
import type { SizeHints } from './hints';

// Out of the flow and pushed far to one side, an element has unlimited room, or none.
const UNLIMITED_ROOM = 'left:-100000px';
const NO_ROOM = 'left:100000px';
const OUT_OF_FLOW = 'position:absolute;top:0;right:auto;bottom:auto;transition:none';

/** The computed style of an element, in whichever window it is. */
export function styleOf(element: Element): CSSStyleDeclaration {
  return (element.ownerDocument.defaultView ?? window).getComputedStyle(element);
}

/** Notes the scroll positions that measuring may clamp, and returns what puts them back. */
function saveScrolling(elements: readonly Element[]): () => void {
  const related = new Set(elements.flatMap((element) => [...element.querySelectorAll('*')]));
  for (const element of elements) {
    for (let at: Element | null = element; at && !related.has(at); at = at.parentElement)
      related.add(at);
  }
  const scrolled = [...related]
    .map((each) => ({ each, top: each.scrollTop, left: each.scrollLeft }))
    .filter(({ top, left }) => top || left);
  return () => {
    for (const { each, top, left } of scrolled) each.scrollTo({ top, left, behavior: 'instant' });
  };
}

function marginsOf(element: Element): QSize {
  const style = styleOf(element);
  const sum = (a: string, b: string): number => Math.ceil(parseFloat(a) + parseFloat(b)) || 0;
  return new QSize(
    sum(style.marginLeft, style.marginRight),
    sum(style.marginTop, style.marginBottom),
  );
}

function marginBoxOf(element: HTMLElement): QSize {
  const { width, height } = element.getBoundingClientRect();
  // The rectangle has fractions, but is scaled by transforms; the offset size is neither.
  const whole = (exact: number, rounded = exact): number =>
    Math.abs(exact - rounded) < 1 ? Math.ceil(exact) : rounded + 1;
  return new QSize(whole(width, element.offsetWidth), whole(height, element.offsetHeight)).plus(
    marginsOf(element),
  );
}

/** A percentage would report the size that the element was last given, not the one that it needs. */
function withoutPercentages(element: HTMLElement): string {
  return (['width', 'height'] as const)
    .filter((side) =>
      `${element.computedStyleMap?.().get(side) ?? element.style[side]}`.includes('%'),
    )
    .map((side) => `${side}:auto;`)
    .join('');
}

/** The size of each element under some passing declarations, all in one reflow. */
function sizesWith(
  elements: readonly HTMLElement[],
  declarationsFor: (element: HTMLElement) => string,
): Map<Element, QSize> {
  const restoreScrolling = saveScrolling(elements);
  const trials = elements.map((element) => ({
    style: element.style,
    saved: element.style.cssText,
    trial: `${OUT_OF_FLOW};${withoutPercentages(element)}${declarationsFor(element)}`,
  }));
  for (const { style, saved, trial } of trials) style.cssText = `${saved};${trial}`;
  const sizes = new Map(elements.map((element) => [element, marginBoxOf(element)]));
  for (const { style, saved } of trials) style.cssText = saved;
  restoreScrolling();
  return sizes;
}

/** Hints for elements whose size the browser decides from their content. Forces reflows. */
export function measureContents(elements: readonly HTMLElement[]): Map<HTMLElement, SizeHints> {
  const widest = sizesWith(elements, () => UNLIMITED_ROOM);
  const narrowest = sizesWith(elements, () => NO_ROOM);
  let last = { width: -1, sizes: widest };
  const heightAt = (element: HTMLElement, width: number): number => {
    if (last.width !== width || !last.sizes.has(element)) {
      // A second element at the same width is the sign of a column, so the rest go along.
      const batch = last.width === width ? elements.filter((each) => each.isConnected) : [element];
      const declare = (each: Element): string =>
        `box-sizing:border-box;width:${width - marginsOf(each).width()}px`;
      last = { width, sizes: sizesWith(batch, declare) };
    }
    return last.sizes.get(element)?.height() ?? 0;
  };
  const hintsFor = (element: HTMLElement): SizeHints => {
    const [sizeHint, least] = [new QSize(widest.get(element)), new QSize(narrowest.get(element))];
    if (/auto|scroll/.test(styleOf(element).overflowY))
      return { sizeHint, minimumSizeHint: new QSize(0, 0) };
    const heightForWidth = (width: number): number =>
      width < sizeHint.width() ? heightAt(element, width) : sizeHint.height();
    return {
      sizeHint,
      minimumSizeHint: least.boundedTo(sizeHint),
      heightForWidth: least.height() === sizeHint.height() ? undefined : heightForWidth,
    };
  };
  return new Map(elements.map((element) => [element, hintsFor(element)]));
}
