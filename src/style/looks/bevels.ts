// The lines of the classic look, for a panel's `bevel`.
import type { Color } from '../look/recipe';

export const RAISED_BUTTON: readonly Color[] = ['Light', 'Shadow', 'Button', 'Dark'];
export const SUNKEN_BUTTON: readonly Color[] = ['Shadow', 'Light', 'Dark', 'Button'];
export const RAISED_LINE: readonly Color[] = ['Light', 'Dark'];
export const SUNKEN_LINE: readonly Color[] = ['Dark', 'Light'];
export const SUNKEN_FIELD: readonly Color[] = ['Dark', 'Light', 'Shadow', 'Midlight'];
export const RIDGE: readonly Color[] = ['Light', 'Dark', 'Dark', 'Light'];
export const GROOVE: readonly Color[] = ['Dark', 'Light', 'Light', 'Dark'];
