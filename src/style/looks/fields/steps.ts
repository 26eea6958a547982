import { enumeration } from '../../../core/enumeration';
import type { Const } from '../../../core/readOnly';
import type { QStyleOptionSpinBox } from '../../options/QStyleOptionSpinBox';
import type { QStyle } from '../../QStyle';

export const BUTTON_SYMBOLS = /* @__PURE__ */ enumeration('ButtonSymbols', {
  UpDownArrows: 0,
  PlusMinus: 1,
  NoButtons: 2,
});

/** The same bits as the sub-controls of the two buttons. */
export const STEPS = /* @__PURE__ */ enumeration('StepEnabled', {
  StepNone: 0,
  StepUpEnabled: 1,
  StepDownEnabled: 2,
});

export const canStep = (option: Const<QStyleOptionSpinBox>, button: QStyle.SubControl): boolean =>
  ((option.stepEnabled as number) & button) !== 0;
