// Fitted to Qt's pixels under 60 palettes by test/probes/style/colors/slider.py, which writes this file.
// After each recipe: its mean and its greatest error, out of 255.
import type { Recipe } from '../../look/recipe';

export const GROOVE_TOP: Recipe = { from: 'Button', light: [1.091, 1.044, 0.928, 0.878, 0.878], saturation: 0.753, ignoresAlpha: true }; // 0.8, 6
export const GROOVE_BOTTOM: Recipe = { from: 'Button', light: [1.166, 1.111, 0.989, 0.935, 0.936], saturation: 0.752, ignoresAlpha: true }; // 0.9, 7
export const FILLED_TOP: Recipe = { from: 'Highlight', light: [1.069, 1.091, 1.097, 1.094, 1.011], saturation: 0.997, toward: { from: '#ffffff' }, share: 0.121, ignoresAlpha: true }; // 1.1, 7
export const FILLED_MIDDLE: Recipe = { from: 'Highlight', light: [1.16, 1.147, 1.149, 1.141, 1.032], saturation: 0.993, ignoresAlpha: true }; // 1.3, 11
export const FILLED_BOTTOM: Recipe = { from: 'Highlight', light: [1.126, 1.187, 1.192, 1.192, 1.036], saturation: 0.995, toward: { from: '#ffffff' }, share: 0.122, ignoresAlpha: true }; // 1.5, 11
export const HANDLE_TOP: Recipe = { from: 'Button', light: [1.579, 1.449, 1.304, 1.223, 1.156], saturation: 0.71, ignoresAlpha: true }; // 1.7, 13
export const HANDLE_BOTTOM: Recipe = { from: 'Button', light: [1.339, 1.245, 1.112, 1.047, 1.03], saturation: 0.742, ignoresAlpha: true }; // 0.8, 4
