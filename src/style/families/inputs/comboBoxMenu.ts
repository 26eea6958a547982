// Where the items of a combo box's menu-like popup differ from those of a menu.
import { QPalette } from '../../../core/QPalette';
import type { Family } from '../../familyTables';
import { focusOutlineColor } from '../../fusionColors';
import { QStyle } from '../../QStyle';
import { withChanges } from '../../QStyleOption';
import { drawPanel } from '../../shapes';
import { isEnabled, isSelected } from '../../states';
import type { StyleCall } from '../../StyleCall';
import { drawItemIcon, drawItemTexts, ItemType, partOf, type MenuItem } from '../menus/menuParts';

const TEXT_MARGIN = 7;

const isComboItem = (call: StyleCall, option: MenuItem): boolean =>
  !!call.widget?.inherits('QComboBox') && option.menuItemType !== ItemType.Separator;

/** Add it after the menu's families, so that it is asked first. */
export const COMBO_MENU_FAMILY: Family = {
  fusion: {
    drawControl: {
      // There is no column of check marks.
      [QStyle.CE_MenuItem](call, option: MenuItem, painter) {
        if (!isComboItem(call, option)) return call.inherited();
        const { rect, palette } = option;
        const isActive = isSelected(option) && isEnabled(option);
        const color = palette.color(isActive ? QPalette.HighlightedText : QPalette.Text);
        if (isActive) {
          painter.fillRect(rect, palette.highlight());
          drawPanel(painter, rect, { outline: focusOutlineColor(palette) });
        }
        const column = option.icon.isNull() ? 0 : option.maxIconWidth;
        if (column)
          drawItemIcon(call, option, painter, partOf(option, 4, 0, column, rect.height()), color);
        drawItemTexts(call, option, painter, color, column + TEXT_MARGIN);
      },
    },
  },
  sheet: {
    drawControl: {
      [QStyle.CE_MenuItem](call, option: MenuItem, painter) {
        const item = call.rule('item');
        if (!isComboItem(call, option) || item.hasBox || item.hasBorder || item.font)
          return call.inherited();
        const roles = [QPalette.HighlightedText, QPalette.Highlight] as const;
        const palette = item.applyToPalette(
          call.rule().applyToPalette(option.palette, ...roles),
          ...roles,
        );
        const styled = withChanges(option, { palette });
        if (item.hasBackground || call.rules.hasRules('indicator')) call.windows(styled);
        else call.base.drawControl(QStyle.CE_MenuItem, styled, painter, call.widget);
      },
    },
  },
};
