import type { Enum } from '../../../core/enumeration';

/** Decides which texts a line edit lets the user type. Extend it and implement `validate`. */
export abstract class QValidator {
  static readonly Invalid: QValidator.State = 0;
  static readonly Intermediate: QValidator.State = 1;
  static readonly Acceptable: QValidator.State = 2;

  /** The state of `input`, whose cursor is at `pos`. To change either, return `[state, text, pos]`. */
  abstract validate(input: string, pos: number): QValidator.Result;

  /** Mends a text that is not acceptable when editing finishes. By default it changes nothing. */
  fixup(input: string): string {
    return input;
  }
}

export declare namespace QValidator {
  type State = Enum<'ValidatorState'>;
  type Result = State | readonly [state: State, text: string, pos: number];
}

/** What a validator says, always in the long form. */
export function verdictOf(
  validator: Pick<QValidator, 'validate'> | undefined,
  text: string,
  pos = text.length,
): Exclude<QValidator.Result, number> {
  const result = validator?.validate(text, pos) ?? QValidator.Acceptable;
  return typeof result === 'number' ? [result, text, pos] : result;
}
