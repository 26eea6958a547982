export type { ThemeColorName } from './colors';
export type { ThemeDensity } from './densities';
export { modernTheme, type ModernThemeOptions, type Theme } from './modernTheme';
export { themeColor } from './themeColor';
