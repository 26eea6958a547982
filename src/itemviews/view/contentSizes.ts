import { QSize } from '../../core/QSize';
import { measureContents } from '../../widgets/geometry/measureContent';
import { hintsOf, nodes } from '../../widgets/geometry/tree';

/** The room that the contents of each element want: a widget's hint within its limits, or else what the browser measures. */
export function contentSizes(elements: readonly HTMLElement[]): Map<HTMLElement, QSize> {
  const sizes = new Map<HTMLElement, QSize>();
  const others: HTMLElement[] = [];
  for (const element of elements) {
    const only = element.childNodes.length === 1 ? element.firstElementChild : null;
    if (only && nodes.has(only)) {
      const { sizeHint, minimumSize, maximumSize } = hintsOf(only);
      sizes.set(element, sizeHint.expandedTo(minimumSize).boundedTo(maximumSize));
    } else if (element.offsetParent) others.push(element);
  }
  if (others.length)
    for (const [element, { sizeHint }] of measureContents(others))
      sizes.set(element, new QSize(sizeHint));
  return sizes;
}
