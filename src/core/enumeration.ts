/** A number from the enum `Name`. Plain numbers and `a | b` fit; a member of another enum does not. */
export type Enum<Name extends string> = number & { readonly enumName?: Name };

/** Types a table of numbers as members of the enum `Name`. */
export function enumeration<Name extends string, Members extends Record<string, number>>(
  _name: Name,
  members: Members,
): { readonly [Key in keyof Members]: Enum<Name> } {
  return members;
}
