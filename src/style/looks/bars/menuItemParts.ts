// What a menu's item consists of, in every style.
import { QFont } from '../../../core/QFont';
import { QIcon } from '../../../core/QIcon';
import { QPalette } from '../../../core/QPalette';
import { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import { QFontMetrics } from '../../../painting/QFontMetrics';
import { indicatorLook } from '../../forcedColors';
import type { Given, Layer, Placement } from '../../look/Look';
import type { RoleName } from '../../look/recipe';
import type { Scene } from '../../look/Scene';
import type { QStyleOptionMenuItem as Option } from '../../options/QStyleOptionMenuItem';
import { QStyle } from '../../QStyle';
import { isEnabled, isSelected } from '../../states';
import { CheckType, ItemType } from './kinds';

export type Item = Scene<Option>;

export const isSeparator = ({ option }: Item): boolean =>
  option.menuItemType === ItemType.Separator;
export const isSubMenu = ({ option }: Item): boolean => option.menuItemType === ItemType.SubMenu;
export const isCheckable = ({ option }: Item): boolean =>
  option.checkType !== CheckType.NotCheckable;
export const isChecked = (item: Item): boolean => isCheckable(item) && item.option.checked;
export const isExclusive = ({ option }: Item): boolean => option.checkType === CheckType.Exclusive;
export const hasIcon = ({ option }: Item): boolean => !option.icon.isNull();
export const hasShortcut = ({ option }: Item): boolean => option.text.includes('\t');
export const isInComboBox = ({ widget }: Item): boolean => !!widget?.inherits('QComboBox');

export function iconSize(item: Item): QSize {
  const side = item.metric('PM_SmallIconSize');
  return item.option.icon.actualSize(item.option.iconLimit ?? new QSize(side, side));
}

/** A strip of the item's full height, `start` from its leading edge. */
export const column = (start: number, width: Given<Option, number>): Placement<Option> => ({
  inset: [0, 0, 0, start],
  width,
  align: Qt.AlignLeft,
});

/** The item's icon, in the middle of the scene. */
export const ICON: Layer<Option> = {
  when: hasIcon,
  at: { width: (item) => iconSize(item).width(), height: (item) => iconSize(item).height() },
  paint(item, painter) {
    const mode = !isEnabled(item) ? QIcon.Disabled : isSelected(item) ? QIcon.Active : QIcon.Normal;
    const state = isChecked(item) ? QIcon.On : QIcon.Off;
    item.option.icon.paint(painter, item.rect, Qt.AlignCenter, mode, state);
  },
};

/** The rule for `::indicator` if that paints, and else the tick of a checked item. */
export const MARK: Layer<Option> = {
  when: (item) => isCheckable(item) && !hasIcon(item),
  part: 'indicator',
  standIn: (item) =>
    indicatorLook(
      (item.state & QStyle.State_Enabled) | (isChecked(item) ? QStyle.State_On : 0),
      isExclusive(item),
    ),
  layers: [{ when: isChecked, draw: 'PE_IndicatorMenuCheckMark' }],
};

export const ARROW: Layer<Option> = {
  when: isSubMenu,
  draw: ({ option }) => (option.direction ? 'PE_IndicatorArrowLeft' : 'PE_IndicatorArrowRight'),
};

/** For a layer's `with`: gives `role` the colour of `source`, so that a sub-element is drawn in it. */
export const recoloured =
  (role: RoleName, source: (item: Item) => RoleName) =>
  (item: Item): { palette: QPalette } => {
    const palette = new QPalette(item.palette);
    palette.setColor(QPalette[role], item.color(source(item)));
    return { palette };
  };

/** The default item is bold. */
function fontOf(item: Item): Const<QFont> {
  const { font, menuItemType } = item.option;
  const own = new QFont(item.rule().font?.resolve(font) ?? font);
  if (menuItemType === ItemType.DefaultItem) own.setBold(true);
  return own;
}

export function widthOfBoldness(item: Item): number {
  const { font, text, menuItemType } = item.option;
  if (menuItemType !== ItemType.DefaultItem) return 0;
  const widthIn = (each: Const<QFont>): number => new QFontMetrics(each).horizontalAdvance(text);
  return widthIn(fontOf(item)) - widthIn(font);
}

interface Labels {
  /** Where the label starts, from the leading edge. */
  readonly start: (item: Item) => number;
  /** The room between the column of shortcuts and the trailing edge. */
  readonly end: number;
  readonly color: (item: Item) => RoleName;
  readonly isEtched?: (item: Item) => boolean;
}

/** The label and the shortcut. */
export function labels({ start, end, color, isEtched }: Labels): Layer<Option> {
  const cell = (at: 0 | 1, inset: (item: Item) => number): Layer<Option> => ({
    at: { inset: (item) => [0, 0, 0, inset(item)] },
    paint(item, painter) {
      const text = item.option.text.split('\t')[at];
      if (!text) return;
      const mnemonic = item.hint('SH_UnderlineShortcut')
        ? Qt.TextShowMnemonic
        : Qt.TextHideMnemonic;
      const flags = Qt.AlignLeft | Qt.AlignVCenter | Qt.TextSingleLine | Qt.TextDontClip;
      painter.save();
      painter.setFont(fontOf(item));
      painter.setPen(item.color(color(item)));
      if (isEtched?.(item)) painter.setTextShadow(item.color('Light'));
      painter.drawText(item.rect, flags | mnemonic, text);
      painter.restore();
    },
  });
  return {
    layers: [
      cell(0, start),
      cell(1, ({ rect, option }) => rect.width() - end - option.reservedShortcutWidth),
    ],
  };
}
