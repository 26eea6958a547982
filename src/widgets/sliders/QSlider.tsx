import type { ReactNode } from 'react';
import type { Enum } from '../../core/enumeration';
import { QSize } from '../../core/QSize';
import { QSizePolicy } from '../../core/QSizePolicy';
import { Qt } from '../../core/Qt';
import { asHorizontal, isHorizontal } from '../../style/looks/ranges/axis';
import { TickPosition } from '../../style/looks/ranges/tickPosition';
import { StraightSliderOption } from '../../style/options/StraightSliderOption';
import { QStyle } from '../../style/QStyle';
import { restingOption } from '../../style/QStyleOption';
import { useWidgetHandle } from '../base/handle';
import { mergeProps } from '../base/mergeProps';
import { useWidget } from '../base/useWidget';
import { defineWidget, subclass } from '../base/WidgetClass';
import { WidgetRoot } from '../base/WidgetRoot';
import { stretchPartsOnServer } from '../server/serverLayout';
import { orientationStates, orientedPolicy } from './orientation';
import { QAbstractSlider } from './QAbstractSlider';
import {
  ABSTRACT_SLIDER,
  type QAbstractSliderHandle,
  type QAbstractSliderProps,
} from './sliderProps';
import { useHandleDrag } from './useHandleDrag';
import { useSlider } from './useSlider';

/** The methods on the `ref` of a `QSlider`. */
export type QSliderHandle = QAbstractSliderHandle;

/** The props of `QSlider`. */
export interface QSliderProps extends QAbstractSliderProps {
  /**
   * The sides that have tick marks.
   * @default QSlider.NoTicks
   */
  tickPosition?: QSlider.TickPosition;
  /**
   * The values between tick marks; 0 takes the single step, or the page step if that is too fine.
   * @default 0
   */
  tickInterval?: number;
}

const SLIDER = /* @__PURE__ */ subclass(ABSTRACT_SLIDER, 'QSlider', {
  defaults: { tickPosition: TickPosition.NoTicks, tickInterval: 0 },
  enums: TickPosition,
});

// In pixels; see test/probes/controls/contents.py.
const LENGTH = 84;
const TICK_ROOM = 5;

/** A handle on a groove. As in Qt, it is vertical unless `orientation` says otherwise. */
export const QSlider = /* @__PURE__ */ defineWidget(
  SLIDER,
  function QSlider(given: QSliderProps): ReactNode {
    const widget = useWidget(SLIDER, given, orientationStates(given.orientation ?? Qt.Vertical));
    const {
      slider,
      option,
      methods,
      dom,
      input,
      rest: others,
    } = useSlider(widget, StraightSliderOption);
    const { tickPosition, tickInterval, ...rest } = others;
    useWidgetHandle(widget, methods);
    const startsAtEnd = !isHorizontal(option) || option.direction === Qt.RightToLeft;
    // `upsideDown` stands for the direction, so that styles need not mirror.
    const upsideDown = startsAtEnd !== widget.props.invertedAppearance;
    Object.assign(option, { tickPosition, tickInterval, upsideDown, direction: Qt.LeftToRight });

    const style = widget.style();
    const resting = restingOption(option);
    const tickSides = (tickPosition & 1) + (tickPosition >> 1);
    const thickness =
      style.pixelMetric(QStyle.PM_SliderThickness, resting, widget) + tickSides * TICK_ROOM;
    const sizeHint = style.sizeFromContents(
      QStyle.CT_Slider,
      resting,
      asHorizontal(option, new QSize(LENGTH, thickness)),
      widget,
    );
    const least = new QSize(
      style.pixelMetric(QStyle.PM_SliderLength, resting, widget),
      asHorizontal(option, sizeHint).height(),
    );
    option.rect = widget.rectOr(sizeHint);
    stretchPartsOnServer(widget, option);

    const pointer = useHandleDrag(widget, slider, option, {
      control: QStyle.CC_Slider,
      groove: QStyle.SC_SliderGroove,
      handle: QStyle.SC_SliderHandle,
      leash: -1,
      // A finger would often miss the handle.
      jumps: (_, { button, pointerType }) =>
        pointerType === 'touch' ||
        (widget.hint(QStyle.SH_Slider_AbsoluteSetButtons) &
          (button ? Qt.MiddleButton : Qt.LeftButton)) !==
          0,
      action(part, value) {
        const pages = widget.hint(QStyle.SH_Slider_PageSetButtons) & Qt.LeftButton;
        if (!pages || part !== QStyle.SC_SliderGroove || value === slider.value())
          return QAbstractSlider.SliderNoAction;
        return value > slider.value()
          ? QAbstractSlider.SliderPageStepAdd
          : QAbstractSlider.SliderPageStepSub;
      },
    });
    return (
      <WidgetRoot
        widget={widget}
        rest={rest}
        dom={mergeProps(dom, pointer)}
        hints={{ sizeHint, minimumSizeHint: asHorizontal(option, least) }}
        sizePolicy={orientedPolicy(option.orientation, QSizePolicy.Expanding)}
        paint={(painter) => style.drawComplexControl(QStyle.CC_Slider, option, painter, widget)}
      >
        {input}
      </WidgetRoot>
    );
  },
);

export declare namespace QSlider {
  type TickPosition = Enum<'TickPosition'>;
}
