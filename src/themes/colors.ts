// The theme's colours. Those that depend on the accent are worked out, so that any accent keeps its contrast.
import { QColor, QPalette, type ColorLike } from '../entries/core';
import { contrast, CONTROL_CONTRAST, legible, mix, TEXT_CONTRAST } from './contrast';

const LIGHT = {
  window: '#f7f8fa',
  base: '#ffffff',
  alternate: '#f7f8fa',
  raised: '#ffffff',
  button: '#ffffff',
  hover: '#eef0f3',
  pressed: '#e2e5ea',
  line: '#e0e3e8',
  border: '#c9ced6',
  edge: '#858c98',
  text: '#1b1e24',
  muted: '#565d69',
  disabled: '#9ba1ac',
  success: '#13692f',
  warning: '#7f5200',
  danger: '#b51f2a',
  'success-ground': '#e1f7e7',
  'warning-ground': '#fdf3d4',
  'danger-ground': '#ffe9e8',
};

const DARK: typeof LIGHT = {
  window: '#1d1f24',
  base: '#15171b',
  alternate: '#1b1d22',
  raised: '#24272d',
  button: '#292c33',
  hover: '#30343c',
  pressed: '#393e47',
  line: '#31353d',
  border: '#444953',
  edge: '#7b828f',
  text: '#e8eaee',
  muted: '#adb3be',
  disabled: '#686e79',
  success: '#62d587',
  warning: '#e8bb55',
  danger: '#ff9a94',
  'success-ground': '#172f21',
  'warning-ground': '#352b13',
  'danger-ground': '#3b1e22',
};

/** The name of one of the theme's colours. In a sheet, `danger` is `var(--q-danger)`. */
export type ThemeColorName =
  | keyof typeof LIGHT
  | 'accent'
  | 'accent-hover'
  | 'accent-pressed'
  | 'accent-edge'
  | 'accent-text'
  | 'accent-ground'
  | 'on-accent'
  | 'selection'
  | 'focus';

export type Colors = Readonly<Record<ThemeColorName, string>>;

export function colorsOf(isDark: boolean, accent: ColorLike): Colors {
  const fixed = isDark ? DARK : LIGHT;
  const { window, base, raised, button, hover, pressed } = fixed;
  const ink = isDark ? 'white' : 'black';
  const surfaces = [window, base, raised, button];
  const isPale = contrast(accent, 'white') < TEXT_CONTRAST;
  // Away from the label's colour, so that its contrast only grows.
  const deepened = (share: number): string => mix(accent, isPale ? 'white' : 'black', share);
  const edge = legible(accent, ink, surfaces, CONTROL_CONTRAST);
  // A tint is no stronger than a pressed button's ground, on which every text colour can be read.
  const tint = (share: number): string =>
    legible(mix(base, edge, share), base, [fixed.muted], contrast(fixed.muted, pressed));
  const selection = tint(isDark ? 0.45 : 0.2);
  const grounds = [...surfaces, hover, pressed, selection];
  return {
    ...fixed,
    accent: new QColor(accent).name(),
    'accent-hover': deepened(0.12),
    'accent-pressed': deepened(0.24),
    'accent-edge': edge,
    'accent-text': legible(accent, ink, grounds, TEXT_CONTRAST),
    'accent-ground': mix(base, selection, 0.55),
    'on-accent': isPale ? '#000000' : '#ffffff',
    selection,
    focus: legible(accent, ink, grounds, CONTROL_CONTRAST),
  };
}

/** Gives a palette these colours, for what no rule styles: labels, rich text and an application's own painting. */
export function paintPalette(palette: QPalette, colors: Colors): void {
  const roles: readonly (readonly [ThemeColorName, ...QPalette.ColorRole[]])[] = [
    ['window', QPalette.Window],
    ['base', QPalette.Base],
    ['alternate', QPalette.AlternateBase],
    ['button', QPalette.Button],
    ['raised', QPalette.ToolTipBase],
    ['hover', QPalette.Light, QPalette.Midlight],
    ['border', QPalette.Mid],
    ['edge', QPalette.Dark, QPalette.Shadow],
    ['text', QPalette.WindowText, QPalette.Text, QPalette.ButtonText, QPalette.ToolTipText],
    ['text', QPalette.HighlightedText],
    ['muted', QPalette.PlaceholderText],
    ['selection', QPalette.Highlight],
    ['accent', QPalette.Accent],
    ['accent-text', QPalette.Link, QPalette.LinkVisited],
    ['on-accent', QPalette.BrightText],
  ];
  for (const [name, ...each] of roles)
    for (const role of each) {
      palette.setColor(role, colors[name]);
      if (/text$|muted|accent$/.test(name))
        palette.setColor(QPalette.Disabled, role, colors.disabled);
    }
  palette.setColor(QPalette.Disabled, QPalette.Highlight, colors.hover);
}
