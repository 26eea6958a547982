import { useState, type MouseEvent, type ReactNode, type SyntheticEvent } from 'react';
import { QMargins } from '../../core/QMargins';
import { QPalette } from '../../core/QPalette';
import { QRect } from '../../core/QRect';
import type { QPainter } from '../../painting/QPainter';
import { Group } from '../../qss/propertyGroups';
import { QStyleOptionFrame } from '../../style/options/QStyleOptionFrame';
import { Shape } from '../../style/looks/containers/frameShape';
import { QStyle } from '../../style/QStyle';
import { childEnvironment, type WidgetEnvironment } from '../../widgets/base/Environment';
import { useWidgetHandle } from '../../widgets/base/handle';
import { measuring } from '../../widgets/base/measuring';
import { POPUP_PROPS, usePopup } from '../../widgets/base/usePopup';
import { useWidget } from '../../widgets/base/useWidget';
import { subclass } from '../../widgets/base/WidgetClass';
import { WidgetRoot } from '../../widgets/base/WidgetRoot';
import { FRAME } from '../../widgets/frames/frame';
import { LIST_VIEW } from '../list/listClass';
import { PopupView, type PopupViewProps } from './PopupView';

export interface ListPopupProps extends PopupViewProps {
  /** The widget that it opens from. */
  owner: HTMLElement;
  /** Makes it a menu, which lies over its owner with the highlighted item on top of it. */
  menu?: { width: number; margin: number };
  onDismiss(): void;
}

const CONTAINER = /* @__PURE__ */ subclass(FRAME, 'QComboBoxPrivateContainer', {
  styledBackground: false,
});

const stop = (event: SyntheticEvent): void => event.stopPropagation();

/** A list of choices in the top layer. Render it only while it is open. */
export const ListPopup = /* @__PURE__ */ measuring(function ListPopup({
  owner,
  menu,
  onDismiss,
  ...list
}: ListPopupProps): ReactNode {
  const widget = useWidget(CONTAINER, {}, { isWindow: true });
  useWidgetHandle(widget, {});
  const [rowTop, setRowTop] = useState(0);
  usePopup(widget.controls.elementRef, {
    open: true,
    anchor() {
      const { x, y, width, height } = owner.getBoundingClientRect();
      // A drop-down list shares its top edge with the owner's bottom edge.
      return menu ? new QRect(x, y - rowTop, width, 0) : new QRect(x, y + 1, width, height - 2);
    },
    flips: !menu,
    opener: () => owner,
    onDismiss,
  });

  // A list that a sheet gives a border has no second one around it.
  const { rules } = childEnvironment(widget.environment, LIST_VIEW, {
    subclassName: list.subclassName,
  });
  const hasOwnFrame =
    !list.subclassName || rules.rule('', widget.pseudoStates()).sets(Group.frame | Group.room);
  const { baseStyle } = widget.environment;
  const side = hasOwnFrame ? 0 : baseStyle.pixelMetric(QStyle.PM_DefaultFrameWidth);
  const end = side + (menu?.margin ?? 0);
  const ownerPalette = (widget.parentEnvironment as WidgetEnvironment).palette;
  function paint(painter: QPainter): void {
    const option = widget.option(QStyleOptionFrame);
    option.frameShape = Shape.StyledPanel;
    option.lineWidth = 1;
    painter.fillRect(option.rect, widget.palette().window());
    // As in Qt, the outline takes its shade from the combo box. A menu's does not if it has a background of its own,
    // or the box has a gradient.
    const hasOwnShade =
      widget.environment.rules.rule('', 0n).sets(Group.background) ||
      ownerPalette.window().gradient();
    if (!menu || !hasOwnShade) option.palette.setBrush(QPalette.Window, ownerPalette.window());
    if (!hasOwnFrame) baseStyle.drawControl(QStyle.CE_ShapedFrame, option, painter, widget);
    baseStyle.drawPrimitive(QStyle.PE_PanelMenu, option, painter, widget);
  }

  const { top, bottom } = owner.getBoundingClientRect();
  const { innerHeight } = owner.ownerDocument.defaultView!;
  const room = menu ? innerHeight : Math.max(top, innerHeight - bottom, innerHeight / 3);
  const dom = {
    ...POPUP_PROPS,
    style: { ...POPUP_PROPS.style, width: Math.max(owner.offsetWidth, menu?.width ?? 0) || 100 },
    onMouseDown(event: MouseEvent) {
      // The owner keeps the focus.
      event.preventDefault();
      stop(event);
    },
    // Nor may a label around the owner take the click.
    onClick: (event: MouseEvent) => event.preventDefault(),
  };
  return (
    <WidgetRoot
      widget={widget}
      rest={{}}
      dom={dom}
      paint={paint}
      contentsMargins={new QMargins(side, end, side, end)}
    >
      <PopupView
        {...list}
        hasFrame={!list.subclassName}
        room={Math.floor(room) - 2 * end}
        onSettled={setRowTop}
      />
    </WidgetRoot>
  );
});
