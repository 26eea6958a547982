import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PROPERTIES } from '../../src/qss/properties';
import { STATES_BY_NAME, SUB_CONTROLS } from '../../src/qss/pseudoStates';
import { CORNERS, SIDES } from '../../src/qss/values';

const expand = (name) =>
  name.includes('<side>')
    ? SIDES.map((side) => name.replace('<side>', side))
    : name.includes('<corner>')
      ? CORNERS.map((corner) => name.replace('<corner>', corner))
      : name;

const table = /## What is supported[^|]*((?:\|.*\n)+)/.exec(
  readFileSync('docs/style-sheets.md', 'utf8'),
)[1];
const rows = table.split('\n').map((line) => line.split('|').map((cell) => cell.trim()));
const namesOf = ([, , names = '']) =>
  [...names.matchAll(/`(.+?)`/g)].flatMap(([, name]) => expand(name));
const listed = rows.flatMap(namesOf);

test('the table lists each name that the parser knows, and no other', () => {
  const states = [...STATES_BY_NAME.keys()].map((name) => `:${name}`);
  const parts = SUB_CONTROLS.map((name) => `::${name}`);
  expect(listed.toSorted()).toEqual(
    [...PROPERTIES.keys(), 'qproperty-<name>', ...states, ...parts].sort(),
  );
});
