import { QColor, QPalette, type Const } from '../entries/core';

/** Judged by the text, since a sheet's background can be an image or transparent. */
export const isDark = (palette: Const<QPalette>): boolean =>
  palette.color(QPalette.Active, QPalette.Text).lightness() > 128;

/** Dynamic properties for `qproperty-*` to fill. Each is an invalid colour until a sheet gives it one. */
export const unsetColors = <Name extends string>(names: readonly Name[]): Record<Name, QColor> =>
  Object.fromEntries(names.map((name) => [name, new QColor()])) as Record<Name, QColor>;

/** The colour in a widget's dynamic property, if it has one. */
export function colorProperty(
  widget: { property(name: string): unknown },
  name: string,
): QColor | undefined {
  const value = widget.property(name);
  const color = typeof value === 'string' ? new QColor(value) : value;
  return color instanceof QColor && color.isValid() ? color : undefined;
}

/** Black or white, whichever has more contrast with `fill`. */
export function textColorOn(fill: Const<QColor>): QColor {
  const luminance =
    0.2126 * fill.redF() ** 2.2 + 0.7152 * fill.greenF() ** 2.2 + 0.0722 * fill.blueF() ** 2.2;
  return new QColor(luminance > 0.18 ? 'black' : 'white');
}
