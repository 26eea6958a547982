import type { Enum } from '../../../core/enumeration';
import { nameOf, USUAL_LOCALE, type LocaleLike } from '../../../core/locale/localeName';

// That of the editor which is asking. `validate` has Qt's arguments, so the locale cannot be one of them.
let editorLocale: string | undefined;

/** Decides which texts a line edit lets the user type. Extend it and implement `validate`. */
export abstract class QValidator {
  static readonly Invalid: QValidator.State = 0;
  static readonly Intermediate: QValidator.State = 1;
  static readonly Acceptable: QValidator.State = 2;

  #locale: string | undefined;

  /** The name of its own locale or else, within `validate` and `fixup`, of the editor's. Pass it to `new QLocale()`. */
  locale(): string {
    return this.givenLocale() ?? USUAL_LOCALE;
  }
  setLocale(locale: LocaleLike): void {
    this.#locale = nameOf(locale);
  }
  /** @internal */
  givenLocale(): string | undefined {
    return this.#locale ?? editorLocale;
  }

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

/** A validator as an editor with this locale uses it. */
export function inLocale(
  validator: QValidator | undefined,
  locale: string | undefined,
): Pick<QValidator, 'validate' | 'fixup'> | undefined {
  function ask<Result>(question: () => Result): Result {
    const outer = editorLocale;
    editorLocale = locale;
    try {
      return question();
    } finally {
      editorLocale = outer;
    }
  }
  return (
    validator && {
      validate: (input, pos) => ask(() => validator.validate(input, pos)),
      fixup: (input) => ask(() => validator.fixup(input)),
    }
  );
}
