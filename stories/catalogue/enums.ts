import * as library from 'react-qwidgets';
import type { StrictInputType } from 'storybook/internal/types';
import type { PropReference } from './types';

type Enumeration = NonNullable<PropReference['enumeration']>;

/** The names of an enum's values. Of two names for one value, the first counts. */
export function namesByValue({ owner, members }: Enumeration): Map<number, string> {
  const values = Reflect.get(library, owner) as Record<string, number>;
  const names = new Map<number, string>();
  for (const member of members) if (!names.has(values[member]!)) names.set(values[member]!, member);
  return names;
}

/** The member that has this value, or else the flags that add up to it. */
export function membersIn(enumeration: Enumeration, value: number): string[] {
  const names = namesByValue(enumeration);
  const isFlagOfValue = (flag: number): boolean => (flag & (flag - 1)) === 0 && !!(value & flag);
  const flags = names.has(value) ? [value] : [...names.keys()].filter(isFlagOfValue);
  return flags.map((flag) => names.get(flag)!);
}

/** A control that offers an enum's members by name, and `initial` even if it is several flags. */
export function selectOf(
  enumeration: Enumeration,
  initial?: unknown,
): Pick<StrictInputType, 'options' | 'control'> {
  const names = namesByValue(enumeration);
  if (typeof initial === 'number') names.set(initial, membersIn(enumeration, initial).join(' | '));
  return {
    options: [...names.keys()],
    control: { type: 'select', labels: Object.fromEntries(names) },
  };
}
