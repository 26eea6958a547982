import { expect, test } from 'vitest';
import { QDoubleValidator, QIntValidator, QRegularExpressionValidator } from 'react-qwidgets';

const standard = (validator) => (
  validator.setNotation(QDoubleValidator.StandardNotation),
  validator
);

// The texts that Qt 6.4 finds invalid, intermediate and acceptable.
test.each([
  [new QIntValidator(10, 99), '- -5 -0 100 1.5 a', '+ 0 5 +5 007', '50 99'],
  [new QIntValidator(0, 120), '- 1000', '150 999', '0 +5 007 100'],
  [new QIntValidator(-99, -10), '+ +5 100 -150', '- 5 -5 99 -0', '-50'],
  [new QIntValidator(-20, 20), '100 -50', '- + 50 99', '-5 -0'],
  [standard(new QDoubleValidator(1, 99, 2)), '- 1.555 500 1e 1e1 1.2.3', '+ . .5', '1. 1.55 50'],
  [standard(new QDoubleValidator(-10, 10, 0)), '.5 500 -500', '- . 50', '1. -5'],
  [new QDoubleValidator(1, 99, 2), '-5 1.555 1.555e1', '500 1e 1e5 1e- e', '1e1 5'],
])('validates numbers (case %#)', (validator, ...texts) => {
  const states = texts.map(
    (each) => new Set(each.split(' ').map((text) => validator.validate(text, 0))),
  );
  expect(states).toEqual([0, 1, 2].map((state) => new Set([state])));
});

test.each([
  [/[A-Z]\d{2,3}/, 'a A1x A1234', 'A A1', 'A12 A123'],
  [/(?:ab|cd)+\.(x|y)/gi, 'ac .', 'a abC cd.', 'abcd.X'],
  [/(?!no)\w{3}[)|(]/, 'no not', 'n yes', 'yes)'],
  [/\p{Lu}😀\$/u, 'é', 'É É😀', 'É😀$'],
])('takes the beginning of a match of %s as intermediate', (pattern, ...texts) => {
  const validator = new QRegularExpressionValidator(pattern);
  const states = texts.map(
    (each) => new Set(each.split(' ').map((text) => validator.validate(text, 0))),
  );
  expect(states).toEqual([0, 1, 2].map((state) => new Set([state])));
});
