// Fitted to Qt's pixels under 60 palettes by test/probes/style/colors/progressBar.py, which writes this file.
// After each recipe: its mean and its greatest error, out of 255.
import type { Recipe } from '../../look/recipe';

export const BAR_TOP: Recipe = { from: 'Highlight', light: 1.193 }; // 0.3, 2
export const BAR_BOTTOM: Recipe = { from: 'Highlight' }; // 0.6, 2
export const BAR_EDGE: Recipe = { from: 'Highlight', light: 0.714 }; // 0.3, 1
export const BAR_SHADOW: Recipe = { from: '#000000', alpha: 0.14 }; // 0.0, 0
export const BAR_GLEAM: Recipe = { from: '#ffffff', alpha: 0.2 }; // 0.0, 0
export const LABEL_SHADOW: Recipe = { from: '#000000' }; // 0.0, 0
