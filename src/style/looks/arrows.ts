// The arrows' sizes and places are measured by test/probes/style/arrows.py.
import { Group } from '../../qss/propertyGroups';
import { arrowLook } from '../forcedColors';
import type { Entry, Layer, Layers } from '../look/Look';
import type { Color } from '../look/recipe';
import type { Scene } from '../look/Scene';
import { QStyle } from '../QStyle';
import type { QStyleOption } from '../QStyleOption';
import { isEnabled } from '../states';
import { ARROW } from './colors/basic';
import type { Direction } from './glyphs';

const isSideways = (direction: Direction): boolean => direction === 'left' || direction === 'right';
const shorterSide = ({ rect }: Scene): number => Math.min(rect.width(), rect.height());

/** A triangle whose depth is half its base, around a point that is `x` and `y` from the middle of its box. */
function triangle(direction: Direction, base: number, x = 0, y = 0): string {
  const depth = Math.ceil(base / 2);
  const tip = direction === 'down' || direction === 'right' ? depth / 2 : -depth / 2;
  const corner = (across: number, along: number): string =>
    (isSideways(direction) ? [x + along, y + across] : [x + across, y + along])
      .map((offset) => `calc(50% + ${offset}px)`)
      .join(' ');
  return `${corner(-base / 2, -tip)},${corner(0, tip)},${corner(base / 2, -tip)}`;
}

/** Fusion's arrow, which stops growing at 8 pixels. */
export const fusionArrow = (direction: Direction, color: Color = ARROW): Layer<QStyleOption> => ({
  glyph: (scene) => triangle(direction, Math.min(shorterSide(scene), 8)),
  color,
});

/** The classic arrow, which takes about two thirds of its room and is etched when disabled. */
function classicArrow(direction: Direction): Layers<QStyleOption> {
  const glyph = (scene: Scene): string => {
    const rows = Math.round(0.3 * (shorterSide(scene) & ~1) + 1.4);
    // Its rows are whole pixels, and what cannot be centred goes up and to the left.
    const [width, height] = isSideways(direction) ? [rows, 1] : [1, rows];
    const nudge = (room: number, extent: number): number => -((room % 2) + (extent % 2)) / 2;
    const { rect } = scene;
    return triangle(direction, 2 * rows, nudge(rect.width(), width), nudge(rect.height(), height));
  };
  const layers: Layers<QStyleOption> = [
    { when: (scene) => !isEnabled(scene), at: { shift: [1, 1] }, glyph, color: 'Light' },
    { glyph, color: (scene) => (isEnabled(scene) ? 'ButtonText' : 'Mid') },
  ];
  return [{ at: { shift: pressShift }, layers }];
}

const buttonShift = (scene: Scene, states: QStyle.State): [number, number] =>
  scene.state & states
    ? [scene.metric('PM_ButtonShiftHorizontal'), scene.metric('PM_ButtonShiftVertical')]
    : [0, 0];

/** How far a style moves an arrow on a button while it is pressed. */
export const pressShift = (scene: Scene): [number, number] =>
  buttonShift(scene, QStyle.State_Sunken);

/** How far a style moves the label of a button that is pressed or checked. */
export const labelShift = (scene: Scene): [number, number] =>
  buttonShift(scene, QStyle.State_Sunken | QStyle.State_On);

export const arrow = (direction: Direction): Entry<QStyleOption, Layers<QStyleOption>> => ({
  part: `${direction}-arrow`,
  common: classicArrow(direction),
  fusion: [fusionArrow(direction)],
  sheet: [{ rule: Group.paint, standIn: arrowLook(direction) }],
});
