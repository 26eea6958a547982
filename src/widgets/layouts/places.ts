import type { Box, Pair } from '../geometry/box';
import { countOf, type GridEntry, type GridLines } from './engine/gridTracks';
import type { Placement } from './itemSettings';

/** Items with the columns and rows that they cover, once defaults and spans of -1 are worked out. */
export function placed(
  items: readonly (Placement & { box: Box })[],
  lines: Pair<GridLines>,
): GridEntry[] {
  let rowCount = 0;
  let before = { row: 0, end: Infinity };
  const entries = items.map(({ box, column = 0, columnSpan = 1, rowSpan = 1, ...item }) => {
    const row = item.row ?? (column >= before.end ? before.row : rowCount);
    const across = { start: column, size: Math.max(1, columnSpan) };
    const down = { start: row, size: Math.max(1, rowSpan) };
    before = { row, end: columnSpan < 0 ? Infinity : column + across.size };
    rowCount = Math.max(rowCount, row + down.size);
    return { box, place: [across, down] as const, toEnd: [columnSpan < 0, rowSpan < 0] };
  });
  for (const axis of [0, 1] as const) {
    const count = countOf(
      entries.map(({ place }) => place[axis]),
      lines[axis],
    );
    for (const { place, toEnd } of entries)
      if (toEnd[axis]) place[axis].size = count - place[axis].start;
  }
  return entries;
}
