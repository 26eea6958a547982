// A menu's item in the built-in styles. Sizes are measured by test/probes/style/geometry/menu.py, and places by
// test/probes/style/ink/bars.py.
import { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import { Group } from '../../../qss/propertyGroups';
import type { Layer, Layers, Look, Placement } from '../../look/Look';
import type { RoleName } from '../../look/recipe';
import type { QStyleOptionMenuItem as Option } from '../../options/QStyleOptionMenuItem';
import { QStyle } from '../../QStyle';
import { isEnabled, isSelected } from '../../states';
import { SHADE } from '../colors/bars';
import { FOCUSED_OUTLINE } from '../colors/basic';
import { checkers } from '../patterns';
import {
  ARROW,
  column,
  hasIcon,
  hasShortcut,
  ICON,
  iconSize,
  isCheckable,
  isChecked,
  isExclusive,
  isInComboBox,
  isSeparator,
  isSubMenu,
  labels,
  MARK,
  recoloured,
  widthOfBoldness,
  type Item,
} from './menuItemParts';

const isEtched = (item: Item): boolean =>
  !isEnabled(item) && !isSelected(item) && !!item.hint('SH_EtchDisabledText');

/** The arrow of a submenu grows with the item. */
const arrowSide = ({ rect }: Item): number => (rect.height() - 4) >> 1;
const arrowAt = (end: number): Placement<Option> => ({
  inset: [0, end, 0, 0],
  width: arrowSide,
  height: arrowSide,
  align: Qt.AlignRight,
});

const isLit = (item: Item): boolean => isSelected(item) && isEnabled(item);
const fusionInk = (item: Item): RoleName => (isLit(item) ? 'HighlightedText' : 'Text');

/** A combo box's list marks only the items that the user can check, and not the current one. */
const hidesMark = (item: Item): boolean =>
  isInComboBox(item) && !(item.state & (QStyle.State_On | QStyle.State_Off));

/** The width of Fusion's column of marks and icons. */
function fusionGutter(item: Item): number {
  const { maxIconWidth } = item.option;
  if (hidesMark(item)) return hasIcon(item) ? maxIconWidth : 0;
  return Math.max(maxIconWidth, 21, Math.floor(0.78 * item.rect.height()));
}
const fusionMarkSide = (item: Item): number => fusionGutter(item) - 7;

const FUSION_MARK: Layer<Option> = {
  when: (item) => isCheckable(item) && !hasIcon(item) && !hidesMark(item),
  at: { ...column(8, fusionMarkSide), height: fusionMarkSide },
  layers: [
    {
      when: (item) => !isExclusive(item),
      set: (item) => (isChecked(item) ? QStyle.State_On : QStyle.State_Off),
      draw: 'PE_IndicatorCheckBox',
    },
    {
      when: (item) => isExclusive(item) && isChecked(item),
      at: { inset: ({ rect }) => Math.round(0.28 * rect.width()) },
      fill: (item) => (isLit(item) ? 'HighlightedText' : 'ButtonText'),
      radius: 99,
      isHighlight: true,
    },
  ],
};

const FUSION_ITEM: Layers<Option> = [
  { when: isLit, fill: 'Highlight', outline: FOCUSED_OUTLINE },
  FUSION_MARK,
  {
    when: (item) => hasIcon(item) && isChecked(item) && !hidesMark(item),
    at: column(4, fusionGutter),
    set: QStyle.State_Sunken,
    draw: 'PE_PanelButtonCommand',
  },
  { at: column(4, (item) => fusionGutter(item) + 1), layers: [ICON] },
  labels({ start: (item) => fusionGutter(item) + 7, end: 14, color: fusionInk, isEtched }),
  {
    ...ARROW,
    at: arrowAt(3),
    with: recoloured('WindowText', (item) => (isLit(item) ? 'HighlightedText' : 'WindowText')),
  },
];

/** The title of a section, and a line after it. */
const FUSION_SEPARATOR: Layers<Option> = [
  labels({ start: () => 5, end: 0, color: () => 'Text' }),
  {
    at: {
      inset: ({ option: { text, fontMetrics } }) => [
        0,
        5,
        1,
        text ? fontMetrics.horizontalAdvance(text) + 10 : 5,
      ],
      height: 1,
    },
    outline: [SHADE, undefined, undefined, undefined],
  },
];

const classicGutter = ({ option }: Item): number => Math.max(option.maxIconWidth, 12);
const classicInk = (item: Item): RoleName =>
  !isEnabled(item) ? 'Text' : isSelected(item) ? 'HighlightedText' : 'ButtonText';
/** The gutter sinks in around a checked icon, and around a sheet's picture for "not checked". */
const hasWell = (item: Item): boolean =>
  hasIcon(item)
    ? isChecked(item)
    : isCheckable(item) && !isChecked(item) && item.rule('indicator').sets(Group.paint);

const CLASSIC_GROUND: Layer<Option> = {
  at: { inset: [0, 1, 0, 0] },
  fill: (item) => (isSelected(item) ? 'Highlight' : 'Button'),
};

const CLASSIC_ITEM: Layers<Option> = [
  CLASSIC_GROUND,
  {
    at: column(0, classicGutter),
    layers: [
      {
        when: hasWell,
        fill: 'Button',
        bevel: (item) => ['Dark', isSelected(item) ? 'Light' : 'Midlight'],
      },
      {
        when: (item) => hasWell(item) && !isSelected(item),
        at: { inset: 1 },
        paint: checkers('Light'),
      },
      ICON,
      {
        ...MARK,
        at: { inset: 2 },
        set: (item) => (isLit(item) && isChecked(item) ? QStyle.State_On : 0),
      },
    ],
  },
  labels({ start: (item) => classicGutter(item) + 5, end: 15, color: classicInk, isEtched }),
  {
    when: isSubMenu,
    at: arrowAt(8),
    with: recoloured('ButtonText', classicInk),
    layers: [{ ...ARROW, clear: QStyle.State_Selected }],
  },
];

const CLASSIC_SEPARATOR: Layers<Option> = [
  CLASSIC_GROUND,
  { at: { inset: [0, 3, 0, 2], height: 2 }, outline: ['Dark', undefined, 'Light', undefined] },
];

const heightWithIcon = (item: Item, gap: number): number =>
  Math.max(item.option.fontMetrics.height() + 8, hasIcon(item) ? iconSize(item).height() + gap : 0);

/** The width of the label, the gutter, and a shortcut's room or else an arrow's. */
const widthOf = (item: Item, label: Const<QSize>, shortcutRoom: number): number =>
  label.width() +
  widthOfBoldness(item) +
  classicGutter(item) +
  (hasShortcut(item) ? shortcutRoom : isSubMenu(item) ? 12 : 0);

function fusionSize(item: Item, label: Const<QSize>): QSize {
  const { text, fontMetrics, reservedShortcutWidth } = item.option;
  const width = Math.max(120, widthOf(item, label, reservedShortcutWidth) + 39);
  if (isSeparator(item)) return new QSize(width, text ? fontMetrics.height() : 2);
  return new QSize(width, heightWithIcon(item, isInComboBox(item) ? 2 : 4));
}

function classicSize(item: Item, label: Const<QSize>): QSize {
  const width = widthOf(item, label, 20) + 19;
  if (isSeparator(item)) return new QSize(width + 6, 9);
  if (hasIcon(item)) return new QSize(width + 6, heightWithIcon(item, 4));
  return new QSize(width, item.option.fontMetrics.height() + 6);
}

export const MENU_ITEM: Look<Option> = {
  CE_MenuItem: {
    fusion: [{ layers: (item) => (isSeparator(item) ? FUSION_SEPARATOR : FUSION_ITEM) }],
    windows: [{ layers: (item) => (isSeparator(item) ? CLASSIC_SEPARATOR : CLASSIC_ITEM) }],
  },
  CT_MenuItem: { fusion: [fusionSize], windows: [classicSize] },
};
