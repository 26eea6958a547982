// What a combo box is made of, in every look.
import { QIcon } from '../../../core/QIcon';
import type { QPalette } from '../../../core/QPalette';
import { QRect } from '../../../core/QRect';
import type { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import type { QPainter } from '../../../painting/QPainter';
import { visualRect } from '../../alignment';
import { QStyle } from '../../QStyle';
import type { QStyleOptionComplex } from '../../QStyleOption';
import { isEnabled } from '../../states';
import type { StyleCall } from '../../StyleCall';

/** The fields of `QStyleOptionComboBox`, whose module imports this one. */
export type ComboOption = Const<
  QStyleOptionComplex & {
    editable: boolean;
    frame: boolean;
    currentText: string;
    currentIcon: QIcon;
    iconSize: QSize;
    textAlignment: Qt.Alignment;
  }
>;

export const ARROW_WIDTH = 16;
/** Between an item's icon and its text. */
export const ICON_GAP = 4;

export const rectOfPart = (call: StyleCall, option: ComboOption, part: QStyle.SubControl): QRect =>
  call.partRect(QStyle.CC_ComboBox, option, part);

/** The edit field without the room that the current item's icon takes. */
export function besideIcon(option: ComboOption, field: Const<QRect>): QRect {
  const taken = option.currentIcon.isNull() ? 0 : option.iconSize.width() + ICON_GAP;
  return visualRect(option.direction, field, field.adjusted(taken, 0, 0, 0));
}

/** Draws the current item's icon and, unless a line edit shows it, its text. */
export function drawComboLabel(
  call: StyleCall,
  option: ComboOption,
  painter: QPainter,
  role: QPalette.ColorRole,
  margin = 1,
): void {
  const { currentIcon, palette, direction } = option;
  const field = rectOfPart(call, option, QStyle.SC_ComboBoxEditField);
  painter.save();
  painter.setPen(palette.color(role));
  if (!currentIcon.isNull()) {
    const area = new QRect(field);
    area.setWidth(option.iconSize.width() + ICON_GAP);
    const spare = (area.height() - option.iconSize.height()) / 2;
    currentIcon.paint(
      painter,
      visualRect(direction, field, area).adjusted(2, Math.floor(spare), -2, -Math.ceil(spare)),
      Qt.AlignCenter,
      isEnabled(option) ? QIcon.Normal : QIcon.Disabled,
    );
  }
  if (!option.editable) {
    call.style.drawItemText(
      painter,
      besideIcon(option, field).adjusted(margin, 0, -margin, 0),
      option.textAlignment | Qt.TextSingleLine,
      palette,
      isEnabled(option),
      option.currentText,
      role,
    );
  }
  painter.restore();
}
