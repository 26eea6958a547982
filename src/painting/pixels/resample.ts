import { qAlpha, qBlue, qGreen, qRed, qRgba } from '../../core/rgb';
import { Pixels } from './Pixels';

type Taps = (readonly [index: number, weight: number])[];

/** For each pixel of a scaled line, the old ones that it is made of: those it covers or, when it grows, the nearest two. */
function tapsOf(from: number, to: number): Taps[] {
  const step = from / to;
  const reach = Math.max(step, 1);
  return Array.from({ length: to }, (_, at) => {
    const start = (at + 0.5) * step - reach / 2;
    const taps: Taps = [];
    for (let index = Math.floor(start); index < start + reach; index++) {
      const overlap = Math.min(index + 1, start + reach) - Math.max(index, start);
      taps.push([Math.max(0, Math.min(index, from - 1)), overlap / reach]);
    }
    return taps;
  });
}

export function resample(source: Pixels, width: number, height: number, isSmooth: boolean): Pixels {
  if (!isSmooth) {
    // A centre that falls between two pixels takes the earlier one.
    const nearest = (at: number, from: number, to: number): number =>
      Math.ceil(((at + 0.5) * from) / to) - 1;
    return source.derive(width, height, (x, y) =>
      source.stored(nearest(x, source.width, width), nearest(y, source.height, height)),
    );
  }
  const [columns, rows] = [tapsOf(source.width, width), tapsOf(source.height, height)];
  const result = new Pixels(width, height, source.format);
  result.forEach((x, y) => {
    let [red, green, blue, alpha] = [0, 0, 0, 0];
    for (const [row, down] of rows[y]!)
      for (const [column, across] of columns[x]!) {
        const color = source.color(column, row);
        // Weighted by alpha, so that the colour of a clear pixel does not bleed.
        const weight = across * down * qAlpha(color);
        red += qRed(color) * weight;
        green += qGreen(color) * weight;
        blue += qBlue(color) * weight;
        alpha += weight;
      }
    const mean = (sum: number): number => Math.round(sum / alpha);
    result.setColor(x, y, qRgba(mean(red), mean(green), mean(blue), Math.round(alpha)));
  });
  return result;
}
