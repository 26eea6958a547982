import { Qt } from '../core/Qt';

export const isTextRole = (role: Qt.ItemDataRole): boolean =>
  role === Qt.DisplayRole || role === Qt.EditRole;

/** A cell's value as text, for matching and filtering. */
export function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (value instanceof Date && !Number.isNaN(value.getTime())) return value.toISOString();
  return value == null ? '' : String(value);
}

/** Numbers and dates first, then text, then cells without a value. */
function rankOf(value: unknown): number {
  if (value == null || Number.isNaN(value)) return 2;
  return typeof value === 'string' || (typeof value === 'object' && !(value instanceof Date))
    ? 1
    : 0;
}

/** A total order over cell values. Text is compared by code unit, as in Qt. */
export function compareValues(a: unknown, b: unknown): number {
  if (typeof a === 'string' && typeof b === 'string') return a < b ? -1 : a === b ? 0 : 1;
  const byRank = rankOf(a) - rankOf(b);
  if (byRank || rankOf(a) === 2) return byRank;
  return (a as number) < (b as number) ? -1 : (a as number) > (b as number) ? 1 : 0;
}

/** The positions of `values` in sorted order. Equal values keep their order in both directions. */
export function sortedPositions<T>(
  values: readonly T[],
  order: Qt.SortOrder,
  compare: (a: T, b: T) => number = compareValues,
): number[] {
  const sign = order === Qt.DescendingOrder ? -1 : 1;
  return values.map((_, at) => at).sort((a, b) => sign * compare(values[a]!, values[b]!));
}

export const comparatorFrom =
  <T>(lessThan: (a: T, b: T) => boolean) =>
  (a: T, b: T): number =>
    lessThan(a, b) ? -1 : lessThan(b, a) ? 1 : 0;
