// A set of pixels as horizontal bands, each with the columns at which it switches on and off.
import { areaSpans, type Area } from './areas';

export interface Band {
  readonly top: number;
  readonly bottom: number;
  /** In ascending order, and so in pairs of a start and an end. */
  readonly switches: readonly number[];
}

/** From top to bottom. None is empty, and two that touch differ, so that a set of pixels has one form. */
export type Bands = readonly Band[];

const sorted = (numbers: readonly number[]): number[] =>
  [...new Set(numbers)].sort((a, b) => a - b);

/** The bands between consecutive `rows`. */
function bandsAt(rows: readonly number[], switchesAt: (row: number) => readonly number[]): Bands {
  const bands: Band[] = [];
  rows.slice(1).forEach((bottom, at) => {
    const [top, last] = [rows[at]!, bands.at(-1)];
    const switches = switchesAt(top);
    if (last?.bottom === top && last.switches.join() === switches.join())
      bands[bands.length - 1] = { ...last, bottom };
    else if (switches.length) bands.push({ top, bottom, switches });
  });
  return bands;
}

/** The pixels for which `keeps` holds, given whether they are in each set. */
export function combine(a: Bands, b: Bands, keeps: (inA: boolean, inB: boolean) => boolean): Bands {
  const rows = sorted([...a, ...b].flatMap(({ top, bottom }) => [top, bottom]));
  return bandsAt(rows, (row) => {
    const [ofA, ofB] = [a, b].map(
      (bands) => new Set(bands.find(({ top, bottom }) => top <= row && row < bottom)?.switches),
    ) as [Set<number>, Set<number>];
    let [inA, inB] = [false, false];
    return sorted([...ofA, ...ofB]).filter((column) => {
      const before = keeps(inA, inB);
      inA = inA !== ofA.has(column);
      inB = inB !== ofB.has(column);
      return keeps(inA, inB) !== before;
    });
  });
}

/** The pixels whose top left corners an area covers. Its own corners must be whole. */
export function bandsOfArea(area: Area): Bands {
  const levels = sorted(area.rings.flat().map(([, y]) => y));
  const length = levels.length && levels.at(-1)! - levels[0]! + 1;
  return bandsAt(
    Array.from({ length }, (_, at) => levels[0]! + at),
    (row) => {
      const columns = areaSpans(area, row).map((x) => Math.ceil(x) || 0);
      // Two switches in one column cancel out.
      return sorted(columns).filter(
        (column) => columns.filter((each) => each === column).length % 2,
      );
    },
  );
}
