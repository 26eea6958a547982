import { bisect } from '../arrays';
import type { Axis } from '../changes/ModelChange';

/** Rows `top` up to `end`, in which the same columns are covered. */
export interface Band {
  readonly top: number;
  readonly end: number;
  /** Rising edges: the first covered column, the first after it that is not, and so on. */
  readonly edges: readonly number[];
}

/** An immutable set of cells under one parent, as bands from top to bottom. */
export type Region = readonly Band[];

/** Whether a cell is in the result, given whether it is in each operand. It keeps what only `a` has. */
export type Operation = (inA: boolean, inB: boolean) => boolean;

export const EMPTY: Region = [];
export const UNION: Operation = (a, b) => a || b;
export const SUBTRACT: Operation = (a, b) => a && !b;
export const TOGGLE: Operation = (a, b) => a !== b;

/** Equal bands that are made in turn are one object, as when all the folders of a tree are selected. */
let lastBand: Band | undefined;

export function rectangle(top: number, left: number, bottom: number, right: number): Region {
  if (top > bottom || left > right) return EMPTY;
  const isAgain =
    lastBand?.top === top &&
    lastBand.end === bottom + 1 &&
    lastBand.edges[0] === left &&
    lastBand.edges[1] === right + 1;
  if (!isAgain) lastBand = { top, end: bottom + 1, edges: [left, right + 1] };
  return [lastBand!];
}

export function bandAt(region: Region, row: number): Band | undefined {
  const band = region[bisect(region.length, (at) => region[at]!.end <= row)];
  return band && band.top <= row ? band : undefined;
}

export function contains(region: Region, row: number, column: number): boolean {
  const edges = bandAt(region, row)?.edges;
  return edges !== undefined && bisect(edges.length, (at) => edges[at]! <= column) % 2 === 1;
}

export function forEachRectangle(
  region: Region,
  visit: (top: number, left: number, bottom: number, right: number) => void,
): void {
  for (const { top, end, edges } of region) {
    for (let at = 0; at < edges.length; at += 2)
      visit(top, edges[at]!, end - 1, edges[at + 1]! - 1);
  }
}

function combineEdges(
  a: readonly number[],
  b: readonly number[],
  keep: Operation,
): readonly number[] {
  if (!b.length) return a;
  if (!a.length) return keep(false, true) ? b : a;
  const edges: number[] = [];
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    const edge = Math.min(a[i] ?? Infinity, b[j] ?? Infinity);
    if (a[i] === edge) i++;
    if (b[j] === edge) j++;
    if (keep(i % 2 === 1, j % 2 === 1) !== (edges.length % 2 === 1)) edges.push(edge);
  }
  return edges;
}

function append(bands: Band[], top: number, end: number, edges: readonly number[]): void {
  if (!edges.length) return;
  const last = bands.at(-1);
  const continues =
    last?.end === top &&
    last.edges.length === edges.length &&
    last.edges.every((edge, at) => edge === edges[at]);
  if (continues) bands[bands.length - 1] = { top: last.top, end, edges };
  else bands.push({ top, end, edges });
}

/** Only the bands of `a` that `b` reaches are visited; the others are shared with the result. */
export function combine(a: Region, b: Region, keep: Operation): Region {
  if (!b.length) return a;
  if (!a.length) return keep(false, true) ? b : a;
  const from = bisect(a.length, (at) => a[at]!.end < b[0]!.top);
  const to = bisect(a.length, (at) => a[at]!.top <= b.at(-1)!.end);
  const middle: Band[] = [];
  for (let i = from, j = 0, row = -Infinity; i < to || j < b.length;) {
    const [first, second] = [i < to ? a[i] : undefined, b[j]];
    const nextEdge = (band?: Band): number =>
      !band ? Infinity : band.top > row ? band.top : band.end;
    const edgesOf = (band?: Band): readonly number[] => (band && band.top <= row ? band.edges : []);
    const end = Math.min(nextEdge(first), nextEdge(second));
    append(middle, row, end, combineEdges(edgesOf(first), edgesOf(second), keep));
    row = end;
    if (first?.end === row) i++;
    if (second?.end === row) j++;
  }
  return a.slice(0, from).concat(middle, a.slice(to));
}

/** Pairs first, so that many parts cost n log n. */
export function uniteAll(regions: readonly Region[]): Region {
  if (regions.length < 2) return regions[0] ?? EMPTY;
  const half = regions.length >>> 1;
  return combine(uniteAll(regions.slice(0, half)), uniteAll(regions.slice(half)), UNION);
}

/** The cells that `after` has gained and lost. */
export function difference(before: Region, after: Region): [gained: Region, lost: Region] {
  if (!before.length || !after.length) return [after, before];
  const shortest = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shortest && before[head] === after[head]) head++;
  while (
    head + tail < shortest &&
    before[before.length - 1 - tail] === after[after.length - 1 - tail]
  )
    tail++;
  const old = before.slice(head, before.length - tail);
  const next = after.slice(head, after.length - tail);
  return [combine(next, old, SUBTRACT), combine(old, next, SUBTRACT)];
}

/** The cells in the rows or columns `from` up to `to`, moved along that axis. */
export function strip(region: Region, axis: Axis, from: number, to: number, by = 0): Region {
  if (axis === 'column') {
    const outside = [-1, from, to, Number.MAX_VALUE];
    const bands: Band[] = [];
    for (const { top, end, edges } of region) {
      append(
        bands,
        top,
        end,
        combineEdges(edges, outside, SUBTRACT).map((edge) => edge + by),
      );
    }
    return bands;
  }
  const bands = region.slice(
    bisect(region.length, (at) => region[at]!.end <= from),
    bisect(region.length, (at) => region[at]!.top < to),
  );
  return bands.map((band) => {
    if (!by && band.top >= from && band.end <= to) return band;
    return {
      top: Math.max(band.top, from) + by,
      end: Math.min(band.end, to) + by,
      edges: band.edges,
    };
  });
}

/** The region after `removed` rows or columns from `at` on gave way to `inserted` uncovered ones. */
export function splice(
  region: Region,
  axis: Axis,
  at: number,
  removed: number,
  inserted: number,
): Region {
  const head = strip(region, axis, 0, at);
  const tail = strip(region, axis, at + removed, Number.MAX_SAFE_INTEGER, inserted - removed);
  if (axis === 'column') return combine(head, tail, UNION);
  return combine(head, tail.slice(0, 1), UNION).concat(tail.slice(1));
}

/** Some cells of one row. */
export interface RowCells {
  readonly row: number;
  readonly edges: readonly number[];
}

/** The region of rows that come in any order, and may repeat. It sorts `rows`. */
export function fromRows(rows: RowCells[]): Region {
  const bands: Band[] = [];
  let covered: readonly number[] = [];
  rows.sort((a, b) => a.row - b.row);
  rows.forEach(({ row, edges }, at) => {
    covered = combineEdges(covered, edges, UNION);
    if (rows[at + 1]?.row === row) return;
    append(bands, row, row + 1, covered);
    covered = [];
  });
  return bands;
}
