import { QPalette } from '../../core/QPalette';
import { QRect } from '../../core/QRect';
import { Qt } from '../../core/Qt';
import type { QPainter } from '../../painting/QPainter';
import { inset } from '../alignment';
import {
  CheckType,
  drawItemIcon,
  drawItemTexts,
  drawSubMenuArrow,
  ItemType,
  partOf,
  tinted,
  type MenuItem,
} from '../families/menus/menuParts';
import type { Elements } from '../familyTables';
import { QStyle } from '../QStyle';
import { drawPanel } from '../shapes';
import { isEnabled, isSelected } from '../states';
import type { StyleCall } from '../StyleCall';
import { centred, drawRidges, drawSelection, grownBy, windowShade, type Option } from './parts';

const MENU_SHADE = 104;
const CHECK_COLUMN = 20;

function drawMenuItem(call: StyleCall, option: MenuItem, painter: QPainter): void {
  const { rect, palette } = option;
  const [width, height] = [rect.width(), rect.height()];
  const isActive = isSelected(option) && isEnabled(option);
  if (isActive) drawSelection(painter, option);
  else painter.fillRect(rect, windowShade(option, MENU_SHADE));
  if (option.menuItemType === ItemType.Separator)
    return painter.fillRect(partOf(option, 5, height >> 1, width - 10, 1), windowShade(option, 87));
  const color = palette.color(isActive ? QPalette.HighlightedText : QPalette.Text);
  const hasNoColumn = call.widget?.inherits('QComboBox') && option.icon.isNull();
  const column = hasNoColumn ? 0 : Math.max(option.maxIconWidth, CHECK_COLUMN);
  const area = partOf(option, 2, 0, column, height);
  if (!option.icon.isNull()) {
    if (option.checked) drawPanel(painter, inset(area, 1), { outline: color, radius: 2 });
    drawItemIcon(call, option, painter, area, color);
  } else if (option.checked && column) {
    if (option.checkType === CheckType.Exclusive)
      drawPanel(painter, centred(area, 6, 6), { fill: color, outline: color, radius: 3 });
    else call.primitive(QStyle.PE_IndicatorMenuCheckMark, tinted(option, area, color), painter);
  }
  drawItemTexts(
    call,
    option,
    painter,
    color,
    column + 5,
    width - option.reservedShortcutWidth - 14,
  );
  drawSubMenuArrow(call, option, painter, color, 2);
}

function drawMenuBar(_: StyleCall, option: Option, painter: QPainter): void {
  const { rect } = option;
  drawPanel(painter, rect, { fill: [windowShade(option, 100), windowShade(option, 95)] });
}

const isAcross = ({ state }: Option): boolean => (state & QStyle.State_Horizontal) !== 0;

/** Menus, menu bars and tool bars. */
export const barElements = (): Elements => ({
  drawPrimitive: {
    [QStyle.PE_PanelMenu]: (_, option: Option, painter) =>
      painter.fillRect(option.rect, windowShade(option, MENU_SHADE)),
    [QStyle.PE_FrameMenu]: (_, option: Option, painter) =>
      drawPanel(painter, option.rect, {
        outline: windowShade(option, 60),
        innerLine: windowShade(option, MENU_SHADE),
      }),
    [QStyle.PE_FrameStatusBarItem]() {},
    [QStyle.PE_IndicatorToolBarHandle](_, option: Option, painter) {
      const grip = isAcross(option) ? centred(option.rect, 4, 16) : centred(option.rect, 16, 4);
      drawRidges(painter, grip, isAcross(option));
    },
    [QStyle.PE_IndicatorToolBarSeparator](_, option: Option, painter) {
      const { rect } = option;
      const line = isAcross(option)
        ? centred(rect, 2, rect.height() - 12)
        : centred(rect, rect.width() - 12, 2);
      drawRidges(painter, line, !isAcross(option));
    },
  },
  drawControl: {
    [QStyle.CE_MenuItem]: drawMenuItem,
    [QStyle.CE_MenuBarEmptyArea](call, option: Option, painter) {
      const { rect } = option;
      drawMenuBar(call, option, painter);
      painter.fillRect(
        new QRect(rect.x(), rect.bottom(), rect.width(), 1),
        windowShade(option, 89),
      );
    },
    [QStyle.CE_MenuBarItem](call, option: MenuItem, painter) {
      const isActive =
        isSelected(option) && option.state & (QStyle.State_Sunken | QStyle.State_HasFocus);
      const role = isActive ? QPalette.HighlightedText : QPalette.ButtonText;
      if (isActive) drawSelection(painter, option);
      else drawMenuBar(call, option, painter);
      if (option.icon.isNull())
        call.label(
          painter,
          option,
          option.rect,
          Qt.AlignCenter | Qt.TextSingleLine,
          option.text,
          role,
        );
      else drawItemIcon(call, option, painter, option.rect, option.palette.color(role));
    },
    [QStyle.CE_ToolBar](_, option: Option & { toolBarArea?: number }, painter) {
      const { rect } = option;
      if (!option.toolBarArea || !isAcross(option)) return;
      painter.fillRect(rect.x(), rect.y(), rect.width(), 1, windowShade(option, 107));
      painter.fillRect(rect.x(), rect.bottom(), rect.width(), 1, windowShade(option, 86));
    },
  },
  sizeFromContents: { [QStyle.CT_MenuBarItem]: grownBy(0, 2) },
});
