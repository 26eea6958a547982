import { QIcon } from '../../core/QIcon';
import { QPalette } from '../../core/QPalette';
import type { QRect } from '../../core/QRect';
import { QSize } from '../../core/QSize';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import type { QModelIndex } from '../../model/QModelIndex';
import type { QPainter } from '../../painting/QPainter';
import { fitText, ITEM_TABS } from '../../style/looks/views/fitText';
import { colorGroupOf } from '../../style/looks/views/item';
import { ItemFeature } from '../../style/looks/views/itemFlags';
import { QStyleOptionViewItem } from '../../style/options/QStyleOptionViewItem';
import { toStyle } from '../../style/namedStyles';
import { QStyle } from '../../style/QStyle';
import { QStyleOptionFocusRect, withChanges } from '../../style/QStyleOption';
import { isSelected } from '../../style/states';
import { widgetOf } from '../../widgets/base/handle';
import { QStyledItemDelegate } from './QStyledItemDelegate';

type Option = Const<QStyleOptionViewItem>;

const baseStyleOf = ({ widget }: Option): QStyle =>
  (widget && widgetOf(widget)?.environment.baseStyle) ?? toStyle('Fusion');

/** Qt's older delegate. It ignores `::item` rules, and paints in steps that a subclass can override. */
export class QItemDelegate extends QStyledItemDelegate {
  override paint(painter: QPainter, given: Option, index: QModelIndex): void {
    const option = this.#laidOut(given, index);
    const rectOf = (part: QStyle.SubElement): QRect =>
      baseStyleOf(option).subElementRect(part, option);
    const text = rectOf(QStyle.SE_ItemViewItemText);
    painter.save();
    this.drawBackground(painter, option, index);
    if (option.features & QStyleOptionViewItem.HasCheckIndicator)
      this.drawCheck(
        painter,
        option,
        rectOf(QStyle.SE_ItemViewItemCheckIndicator),
        option.checkState,
      );
    if (option.features & QStyleOptionViewItem.HasDecoration)
      this.drawDecoration(painter, option, rectOf(QStyle.SE_ItemViewItemDecoration), option.icon);
    this.drawDisplay(painter, option, text, option.text);
    this.drawFocus(painter, option, text);
    painter.restore();
  }

  override sizeHint(given: Option, index: QModelIndex): QSize {
    if (index.data(Qt.SizeHintRole) instanceof QSize) return super.sizeHint(given, index);
    const option = this.#laidOut(given, index);
    return baseStyleOf(option).sizeFromContents(QStyle.CT_ItemViewItem, option, new QSize());
  }

  drawBackground(painter: QPainter, option: Option, _index: QModelIndex): void {
    const isLit = isSelected(option) && option.showDecorationSelected;
    painter.fillRect(option.rect, isLit ? option.palette.highlight() : option.backgroundBrush);
  }

  drawCheck(painter: QPainter, option: Option, rect: Const<QRect>, check: Qt.CheckState): void {
    const mark = [QStyle.State_Off, QStyle.State_NoChange, QStyle.State_On][check] ?? 0;
    const box = withChanges(option, {
      rect,
      state: (option.state & ~QStyle.State_HasFocus) | mark,
    });
    baseStyleOf(option).drawPrimitive(QStyle.PE_IndicatorItemViewItemCheck, box, painter);
  }

  /** Qt passes a pixmap here. */
  drawDecoration(painter: QPainter, option: Option, rect: Const<QRect>, icon: Const<QIcon>): void {
    const mode = option.state & QStyle.State_Enabled ? QIcon.Normal : QIcon.Disabled;
    icon.paint(painter, rect, option.decorationAlignment, mode);
  }

  drawDisplay(painter: QPainter, option: Option, rect: Const<QRect>, text: string): void {
    const margin = baseStyleOf(option).pixelMetric(QStyle.PM_FocusFrameHMargin) + 1;
    const wraps = !!(option.features & QStyleOptionViewItem.WrapText);
    const room = rect.adjusted(margin, 0, -margin, 0);
    const [shown, flags] = fitText(text, option.font, room, option.textElideMode, wraps);
    if (isSelected(option)) painter.fillRect(rect, option.palette.highlight());
    painter.setPen(
      option.palette.color(isSelected(option) ? QPalette.HighlightedText : QPalette.Text),
    );
    painter.setFont(option.font);
    painter.drawText(room, option.displayAlignment | flags | ITEM_TABS, shown);
  }

  drawFocus(painter: QPainter, option: Option, rect: Const<QRect>): void {
    if (!(option.state & QStyle.State_HasFocus)) return;
    const focus = new QStyleOptionFocusRect(option);
    focus.rect = rect;
    focus.state |= QStyle.State_KeyboardFocusChange;
    baseStyleOf(option).drawPrimitive(QStyle.PE_FrameFocusRect, focus, painter);
  }

  #laidOut(given: Option, index: QModelIndex): QStyleOptionViewItem {
    const option = new QStyleOptionViewItem(given);
    this.initStyleOption(option, index);
    option.features |= ItemFeature.IsOlderKind;
    option.palette.setCurrentColorGroup(colorGroupOf(option));
    return option;
  }
}
