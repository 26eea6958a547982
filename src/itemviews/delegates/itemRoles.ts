// Turns an item's data into a style option.
import { shownValue } from '../../core/locale/shownValue';
import { QBrush, type BrushLike } from '../../core/QBrush';
import { QColor } from '../../core/QColor';
import { QFont } from '../../core/QFont';
import { QIcon } from '../../core/QIcon';
import { QPalette } from '../../core/QPalette';
import { QPaintDevice } from '../../core/QPaintDevice';
import { QPixmap } from '../../core/QPixmap';
import { Qt } from '../../core/Qt';
import type { QModelIndex } from '../../model/QModelIndex';
import { QFontMetrics } from '../../painting/QFontMetrics';
import type { QImage } from '../../painting/QImage';
import type { QPainter } from '../../painting/QPainter';
import { QStyleOptionViewItem } from '../../style/options/QStyleOptionViewItem';
import { checkIsText } from '../view/mistakes';

/** The text of an item's value. */
export function formatValue(value: unknown, locale: string): string {
  if (typeof value === 'string') return value.replaceAll('\n', '\u2028');
  if (process.env.NODE_ENV !== 'production') checkIsText(value, 'item');
  return shownValue(value, locale);
}

function readDecoration(option: QStyleOptionViewItem, value: unknown): void {
  if (value instanceof QColor) {
    option.icon = QIcon.fromDrawing((painter: QPainter, rect) => painter.fillRect(rect, value));
    option.decorationSize = option.icon.actualSize(option.decorationSize);
  } else if (value instanceof QPaintDevice) {
    const pixmap = value instanceof QPixmap ? value : QPixmap.fromImage(value as QImage);
    option.icon = new QIcon(pixmap);
    if (!pixmap.size().isEmpty()) option.decorationSize = pixmap.deviceIndependentSize().toSize();
  } else if (value instanceof QIcon || typeof value === 'string') {
    option.icon = new QIcon(value);
    if (option.icon.isNull()) return;
    option.decorationSize = option.icon.actualSize(option.decorationSize);
  } else
    throw new TypeError('Qt.DecorationRole must be a QIcon, a QPixmap, a QColor or an image URL.');
  option.features |= QStyleOptionViewItem.HasDecoration;
}

/** `true` counts as checked, which a plain JavaScript model is likely to return. */
export const toCheckState = (value: unknown): Qt.CheckState =>
  value === true ? Qt.Checked : Number(value);

/** Fills in every standard role but the text. */
export function readRoles(option: QStyleOptionViewItem, index: QModelIndex): void {
  option.index = index;
  const font = index.data(Qt.FontRole);
  if (font instanceof QFont) {
    option.font = font.resolve(option.font);
    option.fontMetrics = new QFontMetrics(option.font);
  } else if (font != null)
    throw new TypeError('Qt.FontRole must be a QFont. Does data() look at its role?');
  const alignment = index.data(Qt.TextAlignmentRole);
  if (typeof alignment === 'number') option.displayAlignment = alignment;
  const foreground = index.data(Qt.ForegroundRole);
  if (foreground != null) option.palette.setBrush(QPalette.Text, foreground as BrushLike);
  const background = index.data(Qt.BackgroundRole);
  if (background != null) option.backgroundBrush = new QBrush(background as BrushLike);
  const check = index.data(Qt.CheckStateRole);
  if (check != null) {
    option.features |= QStyleOptionViewItem.HasCheckIndicator;
    option.checkState = toCheckState(check);
  }
  const decoration = index.data(Qt.DecorationRole);
  if (decoration != null) readDecoration(option, decoration);
}
