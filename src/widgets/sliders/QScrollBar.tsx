import type { ReactNode } from 'react';
import { Qt } from '../../core/Qt';
import { ScrollBarOption } from '../../style/options/ScrollBarOption';
import { useWidgetHandle } from '../base/handle';
import { mergeProps } from '../base/mergeProps';
import { useWidget } from '../base/useWidget';
import { defineWidget } from '../base/WidgetClass';
import { WidgetRoot } from '../base/WidgetRoot';
import { stretchPartsOnServer } from '../server/serverLayout';
import { orientationStates } from './orientation';
import { SCROLL_BAR, useScrollBar } from './scrollBarBehaviour';
import type { QAbstractSliderHandle, QAbstractSliderProps } from './sliderProps';
import { useSlider } from './useSlider';

/** The methods on the `ref` of a `QScrollBar`. */
export type QScrollBarHandle = QAbstractSliderHandle;

/** The props of `QScrollBar`. */
export type QScrollBarProps = QAbstractSliderProps;

/** A scroll bar. Name what it scrolls with `aria-controls`; it takes the focus only with a `focusPolicy`. */
export const QScrollBar = /* @__PURE__ */ defineWidget(
  SCROLL_BAR,
  function QScrollBar(given: QScrollBarProps): ReactNode {
    const widget = useWidget(
      SCROLL_BAR,
      given,
      orientationStates(given.orientation ?? Qt.Vertical),
    );
    const { slider, option, methods, dom, input, rest } = useSlider(widget, ScrollBarOption);
    useWidgetHandle(widget, methods);
    option.upsideDown = widget.props.invertedAppearance;
    const bar = useScrollBar(widget, slider, option);
    stretchPartsOnServer(widget, option);
    return (
      <WidgetRoot
        {...bar}
        widget={widget}
        rest={rest}
        dom={mergeProps(dom, bar.dom, { role: 'scrollbar' })}
      >
        {input}
      </WidgetRoot>
    );
  },
);
