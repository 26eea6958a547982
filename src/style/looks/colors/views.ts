// Fitted to Qt's pixels under 60 palettes by test/probes/style/colors/views.py, which writes this file.
// After each recipe: its mean and its greatest error, out of 255.
import type { Recipe } from '../../look/recipe';

export const SECTION_EDGE: Recipe = { from: 'Button', light: [1.336, 1.241, 1.111, 1.042, 1.051], saturation: 0.745, toward: { from: '#ffffff' }, share: 0.118, ignoresAlpha: true }; // 0.8, 3
export const SECTION_TOP: Recipe = { from: 'Button', light: [1.339, 1.24, 1.112, 1.042, 1.049], saturation: 0.746, ignoresAlpha: true }; // 0.8, 4
export const SECTION_ABOVE_MIDDLE: Recipe = { from: 'Button', light: [1.258, 1.203, 1.083, 1.015, 1.024], saturation: 0.75, ignoresAlpha: true }; // 1.0, 4
export const SECTION_BELOW_MIDDLE: Recipe = { from: 'Button', light: [1.255, 1.191, 1.069, 1.004, 1.011], saturation: 0.753, ignoresAlpha: true }; // 1.1, 3
export const SECTION_BOTTOM: Recipe = { from: 'Button', light: [1.245, 1.163, 1.033, 0.977, 0.978], saturation: 0.755, ignoresAlpha: true }; // 0.9, 7
export const SECTION_LINE: Recipe = { from: 'Window', light: 0.715, ignoresAlpha: true }; // 0.3, 1
export const SECTION_DIVIDER: Recipe = { from: '#000000', alpha: 0.16 }; // 0.0, 0
export const SORT_ARROW: Recipe = { from: 'WindowText', alpha: 0.71, ignoresAlpha: true }; // 0.4, 1
export const GRID_LINE: Recipe = { from: 'Window', light: 0.833 }; // 0.3, 1
export const BRIGHT_FOCUS_LINE: Recipe = { from: 'Highlight', lightness: 143, alpha: 0.35, ignoresAlpha: true }; // 1.8, 7
export const BRIGHT_FOCUS_TOP: Recipe = { from: 'Highlight', light: 1.245, saturation: 0.415, alpha: 0.12, ignoresAlpha: true }; // 0.7, 3
export const BRIGHT_FOCUS_BOTTOM: Recipe = { from: 'Highlight', lightness: 162, alpha: 0.12, ignoresAlpha: true }; // 0.2, 1
