import { brightnessOf, type Color } from '../../look/recipe';
import type { Scene } from '../../look/Scene';
import { OUTLINE } from '../colors/basic';
import { FILLED_EDGE } from '../colors/slider';

/** Fusion's line around what is filled with the highlight, which is never brighter than other outlines. */
export const filledEdge = (scene: Scene): Color =>
  brightnessOf(scene.color('Highlight')) < brightnessOf(scene.color('Window'))
    ? FILLED_EDGE
    : OUTLINE;
