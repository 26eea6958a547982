import type { Enum } from '../../core/enumeration';
import type { Const } from '../../core/readOnly';
import { Pseudo } from '../../qss/pseudoStates';
import type { AnyLook } from '../look/Look';
import { SPIN_BOX } from '../looks/fields/spinBox';
import { BUTTON_SYMBOLS, STEPS } from '../looks/fields/steps';
import { QStyleOptionComplex, type QStyleOption } from '../QStyleOption';

const LOOKS = [SPIN_BOX];

/** The option of spin boxes and of date and time editors. */
export class QStyleOptionSpinBox extends QStyleOptionComplex {
  buttonSymbols: Enum<'ButtonSymbols'> = BUTTON_SYMBOLS.UpDownArrows;
  /** Which of the buttons can be used. */
  stepEnabled: Enum<'StepEnabled'> = STEPS.StepNone;
  frame = false;

  constructor(other?: Const<QStyleOption>) {
    super();
    this.copyFrom(other);
  }

  /** @internal */
  override looks(): readonly AnyLook[] {
    return LOOKS;
  }

  /** @internal */
  override pseudoStates(): bigint {
    return Pseudo.editable | (this.frame ? 0n : Pseudo.noFrame);
  }

  /** @internal */
  override widgetClassNames(): readonly string[] {
    return ['QSpinBox', 'QAbstractSpinBox', 'QWidget'];
  }
}
