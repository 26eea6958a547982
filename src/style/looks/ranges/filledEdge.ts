import { brightnessOf, type Color } from '../../look/recipe';
import type { Scene } from '../../look/Scene';
import { OUTLINE } from '../colors/basic';
import { BAR_EDGE } from '../colors/progressBar';

/** Fusion's line around what is filled with the highlight, which is never brighter than other outlines. */
export const filledEdge = (scene: Scene, outline: Color = OUTLINE): Color =>
  brightnessOf(scene.color('Highlight')) < brightnessOf(scene.color('Window')) ? BAR_EDGE : outline;
