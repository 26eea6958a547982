// A menu's item under a style sheet. Measured by the same probes as menuItem.ts.
import { QColor } from '../../../core/QColor';
import { QPalette } from '../../../core/QPalette';
import { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import { QFontMetrics } from '../../../painting/QFontMetrics';
import { Group } from '../../../qss/propertyGroups';
import type { Axis, Rule } from '../../../qss/Rule';
import type { Given, Layer, Layers, Look, Placement } from '../../look/Look';
import type { QStyleOptionMenuItem as Option } from '../../options/QStyleOptionMenuItem';
import { QStyle } from '../../QStyle';
import { withBevelShades } from '../../sheet/withBevelShades';
import { isTakenOver } from '../../takeover';
import {
  ARROW,
  hasIcon,
  hasShortcut,
  ICON,
  iconSize,
  isInComboBox,
  isSeparator,
  labels,
  MARK,
  recoloured,
  type Item,
} from './menuItemParts';

/** A sheet's colours also stand for those of the selection, unless it gives these too. */
const coloured = (palette: Const<QPalette>, rule: Rule): Const<QPalette> =>
  withBevelShades(rule.tint(palette, QPalette.HighlightedText, QPalette.Highlight), rule);

const inRuleColors = (item: Item): { palette: Const<QPalette> } => ({
  palette: coloured(coloured(item.palette, item.rule('')), item.rule()),
});

/** An item without a background of its own lets the menu's show. */
function overMenu(item: Item): { palette: QPalette } {
  const palette = new QPalette(inRuleColors(item).palette);
  if (item.rule('').sets(Group.paint) && !item.rule().background)
    palette.setColor(QPalette.Button, new QColor(0, 0, 0, 0));
  return { palette };
}

/** A mark's size in the widget's style, which holds as far as the rule gives none. */
const markSide = ({ task }: Item, element: QStyle.PixelMetric): number =>
  task.native({ ...task.request, method: 'pixelMetric', element, argument: undefined }) as number;

/** The room before the label, which marks and icons share. */
function gutter(item: Item): number {
  const { maxIconWidth, menuHasCheckableItems } = item.option;
  if (hasIcon(item) || !menuHasCheckableItems) return maxIconWidth;
  const rule = item.rule('indicator');
  const mark = rule.outer('width') ?? markSide(item, QStyle.PM_IndicatorWidth);
  return Math.max(maxIconWidth, mark, rule.length('min-width') ?? 0);
}

const inItem = (
  align: Qt.Alignment,
  part: Placement<Option>['part'],
  width: Given<Option, number | undefined>,
  height = width,
): Placement<Option> => ({
  part,
  of: 'item',
  box: 'padding',
  align: align | Qt.AlignVCenter,
  width,
  height,
});

const iconBox =
  (axis: Axis) =>
  (item: Item): number | undefined =>
    item.rule('icon').outer(axis, iconSize(item)[axis]());

const BOXED_ITEM: Layers<Option> = [
  { rule: Group.paint },
  {
    when: hasIcon,
    at: { ...inItem(Qt.AlignLeft, 'icon', iconBox('width'), iconBox('height')), keepsSize: true },
    of: 'icon',
    rule: Group.paint,
    layers: [{ at: { box: 'content', of: 'icon' }, layers: [ICON] }],
  },
  {
    ...MARK,
    at: inItem(
      Qt.AlignLeft,
      'indicator',
      (item) => markSide(item, QStyle.PM_IndicatorWidth),
      (item) => markSide(item, QStyle.PM_IndicatorHeight),
    ),
    with: recoloured('Text', () => 'ButtonText'),
  },
  {
    at: { box: 'content' },
    layers: [labels({ start: gutter, end: 1, color: () => 'ButtonText' })],
  },
  {
    ...ARROW,
    at: inItem(
      Qt.AlignRight,
      ({ option }) => (option.direction ? 'left-arrow' : 'right-arrow'),
      13,
    ),
  },
];

/** Whether the rule's box model lays the item out. Otherwise it is the classic item in the rule's colours. */
const isBoxed = (item: Item): boolean =>
  isTakenOver(item, 'CT_MenuItem') || item.rule().sets(Group.tile);

const separator = (draw: 'native' | 'inherited'): Layer<Option> => ({
  when: isSeparator,
  part: 'separator',
  layers: [{ at: { box: 'content' }, with: overMenu, draw }],
});

function boxedSize(item: Item, label: Const<QSize>): QSize {
  const { font, text, menuHasCheckableItems } = item.option;
  const rule = item.rule();
  const gap = hasIcon(item) || menuHasCheckableItems ? 4 : 0;
  const columns = label.plus(new QSize(gutter(item) + gap + (hasShortcut(item) ? 12 : 0), 0));
  // The label was measured in the menu's font, so a rule's font makes room for the whole line again.
  const metrics = rule.font && new QFontMetrics(rule.font.resolve(font));
  const line = metrics?.size(Qt.TextShowMnemonic | Qt.TextSingleLine, text.replace('\t', ' '));
  return rule.limit(line ? columns.expandedTo(line) : columns).grownBy(rule.insets.content);
}

const part = (item: Item): 'separator' | 'item' => (isSeparator(item) ? 'separator' : 'item');

export const MENU_ITEM_SHEET: Look<Option> = {
  CE_MenuItem: {
    part,
    // In a combo box, only a rule for the separator itself changes one.
    row: (item) =>
      isInComboBox(item)
        ? isSeparator(item)
          ? ''
          : 'CE_MenuItem combo'
        : isSeparator(item)
          ? 'CE_MenuItem separator'
          : 'CE_MenuItem',
    kept: [
      separator('native'),
      { when: (item) => !isSeparator(item), with: inRuleColors, draw: 'native' },
    ],
    sheet: [
      separator('inherited'),
      {
        when: (item) => !isSeparator(item),
        with: overMenu,
        layers: (item) => (isBoxed(item) ? BOXED_ITEM : [{ draw: 'inherited' }]),
      },
    ],
  },
  CT_MenuItem: {
    part,
    row: (item) => (isSeparator(item) ? 'CT_MenuItem separator' : 'CT_MenuItem'),
    sheet: [
      (item: Item, label: Const<QSize>): QSize =>
        isSeparator(item)
          ? new QSize(label.width(), item.rule().outer('height') ?? -1)
          : boxedSize(item, label),
    ],
  },
};
