// Fitted to Qt's pixels under 60 palettes by test/probes/style/colors/scrollBar.py, which writes this file.
// After each recipe: its mean and its greatest error, out of 255.
import type { Recipe } from '../../look/recipe';

export const TROUGH: Recipe = { from: 'Button', light: [1.234, 1.139, 1.014, 0.957, 0.961], saturation: 0.753, ignoresAlpha: true }; // 1.0, 7
export const TROUGH_EDGE: Recipe = { from: 'Button', light: [0.638, 0.605, 0.534, 0.509, 0.516], saturation: 0.761, toward: { from: 'Window' }, share: 0.54, ignoresAlpha: true }; // 0.7, 2
export const EDGE: Recipe = { from: 'Button', light: [0.77, 0.732, 0.652, 0.622, 0.61], saturation: 0.74, toward: { from: 'Window' }, share: 0.507, ignoresAlpha: true }; // 1.0, 5
export const FACE_TOP: Recipe = { from: 'Button', light: [1.374, 1.271, 1.137, 1.072, 1.051], saturation: 0.743, ignoresAlpha: true }; // 1.1, 8
export const FACE_BOTTOM: Recipe = { from: 'Button', light: [1.287, 1.197, 1.071, 1.009, 1.014], saturation: 0.754, ignoresAlpha: true }; // 0.7, 3
export const HOVERED_TOP: Recipe = { from: 'Button', light: [1.445, 1.353, 1.2, 1.153, 1.01], saturation: 0.724, ignoresAlpha: true }; // 2.3, 17
export const HOVERED_BOTTOM: Recipe = { from: 'Button', light: [1.328, 1.225, 1.096, 1.029, 1.03], saturation: 0.747, ignoresAlpha: true }; // 0.8, 4
export const PRESSED_HANDLE: Recipe = { from: 'Button', light: [1.327, 1.272, 1.137, 1.079, 1.016], saturation: 0.74, ignoresAlpha: true }; // 1.3, 9
export const PRESSED_BUTTON: Recipe = { from: 'Button', light: [1.289, 1.197, 1.069, 1.004, 1.011], saturation: 0.756, ignoresAlpha: true }; // 0.7, 3
