import { useEffect, useRef, type PointerEvent, type ReactNode } from 'react';
import { QPoint } from '../../core/QPoint';
import { QStyle } from '../../style/QStyle';
import type { ElementProps } from './mergeProps';
import { ToolTip } from './ToolTip';
import type { Widget } from './useWidget';

// The innermost widget with a tool tip sees a move first, and its ancestors must leave it alone.
let claimedMove: Event | undefined;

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
    shownToolTip && <ToolTip parent={widget.environment} {...shownToolTip} onDismiss={hide} />,
  ];
}
