// Colour arithmetic for WCAG 2's contrast ratio.
import { QColor, type ColorLike } from '../entries/core';

/** The least ratios of WCAG AA: for text, and for what marks out a control or its focus. */
export const TEXT_CONTRAST = 4.5;
export const CONTROL_CONTRAST = 3;

function luminance(color: ColorLike): number {
  const given = new QColor(color);
  const linear = (channel: number): number =>
    channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
  return (
    0.2126 * linear(given.redF()) + 0.7152 * linear(given.greenF()) + 0.0722 * linear(given.blueF())
  );
}

export function contrast(first: ColorLike, second: ColorLike): number {
  const ratio = (luminance(first) + 0.05) / (luminance(second) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** The colour that lies `share` of the way from one to another. */
export function mix(from: ColorLike, to: ColorLike, share: number): string {
  const [start, end] = [new QColor(from), new QColor(to)];
  const channel = (name: 'red' | 'green' | 'blue'): number =>
    Math.round(start[name]() + (end[name]() - start[name]()) * share);
  return new QColor(channel('red'), channel('green'), channel('blue')).name();
}

/** `color`, moved towards `ink` just until it has the ratio `least` on each of `grounds`. */
export function legible(
  color: ColorLike,
  ink: ColorLike,
  grounds: readonly ColorLike[],
  least: number,
): string {
  for (let percent = 0; ; percent += 2) {
    const moved = mix(color, ink, percent / 100);
    if (percent === 100 || grounds.every((ground) => contrast(moved, ground) >= least))
      return moved;
  }
}
