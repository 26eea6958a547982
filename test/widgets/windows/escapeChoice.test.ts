import { expect, test } from 'vitest';
import { standardButtonsIn } from '../../../src/widgets/buttons/standardButtons';
import { escapeChoice } from '../../../src/widgets/windows/dialogs/escapeChoice';
import recorded from '../../probes/layouts/escape.json';

test('Escape stands for the button that it does in Qt', () => {
  const ours = recorded.map(([buttons]) => {
    const choices = standardButtonsIn(buttons).map(({ button, role }) => ({
      result: button,
      role,
    }));
    return [buttons, escapeChoice(choices)?.result ?? 0];
  });
  expect(ours).toEqual(recorded);
});
