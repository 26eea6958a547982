// Where an item's check box, icon and text go, and how much room they want.
import { alignedRect } from '../../../core/alignedRect';
import { QRect } from '../../../core/QRect';
import { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import { QFontMetrics } from '../../../painting/QFontMetrics';
import { visualRect } from '../../alignment';
import { QStyle } from '../../QStyle';
import type { StyleCall } from '../../StyleCall';
import type { QStyleOptionViewItem } from './itemView';

export type ItemOption = Const<QStyleOptionViewItem>;

// The values of QStyleOptionViewItem's enums, which cannot be imported from here.
export const [WRAP_TEXT, ALTERNATE, HAS_CHECK, HAS_DISPLAY, HAS_DECORATION] = [1, 2, 4, 8, 16];
export const [LEFT, RIGHT, TOP, BOTTOM] = [0, 1, 2, 3];

const ENDLESS = 1 << 24;

/** The room on each side of the check box, the icon and the text. */
export const itemMargin = (call: StyleCall): number => call.metric(QStyle.PM_FocusFrameHMargin) + 1;

function checkSize(call: StyleCall): QSize {
  return new QSize(call.metric(QStyle.PM_IndicatorWidth), call.metric(QStyle.PM_IndicatorHeight));
}

/** The widths that the check box and the icon take, with their margins. */
function leadingWidths(
  call: StyleCall,
  option: ItemOption,
  margin: number,
): [check: number, icon: number] {
  return [
    option.features & HAS_CHECK ? checkSize(call).width() + 2 * margin : 0,
    option.features & HAS_DECORATION ? option.decorationSize.width() + 2 * margin : 0,
  ];
}

function textSize(call: StyleCall, option: ItemOption, margin: number): QSize {
  const { features, rect, decorationPosition } = option;
  const metrics = new QFontMetrics(option.font);
  const isStacked = decorationPosition >= TOP;
  if (!(features & HAS_DISPLAY)) return new QSize(0, metrics.height());
  let room = ENDLESS;
  if (features & WRAP_TEXT && rect.width() > 0) {
    const [check, icon] = leadingWidths(call, option, margin);
    room = rect.width() - 2 * margin - check - (isStacked ? 0 : icon);
  } else if (features & WRAP_TEXT && isStacked) room = option.decorationSize.width();
  const flags = Qt.TextExpandTabs | (room < ENDLESS ? Qt.TextWordWrap : 0);
  const bounds = metrics.boundingRect(0, 0, room, 0, flags, option.text);
  return new QSize(bounds.width() + 2 * margin, bounds.height());
}

export function itemSize(call: StyleCall, option: ItemOption): QSize {
  const { features } = option;
  const margin = itemMargin(call);
  const [check, icon] = leadingWidths(call, option, margin);
  const text = textSize(call, option, margin);
  const isStacked = option.decorationPosition >= TOP;
  const iconHeight = icon && option.decorationSize.height() + (isStacked ? margin : 0);
  const textHeight = icon && !(features & HAS_DISPLAY) ? 0 : text.height();
  const height = Math.max(
    check && checkSize(call).height(),
    isStacked ? iconHeight + textHeight : Math.max(iconHeight, textHeight),
  );
  const width = check + (isStacked ? Math.max(icon, text.width()) : icon + text.width());
  // Icons of neighbouring rows do not touch.
  return new QSize(width, icon && (!isStacked || height === iconHeight) ? height + 2 : height);
}

/** The areas of the icon and of the text, as if the direction were left to right. */
function iconAndTextAreas(
  call: StyleCall,
  option: ItemOption,
  margin: number,
): [icon: QRect, text: QRect] {
  const [check, icon] = leadingWidths(call, option, margin);
  const area = option.rect.adjusted(check, 0, 0, 0);
  const [width, height] = [area.width(), area.height()];
  switch (option.decorationPosition) {
    case RIGHT:
      return [area.adjusted(width - icon, 0, 0, 0), area.adjusted(0, 0, -icon, 0)];
    case TOP: {
      const split = icon && option.decorationSize.height() + margin;
      return [area.adjusted(0, 0, 0, split - height), area.adjusted(0, split, 0, 0)];
    }
    case BOTTOM: {
      const split = textSize(call, option, margin).height() + margin;
      return [area.adjusted(0, split, 0, 0), area.adjusted(0, 0, 0, split - height)];
    }
    default:
      return [area.adjusted(0, 0, icon - width, 0), area.adjusted(icon, 0, 0, 0)];
  }
}

export function checkRect(call: StyleCall, option: ItemOption): QRect {
  const { rect, direction, features } = option;
  if (!(features & HAS_CHECK)) return new QRect();
  const margin = itemMargin(call);
  return alignedRect(
    direction,
    Qt.AlignLeft | Qt.AlignVCenter,
    checkSize(call),
    rect.adjusted(margin, 0, -margin, 0),
  );
}

export function decorationRect(call: StyleCall, option: ItemOption): QRect {
  const { rect, direction, features } = option;
  const area = visualRect(direction, rect, iconAndTextAreas(call, option, itemMargin(call))[0]);
  const size = features & HAS_DECORATION ? option.decorationSize : new QSize(0, 0);
  return alignedRect(direction, option.decorationAlignment, size, area);
}

export function textRect(call: StyleCall, option: ItemOption): QRect {
  const { rect, direction, features, decorationPosition, showDecorationSelected } = option;
  const isOnlyText = !(features & (HAS_CHECK | HAS_DECORATION)) && decorationPosition !== BOTTOM;
  if (isOnlyText && showDecorationSelected) return new QRect(rect);
  const margin = itemMargin(call);
  const area = visualRect(direction, rect, iconAndTextAreas(call, option, margin)[1]);
  if (showDecorationSelected) return area;
  const size = textSize(call, option, margin).boundedTo(area.size());
  return alignedRect(direction, option.displayAlignment, size, area);
}
