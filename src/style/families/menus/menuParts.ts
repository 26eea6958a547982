// What the items of a menu are made of, in every look.
import { enumeration, type Enum } from '../../../core/enumeration';
import type { QColor } from '../../../core/QColor';
import type { QFont } from '../../../core/QFont';
import { QIcon } from '../../../core/QIcon';
import { QPalette } from '../../../core/QPalette';
import { QRect } from '../../../core/QRect';
import { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import type { QPainter } from '../../../painting/QPainter';
import { alignedRect } from '../../../core/alignedRect';
import { visualRect } from '../../alignment';
import { QStyle } from '../../QStyle';
import { withChanges, type QStyleOption } from '../../QStyleOption';
import { isEnabled, isSelected } from '../../states';
import type { StyleCall } from '../../StyleCall';

export const ItemType = /* @__PURE__ */ enumeration('MenuItemType', {
  Normal: 0,
  DefaultItem: 1,
  Separator: 2,
  SubMenu: 3,
  EmptyArea: 7,
});
export const CheckType = /* @__PURE__ */ enumeration('CheckType', {
  NotCheckable: 0,
  Exclusive: 1,
  NonExclusive: 2,
});

/** The fields of `QStyleOptionMenuItem`, whose module imports this one. */
export type MenuItem = Const<
  QStyleOption & {
    menuItemType: Enum<'MenuItemType'>;
    checkType: Enum<'CheckType'>;
    checked: boolean;
    menuHasCheckableItems: boolean;
    text: string;
    icon: QIcon;
    font: QFont;
    maxIconWidth: number;
    reservedShortcutWidth: number;
  }
>;

/** A rectangle that counts from the item's leading top corner. */
export function partOf(
  { rect, direction }: MenuItem,
  x: number,
  y: number,
  width: number,
  height: number,
): QRect {
  return visualRect(direction, rect, new QRect(rect.x() + x, rect.y() + y, width, height));
}

export function iconSizeOf(call: StyleCall, { icon }: MenuItem): QSize {
  const side = call.metric(QStyle.PM_SmallIconSize);
  return icon.isNull() ? new QSize(0, 0) : icon.actualSize(new QSize(side, side));
}

/** Draws the icon in the middle of `area`. One without colours of its own takes `color`. */
export function drawItemIcon(
  call: StyleCall,
  option: MenuItem,
  painter: QPainter,
  area: Const<QRect>,
  color: Const<QColor>,
): void {
  const mode = !isEnabled(option)
    ? QIcon.Disabled
    : isSelected(option)
      ? QIcon.Active
      : QIcon.Normal;
  const rect = alignedRect(Qt.LeftToRight, Qt.AlignCenter, iconSizeOf(call, option), area);
  painter.save();
  painter.setPen(color);
  option.icon.paint(painter, rect, Qt.AlignCenter, mode, option.checked ? QIcon.On : QIcon.Off);
  painter.restore();
}

/** Draws the label from `start`, and the shortcut from `shortcutStart` or else at the far end. */
export function drawItemTexts(
  call: StyleCall,
  option: MenuItem,
  painter: QPainter,
  color: Const<QColor>,
  start: number,
  shortcutStart?: number,
): void {
  const [label = '', shortcut] = option.text.split('\t');
  const { rect } = option;
  const from = (x: number): QRect => partOf(option, x, 0, rect.width() - x, rect.height());
  const line = Qt.AlignVCenter | Qt.TextSingleLine | Qt.TextDontClip;
  const mnemonic = call.hint(QStyle.SH_UnderlineShortcut)
    ? Qt.TextShowMnemonic
    : Qt.TextHideMnemonic;
  painter.save();
  painter.setPen(color);
  painter.setFont(option.font);
  painter.drawText(from(start), line | Qt.AlignLeft | mnemonic, label);
  if (shortcut)
    painter.drawText(
      shortcutStart === undefined
        ? partOf(option, 0, 0, rect.width() - 1, rect.height())
        : from(shortcutStart),
      line | (shortcutStart === undefined ? Qt.AlignRight : Qt.AlignLeft),
      shortcut,
    );
  painter.restore();
}

/** The option for a part that is drawn in `color`, whichever role its primitive takes. */
export function tinted(option: MenuItem, rect: Const<QRect>, color: Const<QColor>): MenuItem {
  const palette = new QPalette(option.palette);
  for (const role of [QPalette.WindowText, QPalette.ButtonText, QPalette.Text])
    palette.setColor(role, color);
  return withChanges(option, { rect, palette, state: option.state & QStyle.State_Enabled });
}

export const arrowOf = ({ direction }: MenuItem): QStyle.PrimitiveElement =>
  direction === Qt.RightToLeft ? QStyle.PE_IndicatorArrowLeft : QStyle.PE_IndicatorArrowRight;

/** Draws the arrow of a submenu, `gap` from the far end. */
export function drawSubMenuArrow(
  call: StyleCall,
  option: MenuItem,
  painter: QPainter,
  color: Const<QColor>,
  gap: number,
): void {
  if (option.menuItemType !== ItemType.SubMenu) return;
  const { rect } = option;
  const side = (rect.height() - 4) >> 1;
  const area = partOf(
    option,
    rect.width() - gap - side,
    (rect.height() >> 1) - (side >> 1),
    side,
    side,
  );
  call.primitive(arrowOf(option), tinted(option, area, color), painter);
}
