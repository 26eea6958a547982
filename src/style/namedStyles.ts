import { QFusionStyle, QWindowsStyle } from './QCommonStyle';
import type { QStyle } from './QStyle';

/** A style, or the name of a built-in one in any letter case. */
export type StyleLike = QStyle | 'Fusion' | 'Windows' | (string & {});

const CLASSES: Record<string, (new () => QStyle) | undefined> = {
  fusion: QFusionStyle,
  windows: QWindowsStyle,
};
const shared = new Map<string, QStyle>();

/** A new built-in style. */
export function createStyle(name: string): QStyle {
  const Style = CLASSES[name.toLowerCase()];
  if (!Style)
    throw new RangeError(`There is no style named "${name}". The styles are Fusion and Windows.`);
  return new Style();
}

/** The style itself, or the one instance that all widgets use for a name. */
export function toStyle(style: StyleLike): QStyle {
  if (typeof style !== 'string') return style;
  if (!shared.has(style)) shared.set(style, createStyle(style));
  return shared.get(style)!;
}
