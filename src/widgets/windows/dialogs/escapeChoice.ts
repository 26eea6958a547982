import { ButtonRole, StandardButton } from '../../buttons/standardButtons';

/** A button of a message box. */
export interface Choice {
  readonly result: number;
  readonly role: number;
}

/**
 * The button that Escape stands for: the most dismissive one that cannot be mistaken for another
 * of its kind. Measured by test/probes/layouts/escape.py.
 */
export function escapeChoice(choices: readonly Choice[]): Choice | undefined {
  if (choices.length < 2) return choices[0];
  const dismissal = ({ result, role }: Choice): number =>
    result === StandardButton.Cancel
      ? 3
      : [ButtonRole.NoRole, ButtonRole.RejectRole].findIndex((each) => each === role) + 1;
  const standsAlone = (choice: Choice): boolean =>
    choices.every((other) => other === choice || dismissal(other) !== dismissal(choice));
  return choices
    .filter((choice) => dismissal(choice) && standsAlone(choice))
    .sort((a, b) => dismissal(b) - dismissal(a))[0];
}
