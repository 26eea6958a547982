// What a QScrollBar and the bar of a scroll area share.
import { QSize } from '../../core/QSize';
import { QSizePolicy } from '../../core/QSizePolicy';
import { Qt } from '../../core/Qt';
import { asHorizontal } from '../../style/looks/ranges/axis';
import type { SliderOption } from '../../style/options/SliderOption';
import { QStyle } from '../../style/QStyle';
import { restingOption } from '../../style/QStyleOption';
import type { Widget } from '../base/useWidget';
import { subclass } from '../base/WidgetClass';
import type { WidgetRootProps } from '../base/WidgetRoot';
import type { WidgetState } from '../base/WidgetState';
import { orientedPolicy } from './orientation';
import { QAbstractSlider } from './QAbstractSlider';
import { ABSTRACT_SLIDER } from './sliderProps';
import { useHandleDrag } from './useHandleDrag';

export const SCROLL_BAR = /* @__PURE__ */ subclass(ABSTRACT_SLIDER, 'QScrollBar', {
  defaults: { invertedControls: true },
  focusPolicy: Qt.NoFocus,
});

const ACTIONS = {
  [QStyle.SC_ScrollBarAddLine]: QAbstractSlider.SliderSingleStepAdd,
  [QStyle.SC_ScrollBarSubLine]: QAbstractSlider.SliderSingleStepSub,
  [QStyle.SC_ScrollBarAddPage]: QAbstractSlider.SliderPageStepAdd,
  [QStyle.SC_ScrollBarSubPage]: QAbstractSlider.SliderPageStepSub,
};

export function scrollBarSizeHint(bar: WidgetState, option: SliderOption): QSize {
  const style = bar.style();
  const extent = style.pixelMetric(QStyle.PM_ScrollBarExtent, option, bar);
  const length = 2 * extent + style.pixelMetric(QStyle.PM_ScrollBarSliderMin, option, bar);
  const size = asHorizontal(option, new QSize(length, extent));
  return style.sizeFromContents(QStyle.CT_ScrollBar, option, size, bar).expandedTo(new QSize(0, 0));
}

/** The hints, painting and pointer handling of a scroll bar. */
export function useScrollBar(
  widget: Widget,
  slider: QAbstractSlider,
  option: SliderOption,
): Pick<WidgetRootProps, 'hints' | 'sizePolicy' | 'paint' | 'dom'> {
  const sizeHint = scrollBarSizeHint(widget, restingOption(option));
  option.rect = widget.rectOr(sizeHint);
  const dom = useHandleDrag(widget, slider, option, {
    control: QStyle.CC_ScrollBar,
    groove: QStyle.SC_ScrollBarGroove,
    handle: QStyle.SC_ScrollBarSlider,
    leash: widget.metric(QStyle.PM_MaximumDragDistance),
    jumps: (part, { button, shiftKey }) =>
      (part & (QStyle.SC_ScrollBarAddPage | QStyle.SC_ScrollBarSubPage)) !== 0 &&
      (button
        ? widget.hint(QStyle.SH_ScrollBar_MiddleClickAbsolutePosition) !== 0
        : shiftKey !== (widget.hint(QStyle.SH_ScrollBar_LeftClickAbsolutePosition) !== 0)),
    action(part) {
      const action = ACTIONS[part] ?? QAbstractSlider.SliderNoAction;
      // Adding and subtracting actions come in pairs, the adding one first.
      return action && option.upsideDown ? action + (action % 2 ? 1 : -1) : action;
    },
  });

  return {
    dom,
    hints: { sizeHint, minimumSizeHint: new QSize() },
    sizePolicy: orientedPolicy(option.orientation, QSizePolicy.Minimum),
    paint: (painter) =>
      widget.style().drawComplexControl(QStyle.CC_ScrollBar, option, painter, widget),
  };
}
