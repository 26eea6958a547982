import { Qt } from '../../core/Qt';
import type { QWidgetHandle } from '../base/handle';
import type { WidgetProps } from '../base/props';
import { subclass, WIDGET } from '../base/WidgetClass';
import type { QAbstractSlider } from './QAbstractSlider';

// prettier-ignore
export const SLIDER_METHODS = [
  'minimum', 'maximum', 'singleStep', 'pageStep', 'value', 'sliderPosition', 'isSliderDown', 'hasTracking',
  'setRange', 'setMinimum', 'setMaximum', 'setSingleStep', 'setPageStep', 'setTracking', 'setValue',
  'setSliderPosition', 'setSliderDown', 'triggerAction',
] as const;

/** The methods on the `ref` of a `QScrollBar`, `QSlider` or `QDial`. */
export interface QAbstractSliderHandle
  extends QWidgetHandle, Pick<QAbstractSlider, (typeof SLIDER_METHODS)[number]> {}

/** The props that `QScrollBar`, `QSlider` and `QDial` share. All numbers are rounded to whole ones. */
export interface QAbstractSliderProps<Handle = QAbstractSliderHandle> extends WidgetProps<Handle> {
  /**
   * The least value.
   * @default 0
   */
  minimum?: number;
  /**
   * The greatest value.
   * @default 99
   */
  maximum?: number;
  /** The value; controlled. */
  value?: number;
  /**
   * The first value, when `value` is not given.
   * @default 0
   */
  defaultValue?: number;
  /**
   * The step of an arrow key or button.
   * @default 1
   */
  singleStep?: number;
  /**
   * The step of Page Up, Page Down and a click beside the handle.
   * @default 10
   */
  pageStep?: number;
  /**
   * Whether the value follows a drag, or changes only when the handle is released.
   * @default true
   */
  tracking?: boolean;
  /**
   * `Qt.Horizontal` or `Qt.Vertical`. A dial looks the same in both.
   * @default Qt.Vertical
   */
  orientation?: Qt.Orientation;
  /**
   * Swaps the ends at which the minimum and the maximum lie.
   * @default false
   */
  invertedAppearance?: boolean;
  /**
   * Makes Up, Page Up and the wheel lower the value.
   * @default false, but true for a scroll bar
   */
  invertedControls?: boolean;
  /** Submits the value with a `<form>` under this name. */
  name?: string;
  /** Called with each new value. */
  onValueChanged?: (value: number) => void;
  /** Called when the minimum or the maximum has changed. */
  onRangeChanged?: (minimum: number, maximum: number) => void;
  /** Called when a drag of the handle begins. */
  onSliderPressed?: () => void;
  /** Called as the handle is dragged, with or without tracking. */
  onSliderMoved?: (position: number) => void;
  /** Called when a drag of the handle ends. */
  onSliderReleased?: () => void;
  /** Called for each step, page or move, before the value changes. */
  onActionTriggered?: (action: QAbstractSlider.SliderAction) => void;
}

export const ABSTRACT_SLIDER = /* @__PURE__ */ subclass(WIDGET, 'QAbstractSlider', {
  defaults: {
    minimum: 0,
    maximum: 99,
    defaultValue: 0,
    singleStep: 1,
    pageStep: 10,
    tracking: true,
    orientation: Qt.Vertical,
    invertedAppearance: false,
    invertedControls: false,
  },
  focusPolicy: Qt.StrongFocus,
});
