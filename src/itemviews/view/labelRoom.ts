import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import type { QStyleOptionButton } from '../../style/options/QStyleOptionButton';
import { QStyle } from '../../style/QStyle';
import type { StyledWidget } from '../../style/StyledWidget';

const SIDES = { width: ['left', 'right'], height: ['top', 'bottom'] };
/** What a button gives up, in this order. */
const SAVINGS = ['padding-$:0', 'margin-$:0', 'border-$-width:1px'];

/**
 * The widget as which to draw a painted button. A theme's padding is meant for buttons that grow, and this one
 * cannot, so it gets a sheet of its own that takes back as much as its label needs.
 */
export function withRoomForLabel(
  option: Const<QStyleOptionButton>,
  widgetWith: (sheet: string) => StyledWidget,
): StyledWidget {
  let [sheet, widget] = ['', widgetWith('')];
  const { text, icon, iconSize } = option;
  const label = widget.fontMetrics().size(Qt.TextShowMnemonic, text);
  label.setHeight(label.height() - widget.fontMetrics().descent());
  if (!icon.isNull()) label.setWidth(label.width() + iconSize.width());
  for (const axis of ['width', 'height'] as const) {
    const roomOf = (each: StyledWidget): number =>
      each.style().subElementRect(QStyle.SE_PushButtonContents, option, each)[axis]();
    for (const saving of SAVINGS) {
      if (roomOf(widget) >= label[axis]()) break;
      const more = SIDES[axis].map((side) => `${saving.replace('$', side)};`).join('');
      const other = widgetWith(`*{${sheet}${more}}`);
      if (roomOf(other) > roomOf(widget)) [sheet, widget] = [sheet + more, other];
    }
  }
  return widget;
}
