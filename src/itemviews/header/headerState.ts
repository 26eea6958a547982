import { isCount, isListOf, type StateFormat } from '../../core/savedState';

/** A run in visual order. A size of -1 is the header's default. */
export type SavedRun = [logical: number, count: number, size: number, hidden: 0 | 1];

/** What the user can change in a header. */
export interface HeaderState {
  readonly sections: readonly SavedRun[];
  readonly sort: readonly [section: number, order: number];
}

const isIndex = (value: unknown): value is number => value === -1 || isCount(value);
const isFlag = (value: unknown): boolean => value === 0 || value === 1;

function isRun(value: unknown): value is SavedRun {
  if (!isListOf(value, isIndex) || value.length !== 4) return false;
  return value[0]! >= 0 && value[1]! > 0 && isFlag(value[3]);
}

export const HEADER_STATE: StateFormat<HeaderState> = {
  kind: 'QHeaderView',
  version: 1,
  read({ sections, sort }) {
    if (!isListOf(sections, isRun) || !isListOf(sort, isIndex)) return undefined;
    if (sort.length !== 2 || !isFlag(sort[1])) return undefined;
    // Each section must be there exactly once.
    let next = 0;
    for (const [logical, count] of sections.toSorted((a, b) => a[0] - b[0])) {
      if (logical !== next) return undefined;
      next += count;
    }
    return isCount(next) ? { sections, sort: [sort[0]!, sort[1]!] } : undefined;
  },
};
