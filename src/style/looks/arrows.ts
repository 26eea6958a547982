import { Group } from '../../qss/propertyGroups';
import { arrowLook } from '../forcedColors';
import type { Entry, Layer, Layers, Placement } from '../look/Look';
import type { Color } from '../look/recipe';
import type { Scene } from '../look/Scene';
import { QStyle } from '../QStyle';
import type { QStyleOption } from '../QStyleOption';
import { isEnabled } from '../states';
import { ARROW } from './colors/basic';
import { TRIANGLES, type Direction } from './glyphs';

/** A triangle in the middle of the scene, whose base and height follow from the scene's shorter side. */
function triangle(
  direction: Direction,
  sizeFor: (side: number) => readonly [base: number, height: number],
): Layer<QStyleOption> {
  const isSideways = direction === 'left' || direction === 'right';
  const at = ({ rect }: Scene): Placement<QStyleOption> => {
    const [base, height] = sizeFor(Math.min(rect.width(), rect.height()));
    return isSideways ? { width: height, height: base } : { width: base, height };
  };
  return { at, glyph: TRIANGLES[direction] };
}

/** Fusion's arrow, which stops growing at 8 pixels. */
export const fusionArrow = (direction: Direction, color: Color = ARROW): Layer<QStyleOption> => ({
  ...triangle(direction, (side) => [Math.min(side, 8), Math.min(side, 8) / 2]),
  color,
});

/** The classic arrow, which takes about two thirds of its room and is etched when disabled. */
function classicArrow(direction: Direction): Layers<QStyleOption> {
  const arrow = triangle(direction, (side) => {
    const rows = Math.max(2, Math.round(0.3 * (side & ~1) + 1.4));
    return [2 * rows, rows];
  });
  const layers: Layers<QStyleOption> = [
    {
      when: (scene) => !isEnabled(scene),
      at: { shift: [1, 1] },
      layers: [{ ...arrow, color: 'Light' }],
    },
    { ...arrow, color: (scene) => (isEnabled(scene) ? 'ButtonText' : 'Mid') },
  ];
  return [{ at: { shift: pressShift }, layers }];
}

/** How far a style moves what is on a button while it is pressed. */
export const pressShift = (scene: Scene): [number, number] =>
  scene.state & QStyle.State_Sunken
    ? [scene.metric('PM_ButtonShiftHorizontal'), scene.metric('PM_ButtonShiftVertical')]
    : [0, 0];

export const arrow = (direction: Direction): Entry<QStyleOption, Layers<QStyleOption>> => ({
  part: `${direction}-arrow`,
  common: classicArrow(direction),
  fusion: [fusionArrow(direction)],
  sheet: [{ rule: Group.paint, standIn: arrowLook(direction) }],
});
