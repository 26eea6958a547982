import { QPalette } from '../../../core/QPalette';
import { QRect } from '../../../core/QRect';
import { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { QPainter } from '../../../painting/QPainter';
import type { Family } from '../../familyTables';
import { QStyle } from '../../QStyle';
import { withChanges } from '../../QStyleOption';
import { drawPanel, drawShadedFrame } from '../../shapes';
import { drawRule } from '../../sheet/drawRule';
import { isSelected } from '../../states';
import type { StyleCall } from '../../StyleCall';
import { drawItemIcon, type MenuItem } from './menuParts';
import { boxMetric, panelWidth, sideMargin, topMargin } from './menuSheet';

const bottomLine = ({ rect }: MenuItem): QRect =>
  new QRect(rect.x(), rect.bottom(), rect.width(), 1);
const isOpen = (option: MenuItem): boolean =>
  isSelected(option) && !!(option.state & QStyle.State_Sunken);

function drawLabel(
  call: StyleCall,
  option: MenuItem,
  painter: QPainter,
  rect: MenuItem['rect'],
  role: QPalette.ColorRole,
): void {
  if (!option.icon.isNull())
    return drawItemIcon(call, option, painter, rect, option.palette.color(role));
  call.label(
    painter,
    option,
    rect,
    Qt.AlignCenter | Qt.TextSingleLine | Qt.TextDontClip,
    option.text,
    role,
  );
}

function drawFusionBackground(option: MenuItem, painter: QPainter): void {
  painter.fillRect(option.rect, option.palette.window());
  painter.fillRect(bottomLine(option), option.palette.color(QPalette.Window).darker(112));
}

export const MENU_BAR_FAMILY: Family = {
  common: {
    drawControl: {
      [QStyle.CE_MenuBarItem](call, option: MenuItem, painter) {
        const { rect, palette } = option;
        const [light, dark] = [palette.color(QPalette.Light), palette.color(QPalette.Dark)];
        const shift = Number(isOpen(option));
        painter.fillRect(rect, palette.button());
        if (isSelected(option))
          drawShadedFrame(painter, rect, shift ? dark : light, shift ? light : dark);
        drawLabel(call, option, painter, rect.translated(shift, shift), QPalette.ButtonText);
      },
      [QStyle.CE_MenuBarEmptyArea](_, option: MenuItem, painter) {
        painter.fillRect(option.rect, option.palette.button());
        painter.fillRect(bottomLine(option), option.palette.dark());
      },
    },
    sizeFromContents: {
      [QStyle.CT_MenuBarItem]: (_, __, size) => size.plus(new QSize(12, 4)),
      // For the line below the items.
      [QStyle.CT_MenuBar]: (_, __, size) => size.plus(new QSize(0, size.height() && 1)),
    },
  },
  fusion: {
    drawControl: {
      [QStyle.CE_MenuBarItem](call, option: MenuItem, painter) {
        const { rect, palette, state } = option;
        const isActive =
          isOpen(option) || (isSelected(option) && !!(state & QStyle.State_HasFocus));
        if (isActive) {
          painter.fillRect(rect, palette.highlight());
          drawPanel(painter, rect, { outline: palette.color(QPalette.Highlight).darker(125) });
        } else drawFusionBackground(option, painter);
        drawLabel(
          call,
          option,
          painter,
          rect.adjusted(0, 1, 0, -3),
          isActive ? QPalette.HighlightedText : QPalette.Text,
        );
      },
      [QStyle.CE_MenuBarEmptyArea]: (_, option: MenuItem, painter) =>
        drawFusionBackground(option, painter),
    },
    sizeFromContents: {
      [QStyle.CT_MenuBarItem]: (_, __, size) => size.plus(new QSize(8, 5)),
      [QStyle.CT_MenuBar]: (_, __, size) => new QSize(size),
    },
  },
  sheet: {
    drawControl: {
      [QStyle.CE_MenuBarItem](call, option: MenuItem, painter) {
        const [bar, item] = [call.rule(), call.rule('item')];
        const palette = item.applyToPalette(bar.applyToPalette(option.palette));
        const styled = withChanges(option, { palette });
        if (!item.hasDrawable) return call.inherited(styled);
        drawRule(painter, item, option.rect);
        painter.save();
        if (item.font) painter.setFont(item.font.resolve(option.font));
        drawLabel(call, styled, painter, item.contentsRect(option.rect), QPalette.ButtonText);
        painter.restore();
      },
      [QStyle.CE_MenuBarEmptyArea](call, { rect }: MenuItem, painter) {
        if (call.rule().hasDrawable) drawRule(painter, call.rule(), rect);
        else call.inherited();
      },
    },
    sizeFromContents: {
      [QStyle.CT_MenuBarItem](call, _, size) {
        const item = call.rule('item');
        return item.hasBox || item.hasBorder ? item.boxSize(size) : call.inherited<QSize>();
      },
    },
    pixelMetric: {
      [QStyle.PM_MenuBarPanelWidth]: panelWidth,
      [QStyle.PM_MenuBarHMargin]: sideMargin,
      [QStyle.PM_MenuBarVMargin]: topMargin,
      [QStyle.PM_MenuBarItemSpacing]: /* @__PURE__ */ boxMetric((rule) => rule.length('spacing')),
    },
  },
};
