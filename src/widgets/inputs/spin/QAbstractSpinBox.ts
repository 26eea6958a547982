import type { InputHTMLAttributes } from 'react';
import { enumeration, type Enum } from '../../../core/enumeration';
import { QPalette } from '../../../core/QPalette';
import { QSizePolicy } from '../../../core/QSizePolicy';
import { Qt } from '../../../core/Qt';
import { Pseudo } from '../../../qss/pseudoStates';
import { BUTTON_SYMBOLS, STEPS } from '../../../style/looks/fields/steps';
import { QStyle } from '../../../style/QStyle';
import type { QWidgetHandle } from '../../base/handle';
import type { WidgetProps } from '../../base/props';
import type { WidgetOptions } from '../../base/useWidget';
import { subclass, WIDGET } from '../../base/WidgetClass';
import type { ControlProps } from '../text/controlProps';

/** The enums of all spin boxes. */
export const QAbstractSpinBox = /* @__PURE__ */ (() => ({
  ...BUTTON_SYMBOLS,
  ...STEPS,
  ...enumeration('CorrectionMode', { CorrectToPreviousValue: 0, CorrectToNearestValue: 1 }),
  ...enumeration('StepType', { DefaultStepType: 0, AdaptiveDecimalStepType: 1 }),
}))();

export declare namespace QAbstractSpinBox {
  type ButtonSymbols = Enum<'ButtonSymbols'>;
  type StepEnabled = Enum<'StepEnabled'>;
  type CorrectionMode = Enum<'CorrectionMode'>;
  type StepType = Enum<'StepType'>;
}

/** The methods on the `ref` of every spin box. */
export interface QAbstractSpinBoxHandle extends QWidgetHandle {
  /** All that is shown, with any prefix and suffix. */
  text(): string;
  stepUp(): void;
  stepDown(): void;
  /** Takes `steps` steps; down if it is negative. */
  stepBy(steps: number): void;
  selectAll(): void;
  /** Makes what has been typed the value, or discards it if it cannot be one. */
  interpretText(): void;
  hasAcceptableInput(): boolean;
}

/** The props of every spin box. */
export interface QAbstractSpinBoxProps<Handle>
  extends WidgetProps<Handle>, ControlProps<InputHTMLAttributes<HTMLInputElement>> {
  /**
   * Stepping past one end of the range leads to the other.
   * @default false
   */
  wrapping?: boolean;
  /**
   * Draws the frame.
   * @default true
   */
  frame?: boolean;
  /**
   * Where the text is within the frame.
   * @default Qt.AlignLeft | Qt.AlignVCenter
   */
  alignment?: Qt.Alignment;
  /**
   * The value can be copied, but not changed by the user.
   * @default false
   */
  readOnly?: boolean;
  /**
   * What the buttons show.
   * @default QAbstractSpinBox.UpDownArrows
   */
  buttonSymbols?: QAbstractSpinBox.ButtonSymbols;
  /**
   * Shown in place of the minimum, such as "Auto".
   * @default ''
   */
  specialValueText?: string;
  /**
   * Steps ever faster while a button is held.
   * @default false
   */
  accelerated?: boolean;
  /**
   * Changes the value with each key, and not only when editing finishes.
   * @default true
   */
  keyboardTracking?: boolean;
  /**
   * What becomes of a typed value that is out of range.
   * @default QAbstractSpinBox.CorrectToPreviousValue
   */
  correctionMode?: QAbstractSpinBox.CorrectionMode;
  /** Called on Enter, and when the focus leaves. */
  onEditingFinished?: () => void;
}

export const ABSTRACT_SPIN_BOX = /* @__PURE__ */ subclass(WIDGET, 'QAbstractSpinBox', {
  defaults: {
    wrapping: false,
    frame: true,
    alignment: Qt.AlignLeft | Qt.AlignVCenter,
    readOnly: false,
    buttonSymbols: QAbstractSpinBox.UpDownArrows,
    specialValueText: '',
    accelerated: false,
    keyboardTracking: true,
    correctionMode: QAbstractSpinBox.CorrectToPreviousValue,
  },
  enums: QAbstractSpinBox,
  sizePolicy: /* @__PURE__ */ new QSizePolicy(QSizePolicy.Minimum, QSizePolicy.Fixed),
  focusPolicy: Qt.WheelFocus,
  foregroundRole: QPalette.Text,
  backgroundRole: QPalette.Base,
  focusWithin: true,
  frameMetric: QStyle.PM_SpinBoxFrameWidth,
});

/** The props of every spin box, with their defaults filled in. */
export type SpinProps = QAbstractSpinBoxProps<never> & typeof ABSTRACT_SPIN_BOX.defaults;

export const spinOptions = ({ readOnly }: { readOnly?: boolean }): WidgetOptions => ({
  pseudoStates: readOnly ? Pseudo.readOnly : 0n,
});
