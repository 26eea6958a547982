type Mutator = `set${string}` | `move${string}` | 'adjust' | 'translate' | 'transpose' | 'initFrom';

/** A value without its mutators, like a `const T&` in C++. Its copy constructor gives a mutable one. */
export type Const<T> = T extends object
  ? { readonly [Key in keyof T as Key extends Mutator ? never : Key]: T[Key] }
  : T;

const MUTATOR = /^(set[A-Z]|move[A-Z]|(adjust|translate|transpose|initFrom)$)/;

/**
 * In development, a view of `value` that throws when it, or one of its `fields`, is changed.
 * In production, the value itself.
 */
export function guardReadOnly<T extends object>(
  value: T,
  name: string,
  fields: readonly string[] = [],
): T {
  if (process.env.NODE_ENV === 'production') return value;
  const refuse = (change: string): never => {
    throw new TypeError(
      `${name} is read-only here, so ${change} is refused. Copy it first: new ${value.constructor.name}(${name}).`,
    );
  };
  return new Proxy(value, {
    set: (_, key) => refuse(`assigning ${String(key)}`),
    get(target, key) {
      const member: unknown = Reflect.get(target, key);
      if (typeof key !== 'string' || key === 'constructor') return member;
      if (typeof member === 'function') {
        return MUTATOR.test(key) ? () => refuse(`${key}()`) : member.bind(target);
      }
      return fields.includes(key) && member ? guardReadOnly(member, `${name}.${key}`) : member;
    },
  });
}
