import type { ReactNode } from 'react';
import { useWidgetHandle } from '../base/handle';
import { useWidget, type Widget } from '../base/useWidget';
import { defineWidget, subclass } from '../base/WidgetClass';
import {
  NUMBER_DEFAULTS,
  type NumberSpinBoxHandle,
  type NumberSpinBoxProps,
  type NumberSpinProps,
} from './spin/numberSpinProps';
import { ABSTRACT_SPIN_BOX, spinOptions } from './spin/QAbstractSpinBox';
import { SpinBoxRoot } from './spin/SpinBoxRoot';
import { useNumberSpin } from './spin/useNumberSpin';

/** The methods on the `ref` of a `QSpinBox`. */
export type QSpinBoxHandle = NumberSpinBoxHandle;

/** The methods on the `ref` of a `QDoubleSpinBox`. */
export type QDoubleSpinBoxHandle = NumberSpinBoxHandle;

/** The props of `QSpinBox`. */
export interface QSpinBoxProps extends NumberSpinBoxProps {
  /**
   * The base in which the value is shown, from 2 to 36.
   * @default 10
   */
  displayIntegerBase?: number;
}

/** The props of `QDoubleSpinBox`. */
export interface QDoubleSpinBoxProps extends NumberSpinBoxProps {
  /**
   * The digits after the point. The value is rounded to them.
   * @default 2
   */
  decimals?: number;
}

const SPIN_BOX = /* @__PURE__ */ (() =>
  subclass(ABSTRACT_SPIN_BOX, 'QSpinBox', {
    defaults: { ...NUMBER_DEFAULTS, displayIntegerBase: 10 },
  }))();

const DOUBLE_SPIN_BOX = /* @__PURE__ */ (() =>
  subclass(ABSTRACT_SPIN_BOX, 'QDoubleSpinBox', {
    defaults: { ...NUMBER_DEFAULTS, maximum: 99.99, decimals: 2 },
  }))();

function useNumberSpinBox(
  widget: Widget,
  props: NumberSpinProps,
  decimals: number,
  base: number,
): ReactNode {
  // prettier-ignore
  const {
    showGroupSeparator, value: _value, defaultValue: _default, minimum: _minimum, maximum: _maximum, singleStep: _step,
    stepType: _stepType, prefix: _prefix, suffix: _suffix, textFromValue: _write, valueFromText: _read,
    onValueChanged: _valueChanged, onTextChanged: _textChanged, ...rest
  } = props;
  const [behaviour, methods] = useNumberSpin(widget, props, {
    decimals,
    base,
    showGroupSeparator,
    locale: widget.environment.locale,
  });
  useWidgetHandle(widget, methods);
  return <SpinBoxRoot widget={widget} props={rest} behaviour={behaviour} />;
}

/** An editor for a whole number, with buttons that step it. */
export const QSpinBox = /* @__PURE__ */ defineWidget(
  SPIN_BOX,
  function QSpinBox(given: QSpinBoxProps): ReactNode {
    const widget = useWidget(SPIN_BOX, given, spinOptions(given));
    const { displayIntegerBase: base, ...props } = widget.props;
    // As in Qt, a base that cannot be written counts as 10.
    return useNumberSpinBox(widget, props, 0, base >= 2 && base <= 36 ? Math.trunc(base) : 10);
  },
);

/** An editor for a decimal number, with buttons that step it. */
export const QDoubleSpinBox = /* @__PURE__ */ defineWidget(
  DOUBLE_SPIN_BOX,
  function QDoubleSpinBox(given: QDoubleSpinBoxProps): ReactNode {
    const widget = useWidget(DOUBLE_SPIN_BOX, given, spinOptions(given));
    const { decimals, ...props } = widget.props;
    return useNumberSpinBox(widget, props, decimals, 10);
  },
);
