import type { ReactNode } from 'react';
import type { QMargins } from '../../core/QMargins';
import type { Const } from '../../core/readOnly';
import { useWidgetHandle } from './handle';
import inputHandlers from './handlers/input';
import { INPUT_CODE } from './handlers/inputCode';
import type { ContainerProps } from './props';
import { useWidget } from './useWidget';
import { defineWidget, subclass, WIDGET } from './WidgetClass';
import { WidgetRoot } from './WidgetRoot';

/** The props of `QWidget`. */
export interface QWidgetProps extends ContainerProps {
  /** The room around the children. */
  contentsMargins?: Const<QMargins>;
}

const PLAIN_WIDGET = {
  .../* @__PURE__ */ subclass(WIDGET, 'QWidget', { styledBackground: true, fillsAsWindow: true }),
  classNames: WIDGET.classNames,
};

/** A plain widget: a container for a layout, other widgets or HTML, and the base of custom widgets. */
export const QWidget = /* @__PURE__ */ defineWidget(
  PLAIN_WIDGET,
  function QWidget(given: QWidgetProps): ReactNode {
    // A custom widget is of no use until it takes input, so its code for that is not fetched later.
    INPUT_CODE.value ??= inputHandlers;
    const widget = useWidget(PLAIN_WIDGET, given);
    const { children = null, contentsMargins, ...rest } = widget.props;
    useWidgetHandle(widget, {});
    return (
      <WidgetRoot
        widget={widget}
        rest={rest}
        dom={{ tabIndex: widget.tabIndex() }}
        contentsMargins={contentsMargins}
      >
        {children}
      </WidgetRoot>
    );
  },
);
