import { memo, useRef, useSyncExternalStore, type ReactNode } from 'react';
import type { QSize } from '../../core/QSize';
import type { Qt } from '../../core/Qt';
import { isHorizontal } from '../../style/looks/ranges/axis';
import { ScrollBarOption } from '../../style/options/ScrollBarOption';
import { QStyle } from '../../style/QStyle';
import { childEnvironment, type WidgetEnvironment } from '../base/Environment';
import { useWidgetHandle } from '../base/handle';
import { measuring } from '../base/measuring';
import { mergeProps } from '../base/mergeProps';
import { sizeLimits } from '../base/sizeLimits';
import { useWidget, type Widget } from '../base/useWidget';
import { WIDGET } from '../base/WidgetClass';
import { WidgetRoot } from '../base/WidgetRoot';
import { WidgetState } from '../base/WidgetState';
import { orientationStates } from '../sliders/orientation';
import type { QAbstractSlider, SliderState } from '../sliders/QAbstractSlider';
import { SCROLL_BAR, scrollBarSizeHint, useScrollBar } from '../sliders/scrollBarBehaviour';
import { useSliderWheel } from '../sliders/sliderInput';
import { sliderOption } from '../sliders/useSlider';

/** The plain widget that holds a scroll area's bar, as selectors see it, and the size that the bar wants. */
export interface BarContainer {
  readonly environment: WidgetEnvironment;
  readonly sizeHint: QSize;
}

export function barContainer(area: WidgetEnvironment, orientation: Qt.Orientation): BarContainer {
  const option = new ScrollBarOption();
  option.orientation = orientation;
  const objectName = `qt_scrollarea_${isHorizontal(option) ? 'h' : 'v'}container`;
  const environment = childEnvironment(area, WIDGET, { objectName });
  const states = orientationStates(orientation).pseudoStates;
  const properties = { ...SCROLL_BAR.defaults, orientation };
  const bar = new WidgetState(
    childEnvironment(environment, SCROLL_BAR, {}, properties, states),
    undefined,
    0,
    states,
  );
  option.initFrom(bar);
  if (isHorizontal(option)) option.state |= QStyle.State_Horizontal;
  const { minimumSize, maximumSize } = sizeLimits(Object.assign(bar, { common: {} }) as Widget);
  const sizeHint = scrollBarSizeHint(bar, option).boundedTo(maximumSize).expandedTo(minimumSize);
  return { environment, sizeHint };
}

/** Whether a bar that is `length` pixels long looks the same in both states, to within half a pixel. */
function looksAlike(shown: SliderState, next: SliderState, length: number): boolean {
  const share = ({ position, minimum, maximum }: SliderState): number =>
    (position - minimum) / (maximum - minimum || 1);
  const page = ({ pageStep, minimum, maximum }: SliderState): number =>
    pageStep / (maximum - minimum + pageStep || 1);
  const pixel = (part: number): number => Math.round(part * length);
  return (
    shown.maximum > shown.minimum === next.maximum > next.minimum &&
    pixel(share(shown)) === pixel(share(next)) &&
    pixel(page(shown)) === pixel(page(next))
  );
}

interface AreaScrollBarProps {
  slider: QAbstractSlider;
  orientation: Qt.Orientation;
  /** The controls of the scroll area, which gets the focus when the bar is pressed. */
  owner: Widget['controls'];
}

/** A bar of a scroll area. It is for the pointer alone: keys and screen readers scroll the area itself. */
export const AreaScrollBar = /* @__PURE__ */ memo(
  /* @__PURE__ */ measuring(function AreaScrollBar({
    slider,
    orientation,
    owner,
  }: AreaScrollBarProps): ReactNode {
    const widget = useWidget(
      SCROLL_BAR,
      { orientation, enabled: undefined },
      orientationStates(orientation),
    );
    useWidgetHandle(widget, {});
    const length = Math.max(widget.size?.width() ?? Infinity, widget.size?.height() ?? 0);
    const shown = useRef(slider.snapshot());
    const snapshot = (): SliderState => {
      if (length === Infinity || !looksAlike(shown.current, slider.snapshot(), length))
        shown.current = slider.snapshot();
      return shown.current;
    };
    const state = useSyncExternalStore(slider.subscribe, snapshot, snapshot);
    useSliderWheel(widget, slider, true);
    const bar = useScrollBar(widget, slider, sliderOption(widget, state, orientation));
    const dom = mergeProps(bar.dom, {
      'aria-hidden': true,
      style: { cursor: 'default', minWidth: 0, minHeight: 0 },
      // A browser moves a touch to the nearest element that takes clicks, which would be a splitter beside the bar.
      onClick() {},
      onMouseDown(event: MouseEvent) {
        event.preventDefault();
        const target = owner.focusRef.current ?? owner.elementRef.current;
        // An editor inside the area keeps the focus.
        if (!target?.matches(':focus-within')) target?.focus({ preventScroll: true });
      },
    });
    return <WidgetRoot {...bar} widget={widget} rest={{}} dom={dom} />;
  }),
);
