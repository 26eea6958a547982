// Turns a model's header data into style options and sizes.
import { QBrush, type BrushLike } from '../../core/QBrush';
import { QColor } from '../../core/QColor';
import { QFont } from '../../core/QFont';
import { QIcon } from '../../core/QIcon';
import { QPalette } from '../../core/QPalette';
import { QPixmap } from '../../core/QPixmap';
import { QSize } from '../../core/QSize';
import { Qt } from '../../core/Qt';
import { toText } from '../../model/values';
import { QFontMetrics } from '../../painting/QFontMetrics';
import type { QPainter } from '../../painting/QPainter';
import { QStyleOptionHeader } from '../../style/options/QStyleOptionHeader';
import { QStyle } from '../../style/QStyle';
import type { StyledWidget } from '../../style/StyledWidget';
import type { Header } from './Header';

/** As in Qt, this many sections at each end decide how thick a header is. */
const SECTIONS_TO_MEASURE = 100;

function iconOf(value: unknown): QIcon {
  if (value instanceof QColor)
    return QIcon.fromDrawing((painter: QPainter, rect) => painter.fillRect(rect, value));
  const isImage = value instanceof QIcon || value instanceof QPixmap || typeof value === 'string';
  return new QIcon(isImage ? value : undefined);
}

/** The option of a section at rest, and the font of its title. */
export function sectionOption(
  header: Header,
  widget: StyledWidget,
  section: number,
): [option: QStyleOptionHeader, font: QFont] {
  const { isHorizontal } = header;
  const data = (role: Qt.ItemDataRole): unknown => header.data(section, role);
  const option = new QStyleOptionHeader();
  option.initFrom(widget);
  option.state &= QStyle.State_Enabled | QStyle.State_Active;
  option.state |= QStyle.State_Raised | (isHorizontal ? QStyle.State_Horizontal : 0);
  option.orientation = header.orientation;
  option.section = section;
  option.text = toText(data(Qt.DisplayRole));
  option.icon = iconOf(data(Qt.DecorationRole));
  option.iconAlignment = Qt.AlignVCenter;
  option.textElideMode = header.settings.textElideMode;
  const [alignment, ownFont] = [data(Qt.TextAlignmentRole), data(Qt.FontRole)];
  option.textAlignment = typeof alignment === 'number' ? alignment : header.alignment();
  const [foreground, background] = [data(Qt.ForegroundRole), data(Qt.BackgroundRole)];
  const isBrush = (value: unknown): value is BrushLike =>
    value instanceof QBrush || value instanceof QColor || typeof value === 'string';
  if (isBrush(foreground)) option.palette.setBrush(QPalette.ButtonText, foreground);
  if (isBrush(background)) option.palette.setBrush(QPalette.Button, background);
  const font = ownFont instanceof QFont ? ownFont.resolve(widget.font()) : widget.font();
  option.fontMetrics = new QFontMetrics(font);
  return [option, font];
}

/** The size that a section's title wants, with room to become bold and to show the sort indicator. */
export function sectionHint(header: Header, widget: StyledWidget, section: number): QSize {
  const given = header.data(section, Qt.SizeHintRole);
  if (given instanceof QSize) return given;
  const [option, font] = sectionOption(header, widget, section);
  font.setBold(true);
  option.fontMetrics = new QFontMetrics(font);
  if (header.settings.showSortIndicator) option.sortIndicator = QStyleOptionHeader.SortDown;
  return widget.style().sizeFromContents(QStyle.CT_HeaderSection, option, new QSize(), widget);
}

/** The size that holds the title of any section. */
export function headerHint(header: Header, widget: StyledWidget): QSize {
  const { sections } = header;
  const count = sections.count();
  let hint = new QSize(0, 0);
  for (let line = 0; line < count; line++) {
    if (line === SECTIONS_TO_MEASURE) line = Math.max(line, count - SECTIONS_TO_MEASURE);
    hint = hint.expandedTo(sectionHint(header, widget, sections.logicalAt(line)));
  }
  return hint;
}
