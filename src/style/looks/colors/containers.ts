// Fitted to Qt's pixels under 60 palettes by test/probes/style/colors/containers.py, which writes this file.
// After each recipe: its mean and its greatest error, out of 255.
import type { Recipe } from '../../look/recipe';

export const FRAME_LINE: Recipe = { from: 'Window', light: 0.771 }; // 0.3, 1
export const CORNER_LINE: Recipe = { from: 'Window', light: 0.799 }; // 0.4, 1
export const GROUP_LINE: Recipe = { from: '#757575', alpha: 0.2 }; // 0.0, 0
export const GROUP_FILL: Recipe = { from: '#000000', alpha: 0.01 }; // 0.0, 0
export const PANE: Recipe = { from: 'Button', light: [1.341, 1.242, 1.112, 1.044, 1.053], saturation: 0.746, ignoresAlpha: true }; // 0.8, 4
export const PANE_SHADOW: Recipe = { from: '#000000', alpha: 0.06 }; // 0.0, 0
export const TAB_LINE: Recipe = { from: 'Window', light: 0.786 }; // 0.3, 1
export const TAB_SHADE: Recipe = { from: '#000000', alpha: 0.07 }; // 0.0, 0
export const PANE_TAB_TOP: Recipe = { from: 'Button', light: [1.388, 1.286, 1.157, 1.08, 1.117], saturation: 0.739, ignoresAlpha: true }; // 0.7, 5
export const LONE_TAB_TOP: Recipe = { from: 'Window', light: 1.038 }; // 0.2, 1
export const CLOSE_LINE: Recipe = { from: '#d73727' }; // 0.0, 0
export const CLOSE_FILL: Recipe = { from: '#df8153' }; // 0.0, 1
export const IDLE_CLOSE_LINE: Recipe = { from: '#a0a0a0' }; // 0.0, 0
export const IDLE_CLOSE_FILL: Recipe = { from: '#bebebe' }; // 0.0, 0
export const TOOL_BOX_LINE: Recipe = { from: 'Mid', light: 0.667 }; // 0.3, 1
export const GRIP_SHADE: Recipe = { from: '#888888', alpha: 0.51 }; // 0.0, 0
export const GRIP_LIGHT: Recipe = { from: '#ffffff', alpha: 0.35 }; // 0.0, 0
