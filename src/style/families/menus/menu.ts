// Menus in the built-in styles.
import { QPalette } from '../../../core/QPalette';
import { QRect } from '../../../core/QRect';
import { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import type { QPainter } from '../../../painting/QPainter';
import { inset } from '../../alignment';
import type { Family } from '../../familyTables';
import { focusOutlineColor, mix } from '../../fusionColors';
import { QStyle } from '../../QStyle';
import { withChanges, type QStyleOption } from '../../QStyleOption';
import { drawBevel, drawPanel, drawShadedFrame } from '../../shapes';
import { isEnabled, isSelected } from '../../states';
import type { StyleCall } from '../../StyleCall';
import {
  CheckType,
  drawItemIcon,
  drawItemTexts,
  drawSubMenuArrow,
  iconSizeOf,
  ItemType,
  partOf,
  tinted,
  type MenuItem,
} from './menuParts';

type Option = Const<QStyleOption>;

const TICK_COLUMNS = [2, 3, 4, 3, 2, 1, 0];
const LEAST_CHECK_COLUMN = 12;
const isSeparator = (option: MenuItem): boolean => option.menuItemType === ItemType.Separator;

/** What both styles add to the width of a label: the check column, the arrow, and the gaps. */
const widthAround = (option: MenuItem): number =>
  Math.max(option.maxIconWidth, LEAST_CHECK_COLUMN) +
  19 +
  (option.menuItemType === ItemType.SubMenu ? 12 : 0);

function drawClassicItem(call: StyleCall, option: MenuItem, painter: QPainter): void {
  const { rect, palette, icon } = option;
  const [width, height] = [rect.width(), rect.height()];
  const isActive = isSelected(option);
  painter.fillRect(
    partOf(option, 0, 0, width - 1, height),
    palette.brush(isActive ? QPalette.Highlight : QPalette.Button),
  );
  if (isSeparator(option)) {
    const y = (height >> 1) - 1;
    painter.fillRect(partOf(option, 2, y, width - 5, 1), palette.dark());
    painter.fillRect(partOf(option, 2, y + 1, width - 5, 1), palette.light());
    return;
  }
  const column = Math.max(option.maxIconWidth, LEAST_CHECK_COLUMN);
  const checkRect = partOf(option, 0, 0, column, height);
  const color = palette.color(
    !isEnabled(option) ? QPalette.Text : isActive ? QPalette.HighlightedText : QPalette.ButtonText,
  );
  if (!icon.isNull()) {
    if (option.checked) {
      painter.fillRect(
        checkRect,
        mix(palette.color(QPalette.Button), palette.color(QPalette.Light)),
      );
      drawShadedFrame(
        painter,
        checkRect,
        palette.color(QPalette.Dark),
        palette.color(QPalette.Light),
      );
    }
    drawItemIcon(call, option, painter, checkRect, color);
  } else if (option.checkType !== CheckType.NotCheckable) {
    const mark = tinted(option, inset(checkRect, 2), color);
    call.primitive(QStyle.PE_IndicatorMenuCheckMark, mark, painter);
  }
  painter.save();
  if (!isEnabled(option) && !isActive && call.hint(QStyle.SH_EtchDisabledText))
    painter.setTextShadow(palette.color(QPalette.Light));
  drawItemTexts(
    call,
    option,
    painter,
    color,
    column + 5,
    width - option.reservedShortcutWidth - 15,
  );
  painter.restore();
  drawSubMenuArrow(call, option, painter, color, 8);
}

function drawFusionSeparator(call: StyleCall, option: MenuItem, painter: QPainter): void {
  const { rect, palette, text } = option;
  const start = text ? 10 + option.fontMetrics.size(Qt.TextHideMnemonic, text).width() : 5;
  const area = partOf(option, 5, 0, rect.width() - 10, rect.height());
  call.label(painter, option, area, Qt.AlignLeft | Qt.AlignVCenter, text, QPalette.Text);
  const line = partOf(option, start, (rect.height() - 1) >> 1, rect.width() - 5 - start, 1);
  // Black at a quarter, which a dark menu would hide.
  painter.fillRect(line, palette.color(QPalette.Base).value() < 64 ? '#28ffffff' : '#3c000000');
}

function drawFusionItem(call: StyleCall, option: MenuItem, painter: QPainter): void {
  if (isSeparator(option)) return drawFusionSeparator(call, option, painter);
  const { rect, palette, icon, checked } = option;
  const [width, height] = [rect.width(), rect.height()];
  const isActive = isSelected(option) && isEnabled(option);
  const color = palette.color(isActive ? QPalette.HighlightedText : QPalette.Text);
  if (isActive) {
    painter.fillRect(rect, palette.highlight());
    drawPanel(painter, rect, { outline: focusOutlineColor(palette) });
  }
  const column = Math.max(option.maxIconWidth, height - 1, 21);
  const side = Math.min(column, height) - 7;
  const box = partOf(option, 8, (height - side) >> 1, side, side);
  if (!icon.isNull()) {
    const area = partOf(option, 4, 0, column, height);
    const state = option.state | QStyle.State_Sunken;
    if (checked)
      call.primitive(
        QStyle.PE_PanelButtonCommand,
        withChanges(option, { rect: area, state }),
        painter,
      );
    drawItemIcon(call, option, painter, area, checked ? palette.color(QPalette.ButtonText) : color);
  } else if (option.checkType === CheckType.NonExclusive) {
    const state =
      (option.state & QStyle.State_Enabled) | (checked ? QStyle.State_On : QStyle.State_Off);
    call.primitive(QStyle.PE_IndicatorCheckBox, withChanges(option, { rect: box, state }), painter);
  } else if (checked)
    drawPanel(painter, inset(box, 4), { fill: color, outline: color, radius: side });
  drawItemTexts(
    call,
    option,
    painter,
    color,
    column + 7,
    width - option.reservedShortcutWidth - 14,
  );
  drawSubMenuArrow(call, option, painter, isActive ? color : palette.color(QPalette.WindowText), 3);
}

export const MENU_FAMILY: Family = {
  common: {
    drawPrimitive: {
      [QStyle.PE_FrameMenu](_, { rect, palette }: Option, painter) {
        drawBevel(painter, rect, palette, [
          QPalette.Button,
          QPalette.Shadow,
          QPalette.Light,
          QPalette.Dark,
        ]);
      },
      [QStyle.PE_IndicatorMenuCheckMark](_, option: MenuItem, painter) {
        if (option.checked === false) return;
        const { rect, palette } = option;
        const [x, y] = [
          rect.x() + ((rect.width() - 5) >> 1),
          rect.y() + ((rect.height() - 5) >> 1),
        ];
        TICK_COLUMNS.forEach((top, at) =>
          painter.fillRect(new QRect(x + at, y + top, 1, 3), palette.text()),
        );
      },
    },
    drawControl: { [QStyle.CE_MenuItem]: drawClassicItem },
    sizeFromContents: {
      [QStyle.CT_MenuItem](call, option: MenuItem, size) {
        const width = size.width() + widthAround(option);
        if (isSeparator(option)) return new QSize(width + 6, 9);
        const icon = iconSizeOf(call, option).height();
        return new QSize(
          width + (option.text.includes('\t') ? 20 : 0) + (icon && 6),
          Math.max(option.fontMetrics.height(), icon) + 6,
        );
      },
    },
  },
  fusion: {
    drawPrimitive: {
      [QStyle.PE_FrameMenu]() {},
      [QStyle.PE_PanelMenu](_, { rect, palette }: Option, painter) {
        drawPanel(painter, rect, {
          fill: palette.color(QPalette.Base).lighter(108),
          outline: palette.color(QPalette.Window).darker(160),
        });
      },
    },
    drawControl: { [QStyle.CE_MenuItem]: drawFusionItem },
    sizeFromContents: {
      [QStyle.CT_MenuItem](call, option: MenuItem, size) {
        const line = option.fontMetrics.height();
        const height = isSeparator(option)
          ? option.text
            ? line
            : 2
          : Math.max(line + 8, iconSizeOf(call, option).height() + 4);
        return new QSize(Math.max(120, size.width() + widthAround(option) + 20), height);
      },
    },
  },
};
