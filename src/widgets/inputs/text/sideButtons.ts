// The icons at the ends of a line edit (test/probes/controls/placement.py and lineEditActions.py).
import type { IconLike } from '../../../core/QIcon';
import { QRect } from '../../../core/QRect';
import type { Const } from '../../../core/readOnly';
import { visualRect } from '../../../style/alignment';
import { QStyle } from '../../../style/QStyle';
import type { Widget } from '../../base/useWidget';
import type { ShownAction } from '../../buttons/defaultAction';
import type { LineEditAction } from '../lineEditProps';

export interface SideButton {
  isLeading?: boolean;
  icon?: IconLike;
  iconText: string;
  enabled?: boolean;
  isTabStop?: boolean;
  trigger(): void;
}

/** The place of a button after `before` others at its end, and the width that each takes from the text. */
export function sideButtonPlace(
  widget: Widget,
  rect: Const<QRect>,
  before = 0,
  isLeading = false,
): [QRect, number] {
  const side = widget.metric(QStyle.PM_LineEditIconSize);
  const [width, height] = [side + 6, side + 2];
  const room = width + widget.metric(QStyle.PM_LineEditIconMargin);
  const reach = (before + 1) * room;
  const place = new QRect(
    isLeading ? reach - width : rect.width() - reach,
    Math.trunc((rect.height() - height) / 2),
    width,
    height,
  );
  return [visualRect(widget.layoutDirection(), rect, place), room];
}

/** The buttons of the actions that show. The widget renders again when one of them changes. */
export function actionButtons(
  widget: Widget,
  actions: readonly LineEditAction[] = [],
): SideButton[] {
  return actions.flatMap(({ action, position }, at) => {
    if (!action) return [];
    const { snapshot } = action as unknown as ShownAction;
    const state = snapshot();
    widget.effect(`action ${at}`, action, () =>
      action.changed.connect(() => widget.controls.update()),
    );
    return state.visible
      ? {
          ...state,
          isLeading: !position,
          isTabStop: !!state.iconText,
          trigger: () => action.trigger(),
        }
      : [];
  });
}
