import { useEffect, useLayoutEffect, useRef, type PointerEvent, type ReactNode } from 'react';
import { QPalette } from '../../core/QPalette';
import { QPoint } from '../../core/QPoint';
import { QSize } from '../../core/QSize';
import { Qt } from '../../core/Qt';
import { record } from '../../painting/record';
import { renderDisplayList } from '../../painting/renderDisplayList';
import { useCssRules } from '../../painting/useCssRules';
import { cssClass } from '../../qss/cssRule';
import { Pseudo } from '../../qss/pseudoStates';
import { inset } from '../../style/alignment';
import { QStyle } from '../../style/QStyle';
import { QStyleOption } from '../../style/QStyleOption';
import { childEnvironment } from './Environment';
import type { ElementProps } from './mergeProps';
import type { ShownToolTip, Widget } from './useWidget';
import { WIDGET, type WidgetClass } from './WidgetClass';
import { WidgetState } from './WidgetState';

const TOOL_TIP: WidgetClass = {
  ...WIDGET,
  classNames: ['QToolTip', 'QLabel', 'QFrame', 'QWidget'],
  foregroundRole: QPalette.ToolTipText,
  backgroundRole: QPalette.ToolTipBase,
};
const BOX = /* @__PURE__ */ cssClass(
  'position:fixed;inset:auto;margin:0;padding:0;border:0;background:none;overflow:clip;pointer-events:none',
);
const [POINTER_DX, POINTER_DY] = [2, 16];

// The innermost widget with a tool tip sees a move first, and its ancestors must leave it alone.
let claimedMove: Event | undefined;

function ToolTip({ owner, tip: { text, at } }: { owner: Widget; tip: ShownToolTip }): ReactNode {
  const ref = useRef<HTMLSpanElement>(null);
  const environment = childEnvironment(
    { ...owner.environment, enabled: true, inheritedFont: owner.environment.application.font },
    TOOL_TIP,
  );
  const label = new WidgetState(environment);
  const rule = environment.rules.rule('', Pseudo.enabled | Pseudo.active);
  const margin = 1 + label.metric(QStyle.PM_ToolTipLabelFrameWidth);
  const size = rule.boxSize(
    label
      .fontMetrics()
      .size(0, text)
      .plus(new QSize(2 * margin + 2, 2 * margin)),
  );
  label.size = size;
  const list = record(
    {
      rect: label.rect(),
      font: environment.font,
      palette: environment.palette,
      layoutDirection: environment.direction,
    },
    (painter) => {
      const option = new QStyleOption();
      option.initFrom(label);
      label.style().drawPrimitive(QStyle.PE_PanelTipLabel, option, painter, label);
      const area = inset(rule.contentsRect(option.rect), margin).translated(1, 0);
      label
        .style()
        .drawItemText(
          painter,
          area,
          Qt.AlignVCenter,
          option.palette,
          true,
          text,
          QPalette.ToolTipText,
        );
    },
  );
  useCssRules(ref, [BOX, ...list.rules]);
  const { setToolTip } = owner.controls;
  useLayoutEffect(() => {
    const element = ref.current!;
    const page = element.ownerDocument;
    const { clientWidth, clientHeight } = page.documentElement;
    const fitsBelow = at.y() + POINTER_DY + size.height() <= clientHeight;
    element.style.left = `${Math.max(0, Math.min(at.x() + POINTER_DX, clientWidth - size.width()))}px`;
    element.style.top = `${fitsBelow ? at.y() + POINTER_DY : at.y() - size.height() - 4}px`;
    element.togglePopover?.(true);
    const dismissal = new AbortController();
    for (const type of ['pointerdown', 'keydown', 'wheel']) {
      page.addEventListener(type, () => setToolTip(undefined), {
        capture: true,
        passive: true,
        signal: dismissal.signal,
      });
    }
    return () => dismissal.abort();
  });
  const opacity = label.hint(QStyle.SH_ToolTipLabel_Opacity) / 255;
  return (
    <span
      ref={ref}
      role="tooltip"
      popover="manual"
      className={BOX.className}
      style={{ width: size.width(), height: size.height(), opacity }}
    >
      {renderDisplayList(list)}
    </span>
  );
}

/** The root's handlers that show the widget's tool tip, and the tip itself while it shows. */
export function useToolTip(widget: Widget): [handlers: ElementProps, tip: ReactNode] {
  const {
    common: { toolTip },
    controls: { setToolTip },
    shownToolTip,
  } = widget;
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  useEffect(() => () => clearTimeout(timer.current), []);
  const cancel = (): void => clearTimeout(timer.current);
  const hide = (): void => {
    cancel();
    setToolTip(undefined);
  };
  const onPointerMove = (event: PointerEvent): void => {
    if (claimedMove === event.nativeEvent || event.buttons) return hide();
    claimedMove = event.nativeEvent;
    cancel();
    const at = new QPoint(event.clientX, event.clientY);
    if (!shownToolTip)
      timer.current = setTimeout(
        () => setToolTip({ text: toolTip!, at }),
        widget.hint(QStyle.SH_ToolTip_WakeUpDelay),
      );
  };
  return [
    { onPointerLeave: hide, ...(toolTip && { onPointerMove, onPointerDown: cancel }) },
    shownToolTip && <ToolTip owner={widget} tip={shownToolTip} />,
  ];
}
