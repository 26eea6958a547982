import { expect, test } from 'vitest';
import { buttonsAt } from '../../../src/widgets/windows/wizard/wizardButtons';
import inQt from '../../probes/windows/wizard.json';

test.each(inQt.buttons)(
  'with the options %i, each page has the buttons that it has in Qt',
  (options, pages) => {
    const ours = pages.map((_, at) => {
      const stage = {
        isFirst: !at,
        isCommitPage: at === 1,
        isCommitted: at === 2,
        isFinal: at > 1,
        hasNext: at < 3,
        isComplete: true,
      };
      return buttonsAt(stage, options)
        .filter(({ which }) => which < 9)
        .map(({ which, isEnabled }) => `${which}${isEnabled ? '' : '-'}`)
        .join(' ');
    });
    expect(ours).toEqual(pages);
  },
);
