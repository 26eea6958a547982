// The one place that decides between a style sheet and the native look.
//
// A row of the table lists the cases in which a sheet takes an element over. A case is a list of conditions, all
// of which must hold. `drop-down:paint|room` holds if the rule for that part sets a property of either group, and
// `!` turns a condition round. Without a part, it is about the widget's own rule. The empty case always holds.
import { Group } from '../qss/propertyGroups';
import type { SubControlName } from '../qss/pseudoStates';
import type { Rule } from '../qss/Rule';
import { TAKEOVER_TABLE } from './takeoverTable';

type Condition = readonly [part: SubControlName, groups: number, isWanted: boolean];

const rows = new Map<string, Condition[][]>();

function parseCondition(text: string): Condition {
  const [, not, part = '', names] = /^(!?)(?:(.*):)?(.*)$/.exec(text)!;
  const groups = names!
    .split('|')
    .reduce((all, name) => all | Group[name as keyof typeof Group], 0);
  return [part as SubControlName, groups, !not];
}

/** Whether the rules take over the element of a row. An element without a row is never taken over. */
export function isTakenOver(rules: { rule(part: SubControlName): Rule }, row: string): boolean {
  let cases = rows.get(row);
  if (!cases) {
    cases = (TAKEOVER_TABLE[row] ?? []).map((text) =>
      text ? text.split(' ').map(parseCondition) : [],
    );
    rows.set(row, cases);
  }
  return cases.some((all) =>
    all.every(([part, groups, isWanted]) => rules.rule(part).sets(groups) === isWanted),
  );
}
