import type { PointerEvent as ReactPointerEvent, ReactNode } from 'react';
import { QSize } from '../../core/QSize';
import { Qt } from '../../core/Qt';
import { sweepOf } from '../../style/looks/ranges/dial';
import { DialOption } from '../../style/options/DialOption';
import { QStyle } from '../../style/QStyle';
import { pointIn } from '../base/events';
import { useWidgetHandle } from '../base/handle';
import { mergeProps } from '../base/mergeProps';
import { usePointerDrag } from '../base/usePointerDrag';
import { useWidget } from '../base/useWidget';
import { defineWidget, subclass } from '../base/WidgetClass';
import { WidgetRoot } from '../base/WidgetRoot';
import { stretchPartsOnServer } from '../server/serverLayout';
import { shareToward, valuesPerNotch } from './dialScale';
import {
  ABSTRACT_SLIDER,
  type QAbstractSliderHandle,
  type QAbstractSliderProps,
} from './sliderProps';
import { useSlider } from './useSlider';

/** The methods on the `ref` of a `QDial`. */
export interface QDialHandle extends QAbstractSliderHandle {
  /** The values between two notches. */
  notchSize(): number;
}

/** The props of `QDial`. */
export interface QDialProps extends QAbstractSliderProps<QDialHandle> {
  /**
   * Makes the dial a full circle, on which the minimum follows the maximum.
   * @default false
   */
  wrapping?: boolean;
  /**
   * Draws notches around the dial.
   * @default false
   */
  notchesVisible?: boolean;
  /**
   * The pixels that the dial aims to have between notches.
   * @default 3.7
   */
  notchTarget?: number;
}

const DIAL = /* @__PURE__ */ subclass(ABSTRACT_SLIDER, 'QDial', {
  defaults: {
    orientation: Qt.Horizontal,
    wrapping: false,
    notchesVisible: false,
    notchTarget: 3.7,
  },
});

/** A round slider. */
export const QDial = /* @__PURE__ */ defineWidget(
  DIAL,
  function QDial(given: QDialProps): ReactNode {
    const widget = useWidget(DIAL, given);
    const {
      slider,
      option,
      methods,
      dom,
      input,
      rest: others,
    } = useSlider(widget, DialOption, widget.props.wrapping);
    const { wrapping, notchesVisible, notchTarget, ...rest } = others;
    const hints = { sizeHint: new QSize(100, 100), minimumSizeHint: new QSize(50, 50) };
    option.rect = widget.rectOr(hints.sizeHint);
    stretchPartsOnServer(widget, option, 0, 1);
    Object.assign(option, {
      dialWrapping: wrapping,
      notchTarget,
      upsideDown: !widget.props.invertedAppearance,
    });
    const sweep = sweepOf(wrapping);
    option.tickInterval = valuesPerNotch(option, sweep);
    if (!notchesVisible) option.subControls &= ~QStyle.SC_DialTickmarks;
    useWidgetHandle(widget, { ...methods, notchSize: () => option.tickInterval });

    const turnTo = (event: PointerEvent | ReactPointerEvent): void => {
      const point = pointIn(widget.controls.elementRef.current!, event);
      const { rect, minimum, maximum, upsideDown } = option;
      const share = shareToward(point.x() - rect.width() / 2, point.y() - rect.height() / 2, sweep);
      slider.setSliderPosition(minimum + (maximum - minimum) * (upsideDown ? share : 1 - share));
    };
    const follow = usePointerDrag({ onMove: turnTo, onEnd: () => slider.setSliderDown(false) });
    const pointer = {
      style: { touchAction: 'none', userSelect: 'none' },
      onPointerDown(event: ReactPointerEvent) {
        if (event.button || slider.minimum() === slider.maximum()) return;
        turnTo(event);
        slider.setSliderDown(true);
        follow(event);
      },
    };
    return (
      <WidgetRoot
        widget={widget}
        rest={rest}
        dom={mergeProps(dom, pointer)}
        hints={hints}
        paint={(painter) =>
          widget.style().drawComplexControl(QStyle.CC_Dial, option, painter, widget)
        }
      >
        {input}
      </WidgetRoot>
    );
  },
);
