import {
  useLayoutEffect,
  useRef,
  useState,
  useSyncExternalStore,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import { Qt } from '../../core/Qt';
import { isHorizontal } from '../../style/looks/ranges/axis';
import { ScrollBarOption } from '../../style/options/ScrollBarOption';
import type { SliderOption } from '../../style/options/SliderOption';
import { QStyle } from '../../style/QStyle';
import { useLatest } from '../base/hooks';
import { followLabels } from '../base/labels';
import type { ElementProps } from '../base/mergeProps';
import { onFormReset } from '../base/onFormReset';
import type { OwnProps, Widget } from '../base/useWidget';
import { QAbstractSlider, type SliderState } from './QAbstractSlider';
import { keyAction, useSliderWheel } from './sliderInput';
import { SLIDER_METHODS, type ABSTRACT_SLIDER, type QAbstractSliderProps } from './sliderProps';

export type SliderProps = OwnProps<QAbstractSliderProps, typeof ABSTRACT_SLIDER.defaults>;

/** What a scroll bar, a slider and a dial have in common in one render. */
export interface SliderParts<Rest> {
  slider: QAbstractSlider;
  option: SliderOption;
  methods: Pick<QAbstractSlider, (typeof SLIDER_METHODS)[number]>;
  /** The ARIA values and the keys, for the root. */
  dom: ElementProps;
  /** The hidden input, if there is a `name`. */
  input: ReactNode;
  /** The props that were not used. */
  rest: Rest;
}

// prettier-ignore
const USED = [
  'minimum', 'maximum', 'value', 'defaultValue', 'singleStep', 'pageStep', 'tracking', 'orientation',
  'invertedAppearance', 'invertedControls', 'name', 'onValueChanged', 'onRangeChanged', 'onSliderPressed',
  'onSliderMoved', 'onSliderReleased', 'onActionTriggered',
] as const;

/** Hands over only the props that changed, so that what a slot has set stays. */
function applyProps(slider: QAbstractSlider, props: SliderProps, old?: SliderProps): void {
  if (props.minimum !== old?.minimum || props.maximum !== old.maximum)
    slider.setRange(props.minimum, props.maximum);
  if (props.singleStep !== old?.singleStep) slider.setSingleStep(props.singleStep);
  if (props.pageStep !== old?.pageStep) slider.setPageStep(props.pageStep);
  if (props.tracking !== old?.tracking) slider.setTracking(props.tracking);
}

function useOwnSlider(props: SliderProps, wraps: boolean): QAbstractSlider {
  const latest = useLatest(props);
  const applied = useRef(props);
  const [slider] = useState(() => {
    const created = new QAbstractSlider();
    applyProps(created, props);
    created.showValue(props.value ?? props.defaultValue);
    return created;
  });
  useLayoutEffect(() => {
    const connections = [
      slider.valueChanged.connect((value) => {
        // A new range may clamp the old value while the new value fits.
        const { value: wanted, minimum, maximum, onValueChanged } = latest.current;
        const isStale = applied.current !== latest.current && wanted !== undefined;
        if (!isStale || wanted < minimum || wanted > maximum) onValueChanged?.(value);
      }),
      slider.rangeChanged.connect((...range) => latest.current.onRangeChanged?.(...range)),
      slider.sliderPressed.connect(() => latest.current.onSliderPressed?.()),
      slider.sliderMoved.connect((position) => latest.current.onSliderMoved?.(position)),
      slider.sliderReleased.connect(() => latest.current.onSliderReleased?.()),
      slider.actionTriggered.connect((action) => latest.current.onActionTriggered?.(action)),
    ];
    return () => connections.forEach((disconnect) => disconnect());
  }, [slider, latest]);
  useLayoutEffect(() => {
    const { value } = props;
    slider.wraps = wraps;
    applyProps(slider, props, applied.current);
    applied.current = props;
    if (value !== undefined && Math.round(value) !== slider.value()) slider.showValue(value);
  });
  return slider;
}

/** The option for a slider's state, apart from `upsideDown`, which each kind of slider has its own rule for. */
function optionFor(
  widget: Widget,
  Option: typeof SliderOption,
  state: SliderState,
  orientation: Qt.Orientation,
): SliderOption {
  const { minimum, maximum, singleStep, pageStep, position, value } = state;
  const option = Object.assign(widget.option(Option), {
    orientation,
    minimum,
    maximum,
    singleStep,
    pageStep,
    sliderPosition: position,
    sliderValue: value,
  });
  if (isHorizontal(option)) option.state |= QStyle.State_Horizontal;
  return option;
}

/** The option for a bar of a scroll area. */
export const sliderOption = (
  widget: Widget,
  state: SliderState,
  orientation: Qt.Orientation,
): SliderOption => optionFor(widget, ScrollBarOption, state, orientation);

/** The state, keys, wheel, ARIA values and form field of a slider that its props drive. */
export function useSlider<Props extends SliderProps>(
  widget: Widget<Props>,
  Option: typeof SliderOption,
  wraps = false,
): SliderParts<Omit<Props, (typeof USED)[number]>> {
  const { props } = widget;
  const { name, orientation, invertedControls } = props;
  const slider = useOwnSlider(props, wraps);
  const state = useSyncExternalStore(slider.subscribe, slider.snapshot, slider.snapshot);
  useSliderWheel(widget, slider, invertedControls);

  followLabels(widget);
  onFormReset(widget, () => slider.setValue(props.value ?? props.defaultValue));

  const rest = { ...props };
  for (const used of USED) delete rest[used];
  return {
    slider,
    option: optionFor(widget, Option, state, orientation),
    methods: Object.fromEntries(
      SLIDER_METHODS.map((method) => [method, slider[method].bind(slider)]),
    ) as SliderParts<unknown>['methods'],
    dom: {
      role: 'slider',
      tabIndex: widget.tabIndex(),
      'aria-valuemin': state.minimum,
      'aria-valuemax': state.maximum,
      'aria-valuenow': state.value,
      'aria-orientation': orientation === Qt.Horizontal ? 'horizontal' : 'vertical',
      onKeyDown(event: KeyboardEvent) {
        const action = keyAction(event, invertedControls, widget.layoutDirection());
        if (!action) return;
        event.preventDefault();
        slider.triggerAction(action);
      },
    },
    input:
      name === undefined ? undefined : (
        <input type="hidden" name={name} value={state.value} disabled={!widget.isEnabled()} />
      ),
    rest,
  };
}
