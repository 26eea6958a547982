import { expect, test } from 'vitest';
import { adaptiveStep, readTyped } from '../../../src/widgets/inputs/spin/numberText';
import { acceleratedWait } from '../../../src/widgets/inputs/spin/useSpinButtons';
import { InputMask } from '../../../src/widgets/inputs/text/InputMask';
import {
  QDoubleValidator,
  QIntValidator,
} from '../../../src/widgets/inputs/validators/numberValidators';
import masks from '../../probes/controls/masks.json';
import numberInput from '../../probes/controls/numberInput.json';
import steps from '../../probes/controls/steps.json';

test.each(masks)("the mask %s follows Qt's traces", (pattern, traces) => {
  const mask = new InputMask(pattern);
  const replayed = traces.map((trace) => {
    const [before, cursor, inserted] = trace.split('|');
    const { text, start = '' } = before
      ? mask.apply({ before, start: +cursor, end: +cursor, inserted })
      : { text: mask.display(inserted) };
    return [before, cursor, inserted, text, start].join('|');
  });
  expect(replayed).toEqual(traces);
});

const double = (notation) => (text, bottom, top) => {
  const validator = new QDoubleValidator(bottom, top, 2);
  validator.setNotation(notation);
  return validator.validate(text);
};
const spin = (decimals) => (text, bottom, top) => {
  const number = readTyped(text, { decimals, base: 10, showGroupSeparator: false }, bottom, top);
  return number === undefined ? 0 : number >= bottom && number <= top ? 2 : 1;
};

// Left out, because we differ: leading zeros, a minus sign before zero or no digit, and a spin box's exponents.
test.each([
  ['int', (text, bottom, top) => new QIntValidator(bottom, top).validate(text), /^\+?00/],
  ['standard', double(QDoubleValidator.StandardNotation)],
  ['scientific', double(QDoubleValidator.ScientificNotation)],
  ['spin', spin(0), /^-0$/],
  ['doubleSpin', spin(2), /^-(0|\.|)$|e/],
])('%s input is judged as in Qt', (kind, judge, leftOut?) => {
  const ranges = Object.keys(numberInput).filter((key) => key.startsWith(`${kind} `));
  const misjudged = ranges.flatMap((key) => {
    const [, bottom, top] = key.split(' ').map(Number);
    return numberInput.texts
      .filter(
        (text, at) => !leftOut?.test(text) && judge(text, bottom, top) !== +numberInput[key][at],
      )
      .map((text) => `${text} in ${key}`);
  });
  expect(ranges).toHaveLength(55);
  expect(misjudged.join()).toBe('');
});

test.each(Object.entries(steps.acceleratedByRate))(
  "a held button speeds up from %s ms as Qt's does",
  (rate, [, ...waits]) => {
    const errors = waits.map((wait, repeats) => Math.abs(acceleratedWait(+rate, repeats) - wait));
    expect(Math.max(...errors)).toBeLessThanOrEqual(2);
  },
);

test("adaptive steps are Qt's", () => {
  for (const [from, count, to] of steps.adaptive)
    expect(from + count * adaptiveStep(from, count, 2)).toBeCloseTo(to, 6);
});
