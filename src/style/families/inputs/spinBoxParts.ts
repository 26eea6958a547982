// What the looks of a spin box share.
import type { Enum } from '../../../core/enumeration';
import type { Const } from '../../../core/readOnly';
import { QStyle } from '../../QStyle';
import type { QStyleOptionComplex } from '../../QStyleOption';
import { BUTTON_SYMBOLS } from '../../looks/fields/steps';

export type SpinOption = Const<QStyleOptionComplex> & {
  readonly buttonSymbols: Enum<'ButtonSymbols'>;
  readonly stepEnabled: Enum<'StepEnabled'>;
  readonly frame: boolean;
};

export const hasButtons = (option: SpinOption): boolean =>
  option.buttonSymbols !== BUTTON_SYMBOLS.NoButtons;

export const buttonsOf = (option: SpinOption): QStyle.SubControl[] =>
  hasButtons(option) ? [QStyle.SC_SpinBoxUp, QStyle.SC_SpinBoxDown] : [];

export const canStep = (option: SpinOption, button: QStyle.SubControl): boolean =>
  (option.stepEnabled & button) !== 0;

export const isActive = (
  option: SpinOption,
  button: QStyle.SubControl,
  state: QStyle.State,
): boolean =>
  canStep(option, button) && option.activeSubControls === button && (option.state & state) !== 0;

/** The primitive that is drawn on a button. */
export function symbolOf(option: SpinOption, button: QStyle.SubControl): QStyle.PrimitiveElement {
  const [arrow, sign] =
    button === QStyle.SC_SpinBoxUp
      ? [QStyle.PE_IndicatorSpinUp, QStyle.PE_IndicatorSpinPlus]
      : [QStyle.PE_IndicatorSpinDown, QStyle.PE_IndicatorSpinMinus];
  return option.buttonSymbols === BUTTON_SYMBOLS.PlusMinus ? sign : arrow;
}
