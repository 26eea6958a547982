import type { AnyLook, Entry } from './look/Look';
import { looksForAnyOption } from './looks/anyOption';
import type { StyleRequest } from './QStyle';
import type { QStyleOption } from './QStyleOption';

export type AnyEntry = Entry<QStyleOption, unknown>;

const NO_LOOKS: readonly AnyLook[] = [];
const entriesByLooks = new WeakMap<readonly AnyLook[], Map<string, AnyEntry | undefined>>();

/** What `looks` say of an element. Each of them adds to the earlier ones, field by field. */
export function entryIn(looks: readonly AnyLook[], name: string): AnyEntry | undefined {
  const found = looks.flatMap((look) => look[name] ?? []);
  return found.length ? (Object.assign({}, ...found) as AnyEntry) : undefined;
}

/** The declaration of an element. It depends on the class of the option alone, and so never on what came before. */
export function findEntry(name: string, { option }: StyleRequest): AnyEntry | undefined {
  const looks = option?.looks() ?? NO_LOOKS;
  let entries = entriesByLooks.get(looks);
  if (!entries) entriesByLooks.set(looks, (entries = new Map()));
  if (!entries.has(name)) entries.set(name, entryIn([...looksForAnyOption(), ...looks], name));
  return entries.get(name);
}
