import { setOwnStyle } from '../geometry/ownStyle';
import { perAxis, type Area, type Span } from '../geometry/box';

/**
 * The two grid lines of a span, as twice their position. A span of no size ends at the next odd
 * number, because CSS has no area between a line and itself.
 */
function edgesOf({ start, size }: Span): [from: number, to: number] {
  const from = 2 * Math.max(0, start);
  return [from, size > 0 ? from + 2 * size : from + 1];
}

/** Gives a grid one line at each edge of its items, and puts each item between its own. */
export function writeGrid(grid: HTMLElement, areas: ReadonlyMap<HTMLElement, Area>): void {
  const [columns, rows] = perAxis((axis) => {
    const edges = new Set([0, ...[...areas.values()].flatMap((area) => edgesOf(area[axis]))]);
    const sorted = [...edges].sort((a, b) => a - b);
    const lines = new Map(sorted.map((edge, at) => [edge, at + 1]));
    const sizes = sorted.slice(1).map((edge, at) => `${(edge >> 1) - ((sorted[at] ?? 0) >> 1)}px`);
    return {
      template: sizes.join(' ') || 'none',
      linesOf: (area: Area) => edgesOf(area[axis]).map((edge) => lines.get(edge)),
    };
  });
  if (!grid.hasAttribute('data-arranged')) grid.setAttribute('data-arranged', '');
  setOwnStyle(grid, 'grid-template-columns', columns.template);
  setOwnStyle(grid, 'grid-template-rows', rows.template);
  for (const [element, area] of areas) {
    const [[left, right], [top, bottom]] = [columns.linesOf(area), rows.linesOf(area)];
    setOwnStyle(element, 'grid-area', [top, left, bottom, right].join(' / '));
  }
}
