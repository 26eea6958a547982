// Draws an item of a view and what lies around it.
import { QIcon } from '../../../core/QIcon';
import { QPalette } from '../../../core/QPalette';
import { QRect } from '../../../core/QRect';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import { QFontMetrics } from '../../../painting/QFontMetrics';
import type { QPainter } from '../../../painting/QPainter';
import { TEXT_ELIDE_RIGHT } from '../../../painting/text';
import { layOutText } from '../../../painting/textLayout';
import { typefaceOf } from '../../../painting/Typeface';
import { cssClass } from '../../../qss/cssRule';
import { QStyle } from '../../QStyle';
import { QStyleOptionFocusRect, withChanges, type QStyleOption } from '../../QStyleOption';
import { drawPanel } from '../../shapes';
import { CURRENT, drawStandIn } from '../../forcedColors';
import { isEnabled, isSelected } from '../../states';
import type { StyleCall } from '../../StyleCall';
import type { StyledWidget } from '../../StyledWidget';
import {
  ALTERNATE,
  HAS_CHECK,
  HAS_DECORATION,
  itemMargin,
  WRAP_TEXT,
  type ItemOption,
} from './itemViewLayout';

export function colorGroupOf(option: Const<QStyleOption>): QPalette.ColorGroup {
  if (!isEnabled(option)) return QPalette.Disabled;
  return option.state & QStyle.State_Active ? QPalette.Active : QPalette.Inactive;
}

/** A disabled item of an enabled view keeps the view's backgrounds. */
function backgroundGroupOf(call: StyleCall, option: ItemOption): QPalette.ColorGroup {
  if (!(call.widget?.isEnabled() ?? isEnabled(option))) return QPalette.Disabled;
  return option.state & QStyle.State_Active ? QPalette.Active : QPalette.Inactive;
}

export function drawRowPanel(call: StyleCall, option: ItemOption, painter: QPainter): void {
  const isLit = isSelected(option) && call.hint(QStyle.SH_ItemView_ShowDecorationSelected);
  if (!isLit && !(option.features & ALTERNATE)) return;
  const role = isLit ? QPalette.Highlight : QPalette.AlternateBase;
  painter.fillRect(option.rect, option.palette.brush(backgroundGroupOf(call, option), role));
}

export function drawItemPanel(call: StyleCall, option: ItemOption, painter: QPainter): void {
  const { rect, backgroundBrush, showDecorationSelected } = option;
  const isCovered = isSelected(option) && showDecorationSelected;
  if (!isCovered && backgroundBrush && backgroundBrush.style() !== Qt.NoBrush) {
    painter.save();
    painter.setBrushOrigin(rect.x(), rect.y());
    painter.fillRect(rect, backgroundBrush);
    painter.restore();
  }
  if (!isSelected(option)) return;
  const area = isCovered ? rect : call.rectOf(QStyle.SE_ItemViewItemText, option);
  painter.fillRect(area, option.palette.brush(backgroundGroupOf(call, option), QPalette.Highlight));
}

export function drawItemFocus(
  style: QStyle,
  painter: QPainter,
  item: ItemOption,
  rect: Const<QRect>,
  widget: StyledWidget | undefined,
): void {
  const option = new QStyleOptionFocusRect(item);
  option.rect = rect;
  option.state |= QStyle.State_KeyboardFocusChange | QStyle.State_Item;
  option.backgroundColor = item.palette.color(
    isSelected(item) ? QPalette.Highlight : QPalette.Window,
  );
  style.drawPrimitive(QStyle.PE_FrameFocusRect, option, painter, widget);
}

/** The text as the lines that fit, with an ellipsis where more follows or a line is too long. */
function fittedText(option: ItemOption, area: Const<QRect>, flags: number): string {
  const { font, textElideMode } = option;
  const face = typefaceOf(font);
  const { lines } = layOutText(face, option.text, flags, area.width());
  const count = Math.max(1, Math.floor((area.height() + 1) / face.pitch));
  const metrics = new QFontMetrics(font);
  const isCut = lines.length > count && textElideMode !== Qt.ElideNone;
  // Kept whole if it can be, so that the page holds the item's own text.
  if (!isCut && lines.every((line) => face.advance(line.trimEnd()) <= area.width()))
    return option.text;
  return lines
    .slice(0, isCut ? count : undefined)
    .map((line, at) => (isCut && at === count - 1 ? `${line}…` : line.trimEnd()))
    .map((line) => metrics.elidedText(line, textElideMode, area.width()))
    .join('\n');
}

