import type { Context } from './canvas';
import { numbersOf, type Element } from './parseMarkup';

/** How often a gradient is repeated or reflected to each side, since a canvas only pads. */
const PERIODS = 64;

/** A painter's linear or radial gradient, for a canvas. */
export function gradientOf(context: Context, element: Element): CanvasGradient {
  const { spreadMethod } = element.attributes;
  const isLinear = element.tag === 'linearGradient';
  const [x1, y1, x2, y2, radius] = isLinear
    ? numbersOf(element, 'x1', 'y1', 'x2', 'y2', 'r')
    : numbersOf(element, 'fx', 'fy', 'cx', 'cy', 'r');
  const [first, end] = spreadMethod === 'pad' ? [0, 1] : [isLinear ? -PERIODS : 0, PERIODS];
  const along = (share: number) => [x1 + (x2 - x1) * share, y1 + (y2 - y1) * share] as const;
  const gradient = isLinear
    ? context.createLinearGradient(...along(first), ...along(end))
    : context.createRadialGradient(x1, y1, 0, ...along(end), radius * end);
  const given = element.children.map(
    ({ attributes }) => [+attributes.offset!, attributes['stop-color']!] as const,
  );
  const stops = [[0, given[0]![1]] as const, ...given, [1, given.at(-1)![1]] as const];
  for (let period = first; period < end; period++) {
    const isReflected = spreadMethod === 'reflect' && period % 2;
    for (const [offset, color] of isReflected ? stops.toReversed() : stops)
      gradient.addColorStop(
        (period - first + (isReflected ? 1 - offset : offset)) / (end - first),
        color,
      );
  }
  return gradient;
}
