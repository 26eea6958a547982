import { useState, type ReactNode } from 'react';
import { QRect } from '../../../core/QRect';
import { QPalette } from '../../../core/QPalette';
import { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import { alignedRect } from '../../../core/alignedRect';
import type { Const } from '../../../core/readOnly';
import type { QPainter } from '../../../painting/QPainter';
import { Group } from '../../../qss/propertyGroups';
import { inset } from '../../../style/alignment';
import { QStyleOptionDockWidget } from '../../../style/options/QStyleOptionDockWidget';
import { pseudoStatesOf } from '../../../style/pseudoStatesOf';
import { QStyle } from '../../../style/QStyle';
import { paintRule } from '../../../style/sheet/paintRule';
import { useWidgetHandle } from '../../base/handle';
import { measuring } from '../../base/measuring';
import { useWidget, type Widget } from '../../base/useWidget';
import { subclass, WIDGET } from '../../base/WidgetClass';
import { WidgetRoot } from '../../base/WidgetRoot';
import { anchoredAt } from '../../containers/placement';
import { buttonSide, glyphSide, type ButtonKind } from './titleSize';

const TITLE_BUTTON = /* @__PURE__ */ subclass(
  /* @__PURE__ */ subclass(WIDGET, 'QAbstractButton'),
  'QDockWidgetTitleButton',
);

interface DockButtonProps {
  dock: Widget;
  kind: ButtonKind;
  label: string;
  /** Where the style puts it. A button that asks for less height keeps to the middle of that. */
  place: Const<QRect>;
  onClick(): void;
}

/** A button in the title bar of a dock widget. The title bar's menu is its route for the keyboard. */
export const DockButton = /* @__PURE__ */ measuring(function DockButton({
  dock,
  kind,
  label,
  place,
  onClick,
}: DockButtonProps): ReactNode {
  const spare = Math.max(0, place.height() - buttonSide(dock, kind));
  const rect = new QRect(
    place.x(),
    place.y() + (spare >> 1),
    place.width(),
    place.height() - spare,
  );
  const widget = useWidget(TITLE_BUTTON, {
    objectName: `qt_dockwidget_${kind}button`,
    geometry: rect,
    accessibleName: label,
  });
  useWidgetHandle(widget, {});
  const [isPressed, setPressed] = useState(false);
  const paint = (painter: QPainter): void => {
    const option = widget.option(QStyleOptionDockWidget);
    const isHot = widget.isEnabled() && widget.underMouse();
    option.state |=
      QStyle.State_AutoRaise | (!isHot ? 0 : isPressed ? QStyle.State_Sunken : QStyle.State_Raised);
    const rule = dock.environment.rules.rule(`${kind}-button`, pseudoStatesOf(option.state));
    const { baseStyle } = widget.environment;
    if (rule.sets(Group.background | Group.border)) paintRule(painter, rule, option.rect);
    else if (isHot && dock.hint(QStyle.SH_DockWidget_ButtonsHaveFrame))
      baseStyle.drawPrimitive(QStyle.PE_PanelButtonTool, option, painter, widget);
    const name = kind === 'close' ? QStyle.SP_TitleBarCloseButton : QStyle.SP_TitleBarNormalButton;
    const room = rule.sets(Group.frame)
      ? rule.box('content', option.rect)
      : inset(option.rect, baseStyle.pixelMetric(QStyle.PM_DefaultFrameWidth));
    const side = Math.min(glyphSide(dock, kind), room.width(), room.height());
    if (side <= 0) return;
    painter.setPen(dock.palette().color(QPalette.WindowText));
    dock
      .style()
      .standardIcon(name, option, dock)
      .paint(painter, alignedRect(Qt.LeftToRight, Qt.AlignCenter, new QSize(side, side), room));
  };
  return (
    <WidgetRoot
      widget={widget}
      rest={{}}
      as="button"
      paint={paint}
      dom={{
        type: 'button',
        tabIndex: -1,
        disabled: !widget.isEnabled(),
        // From the nearer edge, so that it is in place in server HTML too.
        style: { left: 'auto', ...anchoredAt(rect, dock.rect()), top: rect.y(), bottom: 'auto' },
        onClick,
        onPointerDown: () => setPressed(true),
        onPointerUp: () => setPressed(false),
        onPointerLeave: () => setPressed(false),
      }}
    />
  );
});
