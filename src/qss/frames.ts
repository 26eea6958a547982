import { QBrush } from '../core/QBrush';
import { Qt } from '../core/Qt';
import type { Edge, Frame } from './RenderRule';

/** A strip of an edge, measured inwards from the outside. */
export type Band = readonly [from: number, to: number, brush: QBrush];

export type Radii = Frame['radii'];

const SQUARE = [0, 0] as const;

/** Where CSS would shrink two radii that do not fit along a side, Qt drops them both. */
export function fittedRadii(radii: Radii, width: number, height: number): Radii {
  const fitted = radii.map((radius) => (radius[0] && radius[1] ? radius : SQUARE));
  // Top, bottom, left, right; a side runs from the corner of its own number to the next.
  for (const side of [0, 2, 3, 1]) {
    const [next, axis] = [(side + 1) % 4, side % 2];
    if (fitted[side]![axis]! + fitted[next]![axis]! > (axis ? height : width))
      fitted[side] = fitted[next] = SQUARE;
  }
  return fitted;
}

export const isDashed = ({ style }: Edge): boolean => /^d[ao][st]/.test(style);

/** The strips that make up an edge: none if it cannot be seen. Sides count clockwise from the top. */
export function bandsOf(
  { width, style, brush = new QBrush(Qt.black) }: Edge,
  side: number,
): Band[] {
  const isClear = brush.style() === Qt.SolidPattern && !brush.color().alpha();
  if (!width || isClear || style === 'none' || style === 'native') return [];
  const isTopOrLeft = side === 0 || side === 3;
  const shade = (isLit: boolean): QBrush => (isLit ? new QBrush(brush.color().lighter()) : brush);
  if (style === 'inset' || style === 'outset')
    return [[0, width, shade(isTopOrLeft === (style === 'outset'))]];
  if (style === 'groove' || style === 'ridge') {
    const split = isTopOrLeft ? Math.ceil(width / 2) : Math.floor(width / 2);
    const isOuterLit = isTopOrLeft === (style === 'ridge');
    const halves: Band[] = [
      [0, split, shade(isOuterLit)],
      [split, width, shade(!isOuterLit)],
    ];
    return halves.filter(([from, to]) => from < to);
  }
  const third = Math.round(width / 3);
  return style === 'double' && width > 2
    ? [
        [0, third, brush],
        [width - third, width, brush],
      ]
    : [[0, width, brush]];
}
