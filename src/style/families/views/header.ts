import type { Enum } from '../../../core/enumeration';
import { QFont } from '../../../core/QFont';
import { QIcon } from '../../../core/QIcon';
import { QPalette } from '../../../core/QPalette';
import { QRect } from '../../../core/QRect';
import { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import type { QPainter } from '../../../painting/QPainter';
import { TEXT_ELIDE_RIGHT } from '../../../painting/text';
import { cssClass } from '../../../qss/cssRule';
import { Pseudo } from '../../../qss/pseudoStates';
import { inset, visualRect } from '../../alignment';
import { addFamily, type Family } from '../../familyTables';
import { buttonFaceColor, INNER_LINE, mix, outlineColor, withAlpha } from '../../fusionColors';
import { colorToHint } from '../../hintColor';
import { QStyle } from '../../QStyle';
import { QStyleOption, withChanges } from '../../QStyleOption';
import { drawBevel, RAISED_BUTTON, SUNKEN_BUTTON } from '../../shapes';
import { isEnabled, isHorizontal } from '../../states';
import type { StyleCall } from '../../StyleCall';
import { drawFusionArrow } from '../shared/basic';
import { HEADER_SHEET } from './headerSheet';

/** How to draw one section of a header. */
export class QStyleOptionHeader extends QStyleOption {
  static readonly Beginning: QStyleOptionHeader.SectionPosition = 0;
  static readonly Middle: QStyleOptionHeader.SectionPosition = 1;
  static readonly End: QStyleOptionHeader.SectionPosition = 2;
  static readonly OnlyOneSection: QStyleOptionHeader.SectionPosition = 3;

  static readonly NotAdjacent: QStyleOptionHeader.SelectedPosition = 0;
  static readonly NextIsSelected: QStyleOptionHeader.SelectedPosition = 1;
  static readonly PreviousIsSelected: QStyleOptionHeader.SelectedPosition = 2;
  static readonly NextAndPreviousAreSelected: QStyleOptionHeader.SelectedPosition = 3;

  static readonly None: QStyleOptionHeader.SortIndicator = 0;
  static readonly SortUp: QStyleOptionHeader.SortIndicator = 1;
  static readonly SortDown: QStyleOptionHeader.SortIndicator = 2;

  /** The logical index. */
  section = 0;
  text = '';
  textAlignment: Qt.Alignment = Qt.AlignLeft;
  textElideMode: Qt.TextElideMode = Qt.ElideNone;
  icon = new QIcon();
  iconAlignment: Qt.Alignment = Qt.AlignLeft;
  orientation: Qt.Orientation = Qt.Horizontal;
  position = QStyleOptionHeader.Beginning;
  selectedPosition = QStyleOptionHeader.NotAdjacent;
  /** As in Qt, an ascending order is `SortDown`. */
  sortIndicator = QStyleOptionHeader.None;

  constructor(other?: Const<QStyleOption>) {
    super();
    addFamily(HEADER_FAMILY);
    this.copyFrom(other);
  }

  /** @internal */
  override pseudoStates(): bigint {
    const place = [Pseudo.first, Pseudo.middle, Pseudo.last, Pseudo.onlyOne][this.position] ?? 0n;
    const next = this.selectedPosition & 1 ? Pseudo.nextSelected : 0n;
    return place | next | (this.selectedPosition & 2 ? Pseudo.previousSelected : 0n);
  }

  /** @internal */
  override widgetClassNames(): readonly string[] {
    return ['QHeaderView', 'QAbstractItemView', 'QAbstractScrollArea', 'QFrame', 'QWidget'];
  }
}

export declare namespace QStyleOptionHeader {
  type SectionPosition = Enum<'SectionPosition'>;
  type SelectedPosition = Enum<'SelectedPosition'>;
  type SortIndicator = Enum<'SortIndicator'>;
}

type Option = Const<QStyleOptionHeader>;

const ARROW_INSET = 5;
const iconSide = (call: StyleCall, { icon }: Option): number =>
  icon.isNull() ? 0 : call.metric(QStyle.PM_SmallIconSize);

/** Makes the painter's text bold, as that of a highlighted section is. */
export function embolden(painter: QPainter): void {
  const font = new QFont(painter.font());
  font.setBold(true);
  painter.setFont(font);
}

function drawLabel(call: StyleCall, option: Option, painter: QPainter): void {
  const { rect, direction, palette, textElideMode } = option;
  const side = iconSide(call, option);
  const taken = side && side + call.metric(QStyle.PM_HeaderMargin);
  if (side) {
    const place = new QRect(rect.x(), rect.y() + ((rect.height() - side) >> 1), side, side);
    const mode = isEnabled(option) ? QIcon.Normal : QIcon.Disabled;
    painter.setPen(palette.color(QPalette.ButtonText));
    option.icon.paint(painter, visualRect(direction, rect, place), Qt.AlignCenter, mode);
  }
  const area = visualRect(direction, rect, rect.adjusted(taken, 0, 0, 0));
  const isCut = textElideMode === Qt.ElideLeft || textElideMode === Qt.ElideMiddle;
  call.style.drawItemText(
    painter,
    area,
    option.textAlignment | (textElideMode === Qt.ElideRight ? TEXT_ELIDE_RIGHT : 0),
    palette,
    isEnabled(option),
    isCut
      ? painter.fontMetrics().elidedText(option.text, textElideMode, area.width())
      : option.text,
    QPalette.ButtonText,
  );
}

function drawFusionSection(_: StyleCall, option: Option, painter: QPainter): void {
  const { rect, palette, position } = option;
  const face = buttonFaceColor(palette);
  const [top, low] = [face.lighter(104), face.darker(102)];
  const stops = [top, mix(top, low, 60), mix(top, low, 40), low, low.darker(104)].map(
    (color, at) => `${color.toCss()} ${[0, 50, 50, 92, 100][at]}%`,
  );
  const [outline, light] = [outlineColor(palette).toCss(), INNER_LINE.toCss()];
  const isMirrored = option.direction === Qt.RightToLeft;
  const side = `border-${isMirrored ? 'left' : 'right'}:1px solid`;
  let look = `background:linear-gradient(${stops}) border-box;border-bottom:1px solid ${outline};box-shadow:inset 0 1px ${light}`;
  if (option.orientation === Qt.Vertical) look += `;${side} ${outline}`;
  else if (position < QStyleOptionHeader.End)
    look += `,inset ${isMirrored ? 1 : -1}px 0 ${light};${side} #00000028`;
  painter.drawBox(rect, cssClass(look));
}

/** A sunken outline of a triangle. */
function drawClassicArrow(_: StyleCall, option: Option, painter: QPainter): void {
  const { rect, palette } = option;
  const [left, right, middle] = [rect.x(), rect.x() + rect.width(), rect.x() + (rect.width() >> 1)];
  const ends = [rect.y(), rect.y() + rect.height()] as const;
  const pointsDown = option.sortIndicator === QStyleOptionHeader.SortUp;
  const [base, tip] = pointsDown ? ends : [ends[1], ends[0]];
  painter.save();
  painter.setPen(palette.color(QPalette.Light));
  painter.drawLine(right, base, middle, tip);
  if (!pointsDown) painter.drawLine(left, base, right, base);
  painter.setPen(palette.color(QPalette.Dark));
  painter.drawLine(left, base, middle, tip);
  if (pointsDown) painter.drawLine(left, base, right, base);
  painter.restore();
}

const HEADER_FAMILY: Family = {
  common: {
    drawControl: {
      [QStyle.CE_Header](call, option: Option, painter) {
        call.control(QStyle.CE_HeaderSection, option, painter);
        const rect = call.rectOf(QStyle.SE_HeaderLabel, option);
        if (rect.isValid())
          call.control(QStyle.CE_HeaderLabel, withChanges(option, { rect }), painter);
        if (!option.sortIndicator) return;
        const arrow = withChanges(option, { rect: call.rectOf(QStyle.SE_HeaderArrow, option) });
        call.primitive(QStyle.PE_IndicatorHeaderArrow, arrow, painter);
      },
      [QStyle.CE_HeaderSection](_, { rect, palette, state }: Option, painter) {
        painter.fillRect(rect, palette.brush(QPalette.Button));
        if (!(state & (QStyle.State_Raised | QStyle.State_Sunken))) return;
        drawBevel(
          painter,
          rect,
          palette,
          state & QStyle.State_Sunken ? SUNKEN_BUTTON : RAISED_BUTTON,
        );
      },
      [QStyle.CE_HeaderLabel]: drawLabel,
      [QStyle.CE_HeaderEmptyArea]: (_, { rect, palette }: Option, painter) =>
        painter.fillRect(rect, palette.brush(QPalette.Window)),
    },
    drawPrimitive: { [QStyle.PE_IndicatorHeaderArrow]: drawClassicArrow },
    subElementRect: {
      [QStyle.SE_HeaderLabel](call, option: Option) {
        const { rect } = option;
        const margin = call.metric(QStyle.PM_HeaderMargin);
        const label = inset(rect, margin);
        if (option.sortIndicator && isHorizontal(option))
          label.setWidth(label.width() - (rect.height() >> 1) - 2 * margin);
        else if (option.sortIndicator)
          label.setHeight(label.height() - (rect.width() >> 1) - 2 * margin);
        return visualRect(option.direction, rect, label);
      },
      [QStyle.SE_HeaderArrow](call, option: Option) {
        const { rect } = option;
        const margins = 2 * call.metric(QStyle.PM_HeaderMargin);
        const arrow = rect.adjusted(ARROW_INSET, ARROW_INSET, -margins, -margins);
        if (isHorizontal(option)) arrow.setLeft(arrow.right() + 1 - (rect.height() >> 1));
        else arrow.setTop(arrow.bottom() + 1 - (rect.width() >> 1));
        return visualRect(option.direction, rect, arrow);
      },
    },
    sizeFromContents: {
      [QStyle.CT_HeaderSection](call, option: Option) {
        const margin = call.metric(QStyle.PM_HeaderMargin);
        const side = iconSide(call, option);
        const text = option.fontMetrics.size(0, option.text);
        const width = margin + (side && side + margin) + (option.text ? text.width() + margin : 0);
        const height = 2 * margin + Math.max(side, text.height());
        if (!option.sortIndicator) return new QSize(width, height);
        return option.orientation === Qt.Horizontal
          ? new QSize(width + height + margin, height)
          : new QSize(width, height + width + margin);
      },
    },
    styleHint: {
      [QStyle.SH_Table_GridLineColor]: (_, option?: Option) =>
        option ? colorToHint(option.palette.color(QPalette.Mid)) : -1,
    },
  },
  fusion: {
    drawControl: {
      [QStyle.CE_HeaderSection]: drawFusionSection,
      [QStyle.CE_HeaderLabel](call, option: Option, painter) {
        painter.save();
        if (option.state & QStyle.State_On) embolden(painter);
        call.inherited();
        painter.restore();
      },
    },
    drawPrimitive: {
      [QStyle.PE_IndicatorHeaderArrow](_, { rect, palette, sortIndicator }: Option, painter) {
        const direction = sortIndicator === QStyleOptionHeader.SortUp ? 'up' : 'down';
        const color = withAlpha(palette.color(QPalette.WindowText), 180);
        drawFusionArrow(painter, rect.translated(0, -2), direction, color);
      },
    },
    styleHint: {
      [QStyle.SH_Table_GridLineColor]: (_, option?: Option) =>
        option ? colorToHint(option.palette.color(QPalette.Window).darker(120)) : -1,
    },
  },
  sheet: HEADER_SHEET,
};
