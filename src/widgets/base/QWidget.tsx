import type { ReactNode } from 'react';
import { useWidgetHandle } from './handle';
import type { ContainerProps } from './props';
import { useWidget } from './useWidget';
import { defineWidget, WIDGET, type WidgetClass } from './WidgetClass';
import { WidgetRoot } from './WidgetRoot';

/** The props of `QWidget`. */
export type QWidgetProps = ContainerProps;

const PLAIN_WIDGET: WidgetClass = { ...WIDGET, styledBackground: true, fillsAsWindow: true };

/** A plain widget: a container for a layout, other widgets or HTML. */
export const QWidget = /* @__PURE__ */ defineWidget(
  PLAIN_WIDGET,
  function QWidget(given: QWidgetProps): ReactNode {
    const widget = useWidget(PLAIN_WIDGET, given);
    const { children = null, ...rest } = widget.props;
    useWidgetHandle(widget, {});
    return (
      <WidgetRoot widget={widget} rest={rest} dom={{ tabIndex: widget.tabIndex() }}>
        {children}
      </WidgetRoot>
    );
  },
);
