// The theme's icons: our own strokes on a grid of 16 by 16. They are `data:` URLs, so they need no `resolveUrl`.
import type { Colors, ThemeColorName } from './colors';

const CHECK = 'M3.5 8.5l3 3 6-7';
const DASH = 'M4 8h8';
const DOT = 'M8 8h0';
const UP = 'M4.5 9.75L8 6.25l3.5 3.5';
const DOWN = 'M4.5 6.25L8 9.75l3.5-3.5';
const LEFT = 'M9.75 4.5L6.25 8l3.5 3.5';
const RIGHT = 'M6.25 4.5L9.75 8l-3.5 3.5';
const PLUS = 'M4 8h8M8 4v8';
const CROSS = 'M4.5 4.5l7 7m0-7l-7 7';
const RING = 'M8 1.5a6.5 6.5 0 1 0 .01 0z';
const FOLDER = 'M1.5 3.5a1 1 0 0 1 1-1H6l1.5 2h6a1 1 0 0 1 1 1v7a1 1 0 0 1-1 1h-11a1 1 0 0 1-1-1z';

type Icon = readonly [path: string, color: ThemeColorName, strokeWidth?: number];

/** In a sheet, `check` is `var(--q-icon-check)`. */
const ICONS: Readonly<Record<string, Icon>> = {
  check: [CHECK, 'on-accent', 2],
  'check-disabled': [CHECK, 'disabled', 2],
  dash: [DASH, 'on-accent', 2],
  'dash-disabled': [DASH, 'disabled', 2],
  dot: [DOT, 'on-accent', 7],
  'dot-disabled': [DOT, 'disabled', 7],
  tick: [CHECK, 'text'],
  bullet: [DOT, 'text', 6],
  up: [UP, 'muted'],
  'up-disabled': [UP, 'disabled'],
  down: [DOWN, 'muted'],
  'down-disabled': [DOWN, 'disabled'],
  'down-on-accent': [DOWN, 'on-accent'],
  left: [LEFT, 'muted'],
  'left-disabled': [LEFT, 'disabled'],
  right: [RIGHT, 'muted'],
  'right-disabled': [RIGHT, 'disabled'],
  plus: [PLUS, 'muted'],
  'plus-disabled': [PLUS, 'disabled'],
  minus: [DASH, 'muted'],
  'minus-disabled': [DASH, 'disabled'],
  close: [CROSS, 'muted'],
  float: ['M3.5 6.5h6v6h-6zM6.5 3.5h6v6', 'muted', 1.2],
  grip: ['M6 4h0m4 0h0M6 8h0m4 0h0M6 12h0m4 0h0', 'edge', 2],
  'grip-across': ['M4 6h0m0 4h0M8 6h0m0 4h0M12 6h0m0 4h0', 'edge', 2],
  corner: ['M13 6l-7 7m7-3l-3 3', 'edge', 1],
  'corner-left': ['M3 6l7 7m-7-3l3 3', 'edge', 1],
  calendar: ['M2.5 3.5h11v10h-11zM2.5 6.5h11M5.5 2v2.5m5-2.5v2.5', 'muted', 1.1],
  file: ['M3.5 1.5h6l3 3v10h-9zM9.5 1.5v3h3', 'muted', 1.1],
  folder: [FOLDER, 'accent-text', 1.1],
  'new-folder': [`${FOLDER}M6 9h4M8 7v4`, 'muted', 1.1],
  back: ['M13 8H3m4-4L3 8l4 4', 'muted', 1.3],
  forward: ['M3 8h10M9 4l4 4-4 4', 'muted', 1.3],
  parent: ['M8 13V3M4 7l4-4 4 4', 'muted', 1.3],
  information: [`${RING}M8 7.5V11M8 5v.1`, 'accent-text', 1.1],
  question: [`${RING}M6.2 6.3a1.8 1.8 0 1 1 2.6 1.6Q8 8.3 8 9M8 11.2v.1`, 'accent-text', 1.1],
  warning: ['M8 2l6.5 11.5h-13zM8 6.5v3M8 11.4v.1', 'warning', 1.1],
  critical: [`${RING}M5.8 5.8l4.4 4.4m0-4.4l-4.4 4.4`, 'danger', 1.1],
};

/** Each icon in these colours, as the value of a sheet's `image`. */
export const iconsOf = (colors: Colors): Record<string, string> =>
  Object.fromEntries(
    Object.entries(ICONS).map(([name, [path, color, width = 1.5]]) => {
      const stroke = `stroke='${colors[color]}' stroke-width='${width}' stroke-linecap='round' stroke-linejoin='round'`;
      const svg = `<svg xmlns='http://www.w3.org/2000/svg' width='16' height='16' viewBox='0 0 16 16'><path d='${path}' fill='none' ${stroke}/></svg>`;
      return [`icon-${name}`, `url("data:image/svg+xml,${encodeURIComponent(svg)}")`];
    }),
  );
