import { useState, type ReactNode } from 'react';
import type { QRect } from '../../../core/QRect';
import { QPalette } from '../../../core/QPalette';
import { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import { alignedRect } from '../../../core/alignedRect';
import type { Const } from '../../../core/readOnly';
import type { QPainter } from '../../../painting/QPainter';
import { pseudoStatesOf } from '../../../style/pseudoStatesOf';
import { QStyle } from '../../../style/QStyle';
import { QStyleOption } from '../../../style/QStyleOption';
import { drawRule } from '../../../style/sheet/drawRule';
import { useWidgetHandle } from '../../base/handle';
import { useWidget, type Widget } from '../../base/useWidget';
import { subclass, WIDGET } from '../../base/WidgetClass';
import { WidgetRoot } from '../../base/WidgetRoot';
import { anchoredAt } from '../../containers/placement';

const TITLE_BUTTON = /* @__PURE__ */ subclass(
  /* @__PURE__ */ subclass(WIDGET, 'QAbstractButton'),
  'QDockWidgetTitleButton',
);

interface DockButtonProps {
  dock: Widget;
  kind: 'close' | 'float';
  label: string;
  rect: Const<QRect>;
  onClick(): void;
}

/** A button in the title bar of a dock widget. The title bar's menu is its route for the keyboard. */
export function DockButton({ dock, kind, label, rect, onClick }: DockButtonProps): ReactNode {
  const widget = useWidget(TITLE_BUTTON, {
    objectName: `qt_dockwidget_${kind}button`,
    geometry: rect,
    accessibleName: label,
  });
  useWidgetHandle(widget, {});
  const [isPressed, setPressed] = useState(false);
  const paint = (painter: QPainter): void => {
    const option = widget.option(QStyleOption);
    const isHot = widget.isEnabled() && widget.underMouse();
    option.state |=
      QStyle.State_AutoRaise | (!isHot ? 0 : isPressed ? QStyle.State_Sunken : QStyle.State_Raised);
    const rule = dock.environment.rules.rule(`${kind}-button`, pseudoStatesOf(option.state));
    if (rule.hasDrawable) drawRule(painter, rule, option.rect);
    else if (isHot)
      widget.environment.baseStyle.drawPrimitive(
        QStyle.PE_PanelButtonTool,
        option,
        painter,
        widget,
      );
    const name = kind === 'close' ? QStyle.SP_TitleBarCloseButton : QStyle.SP_TitleBarNormalButton;
    const side = Math.min(rect.width(), rect.height()) - 2;
    const size = rule.iconSize()?.boundedTo(rect.size()) ?? new QSize(side, side);
    painter.setPen(dock.palette().color(QPalette.WindowText));
    dock
      .style()
      .standardIcon(name, option, dock)
      .paint(painter, alignedRect(Qt.LeftToRight, Qt.AlignCenter, size, option.rect));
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
}
