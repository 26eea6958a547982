// What widgets of every family are drawn with.
import { QColor } from '../../core/QColor';
import { Group } from '../../qss/propertyGroups';
import type { Entry, Look } from '../look/Look';
import type { Color } from '../look/recipe';
import type { Scene } from '../look/Scene';
import { QStyle } from '../QStyle';
import type { QStyleOption, QStyleOptionFocusRect } from '../QStyleOption';
import { arrow } from './arrows';
import { FOCUS_BOTTOM, FOCUS_LINE, FOCUS_TOP } from './colors/basic';
import { dots } from './patterns';

/** The layout of a window has wider margins than that of a child widget. */
const LAYOUT_MARGIN: Entry<QStyleOption, (scene: Scene) => number | undefined> = {
  common: ({ option, state, widget }) =>
    (option ? state & QStyle.State_Window : widget?.isWindow()) ? 11 : undefined,
};

/** The opposite of the colour under the focus frame, if the option knows it. */
function focusInk({ option }: Scene): Color {
  const under = (option as Partial<QStyleOptionFocusRect>).backgroundColor;
  return under?.isValid()
    ? new QColor(255 - under.red(), 255 - under.green(), 255 - under.blue())
    : 'WindowText';
}

const followsKeyboard = ({ state }: Scene): number => state & QStyle.State_KeyboardFocusChange;

export const BASICS: Look = {
  PE_Widget: { sheet: [{ rule: Group.paint }] },
  PE_IndicatorArrowUp: arrow('up'),
  PE_IndicatorArrowDown: arrow('down'),
  PE_IndicatorArrowLeft: arrow('left'),
  PE_IndicatorArrowRight: arrow('right'),
  PE_FrameFocusRect: {
    common: [{ at: { inset: 1 }, outline: focusInk }],
    windows: [{ paint: dots(focusInk) }],
    fusion: [
      { when: followsKeyboard, fill: [FOCUS_TOP, FOCUS_BOTTOM], outline: FOCUS_LINE, radius: 2 },
    ],
    sheet: [{ rule: Group.outline }],
  },
  PM_LayoutLeftMargin: LAYOUT_MARGIN,
  PM_LayoutTopMargin: LAYOUT_MARGIN,
  PM_LayoutRightMargin: LAYOUT_MARGIN,
  PM_LayoutBottomMargin: LAYOUT_MARGIN,
};
