import { QColor, type Const, type QStyleOptionViewItem } from 'react-qwidgets';

const NAMES = [
  'modifiedColor',
  'deletedColor',
  'addedColor',
  'mutedColor',
  'addedLineColor',
  'removedLineColor',
  'hunkColor',
] as const;

export type ThemeColor = (typeof NAMES)[number];

/** Dynamic properties for a view, which the themes fill in with `qproperty-*`. */
export const THEME_COLORS = Object.fromEntries(NAMES.map((name) => [name, new QColor('gray')]));

export function themeColor(option: Const<QStyleOptionViewItem>, name: ThemeColor): QColor {
  return option.widget.property(name) as QColor;
}
