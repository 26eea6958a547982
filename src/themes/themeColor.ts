import { QColor, QPalette, type StyledWidget } from '../entries/index';
import { colorsOf, type Colors, type ThemeColorName } from './colors';

const standIns = new Map<string, Colors>();

export const isDarkPalette = (palette: QPalette): boolean =>
  palette.color(QPalette.Active, QPalette.Text).lightness() > 128;

/**
 * One of the theme's colours, for a delegate or a widget that paints itself. Under another theme it is a colour
 * that suits the widget's palette, light or dark.
 */
export function themeColor(widget: StyledWidget, name: ThemeColorName): QColor {
  const token = widget.property(`--q-${name}`) as QColor | string | undefined;
  if (token) return new QColor(token);
  const palette = widget.palette();
  const [isDark, accent] = [
    isDarkPalette(palette),
    palette.color(QPalette.Active, QPalette.Accent),
  ];
  const key = `${isDark} ${accent.name()}`;
  if (!standIns.has(key)) standIns.set(key, colorsOf(isDark, accent));
  const color = standIns.get(key)![name];
  if (!color) throw new RangeError(`themeColor(): the theme has no colour named "${name}".`);
  return new QColor(color);
}
