// Borders and outlines. test/probes/style/rules.py and boxes.py measure their widths, corners and stripes.
import { QBrush } from '../core/QBrush';
import { Qt } from '../core/Qt';
import { resolveBrush } from './parseBrush';
import type { Rule } from './Rule';
import { CORNERS, SIDES, type FrameName, type LineStyle } from './values';

/** One side of a border or an outline. */
export interface Edge {
  readonly width: number;
  readonly style: LineStyle;
  readonly brush: QBrush | undefined;
}

/** Clockwise from the top left. */
export type Radii = readonly (readonly [x: number, y: number])[];

/** A border or an outline. */
export interface Frame {
  /** Top, right, bottom, left. */
  readonly edges: readonly Edge[];
  readonly radii: Radii;
}

/** A rule's border or outline. With a `nativeWidth`, sides that get no style stay the widget style's. */
export function frameOf(rule: Rule, name: FrameName, nativeWidth?: number): Frame {
  const { values, environment } = rule;
  const radii = CORNERS.map((corner) => values[`${name}-${corner}-radius`]);
  const edges = SIDES.map((side): Edge => {
    const given =
      values[`${name}-${side}-style`] ?? (nativeWidth === undefined ? 'none' : 'native');
    const style = given === 'native' && radii.some(Boolean) ? 'none' : given;
    let width = Math.max(0, rule.length(`${name}-${side}-width`) ?? 0);
    if (name !== 'border' || !rule.borderImage) {
      if (style === 'none') width = 0;
      if (style === 'native') width ||= nativeWidth ?? environment.frameWidth ?? 1;
    }
    return {
      width,
      style,
      brush: resolveBrush(values[`${name}-${side}-color`], environment.palette),
    };
  });
  return { edges, radii: radii.map((radius) => rule.lengths(radius ?? [0])) };
}

/** Where CSS would shrink two radii that do not fit along a side, Qt makes both corners square. */
export function radiiWithin(radii: Radii, width: number, height: number): Radii {
  const keepFitting = (all: Radii, axis: 0 | 1, room: number): Radii =>
    all.map((radius, corner) => {
      const neighbour = all[axis ? 3 - corner : corner ^ 1]!;
      return radius[axis] + neighbour[axis] <= room ? radius : [0, 0];
    });
  return keepFitting(keepFitting(radii, 0, width), 1, height).map(([x, y]) =>
    x && y ? [x, y] : [0, 0],
  );
}

export const isDashed = ({ style }: Edge): boolean => /^d[ao][st]/.test(style);

/** A stripe of an edge, counted inwards from the outside. */
export type Stripe = readonly [from: number, to: number, brush: QBrush];

/**
 * The stripes, from the outside, of the top and left sides and of the other two.
 * `-` is the colour, `+` its lighter shade, and a space a gap.
 */
const PATTERNS: Partial<Record<LineStyle, readonly [near: string, far: string]>> = {
  inset: ['-', '+'],
  outset: ['+', '-'],
  groove: ['-+', '+-'],
  ridge: ['+-', '-+'],
  double: ['- -', '- -'],
};

/** The stripes that make up an edge: none if it cannot be seen. Sides count clockwise from the top. */
export function stripesOf(
  { width, style, brush = new QBrush(Qt.black) }: Edge,
  side: number,
): Stripe[] {
  const isClear = brush.style() === Qt.SolidPattern && !brush.color().alpha();
  if (isClear || style === 'none' || style === 'native') return [];
  const isFar = side === 1 || side === 2;
  const marks = PATTERNS[style]?.[+isFar] ?? '-';
  if (marks.length === 3 && width < 3) return stripesOf({ width, style: 'solid', brush }, side);
  // An odd pixel goes to the stripe that is further up or left.
  const boundary = (at: number): number =>
    Math.round((width * at) / marks.length + (isFar ? -0.01 : 0.01));
  return [...marks].flatMap((mark, at): Stripe[] =>
    mark === ' ' || boundary(at) === boundary(at + 1)
      ? []
      : [
          [
            boundary(at),
            boundary(at + 1),
            mark === '+' ? new QBrush(brush.color().lighter()) : brush,
          ],
        ],
  );
}
