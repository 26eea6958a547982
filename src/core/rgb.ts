/** Packs channels from 0 to 255 as `0xAARRGGBB`. */
export const qRgba = (red: number, green: number, blue: number, alpha: number): number =>
  ((alpha << 24) | ((red & 255) << 16) | ((green & 255) << 8) | (blue & 255)) >>> 0;
/** Packs channels from 0 to 255 as `0xffRRGGBB`. */
export const qRgb = (red: number, green: number, blue: number): number =>
  qRgba(red, green, blue, 255);
/** The red of `0xAARRGGBB`. */
export const qRed = (rgba: number): number => (rgba >> 16) & 255;
/** The green of `0xAARRGGBB`. */
export const qGreen = (rgba: number): number => (rgba >> 8) & 255;
/** The blue of `0xAARRGGBB`. */
export const qBlue = (rgba: number): number => rgba & 255;
/** The alpha of `0xAARRGGBB`. */
export const qAlpha = (rgba: number): number => rgba >>> 24;

/** The grey of a packed colour or of three channels, with the weights that Qt documents. */
export function qGray(...args: [rgb: number] | [red: number, green: number, blue: number]): number {
  const rgb = args.length === 1 ? args[0] : qRgb(...args);
  return Math.floor((11 * qRed(rgb) + 16 * qGreen(rgb) + 5 * qBlue(rgb)) / 32);
}
