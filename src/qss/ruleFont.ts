import { QFont } from '../core/QFont';
import type { SheetEnvironment } from './environment';
import type { Length, Values } from './values';

type FontEnvironment = Pick<SheetEnvironment, 'font' | 'fontUnits'>;

/** A length in whole pixels, where `font` is what the rule itself sets. */
export function toPixels(
  length: Length,
  font: QFont | undefined,
  environment: FontEnvironment,
): number {
  if (typeof length === 'number') return length;
  const resolved = font?.resolve(environment.font) ?? environment.font;
  const size = resolved.cssPixelSize();
  const units = environment.fontUnits?.(resolved) ?? {
    em: Math.round(size * 0.928) + Math.round(size * 0.236),
    ex: Math.round(size * 0.547),
  };
  return Math.round(length[0] * units[length[1]]);
}

/** A font with only the attributes that `values` set, if they set any. */
export function fontOf(values: Values, environment: FontEnvironment): QFont | undefined {
  const font = new QFont();
  const apply = <Name extends keyof Values>(
    name: Name,
    set: (value: NonNullable<Values[Name]>) => void,
  ): void => {
    const value = values[name];
    if (value != null) set(value);
  };
  apply('font-family', (families) => font.setFamilies(families));
  apply('font-size', (size) => (size > 0 ? font.setPointSize(size) : font.setPixelSize(-size)));
  apply('font-weight', (weight) => font.setWeight(weight));
  apply('font-style', (style) => font.setItalic(style !== 'normal'));
  apply('font-variant', (variant) =>
    font.setCapitalization(variant === 'normal' ? QFont.MixedCase : QFont.SmallCaps),
  );
  apply('text-transform', (casing) =>
    font.setCapitalization(['none', 'uppercase', 'lowercase'].indexOf(casing)),
  );
  apply('text-decoration', (lines) => {
    font.setUnderline(lines.includes('underline'));
    font.setOverline(lines.includes('overline'));
    font.setStrikeOut(lines.includes('line-through'));
  });
  apply('letter-spacing', (length) => font.setLetterSpacing(toPixels(length, font, environment)));
  apply('word-spacing', (length) => font.setWordSpacing(toPixels(length, font, environment)));
  return font.key() === '{}' ? undefined : font;
}
