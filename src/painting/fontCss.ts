import { QFont } from '../core/QFont';
import type { Const } from '../core/readOnly';
import { cssString } from '../qss/cssRule';

const FALLBACK_FAMILIES = ['DejaVu Sans', 'Verdana', 'sans-serif'];
export const GENERIC_FAMILY =
  /^(serif|sans[- ]serif|monospace|cursive|fantasy|system-ui|ui-[a-z-]+)$/i;
/** By `QFont.StyleHint`. Browsers know these on every system. */
const HINTED_FAMILIES: Partial<Record<number, string[]>> = {
  1: ['serif'],
  2: ['monospace'],
  7: ['monospace'],
};
const TEXT_TRANSFORMS = ['none', 'uppercase', 'lowercase', 'none', 'capitalize'];

export const cssFamily = (family: string): string =>
  GENERIC_FAMILY.test(family) ? family.replace(' ', '-') : cssString(family);

/** What stands in if none of a font's own families is there. */
export const fallbackFamilies = (font: Const<QFont>): string[] =>
  HINTED_FAMILIES[font.styleHint()] ?? FALLBACK_FAMILIES;

const MOST_FONTS = 128;
const familyLists = new Map<string, string>();

/** Kept, because every render of a widget asks for it. */
function familyList(font: Const<QFont>): string {
  let list = familyLists.get(font.key());
  if (!list) {
    if (familyLists.size >= MOST_FONTS) familyLists.clear();
    list = [...new Set([...font.families(), ...fallbackFamilies(font)].map(cssFamily))].join();
    familyLists.set(font.key(), list);
  }
  return list;
}

/** The value of CSS's `font`. `size` may include a line height, as in `12px/14px`. */
export function fontShorthand(font: Const<QFont>, size = `${font.cssPixelSize()}px`): string {
  const slant = font.italic() ? 'italic ' : '';
  const variant = font.capitalization() === QFont.SmallCaps ? 'small-caps ' : '';
  return `${slant}${variant}${+font.weight()} ${size} ${familyList(font)}`;
}

/** Declarations that show text in `font` as QFontMetrics measures it, whatever the page passes down. */
export function fontDeclarations(font: Const<QFont>, lineHeight: number): string {
  const lines =
    (font.underline() ? ' underline' : '') +
    (font.overline() ? ' overline' : '') +
    (font.strikeOut() ? ' line-through' : '');
  return (
    `font:${fontShorthand(font, `${font.cssPixelSize()}px/${lineHeight}px`)};` +
    `letter-spacing:${+font.letterSpacing()}px;word-spacing:${+font.wordSpacing()}px;` +
    `text-transform:${TEXT_TRANSFORMS[font.capitalization()]};text-decoration:${lines || 'none'};` +
    'text-indent:0;text-shadow:none;text-rendering:geometricPrecision'
  );
}
