// What an LCD shows for a value. test/probes/controls/lcd.py records which numbers fit in Qt.

/** One position: a character, and whether a small point follows it. */
export type LcdCell = readonly [character: string, hasPoint: boolean];

const LARGEST_INT = 2 ** 31 - 1;

/** C's `%g`, with the exponent's plus sign left out. */
function general(value: number, precision: number): string {
  const [mantissa, power] = value
    .toExponential(precision - 1)
    .split('e')
    .map(Number) as [number, number];
  if (power >= -4 && power < precision) return String(Number(value.toPrecision(precision)));
  return `${mantissa}e${power < 0 ? '-' : ''}${String(Math.abs(power)).padStart(2, '0')}`;
}

/** The text of a number in at most `count` characters, or undefined if there is none. Only a fraction is rounded to fit. */
export function numberText(value: number, radix: number, count: number): string | undefined {
  if (!Number.isFinite(value)) return undefined;
  const isInt = Math.abs(value) <= LARGEST_INT && (radix !== 10 || Number.isInteger(value));
  const texts = isInt
    ? [Math.trunc(value).toString(radix)]
    : radix === 10
      ? Array.from({ length: count }, (_, dropped) => general(value, count - dropped))
      : [];
  return texts.find((text) => text.length <= count);
}

/** The positions that `text` fills, of `count`. They stand at the right. */
export function cellsOf(text: string, count: number, hasSmallPoints: boolean): LcdCell[] {
  if (!hasSmallPoints)
    return [...text].slice(count ? -count : Infinity).map((character) => [character, false]);
  return (text.match(/[^.]\.?|\./gu) ?? [])
    .slice(0, count)
    .map((cell) => [cell.replace('.', ''), cell.endsWith('.')]);
}
