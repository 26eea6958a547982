// Fitted to Qt's pixels under 60 palettes by test/probes/style/colors/fields.py, which writes this file.
// After each recipe: its mean and its greatest error, out of 255.
import type { Recipe } from '../../look/recipe';

export const TOP_SHADE: Recipe = { from: '#000000', alpha: 0.07 }; // 0.0, 0
export const FOCUS_GLOW: Recipe = { from: 'Highlight', light: [0.801, 0.805, 0.809, 0.841, 0.621], saturation: 0.986, alpha: 0.16, ignoresAlpha: true }; // 0.5, 7
export const DIVIDER: Recipe = { from: 'Window', light: 0.786, ignoresAlpha: true }; // 0.3, 1
export const PRESSED_STEP_EDGE: Recipe = { from: 'Button', light: [0.991, 0.92, 0.819, 0.773, 0.773], saturation: 0.752, ignoresAlpha: true }; // 0.8, 6
export const STEP_SIGN: Recipe = { from: 'WindowText', alpha: 0.63, ignoresAlpha: true }; // 0.3, 1
export const SPENT_STEP_SIGN: Recipe = { from: 'WindowText', toward: { from: 'Button' }, share: 0.501, alpha: 0.63, ignoresAlpha: true }; // 0.7, 2
