import { QColor, type ColorLike, type QApplicationProps, type QStyle } from '../entries/index';
import { colorsOf } from './colors';
import { DENSITIES, FONT_SIZES, sizesOf, type ThemeDensity } from './densities';
import { iconsOf } from './icons';
import { ModernStyle } from './ModernStyle';
import { BUTTONS } from './sheets/buttons';
import { CONTAINERS } from './sheets/containers';
import { DIALOGS } from './sheets/dialogs';
import { FIELDS } from './sheets/fields';
import { GIT } from './sheets/git';
import { RANGES } from './sheets/ranges';
import { TOUCH } from './sheets/touch';
import { VIEWS } from './sheets/views';
import { WINDOWS } from './sheets/windows';

/** The settings of `modernTheme`. */
export interface ModernThemeOptions {
  /**
   * `'system'` follows the user's dark mode.
   * @default 'light'
   */
  colorScheme?: 'light' | 'dark' | 'system';
  /**
   * The colour of default buttons, checked boxes and the like: a `QColor`, `#rrggbb` or a colour's name.
   * @default '#2563eb'
   */
  accent?: ColorLike;
  /** @default 'comfortable' */
  density?: ThemeDensity;
}

/** Props to spread on `QApplication`. */
export interface Theme {
  /** As it was given. */
  readonly colorScheme: 'light' | 'dark' | 'system';
  /** The theme's QSS. Append rules of your own to extend it. */
  readonly styleSheet: string;
  /** The colours, sizes and icons that the sheet reads with `var()`. */
  readonly tokens: NonNullable<QApplicationProps['tokens']>;
  /** The system's font, in a size that follows the user's. */
  readonly font: string;
  /** Gives the palette, and what QSS cannot say, such as the spacing of layouts. */
  readonly widgetStyle: QStyle;
}

const COLOR_SCHEMES = ['light', 'dark', 'system'];
const FAMILIES = 'system-ui, "Segoe UI", Roboto, "Helvetica Neue", Arial';
const MOST_KEPT = 64;

// The same settings give the same objects, so that a call during a render restyles nothing.
const themes = new Map<string, Theme>();

function checkChoice(name: string, value: string, choices: readonly string[]): void {
  if (!choices.includes(value))
    throw new RangeError(
      `modernTheme(): ${name} must be one of ${choices.join(', ')}, but is "${value}".`,
    );
}

function createTheme(
  colorScheme: Theme['colorScheme'],
  accent: QColor,
  density: ThemeDensity,
): Theme {
  const [light, dark] = [colorsOf(false, accent), colorsOf(true, accent)];
  const sizes = sizesOf(density);
  const inDark: Record<string, string> = { ...dark, ...iconsOf(dark) };
  const tokens: Record<string, string | readonly [string, string]> = {};
  for (const [name, value] of Object.entries({ ...light, ...iconsOf(light) }))
    tokens[`--q-${name}`] = [value, inDark[name]!];
  for (const [name, size] of Object.entries(sizes)) tokens[`--q-${name}`] = `${size}px`;
  const sheets = [CONTAINERS, BUTTONS, FIELDS, RANGES, VIEWS, WINDOWS, DIALOGS, GIT];
  return Object.freeze({
    colorScheme,
    styleSheet: sheets.join('') + (density === 'touch' ? TOUCH : ''),
    tokens: Object.freeze(tokens),
    font: `${FONT_SIZES[density]} ${FAMILIES}`,
    widgetStyle: new ModernStyle(light, dark, sizes),
  });
}

/** A flat, modern look for every widget: `<QApplication {...modernTheme({ colorScheme: 'system' })}>`. */
export function modernTheme({
  colorScheme = 'light',
  accent = '#2563eb',
  density = 'comfortable',
}: ModernThemeOptions = {}): Theme {
  checkChoice('colorScheme', colorScheme, COLOR_SCHEMES);
  checkChoice('density', density, DENSITIES);
  const color = new QColor(accent);
  if (!color.isValid() || color.alpha() < 255)
    throw new RangeError(
      `modernTheme(): accent must be an opaque QColor, "#rrggbb" or a colour's name, but is ${JSON.stringify(accent)}.`,
    );
  const key = `${colorScheme} ${color.name()} ${density}`;
  const theme = themes.get(key) ?? createTheme(colorScheme, color, density);
  themes.delete(key);
  if (themes.size >= MOST_KEPT) themes.delete(themes.keys().next().value!);
  themes.set(key, theme);
  return theme;
}
