import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseStyleSheet, QSize } from 'react-qwidgets/core';
import { cachedSheet, parseText } from '../../src/qss/parse';
import { Rule } from '../../src/qss/Rule';
import { environment } from './support';

const TOKENS = {
  rem: '20px',
  '--ink': '#102030',
  '--gap': '1px 0.5rem',
  '--alias': 'var(--ink)',
  '--loop': 'var(--loop) var(--loop)',
};
const read = (name) => TOKENS[name] ?? '';
const ruleOf = (sheet, reader = read) =>
  new Rule(parseText(sheet, reader).rules[0].values, environment);
const colorOf = (rule) => rule.brush('color')?.color().name();
const messagesOf = (sheet) => parseText(sheet, read).diagnostics.map(({ message }) => message);

test.each([
  ['color: var(--ink)', '#102030'],
  ['color: VAR( --ink , red)', '#102030'],
  ['color: var(--alias)', '#102030'],
  ['color: var(--none, rgb(1, 2, 3))', '#010203'],
  ['color: var(--none, var(--ink))', '#102030'],
  ['color: blue; color: var(--none)', '#0000ff'],
  ['color: blue; color: var(--loop)', '#0000ff'],
])('%s', (sheet, color) => expect(colorOf(ruleOf(sheet))).toBe(color));

test('tokens and rem work within shorthands, gradients and fonts', () => {
  const rule =
    ruleOf(`padding: var(--gap); border: 0.1rem solid var(--ink); font: bold 0.875rem Arial;
    icon-size: 1rem; background: qlineargradient(x2: 1, stop: 0 var(--ink), stop: 1 rgba(0, 0, 0, 50%))`);
  expect(new QSize(0, 0).grownBy(rule.insets.content)).toEqual(new QSize(24, 6));
  expect(rule.font.pixelSize()).toBe(18);
  expect(rule.lengths(rule.values['icon-size'])).toEqual([20, 20]);
  const stops = rule.background.gradient().stops();
  expect(stops.map(([, color]) => color.name())).toEqual(['#102030', '#000000']);
});

test('strings and URLs are left as they are', () => {
  const rule = ruleOf('font-family: "var(--ink) 1rem"; image: url(1rem/a b.png)');
  expect([rule.font.family(), rule.image]).toEqual(['var(--ink) 1rem', '1rem/a b.png']);
});

test('a token without a value is named, unless there is no page to ask', () => {
  expect(messagesOf('color: var(--none)')).toEqual(['"--none" has no value.']);
  expect(messagesOf('color: var(--loop)')).toEqual(['"--loop" has no value.']);
  expect(parseStyleSheet('color: var(--none); width: 2rem').diagnostics).toEqual([]);
  expect(parseStyleSheet('colour: var(--none)').diagnostics).toHaveLength(1);
  expect(ruleOf('width: 2rem', () => undefined).length('width')).toBe(32);
});

test('whatever a token holds, it sets no other property and adds no rule', () => {
  const pieces = ['red', ';', '}', '{', '*', 'width:9', '/*', '"', ')', '(', 'var(--x)', ' ', '\\'];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 12 }), (parts) => {
      const { rules } = parseText('A { color: var(--x); top: 1 } B { left: 2 }', () =>
        parts.join(''),
      );
      const others = rules.map(({ values: { color: _, ...rest } }) => rest);
      expect(others).toEqual([{ top: 1 }, { left: 2 }]);
    }),
  );
});

test('a sheet is parsed again only for other values of the tokens that it reads', () => {
  const sheetWith = (tokens) => cachedSheet('color: var(--a)', (name) => tokens[name]);
  const red = sheetWith({ '--a': 'red' });
  expect(sheetWith({ '--a': 'blue' })).not.toBe(red);
  expect(sheetWith({ '--a': 'red', '--b': 'blue' })).toBe(red);
});
