/** The first position in `0..length` at which `isBefore` is false; it must be true only for a prefix. */
export function bisect(length: number, isBefore: (at: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isBefore(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

const MOST_ARGUMENTS = 10_000;

/** Like `splice(at, 0, ...items)`, which overflows the stack for long lists. */
export function insertAll<T>(array: T[], at: number, items: readonly T[]): void {
  if (items.length <= MOST_ARGUMENTS) return void array.splice(at, 0, ...items);
  const tail = array.splice(at);
  for (const item of items) array.push(item);
  for (const item of tail) array.push(item);
}

/** Appends `value` to the list that `groups` has for `key`. */
export function addToGroup<Key, Value>(groups: Map<Key, Value[]>, key: Key, value: Value): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}

/** Whether `count` positions from `first` on exist among `size`. */
export function isSpanWithin(first: number, count: number, size: number): boolean {
  return Number.isInteger(first + count) && first >= 0 && count > 0 && first + count <= size;
}

/** For a list of old positions in their new order, the new position of each old one. */
export function invertOrder(order: readonly number[]): Int32Array {
  const positions = new Int32Array(order.length);
  order.forEach((old, position) => (positions[old] = position));
  return positions;
}

/** A first number and how many follow on from it. */
export type Run = [first: number, count: number];

/** Groups rising numbers into runs of consecutive ones. It stops after `limit` runs. */
export function toRuns(numbers: readonly number[], limit = Infinity): Run[] {
  const runs: Run[] = [];
  for (let at = 0; at < numbers.length && runs.length < limit;) {
    const [from, first] = [at, numbers[at]!];
    while (at < numbers.length && numbers[at] === first + at - from) at++;
    runs.push([first, at - from]);
  }
  return runs;
}

/** Rows that come or go in more places than this are gathered by a layout change and signalled once. */
export const MANY_RUNS = 64;

/** The positions of the marks that are 1, counted from `first`. */
export function markedPositions(marks: Uint8Array, first = 0): number[] {
  if (!marks.includes(1)) return [];
  let count = 0;
  for (let at = 0; at < marks.length; at++) count += marks[at]!;
  const positions = new Array<number>(count);
  for (let at = 0, found = 0; found < count; at++) if (marks[at]) positions[found++] = first + at;
  return positions;
}
