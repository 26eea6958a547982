import {
  QColor,
  QRect,
  QStyle,
  QStyledItemDelegate,
  Qt,
  type Const,
  type QModelIndex,
  type QPainter,
  type QStyleOptionViewItem,
} from 'react-qwidgets';

const FULL_BAR_BYTES = 1_000_000;

/** Shows a number of bytes in kilobytes, beside a bar. */
export class SizeDelegate extends QStyledItemDelegate {
  override displayText(bytes: unknown): string {
    return `${Math.ceil(Number(bytes) / 1000)} kB`;
  }

  override initStyleOption(option: QStyleOptionViewItem, index: QModelIndex): void {
    super.initStyleOption(option, index);
    option.displayAlignment = Qt.AlignRight | Qt.AlignVCenter;
  }

  override paint(painter: QPainter, option: Const<QStyleOptionViewItem>, index: QModelIndex): void {
    super.paint(painter, option, index);
    const bytes = index.data();
    if (typeof bytes !== 'number') return;
    const { rect, state, palette, direction } = option;
    const share = Math.min(1, bytes / FULL_BAR_BYTES);
    const width = Math.ceil((rect.width() - 72) * share);
    const bar = new QRect(rect.x() + 6, rect.center().y() - 2, Math.max(0, width), 6);
    const brush = state & QStyle.State_Selected ? palette.highlightedText() : palette.highlight();
    const color = new QColor(brush.color());
    color.setAlpha(170);
    painter.fillRect(QStyle.visualRect(direction, rect, bar), color);
  }
}
