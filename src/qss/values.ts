import type { Qt } from '../core/Qt';
import type { BrushValue } from './parseBrush';

/** Pixels, or a multiple of the font's height (`em`) or x-height (`ex`). */
export type Length = number | readonly [factor: number, unit: 'em' | 'ex'];

export const QPROPERTY = 'qproperty-';
export const SIDES = ['top', 'right', 'bottom', 'left'] as const;
export const CORNERS = ['top-left', 'top-right', 'bottom-right', 'bottom-left'] as const;
export const ORIGINS = ['margin', 'border', 'padding', 'content'] as const;
export const REPEATS = ['repeat', 'repeat-xy', 'repeat-x', 'repeat-y', 'no-repeat'] as const;
export const TILINGS = ['stretch', 'repeat', 'round'] as const;
// prettier-ignore
export const LINE_STYLES = [
  'none', 'native', 'solid', 'dotted', 'dashed', 'dot-dash', 'dot-dot-dash', 'double', 'groove', 'ridge',
  'inset', 'outset',
] as const;
// prettier-ignore
export const SIZES = [
  'width', 'height', 'min-width', 'min-height', 'max-width', 'max-height', 'spacing', 'outline-offset',
] as const;
// prettier-ignore
export const COLORS = [
  'color', 'background-color', 'selection-color', 'selection-background-color', 'alternate-background-color',
  'placeholder-text-color', 'accent-color', 'gridline-color',
] as const;
// prettier-ignore
export const HINTS = [
  'activate-on-singleclick', 'arrow-keys-navigate-into-children', 'button-layout', 'combobox-popup', 'dialogbuttonbox-buttons-have-icons', 'etch-disabled-text',
  'lineedit-password-character', 'lineedit-password-mask-delay', 'menu-scrollable',
  'messagebox-text-interaction-flags', 'opacity', 'paint-alternating-row-colors-for-empty-area',
  'scrollbar-leftclick-absolute-position', 'show-decoration-selected', 'titlebar-show-tooltips-on-buttons',
  'widget-animation-duration',
] as const;

export type Side = (typeof SIDES)[number];
/** One of the four rectangles of the box model. */
export type Origin = (typeof ORIGINS)[number];
export type LineStyle = (typeof LINE_STYLES)[number];
export type Tiling = (typeof TILINGS)[number];
export type ColorName = (typeof COLORS)[number];
export type HintName = (typeof HINTS)[number];
export type FrameName = 'border' | 'outline';
export type LengthName =
  Side | (typeof SIZES)[number] | `${'margin' | 'padding'}-${Side}` | `${FrameName}-${Side}-width`;

/** One picture of an icon. */
export interface IconFile {
  readonly url: string;
  /** A `QIcon.Mode`. */
  readonly mode: number;
  readonly isOn: boolean;
}

/** A picture cut into nine. */
export interface BorderImage {
  readonly url: string;
  /** Top, right, bottom, left; the border's widths if not given. */
  readonly cuts: readonly number[] | undefined;
  readonly tiling: readonly [horizontal: Tiling, vertical: Tiling];
}

type Longhands = Record<LengthName, Length> &
  Record<ColorName | `${FrameName}-${Side}-color`, BrushValue> &
  Record<`${FrameName}-${Side}-style`, LineStyle> &
  Record<`${FrameName}-${(typeof CORNERS)[number]}-radius` | 'icon-size', readonly Length[]> &
  Record<HintName | 'font-weight', number> &
  Record<'background-origin' | 'background-clip' | 'subcontrol-origin', Origin> &
  Record<
    `${'background' | 'image' | 'subcontrol'}-position` | 'text-align' | 'alignment',
    Qt.Alignment
  > &
  Record<'letter-spacing' | 'word-spacing', Length> &
  Record<'image' | 'icon' | `${string}-icon`, readonly IconFile[]> &
  Record<`qproperty-${string}`, readonly string[]> & {
    'background-image': string;
    'background-repeat': (typeof REPEATS)[number];
    'background-attachment': 'scroll' | 'fixed';
    '-qt-background-role': BrushValue;
    /** The kinds of background that the native look may be asked to draw. */
    '-qt-style-features': readonly (string | undefined)[];
    'border-image': BorderImage;
    position: 'relative' | 'absolute' | 'static' | 'fixed';
    'font-family': readonly string[];
    /** Points if positive; pixels, negated, otherwise. */
    'font-size': number;
    'font-style': 'normal' | 'italic' | 'oblique';
    'font-variant': 'normal' | 'small-caps';
    'text-transform': 'none' | 'uppercase' | 'lowercase';
    'text-decoration': readonly (string | undefined)[];
  };

/**
 * Declarations with their shorthands expanded, so that the cascade is `Object.assign`.
 * A key that holds `undefined` undoes an earlier declaration.
 */
export type Values = Partial<Longhands>;
