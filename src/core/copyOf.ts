/**
 * A copy of a colour, a font, a rectangle or the like, and anything else as it is. Mutable values are told by their
 * setters, and all of them have copy constructors.
 */
export function copyOf(value: unknown): unknown {
  const isMutable =
    typeof value === 'object' &&
    value &&
    ('setWidth' in value ||
      'setColor' in value ||
      'setBold' in value ||
      'setAlpha' in value ||
      'setX' in value ||
      'setColorAt' in value ||
      'addPixmap' in value ||
      'setDevicePixelRatio' in value);
  return isMutable ? new (value.constructor as new (other: object) => object)(value) : value;
}
