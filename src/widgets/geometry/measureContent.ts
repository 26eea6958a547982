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

/** Runs `measure`, then puts back the scroll positions that it may have clamped. */
function keepingScroll<T>(element: Element, measure: () => T): T {
  const related = [...element.querySelectorAll('*')];
  for (let at: Element | null = element; at; at = at.parentElement) related.push(at);
  const scrolled = related
    .map((each) => ({ each, top: each.scrollTop, left: each.scrollLeft }))
    .filter(({ top, left }) => top || left);
  const result = measure();
  for (const { each, top, left } of scrolled) each.scrollTo({ top, left, behavior: 'instant' });
  return result;
}

function marginBoxWith(element: HTMLElement, declarations: string): QSize {
  const saved = element.style.cssText;
  // A percentage would report the size that the element was last given, not the one it needs.
  const relative = (['width', 'height'] as const)
    .filter((side) =>
      `${element.computedStyleMap?.().get(side) ?? element.style[side]}`.includes('%'),
    )
    .map((side) => `${side}:auto;`);
  element.style.cssText = `${saved};${OUT_OF_FLOW};${relative.join('')}${declarations}`;
  const { width, height } = element.getBoundingClientRect();
  // The rectangle has fractions, but is scaled by transforms; the offset size is neither.
  const whole = (exact: number, rounded = exact): number =>
    Math.abs(exact - rounded) < 1 ? Math.ceil(exact) : rounded + 1;
  const style = styleOf(element);
  const sum = (a: string, b: string): number => Math.ceil(parseFloat(a) + parseFloat(b)) || 0;
  const size = new QSize(
    whole(width, element.offsetWidth) + sum(style.marginLeft, style.marginRight),
    whole(height, element.offsetHeight) + sum(style.marginTop, style.marginBottom),
  );
  element.style.cssText = saved;
  return size;
}

/** Hints for an element whose size the browser decides from its content. Forces a reflow. */
export function measureContent(element: HTMLElement): SizeHints {
  const [sizeHint, narrowest] = keepingScroll(element, () => [
    marginBoxWith(element, UNLIMITED_ROOM),
    marginBoxWith(element, NO_ROOM),
  ]);
  const { overflowY, marginLeft, marginRight } = styleOf(element);
  if (/auto|scroll/.test(overflowY)) return { sizeHint, minimumSizeHint: new QSize(0, 0) };
  const margins = parseFloat(marginLeft) + parseFloat(marginRight) || 0;
  const heightForWidth = (width: number): number =>
    width >= sizeHint.width()
      ? sizeHint.height()
      : keepingScroll(element, () =>
          marginBoxWith(element, `box-sizing:border-box;width:${width - margins}px`).height(),
        );
  return {
    sizeHint,
    minimumSizeHint: new QSize(narrowest.width(), Math.min(sizeHint.height(), narrowest.height())),
    heightForWidth: narrowest.height() === sizeHint.height() ? undefined : heightForWidth,
  };
}
