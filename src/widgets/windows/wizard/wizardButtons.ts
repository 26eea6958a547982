import type { Enum } from '../../../core/enumeration';
import { WIZARD_ENUMS } from './wizardProps';

type Button = Enum<'WizardButton'>;

/** Where a wizard is on its way. */
export interface Stage {
  isFirst: boolean;
  /** Whether the page before was a commit page. */
  isCommitted: boolean;
  hasNext: boolean;
  isCommitPage: boolean;
  /** Whether it can finish here, as it always can where no page follows. */
  isFinal: boolean;
  isComplete: boolean;
}

/** The order of a wizard's buttons, with those that its options leave out. */
function usualOrder(options: number): Button[] {
  const {
    BackButton,
    NextButton,
    CommitButton,
    FinishButton,
    CancelButton,
    HelpButton,
    Stretch,
    ...more
  } = WIZARD_ENUMS;
  const having = (button: Button, isThere: unknown): Button[] => (isThere ? [button] : []);
  const [hasHelp, hasCancel] = [options & more.HaveHelpButton, !(options & more.NoCancelButton)];
  return [
    ...having(HelpButton, hasHelp && !(options & more.HelpButtonOnRight)),
    Stretch,
    ...[0, 1, 2].flatMap((at) =>
      having(more.CustomButton1 + at, options & (more.HaveCustomButton1 << at)),
    ),
    ...having(CancelButton, hasCancel && options & more.CancelButtonOnLeft),
    ...[BackButton, NextButton, CommitButton, FinishButton],
    ...having(CancelButton, hasCancel && !(options & more.CancelButtonOnLeft)),
    ...having(HelpButton, hasHelp && options & more.HelpButtonOnRight),
  ];
}

/** The buttons that show, in their order (test/probes/windows/wizard.py). */
export function buttonsAt(
  stage: Stage,
  options: number,
  order: readonly Button[] = usualOrder(options),
): { which: Button; isEnabled: boolean }[] {
  const { isFirst, isCommitted, hasNext, isCommitPage, isFinal, isComplete } = stage;
  const has = (option: keyof typeof WIZARD_ENUMS): boolean => !!(options & WIZARD_ENUMS[option]);
  const states: Record<Button, [shows: boolean, isEnabled: boolean]> = {
    [WIZARD_ENUMS.BackButton]: [
      !(isFirst && has('NoBackButtonOnStartPage')) && (hasNext || !has('NoBackButtonOnLastPage')),
      !isFirst && !isCommitted && !(isFinal && has('DisabledBackButtonOnLastPage')),
    ],
    [WIZARD_ENUMS.NextButton]: [
      !isCommitPage && (hasNext || has('HaveNextButtonOnLastPage')),
      hasNext && isComplete,
    ],
    [WIZARD_ENUMS.CommitButton]: [isCommitPage && hasNext, isComplete],
    [WIZARD_ENUMS.FinishButton]: [
      isFinal || has('HaveFinishButtonOnEarlyPages'),
      isFinal && isComplete,
    ],
    [WIZARD_ENUMS.CancelButton]: [hasNext || !has('NoCancelButtonOnLastPage'), true],
  };
  return order.flatMap((which) => {
    const [shows, isEnabled] = states[which] ?? [true, true];
    return shows ? { which, isEnabled } : [];
  });
}
