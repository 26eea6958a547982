import { QFusionStyle, QWindowsStyle } from './QCommonStyle';
import type { QStyle } from './QStyle';

/** A style, or the name of a built-in one in any letter case. */
export type StyleLike = QStyle | 'Fusion' | 'Windows' | 'Cleanlooks' | (string & {});

const MAKERS = new Map<string, () => QStyle>([
  ['fusion', () => new QFusionStyle()],
  ['windows', () => new QWindowsStyle()],
]);
const shared = new Map<string, QStyle>();

/** Makes a name known whose style is not in every bundle. */
export function addNamedStyle(name: string, make: () => QStyle): void {
  MAKERS.set(name.toLowerCase(), make);
}

/** A new built-in style, or undefined. */
export const findStyle = (name: string): QStyle | undefined => MAKERS.get(name.toLowerCase())?.();

/** A new built-in style. */
export function createStyle(name: string): QStyle {
  const style = findStyle(name);
  if (style) return style;
  throw new RangeError(
    /^cleanlooks$/i.test(name)
      ? `Cleanlooks is not in this bundle. Import QStyleFactory and use QStyleFactory.create('Cleanlooks').`
      : `There is no style named "${name}". The styles are Fusion, Windows and Cleanlooks.`,
  );
}

/** The style itself, or the one instance that all widgets use for a name. */
export function toStyle(style: StyleLike): QStyle {
  if (typeof style !== 'string') return style;
  if (!shared.has(style)) shared.set(style, createStyle(style));
  return shared.get(style)!;
}
