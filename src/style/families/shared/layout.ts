import type { Const } from '../../../core/readOnly';
import { forEach, type Family } from '../../familyTables';
import { QStyle } from '../../QStyle';
import type { QStyleOption } from '../../QStyleOption';
import type { StyleCall } from '../../StyleCall';

const WINDOW_MARGIN = 11;

/** The layout of a window has wider margins than that of a child widget. */
export const LAYOUT_FAMILY: Family = {
  common: {
    pixelMetric: forEach(
      [
        QStyle.PM_LayoutLeftMargin,
        QStyle.PM_LayoutTopMargin,
        QStyle.PM_LayoutRightMargin,
        QStyle.PM_LayoutBottomMargin,
      ],
      (call: StyleCall, option?: Const<QStyleOption>) => {
        const isWindow = option ? option.state & QStyle.State_Window : call.widget?.isWindow();
        return isWindow ? WINDOW_MARGIN : call.inherited<number>();
      },
    ),
  },
};
