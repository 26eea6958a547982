// The geometry and the labels of tabs, which all styles share.
import { QIcon } from '../../../core/QIcon';
import { QPalette } from '../../../core/QPalette';
import { QRect } from '../../../core/QRect';
import { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import type { QPainter } from '../../../painting/QPainter';
import { inset, visualRect } from '../../alignment';
import type { Family } from '../../familyTables';
import { QStyle } from '../../QStyle';
import { isEnabled, isSelected } from '../../states';
import type { StyleCall } from '../../StyleCall';
import { drawFocusFrame, drawIcon } from '../shared/buttonParts';
import type { QStyleOptionTab } from './tabOptions';
import { isTriangular, isVertical, sideOf, TabAxes } from './tabShape';

type Option = Const<QStyleOptionTab>;

/** The room between a tab's text and its icon or a button. */
export const TAB_ITEM_GAP = 4;
const TEAR_LENGTH = 8;

export const axesOf = ({
  shape,
  rect,
  direction,
}: Pick<Option, 'shape' | 'rect' | 'direction'>): TabAxes =>
  new TabAxes(shape, rect, direction === Qt.RightToLeft);

/** How far an unselected tab's label sinks towards the pane. */
const sinking = (call: StyleCall, option: Option): number =>
  isSelected(option) ? 0 : call.metric(QStyle.PM_TabBarTabShiftVertical);

/** The places of the text and the icon. For a vertical tab they are in the turned coordinates of its text. */
function labelLayout(call: StyleCall, option: Option): { text: QRect; icon: QRect } {
  const { rect, shape, icon } = option;
  const whole = isVertical(shape) ? new QRect(0, 0, rect.height(), rect.width()) : rect;
  const room = (button: Const<QSize>): number =>
    button.isEmpty() ? 0 : TAB_ITEM_GAP + (isVertical(shape) ? button.height() : button.width());
  const padding = call.metric(QStyle.PM_TabBarTabHSpace) >> 1;
  const overhang = call.metric(QStyle.PM_TabBarTabVSpace) >> 1;
  const shift = sinking(call, option) * (sideOf(shape) === 'bottom' ? -1 : 1);
  const text = whole.adjusted(
    padding + room(option.leftButtonSize),
    shift - overhang,
    -padding - room(option.rightButtonSize),
    overhang,
  );
  const size = icon.isNull() ? new QSize(0, 0) : icon.actualSize(option.iconSize);
  const iconRect = new QRect(
    text.x() + ((option.iconSize.width() - size.width()) >> 1),
    text.center().y() - (size.height() >> 1),
    size.width(),
    size.height(),
  );
  if (!icon.isNull()) text.setLeft(text.x() + size.width() + TAB_ITEM_GAP);
  const direction = isVertical(shape) ? Qt.LeftToRight : option.direction;
  return { text: visualRect(direction, whole, text), icon: visualRect(direction, whole, iconRect) };
}

export function drawTabLabel(
  call: StyleCall,
  option: Option,
  painter: QPainter,
  alignment: Qt.Alignment,
): void {
  const { rect, shape, icon } = option;
  const layout = labelLayout(call, option);
  painter.save();
  if (isVertical(shape)) {
    const readsDown = sideOf(shape) === 'right';
    painter.translate(
      rect.x() + (readsDown ? rect.width() : 0),
      rect.y() + (readsDown ? 0 : rect.height()),
    );
    painter.rotate(readsDown ? 90 : -90);
  }
  if (!icon.isNull())
    drawIcon(painter, option, icon, layout.icon, isEnabled(option) ? QIcon.Normal : QIcon.Disabled);
  call.label(painter, option, layout.text, alignment, option.text, QPalette.WindowText);
  painter.restore();
  drawFocusFrame(call, option, painter, () =>
    inset(rect, 1 + call.metric(QStyle.PM_DefaultFrameWidth)),
  );
}

function buttonRect(call: StyleCall, option: Option, isAfterText: boolean): QRect {
  const { shape } = option;
  const given = isAfterText ? option.rightButtonSize : option.leftButtonSize;
  const size = isVertical(shape) ? given.transposed() : given;
  const axes = axesOf(option);
  const padding = Math.max(TAB_ITEM_GAP, call.metric(QStyle.PM_TabBarTabHSpace) >> 1);
  // Text on the left side reads upwards.
  const isAtEnd = isAfterText !== (sideOf(shape) === 'left');
  return axes.rect(
    isAtEnd ? axes.length - padding - size.width() - 1 : padding,
    Math.ceil((axes.thickness - size.height() + sinking(call, option)) / 2),
    size.width(),
    size.height(),
  );
}

/** `place` counts from the end of the bar. */
function scrollButtonRect(call: StyleCall, { rect, direction }: Option, place: 1 | 2): QRect {
  const width = call.metric(QStyle.PM_TabBarScrollButtonWidth);
  const back = place * width - (place - 1) * call.metric(QStyle.PM_TabBar_ScrollButtonOverlap);
  return rect.width() < rect.height()
    ? new QRect(0, rect.height() - back, rect.width(), width)
    : visualRect(direction, rect, new QRect(rect.width() - back, 0, width, rect.height()));
}

export function tearRect(option: Option, length = TEAR_LENGTH): QRect {
  const axes = axesOf(option);
  return axes.rect(0, 0, length, axes.thickness);
}

export const TAB_BAR_FAMILY: Family = {
  common: {
    drawControl: {
      [QStyle.CE_TabBarTab](call, option: Option, painter) {
        call.control(QStyle.CE_TabBarTabShape, option, painter);
        call.control(QStyle.CE_TabBarTabLabel, option, painter);
      },
      [QStyle.CE_TabBarTabLabel]: (call, option: Option, painter) =>
        drawTabLabel(call, option, painter, Qt.AlignCenter),
    },
    subElementRect: {
      [QStyle.SE_TabBarTabText]: (call, option: Option) => labelLayout(call, option).text,
      [QStyle.SE_TabBarTabLeftButton]: (call, option: Option) => buttonRect(call, option, false),
      [QStyle.SE_TabBarTabRightButton]: (call, option: Option) => buttonRect(call, option, true),
      [QStyle.SE_TabBarScrollLeftButton]: (call, option: Option) =>
        scrollButtonRect(call, option, 2),
      [QStyle.SE_TabBarScrollRightButton]: (call, option: Option) =>
        scrollButtonRect(call, option, 1),
      [QStyle.SE_TabBarTearIndicator]: (_, option: Option) => tearRect(option),
    },
  },
  windows: {
    pixelMetric: {
      [QStyle.PM_TabBarTabVSpace]: (call, option?: Option) =>
        option && 'selectedPosition' in option && !isTriangular(option.shape)
          ? 8
          : call.inherited(),
    },
  },
};
