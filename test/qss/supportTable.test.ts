import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PROPERTIES } from '../../src/qss/properties';
import { STATES_BY_NAME, SUB_CONTROLS } from '../../src/qss/pseudoStates';
import { expand, rowsOf } from './supportTable';

const rows = rowsOf(readFileSync('docs/style-sheets.md', 'utf8'));
const listed = [...rows.values()].flat().flatMap(expand);

test('the table lists each name that the parser knows, and no other', () => {
  const states = [...STATES_BY_NAME.keys()].map((name) => `:${name}`);
  const parts = SUB_CONTROLS.map((name) => `::${name}`);
  expect(listed.toSorted()).toEqual(
    [...PROPERTIES.keys(), 'qproperty-<name>', ...states, ...parts].sort(),
  );
});

test('a state or part is listed as having an effect just if a widget or a style asks for it', () => {
  const source = ['style', 'widgets', 'itemviews']
    .flatMap((folder) =>
      readdirSync(`src/${folder}`, { recursive: true }).map((file) => `src/${folder}/${file}`),
    )
    .filter((path) => /\.tsx?$/.test(path))
    .map((path) => readFileSync(path, 'utf8'))
    .join();
  const camelCase = (name) => name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());
  const SYNONYMS = { on: 'checked', off: 'unchecked', checked: 'on', unchecked: 'off' };
  const isAskedFor = (name) => {
    const bare = name.replace(/^:+/, '');
    if (name !== `:${bare}`)
      return [`'${bare}'`, bare.replace(/^(up|down|left|right)-|^/, '}-')].some((text) =>
        source.includes(text),
      );
    return new RegExp(`Pseudo\\.(${camelCase(bare)}|${SYNONYMS[bare]})\\b`).test(source);
  };
  const needsAsking = (name) => name[0] === ':';
  const withoutEffect = rows.get('Read, but no effect');
  expect(withoutEffect.filter(needsAsking).sort()).toEqual(
    listed.filter((name) => needsAsking(name) && !isAskedFor(name)).sort(),
  );
});
