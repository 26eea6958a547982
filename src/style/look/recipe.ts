import { clamp } from '../../core/clamp';
import { QColor } from '../../core/QColor';
import { QPalette } from '../../core/QPalette';
import type { Const } from '../../core/readOnly';

// prettier-ignore
export type RoleName =
  | 'Window' | 'WindowText' | 'Base' | 'AlternateBase' | 'Text' | 'Button' | 'ButtonText' | 'BrightText' | 'Light'
  | 'Midlight' | 'Mid' | 'Dark' | 'Shadow' | 'Highlight' | 'HighlightedText' | 'ToolTipBase' | 'ToolTipText';

/** How to make a colour from a palette. test/probes/colors.py fits recipes to what Qt draws. */
export interface Recipe {
  readonly from: RoleName | `#${string}`;
  /** A factor for the brightness; or several, for sources that go in even steps from black to white. */
  readonly light?: number | readonly number[];
  readonly saturation?: number;
  /** A fixed mean of the highest and the lowest channel, whatever the source's brightness. */
  readonly lightness?: number;
  /** A second colour, of which `share` is mixed in. */
  readonly toward?: Recipe;
  readonly share?: number;
  readonly alpha?: number;
  /** Whether a translucent role counts as opaque. */
  readonly ignoresAlpha?: boolean;
  /** Another recipe, for palettes in which a role's brightest channel is above a level. */
  readonly past?: readonly [role: RoleName, level: number, recipe: Recipe];
}

export type Color = RoleName | Recipe | Const<QColor>;

/** How bright a colour looks, from 0 to 255. */
export const brightnessOf = (color: Const<QColor>): number =>
  0.3 * color.red() + 0.59 * color.green() + 0.11 * color.blue();

const channelsOf = (color: Const<QColor>): number[] => [
  color.red(),
  color.green(),
  color.blue(),
  color.alpha(),
];

function factorAt(curve: readonly number[], brightness: number): number {
  const position = clamp(brightness / 255, 0, 0.9999) * (curve.length - 1);
  const at = Math.floor(position);
  return curve[at]! + (curve[at + 1]! - curve[at]!) * (position - at);
}

/** The source with the same hue. Brightness that no longer fits in a channel makes it paler. */
function shade(source: Const<QColor>, { light = 1, saturation = 1, lightness }: Recipe): number[] {
  const channels = channelsOf(source).slice(0, 3);
  const [high, low] = [Math.max(...channels), Math.min(...channels)];
  const value = high * (typeof light === 'number' ? light : factorAt(light, brightnessOf(source)));
  const vividness =
    clamp((high - low) / (high || 1) - Math.max(0, value / 255 - 1), 0, 1) * saturation;
  const shaded = channels.map((each) => {
    const depth = (high - each) / (high - low || 1);
    return lightness
      ? lightness + vividness * Math.min(lightness, 255 - lightness) * (1 - 2 * depth)
      : Math.min(value, 255) * (1 - vividness * depth);
  });
  return [...shaded, source.alpha()];
}

function mixed(recipe: Recipe, palette: Const<QPalette>): number[] {
  const { from, toward, share = 0 } = recipe;
  const own = shade(
    from[0] === '#' ? new QColor(from) : palette.color(QPalette[from as RoleName]),
    recipe,
  );
  const other = toward ? mixed(toward, palette) : own;
  return own.map((each, at) => each + (other[at]! - each) * share);
}

const PALETTES_PER_RECIPE = 32;
const made = new WeakMap<Recipe, Map<string, Const<QColor>>[]>();

/** A colour under the palette's current group. */
export function colorOf(color: Color, palette: Const<QPalette>): Const<QColor> {
  if (typeof color === 'string') return palette.color(QPalette[color]);
  if (!('from' in color)) return color;
  if (!made.has(color)) made.set(color, []);
  const known = (made.get(color)![palette.currentColorGroup()] ??= new Map());
  let result = known.get(palette.cacheKey());
  if (!result) {
    const { past } = color;
    const recipe = past && palette.color(QPalette[past[0]]).value() > past[1] ? past[2] : color;
    const [red, green, blue, alpha] = mixed(recipe, palette).map((each) =>
      clamp(Math.round(each), 0, 255),
    );
    result = new QColor(
      red!,
      green!,
      blue!,
      Math.round((color.ignoresAlpha ? 255 : alpha!) * (recipe.alpha ?? 1)),
    );
    if (known.size >= PALETTES_PER_RECIPE) known.clear();
    known.set(palette.cacheKey(), result);
  }
  return result;
}
