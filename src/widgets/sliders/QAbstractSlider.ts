import { clamp } from '../../core/clamp';
import type { Enum } from '../../core/enumeration';
import { Signal } from '../../core/Signal';

/** All that a slider shows. Never mutated. */
export interface SliderState {
  readonly minimum: number;
  readonly maximum: number;
  readonly singleStep: number;
  readonly pageStep: number;
  readonly value: number;
  readonly position: number;
  readonly isDown: boolean;
  readonly tracking: boolean;
}

/** Qt's sliders count in integers. */
function wholeNumber(name: string, value: number): number {
  if (!Number.isFinite(value))
    throw new RangeError(`${name} must be a finite number, but is ${value}.`);
  return Math.round(value) || 0;
}

/**
 * A whole number within a range: the state, slots and signals of a scroll bar, slider or dial, without
 * the widget. A scroll area's `verticalScrollBar()` is one.
 */
export class QAbstractSlider {
  static readonly SliderNoAction: QAbstractSlider.SliderAction = 0;
  static readonly SliderSingleStepAdd: QAbstractSlider.SliderAction = 1;
  static readonly SliderSingleStepSub: QAbstractSlider.SliderAction = 2;
  static readonly SliderPageStepAdd: QAbstractSlider.SliderAction = 3;
  static readonly SliderPageStepSub: QAbstractSlider.SliderAction = 4;
  static readonly SliderToMinimum: QAbstractSlider.SliderAction = 5;
  static readonly SliderToMaximum: QAbstractSlider.SliderAction = 6;
  static readonly SliderMove: QAbstractSlider.SliderAction = 7;

  readonly valueChanged = new Signal<[value: number]>();
  readonly rangeChanged = new Signal<[minimum: number, maximum: number]>();
  readonly sliderPressed = new Signal();
  /** The handle was dragged, with or without tracking. */
  readonly sliderMoved = new Signal<[position: number]>();
  readonly sliderReleased = new Signal();
  /** An action has moved `sliderPosition()`; the value follows after this signal. */
  readonly actionTriggered = new Signal<[action: QAbstractSlider.SliderAction]>();

  /**
   * Whether a value beyond one end comes in at the other, as on a round dial.
   * @internal
   */
  wraps = false;
  private readonly changed = new Signal();
  // prettier-ignore
  private state: SliderState = {
    minimum: 0, maximum: 99, singleStep: 1, pageStep: 10, value: 0, position: 0, isDown: false, tracking: true,
  };

  minimum(): number {
    return this.state.minimum;
  }
  maximum(): number {
    return this.state.maximum;
  }
  singleStep(): number {
    return this.state.singleStep;
  }
  pageStep(): number {
    return this.state.pageStep;
  }
  value(): number {
    return this.state.value;
  }
  /** Where the handle is. It differs from the value during a drag without tracking. */
  sliderPosition(): number {
    return this.state.position;
  }
  isSliderDown(): boolean {
    return this.state.isDown;
  }
  hasTracking(): boolean {
    return this.state.tracking;
  }

  // The order of the slots' signals is that of the trace in test/probes/controls/sliders.py.

  /** A maximum below the minimum becomes the minimum. The value is kept within the range. */
  setRange(minimum: number, maximum: number): void {
    minimum = wholeNumber('minimum', minimum);
    maximum = Math.max(minimum, wholeNumber('maximum', maximum));
    if (!this.update({ minimum, maximum })) return;
    this.rangeChanged.emit(minimum, maximum);
    const isOutside = (number: number): boolean => this.bounded(number) !== number;
    if ([this.value(), this.sliderPosition()].some(isOutside)) this.setValue(this.value());
  }
  setMinimum(minimum: number): void {
    this.setRange(minimum, this.maximum());
  }
  setMaximum(maximum: number): void {
    this.setRange(Math.min(this.minimum(), maximum), maximum);
  }
  setSingleStep(step: number): void {
    this.update({ singleStep: Math.abs(wholeNumber('singleStep', step)) });
  }
  setPageStep(step: number): void {
    this.update({ pageStep: Math.abs(wholeNumber('pageStep', step)) });
  }
  /** Whether the value follows a drag, or changes only when the handle is released. */
  setTracking(tracking: boolean): void {
    this.update({ tracking });
  }
  setValue(value: number): void {
    const old = this.value();
    this.showValue(value);
    if (this.value() !== old) this.valueChanged.emit(this.value());
  }
  setSliderPosition(position: number): void {
    position = this.bounded(wholeNumber('sliderPosition', position));
    if (!this.update({ position })) return;
    if (this.isSliderDown()) this.sliderMoved.emit(position);
    if (this.hasTracking()) this.triggerAction(QAbstractSlider.SliderMove);
  }
  setSliderDown(isDown: boolean): void {
    if (this.update({ isDown })) (isDown ? this.sliderPressed : this.sliderReleased).emit();
    if (!isDown && this.sliderPosition() !== this.value())
      this.triggerAction(QAbstractSlider.SliderMove);
  }
  /** Does what a key or a click does. */
  triggerAction(action: QAbstractSlider.SliderAction): void {
    const { value, singleStep, pageStep, minimum, maximum, position } = this.state;
    const steps = [singleStep, -singleStep, pageStep, -pageStep].map((step) => value + step);
    this.act(action, [position, ...steps, minimum, maximum][action] ?? position);
  }

  /**
   * Moves to `position` in the name of `action`.
   * @internal
   */
  act(action: QAbstractSlider.SliderAction, position: number): void {
    this.update({ position: this.bounded(position) });
    this.actionTriggered.emit(action);
    this.setValue(this.sliderPosition());
  }
  /**
   * Sets the value without `valueChanged`, for an owner that is the source of the change.
   * @internal
   */
  showValue(value: number): void {
    value = this.bounded(wholeNumber('value', value));
    this.update({ value, position: value });
  }
  /** @internal */
  readonly subscribe = (listener: () => void): (() => void) => this.changed.connect(listener);
  /** @internal */
  readonly snapshot = (): SliderState => this.state;

  private bounded(value: number): number {
    const { minimum, maximum } = this.state;
    const range = maximum - minimum;
    if (this.wraps && range && (value < minimum || value > maximum))
      return minimum + ((((value - minimum) % range) + range) % range);
    return clamp(value, minimum, maximum);
  }
  private update(changes: Partial<SliderState>): boolean {
    const names = Object.keys(changes) as (keyof SliderState)[];
    if (names.every((name) => changes[name] === this.state[name])) return false;
    this.state = { ...this.state, ...changes };
    this.changed.emit();
    return true;
  }
}

export declare namespace QAbstractSlider {
  type SliderAction = Enum<'SliderAction'>;
}
