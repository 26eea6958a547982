// The layers that the elements of Cleanlooks share.
import type { Const } from '../../core/readOnly';
import { cssClass } from '../../qss/cssRule';
import type { Facing, Given, Layer, Layers, Placement } from '../look/Look';
import type { Color } from '../look/recipe';
import type { Scene } from '../look/Scene';
import * as colors from '../looks/colors/cleanlooks';
import { TRIANGLES, type Direction } from '../looks/glyphs';
import type { QStyleOption } from '../QStyleOption';
import { isDown, isEnabled, isHorizontal, isHovered } from '../states';

export type AnyLayer = Layer<QStyleOption>;

export const none = undefined;

export const facing = (option: Const<QStyleOption>): Facing =>
  isHorizontal(option) ? 'top' : 'left';

export const outline = (scene: Scene): Color =>
  isEnabled(scene) ? colors.OUTLINE : colors.DISABLED_OUTLINE;

export const FACE: AnyLayer = {
  fill: (scene) =>
    isDown(scene)
      ? colors.PRESSED
      : isHovered(scene)
        ? [colors.HOVERED_TOP, colors.HOVERED_LOW, colors.HOVERED_BOTTOM]
        : [colors.FACE_TOP, colors.FACE_LOW, colors.FACE_BOTTOM],
  stops: [0, 0.72, 1],
};

/** A rounded control, set into the window by a shadow above and a light line below. */
export const setIn = (control: AnyLayer): Layers<QStyleOption> => [
  { outline: [colors.SHADOW_ABOVE, none, colors.LIGHT_BELOW, none], radius: 4 },
  { at: { inset: [1, 0, 1, 0] }, radius: 3, ...control },
];

export const HOVERED_GROUND: AnyLayer = { when: isHovered, fill: colors.HOVERED_GROUND };

/** A solid arrow in the middle, `x` and `y` pixels off it. */
export function arrow(
  direction: Direction,
  color: Given<QStyleOption, Color>,
  x = 0,
  y = 0,
): AnyLayer {
  const [width, height] = direction === 'up' || direction === 'down' ? [8, 4] : [4, 8];
  return { at: { width, height, shift: [x, y] }, glyph: TRIANGLES[direction], color };
}

/** The arrow with a notch, of headers and editable combo boxes. */
export const chevron = (points: 'up' | 'down', y: number): AnyLayer => ({
  at: { width: 10, height: 6, shift: [0, y] },
  glyph:
    points === 'up'
      ? '50% 0,100% 80%,80% 100%,50% 60%,20% 100%,0 80%'
      : '50% 100%,100% 20%,80% 0,50% 40%,20% 0,0 20%',
  color: 'ButtonText',
});

/** Pairs of a dark and a light line, `pitch` apart, which follow one another along the control. */
export const ridges = (at: Placement<QStyleOption>, pitch: number): AnyLayer => ({
  at,
  paint(scene, painter) {
    const [dark, light] = [scene.color(colors.RIDGE).toCss(), scene.color('Light').toCss()];
    const stripes = `${scene.facing() === 'top' ? 90 : 180}deg,${dark} 0 1px,${light} 0 2px,#0000 0 ${pitch}px`;
    painter.drawBox(scene.rect, cssClass(`background:repeating-linear-gradient(${stripes})`));
  },
});
