// Sizes are measured by test/probes/style/geometry/menu.py, and places by test/probes/style/ink/bars.py.
import { QColor } from '../../../core/QColor';
import { QPalette } from '../../../core/QPalette';
import { Qt } from '../../../core/Qt';
import { Group } from '../../../qss/propertyGroups';
import type { Layers, Look, SizeStep } from '../../look/Look';
import type { Color } from '../../look/recipe';
import type { QStyleOptionMenuItem as Option } from '../../options/QStyleOptionMenuItem';
import { QStyle } from '../../QStyle';
import { isSelected } from '../../states';
import { pressShift } from '../arrows';
import { RAISED_LINE, SUNKEN_LINE } from '../bevels';
import { MENU_BAR_LINE, OPEN_ITEM_OUTLINE } from '../colors/bars';
import { hasIcon, ICON, type Item } from './menuItemParts';

const isOpen = (item: Item): boolean => isSelected(item) && !!(item.state & QStyle.State_Sunken);

/** An icon takes the place of the text. */
const label = (color: Color): Layers<Option> => [
  ICON,
  {
    when: (item) => !hasIcon(item),
    text: ({ option }) => option.text,
    align: Qt.AlignCenter | Qt.TextSingleLine | Qt.TextDontClip,
    color,
  },
];
const [LABEL, LIT_LABEL] = [label('ButtonText'), label('HighlightedText')];

/** An item lets the bar show through where a sheet paints that. */
function overBar(item: Item): { palette: QPalette } {
  const palette = new QPalette(item.palette);
  if (item.rule('').sets(Group.paint))
    for (const role of [QPalette.Window, QPalette.Button])
      palette.setColor(role, new QColor(0, 0, 0, 0));
  return { palette };
}

const limitedByBar: SizeStep<Option> = (item, size) => item.rule('').limit(size);

export const MENU_BAR: Look<Option> = {
  CE_MenuBarItem: {
    part: 'item',
    fusion: [
      {
        fill: (item) => (isOpen(item) ? 'Highlight' : 'Window'),
        outline: (item) =>
          isOpen(item) ? OPEN_ITEM_OUTLINE : [undefined, undefined, MENU_BAR_LINE, undefined],
      },
      { at: { inset: [0, 0, 1, 0] }, layers: (item) => (isOpen(item) ? LIT_LABEL : LABEL) },
    ],
    windows: [
      { fill: 'Button' },
      {
        when: (item) => isSelected(item) && item.state & QStyle.State_HasFocus,
        bevel: (item) => (isOpen(item) ? SUNKEN_LINE : RAISED_LINE),
      },
      { at: { shift: pressShift }, layers: LABEL },
    ],
    kept: [{ at: { box: 'content' }, with: overBar, tint: true, draw: 'native' }],
    sheet: [{ rule: Group.paint }, { at: { box: 'content' }, tint: true, layers: LABEL }],
  },
  CT_MenuBarItem: {
    part: 'item',
    fusion: [{ grow: [8, 5] }],
    windows: [{ grow: [12, 4] }],
    kept: [limitedByBar, 'native'],
    sheet: [limitedByBar, 'box'],
  },
};
