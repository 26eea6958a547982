// The shades that Fusion derives from a palette.
import { QColor } from '../core/QColor';
import { QPalette } from '../core/QPalette';
import type { Const } from '../core/readOnly';

/** `percent` of the first colour and the rest of the second. */
export function mix(first: Const<QColor>, second: Const<QColor>, percent = 50): QColor {
  const share = (a: number, b: number): number =>
    Math.trunc((a * percent) / 100) + Math.trunc((b * (100 - percent)) / 100);
  return new QColor(
    share(first.red(), second.red()),
    share(first.green(), second.green()),
    share(first.blue(), second.blue()),
    first.alpha(),
  );
}

export function withAlpha(color: Const<QColor>, alpha: number): QColor {
  return new QColor(color.red(), color.green(), color.blue(), alpha);
}

/** The perceived brightness, from 0 to 255. */
export function grayOf(color: Const<QColor>): number {
  return (color.red() * 11 + color.green() * 16 + color.blue() * 5) >> 5;
}

export function outlineColor(palette: Const<QPalette>): QColor {
  return palette.color(QPalette.Window).darker(140);
}

/** The outline of what has the focus. */
export function focusOutlineColor(palette: Const<QPalette>): QColor {
  const color = palette.color(QPalette.Highlight).darker(125);
  return color.value() > 160 ? QColor.fromHsl(color.hue(), color.saturation(), 160) : color;
}

/** The face of a hovered button: the darker the palette's button colour, the more it is lifted. Always opaque. */
export function buttonFaceColor(palette: Const<QPalette>): QColor {
  const button = palette.color(QPalette.Button);
  const lifted = button.lighter(100 + Math.max(1, Math.trunc((180 - grayOf(button)) / 6)));
  return QColor.fromHsv(lifted.hue(), Math.trunc(lifted.saturation() * 0.75), lifted.value());
}

/** The faint light line just inside an outline. */
export const INNER_LINE = /* @__PURE__ */ new QColor(255, 255, 255, 30);