function drawItemText(call: StyleCall, option: ItemOption, painter: QPainter): void {
  const { text, textElideMode, palette } = option;
  const margin = itemMargin(call);
  const area = call.rectOf(QStyle.SE_ItemViewItemText, option).adjusted(margin, 0, -margin, 0);
  const wrap = option.features & WRAP_TEXT ? Qt.TextWordWrap : 0;
  const flags = option.displayAlignment | Qt.TextExpandTabs;
  painter.setFont(option.font);
  painter.setPen(
    palette.color(
      colorGroupOf(option),
      isSelected(option) ? QPalette.HighlightedText : QPalette.Text,
    ),
  );
  if (
    !wrap &&
    textElideMode === Qt.ElideRight &&
    option.direction !== Qt.RightToLeft &&
    !/[\n\u2028]/.test(text)
  ) {
    // The browser shortens it, which needs no measuring.
    painter.drawText(area, flags | TEXT_ELIDE_RIGHT, text);
  } else {
    const fitted = fittedText(option, area, flags | wrap);
    painter.drawText(area, fitted === text ? flags | wrap : flags, fitted);
  }
}

export function drawItem(call: StyleCall, option: ItemOption, painter: QPainter): void {
  const { features, state } = option;
  painter.save();
  call.primitive(QStyle.PE_PanelItemViewItem, option, painter);
  if (features & HAS_CHECK) {
    const mark = [QStyle.State_Off, QStyle.State_NoChange][option.checkState] ?? QStyle.State_On;
    const rect = call.rectOf(QStyle.SE_ItemViewItemCheckIndicator, option);
    const check = withChanges(option, { rect, state: (state & ~QStyle.State_HasFocus) | mark });
    call.primitive(QStyle.PE_IndicatorItemViewItemCheck, check, painter);
  }
  if (features & HAS_DECORATION) {
    const mode = !isEnabled(option)
      ? QIcon.Disabled
      : isSelected(option)
        ? QIcon.Selected
        : QIcon.Normal;
    const rect = call.rectOf(QStyle.SE_ItemViewItemDecoration, option);
    // For icons that are drawn in the text's colour.
    painter.setPen(
      option.palette.color(isSelected(option) ? QPalette.HighlightedText : QPalette.Text),
    );
    option.icon.paint(
      painter,
      rect,
      option.decorationAlignment,
      mode,
      state & QStyle.State_Open ? QIcon.On : QIcon.Off,
    );
  }
  if (option.text) drawItemText(call, option, painter);
  if (state & QStyle.State_HasFocus) {
    drawStandIn(painter, undefined, option.rect, CURRENT);
    drawItemFocus(
      call.style,
      painter,
      option,
      call.rectOf(QStyle.SE_ItemViewItemFocusRect, option),
      call.widget,
    );
  }
  painter.restore();
}

/** The Windows style's dotted lines, and its box with a plus or a minus. */
export function drawClassicBranch(
  _: StyleCall,
  option: Const<QStyleOption>,
  painter: QPainter,
): void {
  const { rect, state, palette } = option;
  const [x, y] = [rect.x() + (rect.width() >> 1), rect.y() + (rect.height() >> 1)];
  const gap = state & QStyle.State_Children ? 4 : 0;
  const dark = palette.color(QPalette.Dark);
  const dots = (left: number, top: number, width: number, height: number): void => {
    // The dots lie on one checkerboard, so that they line up from row to row.
    const [first, second] = (left + top) % 2 ? [dark.toCss(), '#0000'] : ['#0000', dark.toCss()];
    const stripes = `${width > 1 ? 90 : 180}deg,${first} 0 1px,${second} 0 2px`;
    painter.drawBox(
      new QRect(left, top, width, height),
      cssClass(`background:repeating-linear-gradient(${stripes})`),
    );
  };
  if (state & QStyle.State_Item) {
    if (option.direction === Qt.RightToLeft) dots(rect.x(), y, x - gap - rect.x(), 1);
    else dots(x + gap, y, rect.right() + 1 - x - gap, 1);
  }
  if (state & QStyle.State_Sibling) dots(x, y + gap, 1, rect.bottom() + 1 - y - gap);
  if (gap || state & (QStyle.State_Item | QStyle.State_Sibling))
    dots(x, rect.y(), 1, y - gap - rect.y());
  if (!gap) return;
  drawPanel(painter, new QRect(x - gap, y - gap, 9, 9), { outline: dark });
  painter.fillRect(x - 2, y, 5, 1, palette.windowText());
  if (!(state & QStyle.State_Open)) painter.fillRect(x, y - 2, 1, 5, palette.windowText());
}
