// A declaration is written once, for the top or for a horizontal control, and turned to the other sides.
import { Qt } from '../../core/Qt';
import type { Facing, Sides } from './Look';

/** For each real side, from the top clockwise, the declared side that comes to lie there. */
const DECLARED_SIDES = {
  top: [0, 1, 2, 3],
  right: [3, 0, 1, 2],
  bottom: [2, 1, 0, 3],
  left: [3, 2, 1, 0],
};
const DECLARED_CORNERS = {
  top: [0, 1, 2, 3],
  right: [3, 0, 1, 2],
  bottom: [3, 2, 1, 0],
  left: [0, 3, 2, 1],
};
const ALIGNMENTS = [Qt.AlignTop, Qt.AlignRight, Qt.AlignBottom, Qt.AlignLeft];

const reordered = <Value>(values: Sides<Value>, order: number[]): Sides<Value> =>
  order.map((at) => values[at]) as unknown as Sides<Value>;

export const isUpright = (facing: Facing): boolean => facing === 'left' || facing === 'right';

export const turnSides = <Value>(sides: Sides<Value>, facing: Facing): Sides<Value> =>
  facing === 'top' ? sides : reordered(sides, DECLARED_SIDES[facing]);

export const turnCorners = <Value>(corners: Sides<Value>, facing: Facing): Sides<Value> =>
  reordered(corners, DECLARED_CORNERS[facing]);

/** The real side that a declared one comes to. Sides count clockwise from the top. */
export const turnSide = (side: number, facing: Facing): number =>
  DECLARED_SIDES[facing].indexOf(side);

export const turnPair = <Value>(
  pair: readonly [Value, Value],
  facing: Facing,
): readonly [Value, Value] => (isUpright(facing) ? [pair[1], pair[0]] : pair);

/** The turned alignment, which is centred on an axis for which it names no side. */
export function turnAlignment(alignment: Qt.Alignment, facing: Facing): Qt.Alignment {
  let turned = alignment & Qt.AlignAbsolute;
  for (let side = 0; side < 4; side++)
    if (alignment & ALIGNMENTS[DECLARED_SIDES[facing][side]!]!) turned |= ALIGNMENTS[side]!;
  if (!(turned & (Qt.AlignLeft | Qt.AlignRight))) turned |= Qt.AlignHCenter;
  return turned & (Qt.AlignTop | Qt.AlignBottom) ? turned : turned | Qt.AlignVCenter;
}
