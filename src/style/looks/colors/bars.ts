// Fitted to Qt's pixels under 60 palettes by test/probes/style/colors/bars.py, which writes this file.
// After each recipe: its mean and its greatest error, out of 255.
import type { Recipe } from '../../look/recipe';

export const MENU_FACE: Recipe = { from: 'Base', light: 1.08 }; // 0.3, 1
export const MENU_OUTLINE: Recipe = { from: 'Window', light: 0.624 }; // 0.3, 1
export const MENU_BAR_LINE: Recipe = { from: 'Window', light: 0.896 }; // 0.5, 2
export const OPEN_ITEM_OUTLINE: Recipe = { from: 'Highlight', light: 0.8 }; // 0.3, 1
export const TOOL_BAR_TOP: Recipe = { from: 'Window', light: 1.039 }; // 0.2, 1
export const GROOVE_DARK: Recipe = { from: 'Window', light: 0.909 }; // 0.3, 1
export const GROOVE_LIGHT: Recipe = { from: 'Window', light: 1.1 }; // 0.2, 1
export const DOCK_OUTLINE: Recipe = { from: 'Window', light: 0.833 }; // 0.3, 1
export const DOCK_GLYPH: Recipe = { from: '#6c6a67' }; // 0.0, 0
export const SHADE: Recipe = { from: '#000000', alpha: 0.24 }; // 0.0, 0
export const GLINT: Recipe = { from: '#ffffff', alpha: 0.35 }; // 0.0, 0
