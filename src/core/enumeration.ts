/** A number from the enum `Name`. Plain numbers and `a | b` fit; a member of another enum does not. */
export type Enum<Name extends string> = number & { readonly enumName?: Name };

/** Types a table of numbers as members of the enum `Name`. */
export function enumeration<Name extends string, Members extends Record<string, number>>(
  _name: Name,
  members: Members,
): { readonly [Key in keyof Members]: Enum<Name> } {
  return members;
}

/** Like `enumeration`, for the styles of pens and brushes that have the number of a `Qt.GlobalColor`. */
export const patterns = enumeration as <
  Name extends string,
  Members extends Record<string, number>,
>(
  name: Name,
  members: Members,
) => { readonly [Key in keyof Members]: Enum<Name> & { readonly isPattern?: true } };

/** A style that is none or solid. Only these can be told from a colour, and so stand alone for a pen or a brush. */
export type PlainStyle<Name extends string> = Enum<Name> & { readonly isPattern?: false };
