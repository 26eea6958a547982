import {
  QAbstractSpinBox,
  type QAbstractSpinBoxHandle,
  type QAbstractSpinBoxProps,
  type SpinProps,
} from './QAbstractSpinBox';

/** The methods on the `ref` of a `QSpinBox` or a `QDoubleSpinBox`. */
export interface NumberSpinBoxHandle extends QAbstractSpinBoxHandle {
  value(): number;
  /** The value is rounded, and held within the range. */
  setValue(value: number): void;
  minimum(): number;
  maximum(): number;
  /** The text without the prefix and the suffix. */
  cleanText(): string;
  /** Empties the text. The value stays. */
  clear(): void;
}

/** The props that `QSpinBox` and `QDoubleSpinBox` share. */
export interface NumberSpinBoxProps extends QAbstractSpinBoxProps<NumberSpinBoxHandle> {
  /** The value; controlled. It is shown within the range. */
  value?: number;
  /**
   * The first value.
   * @default 0
   */
  defaultValue?: number;
  /**
   * The least value.
   * @default 0
   */
  minimum?: number;
  /**
   * The greatest value.
   * @default 99, or 99.99 in a QDoubleSpinBox
   */
  maximum?: number;
  /**
   * The size of a step.
   * @default 1
   */
  singleStep?: number;
  /**
   * With `AdaptiveDecimalStepType`, a step changes the value's second digit.
   * @default QAbstractSpinBox.DefaultStepType
   */
  stepType?: QAbstractSpinBox.StepType;
  /**
   * Shown before the number.
   * @default ''
   */
  prefix?: string;
  /**
   * Shown after the number.
   * @default ''
   */
  suffix?: string;
  /**
   * Puts the locale's separator between the thousands.
   * @default false
   */
  showGroupSeparator?: boolean;
  /** Writes a value in your own notation, without prefix and suffix. */
  textFromValue?: (value: number) => string;
  /** Reads your own notation. Return NaN for a text that is not finished, and undefined to refuse it. */
  valueFromText?: (text: string) => number | undefined;
  /** Called when the value changes. */
  onValueChanged?: (value: number) => void;
  /** Called when the value changes, with the whole text. */
  onTextChanged?: (text: string) => void;
}

export const NUMBER_DEFAULTS = {
  defaultValue: 0,
  minimum: 0,
  maximum: 99,
  singleStep: 1,
  stepType: QAbstractSpinBox.DefaultStepType,
  prefix: '',
  suffix: '',
  showGroupSeparator: false,
};

export type NumberSpinProps = Omit<NumberSpinBoxProps & SpinProps, 'ref'> & typeof NUMBER_DEFAULTS;
