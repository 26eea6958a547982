// Fitted to Qt's pixels under 60 palettes by test/probes/style/colors/basic.py, which writes this file.
// After each recipe: its mean and its greatest error, out of 255.
import type { Recipe } from '../../look/recipe';

export const FACE_TOP: Recipe = { from: 'Button', light: [1.523, 1.404, 1.269, 1.181, 1.233], saturation: 0.72, ignoresAlpha: true }; // 1.2, 9
export const FACE_BOTTOM: Recipe = { from: 'Button', light: [1.276, 1.179, 1.051, 0.991, 0.989], saturation: 0.754, ignoresAlpha: true }; // 1.0, 5
export const HOVERED_FACE_TOP: Recipe = { from: 'Button', light: [1.587, 1.459, 1.322, 1.226, 1.368], saturation: 0.714, ignoresAlpha: true }; // 1.4, 11
export const HOVERED_FACE_BOTTOM: Recipe = { from: 'Button', light: [1.321, 1.224, 1.096, 1.028, 1.031], saturation: 0.75, ignoresAlpha: true }; // 0.8, 3
export const DEFAULT_FACE_TOP: Recipe = { from: 'Button', light: [1.28, 1.347, 1.247, 1.144, 1.199], saturation: 0.741, toward: { from: 'Highlight', light: 1.999 }, share: 0.084, ignoresAlpha: true }; // 3.5, 13
export const DEFAULT_FACE_BOTTOM: Recipe = { from: 'Button', light: [1.387, 1.163, 1.04, 0.975, 0.979], saturation: 0.741, toward: { from: 'Highlight' }, share: 0.091, ignoresAlpha: true }; // 1.7, 7
export const HOVERED_DEFAULT_FACE_TOP: Recipe = { from: 'Button', light: [1.331, 1.402, 1.303, 1.19, 1.411], saturation: 0.738, toward: { from: 'Highlight', light: 2.043 }, share: 0.087, ignoresAlpha: true }; // 3.7, 13
export const HOVERED_DEFAULT_FACE_BOTTOM: Recipe = { from: 'Button', light: [1.362, 1.193, 1.072, 1.005, 1.01], saturation: 0.75, toward: { from: 'Highlight', light: 1.231 }, share: 0.084, ignoresAlpha: true }; // 1.2, 4
export const PRESSED_FACE: Recipe = { from: 'Button', light: [1.166, 1.087, 0.967, 0.914, 0.916], saturation: 0.752, ignoresAlpha: true }; // 0.9, 7
export const PRESSED_DEFAULT_FACE: Recipe = { from: 'Button', light: [1.28, 1.065, 0.954, 0.892, 0.9], saturation: 0.742, toward: { from: 'Highlight' }, share: 0.083, ignoresAlpha: true }; // 1.6, 6
export const GLEAM: Recipe = { from: '#ffffff', alpha: 0.12 }; // 0.0, 0
export const OUTLINE: Recipe = { from: 'Window', light: 0.715 }; // 0.3, 1
export const DISABLED_OUTLINE: Recipe = { from: 'Window', light: 0.821 }; // 0.3, 1
export const FOCUSED_OUTLINE: Recipe = { from: 'Highlight', light: 0.8, past: ['Highlight', 200, { from: 'Highlight', lightness: 160 }] }; // 0.3, 2
export const FOCUS_LINE: Recipe = { from: 'Highlight', light: [0.719, 0.72, 0.706, 0.751, 0.554], saturation: 0.982, alpha: 0.35, ignoresAlpha: true }; // 1.1, 13
export const FOCUS_TOP: Recipe = { from: 'Highlight', light: 1.279, alpha: 0.12, ignoresAlpha: true }; // 0.7, 11
export const FOCUS_BOTTOM: Recipe = { from: 'Highlight', light: [0.833, 0.81, 0.813, 0.855, 0.633], saturation: 0.965, alpha: 0.12, ignoresAlpha: true }; // 0.5, 5
export const ARROW: Recipe = { from: 'WindowText', alpha: 0.63, ignoresAlpha: true }; // 0.3, 1
export const CHECK_OUTLINE: Recipe = { from: 'Window', light: 0.786 }; // 0.3, 1
export const CHECK_TOP: Recipe = { from: 'Base', light: 0.883 }; // 0.4, 1
export const PRESSED_CHECK: Recipe = { from: 'Base', toward: { from: 'WindowText' }, share: 0.152 }; // 1.1, 2
export const CHECK_MARK: Recipe = { from: 'Text', light: 0.833 }; // 0.3, 1
export const MIXED_OUTLINE: Recipe = { from: 'Text', light: 0.832, alpha: 0.77, ignoresAlpha: true }; // 0.4, 2
export const MIXED_TOP: Recipe = { from: 'Text', light: 0.833, alpha: 0.37, ignoresAlpha: true }; // 0.3, 1
export const MIXED_BOTTOM: Recipe = { from: 'Text', light: 0.833, alpha: 0.51, ignoresAlpha: true }; // 0.4, 1
export const RADIO_OUTLINE: Recipe = { from: 'Window', light: [0.685, 0.666, 0.652, 0.659, 0.67], saturation: 0.994, toward: { from: '#ffffff' }, share: 0.011, alpha: 0.98 }; // 1.9, 5
export const RADIO_DOT: Recipe = { from: 'Text', light: 0.834, alpha: 0.71, ignoresAlpha: true }; // 0.3, 1
export const RADIO_DOT_OUTLINE: Recipe = { from: 'Text', light: 0.833, alpha: 0.85, ignoresAlpha: true }; // 0.6, 2
export const SHEET_LIGHT: Recipe = { from: 'Button', light: 1.15 }; // 0.2, 1
export const SHEET_MIDLIGHT: Recipe = { from: 'Button', light: 1.07 }; // 0.3, 1
export const SHEET_DARK: Recipe = { from: 'Button', light: 0.666 }; // 0.3, 1
export const SHEET_SHADOW: Recipe = { from: 'Button', light: 0.334 }; // 0.3, 1
