import { CORNERS, SIDES } from '../../src/qss/values';

/** The names of the manual's table of what is supported, by the heading of their row. */
export function rowsOf(manual: string): Map<string, string[]> {
  const table = /## What is supported[^|]*((?:\|.*\n)+)/.exec(manual)[1];
  const rows = table
    .trim()
    .split('\n')
    .map((line) => line.split('|'));
  return new Map(
    rows.map(([, kind, names]) => [
      kind.trim(),
      [...names.matchAll(/`(.+?)`/g)].map(([, name]) => name),
    ]),
  );
}

/** The names that a name with `<side>` or `<corner>` stands for. */
export const expand = (name: string): string[] =>
  name.includes('<side>')
    ? SIDES.map((side) => name.replace('<side>', side))
    : name.includes('<corner>')
      ? CORNERS.map((corner) => name.replace('<corner>', corner))
      : [name];
