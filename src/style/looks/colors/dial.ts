// Fitted to Qt's pixels under 60 palettes by test/probes/style/colors/dial.py, which writes this file.
// After each recipe: its mean and its greatest error, out of 255.
import type { Recipe } from '../../look/recipe';

export const FACE_TOP: Recipe = { from: 'Button', light: [1.071, 1.075, 1.069, 1.08, 1.043], saturation: 1.0, ignoresAlpha: true }; // 0.6, 6
export const FACE_MIDDLE: Recipe = { from: 'Button', light: 1.015, ignoresAlpha: true }; // 0.5, 2
export const FACE_SHADE: Recipe = { from: 'Button', light: 0.975, ignoresAlpha: true }; // 0.4, 2
export const FACE_BOTTOM: Recipe = { from: 'Button', light: 0.923, ignoresAlpha: true }; // 0.4, 2
export const RIM: Recipe = { from: 'Button', light: 0.422, alpha: 0.82, ignoresAlpha: true }; // 0.5, 3
export const INNER_RIM: Recipe = { from: 'Button', light: [1.055, 1.068, 1.063, 1.07, 1.03], saturation: 1.003, ignoresAlpha: true }; // 1.0, 7
export const KNOB: Recipe = { from: 'Button', light: 0.942, ignoresAlpha: true }; // 1.6, 9
export const KNOB_SHADE: Recipe = { from: 'Button', light: 0.777, ignoresAlpha: true }; // 1.3, 8
export const KNOB_RIM: Recipe = { from: 'Button', light: [0.757, 0.738, 0.746, 0.728, 0.692], saturation: 0.807, past: ['Button', 220, { from: 'Button', light: [1.0, 1.0, 0.469, 0.589, 0.554], saturation: 1.242, toward: { from: '#ffffff' }, share: 0.273 }], ignoresAlpha: true }; // 0.9, 4
export const SHADOW: Recipe = { from: '#000000', alpha: 0.08 }; // 0.0, 0
export const NOTCH: Recipe = { from: 'Dark', light: 0.832 }; // 0.3, 1
export const NOTCH_IN_THE_DARK: Recipe = { from: 'Light', light: 1.2 }; // 0.3, 1
