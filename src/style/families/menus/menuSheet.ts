// Menus under a style sheet. An item is the sheet's own once it has a box, a border or a font.
import type { QBrush } from '../../../core/QBrush';
import { QPalette } from '../../../core/QPalette';
import type { QRect } from '../../../core/QRect';
import { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import type { QPainter } from '../../../painting/QPainter';
import { QFontMetrics } from '../../../painting/QFontMetrics';
import type { RenderRule } from '../../../qss/RenderRule';
import type { Family } from '../../familyTables';
import { QStyle } from '../../QStyle';
import { withChanges, type QStyleOption } from '../../QStyleOption';
import { drawRule } from '../../sheet/drawRule';
import { arrowLook, indicatorLook } from '../../forcedColors';
import { drawStatePart } from '../../sheet/drawRule';
import { placePart } from '../../sheet/placePart';
import type { SheetCall } from '../../SheetCall';
import {
  arrowOf,
  CheckType,
  drawItemIcon,
  drawItemTexts,
  iconSizeOf,
  ItemType,
  tinted,
  type MenuItem,
} from './menuParts';

type Option = Const<QStyleOption>;

const LEADING = Qt.AlignLeft | Qt.AlignVCenter;
const isOwnItem = (rule: RenderRule): boolean => rule.hasBox || rule.hasBorder || !!rule.font;

/** The lines and the etching of the Windows style follow the sheet's background. */
function shaded(palette: Const<QPalette>, background: QBrush | undefined): Const<QPalette> {
  if (!background) return palette;
  const result = new QPalette(palette);
  result.setColor(QPalette.Light, background.color().lighter(115));
  result.setColor(QPalette.Dark, background.color().darker(150));
  return result;
}

function indicatorRect(call: SheetCall, option: MenuItem, item: RenderRule): QRect {
  const side = call.base.pixelMetric(QStyle.PM_IndicatorWidth, option, call.widget);
  const place = { position: LEADING, size: new QSize(side, side) };
  return placePart(item, call.rule('indicator', option), option.rect, place, option.direction);
}

function drawArrow(call: SheetCall, option: MenuItem, painter: QPainter, item: RenderRule): void {
  const side = option.direction === Qt.RightToLeft ? 'left' : 'right';
  const rule = call.rule(`${side}-arrow`);
  const place = { position: Qt.AlignRight | Qt.AlignVCenter, size: new QSize(13, 13) };
  const rect = placePart(item, rule, option.rect, place, option.direction);
  if (rule.hasDrawable) return drawStatePart(painter, rule, rect, arrowLook(side));
  const color = option.palette.color(QPalette.ButtonText);
  call.base.drawPrimitive(arrowOf(option), tinted(option, rect, color), painter, call.widget);
}

function drawOwnItem(call: SheetCall, option: MenuItem, painter: QPainter, item: RenderRule): void {
  const color = option.palette.color(QPalette.ButtonText);
  const check = indicatorRect(call, option, item);
  let indent = option.maxIconWidth;
  drawRule(painter, item, option.rect);
  if (!option.icon.isNull()) {
    const rule = call.rule('icon');
    const size = rule.boxSize(iconSizeOf(call, option));
    const placed = placePart(
      item,
      rule,
      option.rect,
      { position: LEADING, size },
      option.direction,
    );
    // The icon keeps its own size, whatever the rule says.
    if (option.direction === Qt.RightToLeft) placed.setLeft(placed.right() + 1 - size.width());
    else placed.setWidth(size.width());
    drawRule(painter, rule, placed);
    drawItemIcon(call, option, painter, placed, color);
  } else if (option.menuHasCheckableItems) {
    indent = Math.max(indent, check.width());
    if (option.checkType !== CheckType.NotCheckable)
      call.primitive(
        QStyle.PE_IndicatorMenuCheckMark,
        withChanges(tinted(option, check, color), { state: option.state }),
        painter,
      );
  }
  const font = item.font?.resolve(option.font) ?? option.font;
  drawItemTexts(
    call,
    withChanges(option, { rect: item.contentsRect(option.rect), font }),
    painter,
    color,
    indent,
  );
  if (option.menuItemType === ItemType.SubMenu) drawArrow(call, option, painter, item);
}

function ownItemSize(
  call: SheetCall,
  option: MenuItem,
  label: Const<QSize>,
  item: RenderRule,
): QSize {
  const text = item.font
    ? new QFontMetrics(item.font.resolve(option.font)).size(
        Qt.TextShowMnemonic,
        option.text.split('\t')[0]!,
      )
    : label;
  const column = Math.max(
    option.maxIconWidth,
    option.menuHasCheckableItems ? indicatorRect(call, option, item).width() : 0,
  );
  const contents = new QSize(
    text.width() + (column && column + 4) + (option.text.includes('\t') ? 12 : 0),
    Math.max(text.height(), iconSizeOf(call, option).height()),
  );
  return item.boxSize(item.clampSize(contents));
}

/** A handler for a metric that the widget's own rule decides once it has a box or a border. */
export function boxMetric(
  read: (rule: RenderRule) => number | undefined,
): (call: SheetCall) => number {
  return (call) => read(call.rule()) ?? call.inherited<number>();
}

export const panelWidth = /* @__PURE__ */ boxMetric((rule) =>
  rule.hasBox || rule.hasBorder
    ? rule.margin.left() + (rule.hasBorder ? rule.borderWidths.left() : 0)
    : undefined,
);
export const sideMargin = /* @__PURE__ */ boxMetric((rule) =>
  rule.hasBox ? rule.padding.left() : undefined,
);
export const topMargin = /* @__PURE__ */ boxMetric((rule) =>
  rule.hasBox ? rule.padding.top() : undefined,
);

export const MENU_SHEET_FAMILY: Family = {
  sheet: {
    drawPrimitive: {
      [QStyle.PE_PanelMenu](call, { rect }: Option, painter) {
        if (call.rule().hasDrawable) drawRule(painter, call.rule(), rect);
        else call.inherited();
      },
      [QStyle.PE_FrameMenu](call) {
        if (!call.rule().hasDrawable) call.inherited();
      },
      [QStyle.PE_IndicatorMenuCheckMark](call, option: MenuItem, painter) {
        const rule = call.rule('indicator');
        const state = option.checked ? option.state | QStyle.State_On : option.state;
        const look = indicatorLook(state, option.checkType === CheckType.Exclusive);
        if (rule.hasDrawable) drawStatePart(painter, rule, option.rect, look);
        else call.inherited();
      },
    },
    drawControl: {
      [QStyle.CE_MenuItem](call, option: MenuItem, painter) {
        const isSeparator = option.menuItemType === ItemType.Separator;
        const [menu, item] = [call.rule(), call.rule(isSeparator ? 'separator' : 'item')];
        if (isSeparator && item.hasDrawable) return drawRule(painter, item, option.rect);
        if (!isSeparator && isOwnItem(item)) {
          const palette = item.applyToPalette(menu.applyToPalette(option.palette));
          return drawOwnItem(call, withChanges(option, { palette }), painter, item);
        }
        // The rules' colours also replace those of the selection, unless they name these too.
        const palette = [menu, item].reduce<Const<QPalette>>(
          (colors, rule) =>
            rule.applyToPalette(colors, QPalette.HighlightedText, QPalette.Highlight),
          option.palette,
        );
        const hasStyledParts =
          call.rules.hasRules('indicator') || call.rules.hasRules('right-arrow');
        if (hasStyledParts || menu.hasBackground)
          call.windows(
            withChanges(option, { palette: shaded(palette, item.background ?? menu.background) }),
          );
        else call.inherited(withChanges(option, { palette }));
      },
    },
    sizeFromContents: {
      [QStyle.CT_MenuItem](call, option: MenuItem, size) {
        if (option.menuItemType === ItemType.Separator) {
          const rule = call.rule('separator');
          const height = rule.contentsSize().height();
          return height < 0
            ? call.inherited<QSize>()
            : new QSize(size.width(), rule.size().height());
        }
        const item = call.rule('item');
        return isOwnItem(item) ? ownItemSize(call, option, size, item) : call.inherited<QSize>();
      },
    },
    pixelMetric: {
      [QStyle.PM_MenuPanelWidth]: panelWidth,
      [QStyle.PM_MenuHMargin]: sideMargin,
      [QStyle.PM_MenuVMargin]: topMargin,
    },
  },
};
