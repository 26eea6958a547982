import { QPalette, type QApplicationProps } from 'react-qwidgets';
import dark from './dark.qss?raw';
import light from './light.qss?raw';
import shape from './shape.qss?raw';

// Each role, then its colour in the light theme and in the dark one.
const COLORS = [
  [QPalette.Window, '#f4f5f7', '#24282f'],
  [QPalette.Base, '#ffffff', '#1b1e24'],
  [QPalette.AlternateBase, '#eff2f5', '#272c34'],
  [QPalette.Button, '#ffffff', '#2e333b'],
  [QPalette.Midlight, '#e4e7eb', '#363c46'],
  [QPalette.Mid, '#d9dde3', '#3a404a'],
  [QPalette.Dark, '#bfc6ce', '#505865'],
  [QPalette.WindowText, '#1f2328', '#e2e6eb'],
  [QPalette.Text, '#1f2328', '#e2e6eb'],
  [QPalette.ButtonText, '#1f2328', '#e2e6eb'],
  [QPalette.PlaceholderText, '#66707b', '#939daa'],
  [QPalette.Highlight, '#2563c9', '#2f66c4'],
  [QPalette.HighlightedText, '#ffffff', '#ffffff'],
  [QPalette.Link, '#1b58b8', '#82b5ff'],
  [QPalette.LinkVisited, '#1b4f9f', '#3d78dc'],
] as const;

// The sheets' images are small enough to be written out here: a path, its colour and its width.
const IMAGES: Record<string, [string, string, number] | undefined> = {
  'chevron-right': ['M4.5 3l3 3-3 3', '#8a94a1', 1.2],
  'chevron-down': ['M3 4.5l3 3 3-3', '#8a94a1', 1.2],
  tick: ['M2 6.5l3 3 5-7', '#fff', 2],
  dot: ['M6 6h0', '#fff', 6],
};

function resolveUrl(url: string): string {
  const [path, color, width] = IMAGES[url] ?? [];
  const stroke = `fill="none" stroke="${color}" stroke-width="${width}" stroke-linecap="round"`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20" viewBox="-1 -1 14 14"><path d="${path}" ${stroke}/></svg>`;
  return path ? `data:image/svg+xml,${encodeURIComponent(svg)}` : url;
}

function theme(colorScheme: 'light' | 'dark', colors: string): QApplicationProps {
  const palette = new QPalette();
  for (const [role, ...shades] of COLORS)
    palette.setColor(role, shades[colorScheme === 'dark' ? 1 : 0]);
  return { colorScheme, palette, styleSheet: shape + colors, resolveUrl };
}

export const LIGHT_THEME = theme('light', light);
export const DARK_THEME = theme('dark', dark);
