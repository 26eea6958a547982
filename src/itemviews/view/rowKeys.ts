/** A row with a React key, and so an element. The key of a new row is empty. */
interface Keyed {
  readonly key: string;
}

/**
 * The keys that rows take over from those that had their place, so that React rewrites elements:
 * for a whole page that costs far less than making new ones. No element changes its place in the
 * order. The `kept` rows are in both lists and hold on to their keys. Of the others, those that pass
 * `isPlain` hand theirs on.
 */
export function inheritedKeys<Row extends Keyed>(
  before: readonly Row[],
  after: readonly Row[],
  kept: ReadonlySet<Row>,
  isPlain: (row: Row) => boolean,
): Map<Row, string> {
  const keys = new Map<Row, string>();
  const givers = before.filter((row) => kept.has(row) || isPlain(row));
  let at = 0;
  for (const row of after) {
    const giver = givers[at];
    if (kept.has(row)) at = givers.indexOf(row, at) + 1;
    else if (giver && !kept.has(giver)) keys.set(row, givers[at++]!.key);
  }
  return keys;
}
